import { seatOf, DESK_ROLES, type Seat } from '../../operations/seats.ts';
import type { Post } from '../../players/players.ts';
import type { Exercise } from '../exercise.ts';
import type { Lesson } from '../lesson/lesson.ts';
import { driverView } from './driver.ts';
import { generalView } from './general.ts';
import { instructorView } from './instructor.ts';
import { signallerView } from './signaller.ts';

/** Where a person is in a lesson. */
export type Whereabouts = Post | 'instructor' | 'lobby';

/** What can be known from there, and nothing else. */
export function viewFrom(place: Whereabouts, lesson: Lesson, guided: boolean) {
  if (place === 'lobby') return { desk: 'lobby' as const, seats: seatsOf(lesson) };
  if (place === 'instructor') return { ...instructorView(lesson), seats: seatsOf(lesson) };
  if (place === 'signaller') return signallerView(lesson.exercise, guided);
  if (typeof place === 'string') return generalView(lesson.exercise, place, guided);
  return driverView(lesson.exercise, place, guided);
}

export type View = ReturnType<typeof viewFrom>;

export interface SeatOffer {
  readonly seat: Seat;
  readonly line?: string | undefined;
  readonly destination?: string | undefined;
  /** The exercise is about this seat. */
  readonly featured: boolean;
}

/** The seats that a person could have, whether or not someone has. */
export function seatsOf({ exercise: { scenario, railway }, seating }: Lesson): SeatOffer[] {
  const featured = new Set([
    ...scenario.trains.map(({ id }) => id),
    ...scenario.script.map((line) => line.by === 'instructor' && 'train' in line && line.train),
  ]);
  const cabs = railway.signalling.trains.map((train) => ({
    seat: seatOf('driver', train),
    line: train.working?.line,
    destination: train.working?.stops.at(-1)?.station.name,
    featured: featured.has(train.number),
  }));
  return [
    ...DESK_ROLES.map((seat) => ({ seat, featured: true })),
    ...cabs.sort((a, b) => (a.seat < b.seat ? -1 : 1)),
  ].filter(({ seat }) => !seating.isScripted(seat));
}

/** Everything that the exercise had in store has happened and been dealt with. */
export function isSettled({ judge: { casebook }, railway, scriptIsPlayed }: Exercise): boolean {
  return (
    scriptIsPlayed &&
    casebook.all.some(
      ({ tasks, since }) =>
        since >= 0 && tasks.some(({ role, doneAt }) => role === 'signaller' && doneAt !== undefined),
    ) &&
    casebook.open.every(
      ({ procedure, tasks }) => procedure.routine && tasks.every(({ doneAt }) => doneAt === undefined),
    ) &&
    railway.radio.open.length === 0 &&
    railway.signalling.trains.every((train) => train.reports || train.working?.finished !== false || train.failed)
  );
}
