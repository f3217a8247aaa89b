import { toSeconds } from '../kernel/units.ts';
import { ROLES } from '../operations/seats.ts';
import type { Exercise } from './exercise.ts';
import type { Scenario } from './scenario.ts';

/** A scenario that stands on its own and runs exactly as this exercise has: every role is scripted. */
export const recordingOf = ({ scenario, history, now }: Exercise): Scenario => ({
  ...scenario,
  covers: undefined,
  lapses: undefined,
  scriptedUntil: undefined,
  duration: toSeconds(now),
  scripted: ROLES.filter((role) => role !== 'instructor'),
  script: history.acts.map(({ at, by, command }) => ({ at: toSeconds(at), by, ...command })),
});
