import type { Exercise } from '../../exercise/exercise.ts';
import { seatAt } from '../../exercise/lesson/seating.ts';
import { checklistsAt } from '../../exercise/views/checklist.ts';
import { indicationsOf } from '../../exercise/views/indications.ts';
import { mapOf } from '../../exercise/views/map.ts';
import { exchangesAt } from '../../exercise/views/radio.ts';
import { seatsOf } from '../../exercise/views/seats.ts';
import { isSettled } from '../../exercise/views/settled.ts';
import { viewFrom, type View, type Whereabouts } from '../../exercise/views/view.ts';
import { dateOf } from '../../kernel/clock.ts';
import { once } from '../../kernel/once.ts';
import { toSeconds } from '../../kernel/units.ts';
import { roleOf } from '../../operations/seats.ts';
import type { Post } from '../../players/players.ts';
import { rulesInForce } from '../../rules/in-force/resolve.ts';
import type { DeskSetting, DeskState } from '../protocol.ts';
import type { Person } from '../store/people.ts';
import type { Room } from './room.ts';

export function settingFor(room: Room, person: Person): DeskSetting {
  const { scenario, railway, begins } = room.durable.lesson.exercise;
  const { network, start } = railway;
  const inForce = rulesInForce({ network, date: dateOf(start), switchedOn: scenario.overlays });
  const { stored } = room;
  const instructs = room.isInstructor(person);
  return {
    scenario: stored.scenario,
    title: stored.title,
    // The briefing tells what is going to happen, which an exam must not.
    briefing: room.guided || room.isLedBy(person) ? scenario.briefing : undefined,
    focus: scenario.focus,
    start,
    begins: toSeconds(begins),
    duration: scenario.duration,
    clockChange: railway.clockChange,
    rulebook: network.rulebook,
    map: mapOf(network),
    desks: railway.control.desks,
    you: person.id,
    leads: room.isLedBy(person),
    isClass: stored.isClass,
    code: (instructs && stored.code) || undefined,
    rules: instructs ? inForce.rules.map(({ id, role, summary }) => ({ id, role, summary })) : [],
  };
}

const waitsAt = (post: Post, { railway, judge }: Exercise, guided: boolean): boolean =>
  exchangesAt(post, railway).some(({ own, state }) => (own !== undefined) === (state === 'read-back')) ||
  (guided && checklistsAt(post, judge.casebook).some(({ items }) => items.some(({ next }) => next)));

/** Gives each person's state at this moment. Those in the same place share the work. */
export function statesIn(room: Room): (person: Person) => DeskState {
  const { guided, notice, playback, members, feeds } = room;
  const { lesson } = room.durable;
  const { exercise, seating } = lesson;
  const heldBy = (id: string) => seating.allOf(id).map(({ post }) => seatAt(post));
  const online = new Set([...feeds].map(({ person }) => person.id));
  const shared = {
    now: toSeconds(exercise.now),
    pace: playback.pace,
    guided,

    people: members.map((member) => {
      const [seat = null, also] = heldBy(member.id);
      return { ...member, seat, also, online: online.has(member.id) };
    }),
    ended: exercise.over,
    notice,
  };
  const seats = seatsOf(lesson);
  const indications = once(() => indicationsOf(exercise.railway));
  // A desk needs them only to take a second role, and is not to learn the timetable from them.
  const secondSeats = seats
    .filter(({ seat, featured }) => featured || roleOf(seat) !== 'driver')
    .map(({ seat, featured }) => ({ seat, featured }));
  const settled = isSettled(exercise);
  const views = new Map<Whereabouts, View>();
  return (person) => {
    const place = room.placeOf(person);
    const view = views.get(place) ?? viewFrom(place, lesson, guided, indications);
    views.set(place, view);
    const second = seating.allOf(person.id)[1]?.post;
    return {
      ...view,
      ...shared,
      seats: place === 'lobby' || place === 'instructor' ? seats : secondSeats,
      seat: heldBy(person.id)[0] ?? null,
      also: second ? { seat: seatAt(second), waits: waitsAt(second, exercise, guided) } : null,
      settled: (guided || place === 'instructor') && settled,
    };
  };
}
