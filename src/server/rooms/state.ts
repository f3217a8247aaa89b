import { seatAt } from '../../exercise/lesson/seating.ts';
import { mapOf } from '../../exercise/views/map.ts';
import { isSettled, viewFrom, type View, type Whereabouts } from '../../exercise/views/view.ts';
import { toSeconds } from '../../kernel/units.ts';
import { ORS } from '../../rules/ors/index.ts';
import type { DeskSetting, DeskState } from '../protocol.ts';
import type { Person } from '../store/people.ts';
import type { Room } from './room.ts';

export function settingFor(room: Room, person: Person): DeskSetting {
  const { scenario, railway, begins } = room.durable.lesson.exercise;
  const { stored } = room;
  const instructs = room.isInstructor(person);
  return {
    scenario: stored.scenario,
    title: stored.title,
    // The briefing tells what is going to happen, which an exam must not.
    briefing: room.guided || room.isLedBy(person) ? scenario.briefing : undefined,
    focus: scenario.focus,
    start: railway.start,
    begins: toSeconds(begins),
    duration: scenario.duration,
    map: mapOf(railway.network),
    you: person.id,
    leads: room.isLedBy(person),
    isClass: stored.isClass,
    code: (instructs && stored.code) || undefined,
    rules: instructs ? ORS.rules.map(({ id, role, summary }) => ({ id, role, summary })) : [],
  };
}

/** Gives each person's state at this moment. Those in the same place share the work. */
export function statesIn(room: Room): (person: Person) => DeskState {
  const { guided, notice, playback, members, feeds } = room;
  const { lesson } = room.durable;
  const { exercise, seating } = lesson;
  const seatOf = (id: string) => {
    const stint = seating.of(id);
    return stint ? seatAt(stint.post) : null;
  };
  const online = new Set([...feeds].map(({ person }) => person.id));
  const shared = {
    now: toSeconds(exercise.now),
    pace: playback.pace,
    guided,
    people: members.map((member) => ({ ...member, seat: seatOf(member.id), online: online.has(member.id) })),
    ended: exercise.over,
    notice,
  };
  const settled = isSettled(exercise);
  const views = new Map<Whereabouts, View>();
  return (person) => {
    const place = room.placeOf(person);
    const view = views.get(place) ?? viewFrom(place, lesson, guided);
    views.set(place, view);
    return {
      ...view,
      ...shared,
      seat: seatOf(person.id),
      settled: (guided || place === 'instructor') && settled,
    };
  };
}
