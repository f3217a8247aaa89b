import { InputError } from '../../kernel/input-error.ts';
import { counted } from '../../kernel/listing.ts';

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
export function keepWithin(count: number, most: number, noun: string, where = 'the network'): void {
  if (count > most) throw new InputError(`${where} would have more than the limit of ${counted(most, noun)}`);
}
