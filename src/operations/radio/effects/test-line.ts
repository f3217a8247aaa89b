import { text } from '../../../kernel/text.ts';
import { clear, permitByWord } from '../../neighbour-station.ts';
import { stationCalled } from '../../orders/course.ts';
import { roleOf } from '../../seats.ts';
import { nextLeg } from '../../test-line/shunting-on.ts';
import { hasDrawnUp, wayToTheBorder } from '../../test-line/site.ts';
import { STAGE_MESSAGES } from '../messages/test-line.ts';
import type { Effects, Said } from './effect.ts';

const CANNOT = text('Det kan ikke lade sig gøre, hvor toget er.', 'That cannot be done where the train is.');

export function objects({ railway, message, train }: Said): void {
  railway.radio.remark('driver', [message.from], train, CANNOT);
}

export const testLineEffects: Effects = {
  ...Object.fromEntries(
    STAGE_MESSAGES.map(({ kind }) => [
      kind,
      (_: unknown, { railway, message }: Said) => railway.testLine?.hear(kind, roleOf(message.to)),
    ]),
  ),
  'test-trains-state': ({ works = false }, { railway: { testLine } }) => testLine && (testLine.trainsAreFit = works),
  'test-trouble': ({ trouble, element }, { railway }) =>
    railway.testLine?.alarms.push({ kind: trouble, at: railway.now, element }),
  'test-run-plan': ({ to }, { railway, message, train }) =>
    train && railway.testLine?.runs.agree(train, roleOf(message.to), to),
  'test-run-go': ({ to }, said) => {
    const { railway, train } = said;
    const station = stationCalled(railway.network, to);
    if (train && station && railway.testLine) railway.testLine.runs.begin(train, station);
    else objects(said);
  },
  'test-may-depart': (_, { railway, train }) => train && railway.testLine?.runs.mayDepart.add(train),
  'test-consult': (_, { railway, train }) => train && railway.testLine?.consulted.set(train, railway.now),
  'test-shunt-out': (_, said) => {
    const { railway, message, train } = said;
    const way = train && hasDrawnUp(train) && railway.testLine && wayToTheBorder(railway.testLine.site, train);
    if (train && way) clear(railway, train, way, message);
    else objects(said);
  },
  'test-shunt-on': (_, said) => {
    const { railway, message, train } = said;
    const leg = railway.testLine && train?.mode === 'IS' && train.vehicle.standsStill && nextLeg(railway, train);
    if (train && leg) {
      railway.radio.toldToStop.delete(train);
      permitByWord(railway, train, leg.fields, message);
    } else objects(said);
  },
};
