import { once } from '../../kernel/once.ts';
import type { Person } from '../store/people.ts';
import type { Room } from './room.ts';
import { statesIn } from './state.ts';

/** Who is to be brought up to date now. The others are owed it. */
export type Audience = 'all' | 'vehicles' | 'nobody' | Person;

function isAmong(audience: Audience, person: Person, room: Room): boolean {
  if (audience === 'all' || room.durable.lesson.exercise.over) return true;
  if (audience === 'nobody') return false;
  if (audience !== 'vehicles') return audience.id === person.id;
  const place = room.placeOf(person);
  return typeof place !== 'string' || place === 'shunter';
}

export function publish(room: Room, audience: Audience): void {
  const states = once(() => statesIn(room));
  for (const feed of room.feeds) {
    const { person } = feed;
    if (isAmong(audience, person, room)) feed.update(room.durable.lesson, room.placeOf(person), () => states()(person));
    else feed.stale = true;
  }
}
