import type { Command } from '../../operations/commands/command.ts';

/** Something on the diagram. */
export interface Subject {
  readonly kind: 'train' | 'point' | 'section' | 'marker' | 'crossing';
  readonly id: string;
}

export function subjectOf(command: Command): Subject | undefined {
  if ('point' in command && command.point) return { kind: 'point', id: command.point };
  if ('section' in command && command.section) return { kind: 'section', id: command.section };
  if ('crossing' in command && command.crossing) return { kind: 'crossing', id: command.crossing };
  if (command.do === 'route.set' || command.do === 'route.release') return { kind: 'marker', id: command.from };
  return 'train' in command && command.train ? { kind: 'train', id: command.train } : undefined;
}
