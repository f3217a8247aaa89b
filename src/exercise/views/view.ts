import { roleOf, type Desk } from '../../operations/seats.ts';
import type { Post } from '../../players/players.ts';
import type { Lesson } from '../lesson/lesson.ts';
import { driverView } from './driver.ts';
import { generalView, handheldView, powerView } from './general.ts';
import { indicationsOf } from './indications.ts';
import { instructorView } from './instructor.ts';
import { shunterView } from './shunter.ts';
import { signallerView } from './signaller.ts';

/** Where a person is in a lesson. */
export type Whereabouts = Post | 'instructor' | 'lobby';

const isSignaller = (desk: Desk): desk is 'signaller' | `signaller:${string}` => roleOf(desk) === 'signaller';

/** What can be known from there, and nothing else. Several places show the `indications`, and can share them. */
export function viewFrom(
  place: Whereabouts,
  lesson: Lesson,
  guided: boolean,
  indications = () => indicationsOf(lesson.exercise.railway),
) {
  const { exercise } = lesson;
  if (place === 'lobby') return { desk: 'lobby' as const };
  if (place === 'instructor') return instructorView(lesson, indications());
  if (typeof place !== 'string') return driverView(exercise, place, guided);
  if (isSignaller(place)) return signallerView(exercise, guided, place, indications());
  if (place === 'possession-manager') return handheldView(exercise, guided);
  if (place === 'power-controller') return powerView(exercise, guided);
  return place === 'shunter' ? shunterView(exercise, guided) : generalView(exercise, place, guided);
}

export type View = ReturnType<typeof viewFrom>;
