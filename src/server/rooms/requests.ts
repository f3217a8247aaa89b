import { findingRecord } from '../../exercise/debrief.ts';
import { seatAt } from '../../exercise/lesson/seating.ts';
import { refuse } from '../../kernel/refusal.ts';
import { seconds, STEP } from '../../kernel/units.ts';
import { impossible } from '../../operations/commands/carry-out.ts';
import { exerciseIsOver, forInstructors, Problem } from '../problem.ts';
import type { Answer, DeskRequest } from '../protocol.ts';
import type { Person } from '../store/people.ts';
import type { Room } from './room.ts';

/** Carries out a desk's request if this person, from the seat that the server has them in, may make it. */
export async function answer(room: Room, person: Person, request: DeskRequest): Promise<Answer> {
  const { durable } = room;
  const { exercise } = durable.lesson;
  const id = String(request.id);
  const earlier = durable.earlier(person.id, id);
  if (earlier) return earlier;
  if (exercise.over) throw exerciseIsOver();

  if (request.type === 'command') return command(room, person, request);
  const isOwnSeat = request.type === 'seat' && (request.person ?? person.id) === person.id;
  const needsInstructor = request.type === 'lapse' || request.type === 'seat';
  if (!isOwnSeat && !(needsInstructor ? room.isInstructor(person) : room.isLedBy(person))) throw forInstructors();

  switch (request.type) {
    case 'seat': {
      const { person: holder = person.id, seat, keep } = request;
      if (!room.members.some((member) => member.id === holder))
        throw new Problem(404, 'Den person er ikke med i øvelsen.', 'That person has not joined the exercise.');
      return { refusal: durable.do(person.id, id, { kind: 'seat', holder, seat, keep }) };
    }
    case 'lapse':
      return {
        refusal: durable.do(person.id, id, { kind: 'lapse', rule: request.rule, train: request.train, on: request.on }),
      };
    case 'pace':
      room.setPace(request.pace);
      return {};
    case 'guided':
      room.setGuided(request.guided);
      return {};
    case 'rewind': {
      const to = Math.max(exercise.begins, Math.floor(seconds(request.to) / STEP) * STEP);
      if (to > exercise.now)
        return { refusal: refuse('Så langt er øvelsen ikke nået.', 'The exercise has not got that far.') };
      room.setPace(0);
      await durable.rewind(person.id, id, to);
      for (const feed of room.feeds) feed.startAfresh();
      return {};
    }
    case 'end':
      return { refusal: durable.do(person.id, id, { kind: 'end' }) };
  }
}

function command(
  room: Room,
  person: Person,
  { id, command: given, anyway }: Extract<DeskRequest, { type: 'command' }>,
): Answer {
  const place = room.placeOf(person);
  if (place === 'lobby') return { refusal: refuse('Tag først en plads.', 'Take a seat first.') };
  const seat = place === 'instructor' ? place : seatAt(place);
  const { exercise } = room.durable.lesson;
  const refusal = impossible(exercise.railway, seat, given);
  if (refusal) return { refusal };
  const warnings = room.guided && !anyway ? exercise.foresee(seat, given) : [];
  if (warnings.length > 0) return { warnings: warnings.map(findingRecord) };
  return { refusal: room.durable.do(person.id, String(id), { kind: 'command', seat, command: given }) };
}
