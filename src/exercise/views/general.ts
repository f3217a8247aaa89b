import { toSeconds } from '../../kernel/units.ts';
import type { DeskRole } from '../../operations/seats.ts';
import type { Exercise } from '../exercise.ts';
import { checklistsAt } from './checklist.ts';
import { exchangesAt } from './radio.ts';

/** The desk of a role with no screen of its own: its radio, and the online timetable to name trains from. */
export const generalView = ({ railway, judge }: Exercise, role: DeskRole, guided: boolean) => ({
  desk: 'general' as const,
  timetable: railway.signalling.trains.map(({ number, working, failed }) => {
    const plan = working?.lost ? undefined : working;
    return {
      number,
      line: working?.line,
      destination: plan?.stops.at(-1)?.station.name,
      nextStop: plan?.stop?.station.name,
      late: Math.round(toSeconds(plan?.lateness(railway.now) ?? 0)),
      failed: failed !== undefined,
    };
  }),
  exchanges: exchangesAt(role, railway),
  checklists: guided ? checklistsAt(role, judge.casebook) : [],
});
