import { InputError } from '../../kernel/input-error.ts';
import { hasMoreThan } from '../../kernel/listing.ts';
import { text } from '../../kernel/text.ts';

export const GENERATOR_LIMITS = {
  /** Each further set of platforms at a station counts as another. */
  stations: 2000,
  corridors: 600,
  /** At one station: sets of platforms, and lines that part on one side. */
  platformSets: 30,
  branches: 30,
  km: 9000,
} as const;

/** Refuses a network that has more of something than it may. */
export function keepWithin(count: number, most: number, da: string, noun: string, station?: string): void {
  if (count <= most) return;
  const has = text(`${station ?? 'nettet'} ville få`, `${station ?? 'the network'} would have`);
  throw new InputError(hasMoreThan(most, da, noun, has));
}
