import type { Text } from '../../kernel/text.ts';
import { toSeconds } from '../../kernel/units.ts';
import { PARTICULARS, type Content, type Particular } from '../../operations/radio/content.ts';
import type { Message } from '../../operations/radio/radio.ts';
import { inWriting } from '../../operations/radio/wording.ts';
import type { Railway } from '../../operations/railway.ts';
import type { Role } from '../../operations/seats.ts';
import type { Exercise } from '../exercise.ts';
import { alarmsOf } from './alarms.ts';
import { checklistsFor } from './checklist.ts';
import { indicationsOf } from './indications.ts';

/** A safety message that is not finished. */
export interface Exchange {
  readonly id: number;
  readonly train: string;
  readonly from: Role;
  readonly to: Role;
  readonly kind: Content['kind'];
  readonly state: 'sent' | 'read-back';
  /** The last thing said in it. */
  readonly words: Text;
  /** The signaller's own message, as written. */
  readonly own: Text | undefined;
  /** What a read-back must repeat. */
  readonly asks: readonly Particular[];
}

/** All that the signaller's desk shows, apart from the radio transcript and the log, which only grow. */
export function signallerView(exercise: Exercise, guided: boolean) {
  const { railway, judge } = exercise;
  const { casebook } = judge;
  const isRoutine = ({ procedure }: (typeof casebook.open)[number]) => procedure.routine;
  return {
    now: toSeconds(exercise.now),
    ...indicationsOf(railway),
    alarms: alarmsOf(railway),
    exchanges: railway.radio.open.map((message) => exchangeOf(railway, message)),
    orders: railway.orders.all.map(({ at, number, given, ended }) => ({
      at: toSeconds(at),
      number,
      words: inWriting(given.fields, given.particulars),
      ended,
    })),
    /** Where each train's driver last said it was. */
    positions: Object.fromEntries(
      railway.signalling.trains.flatMap((train) => {
        const said = train.reports
          ? undefined
          : railway.radio.about(train).findLast(({ from, content }) => from === 'driver' && 'km' in content)?.content;
        return said && 'km' in said ? [[train.number, { km: said.km, track: said.track }] as const] : [];
      }),
    ),
    checklists: guided ? checklistsFor('signaller', casebook) : [],
    /** Everything that the exercise had in store has happened and been dealt with. */
    settled:
      guided &&
      exercise.scriptIsPlayed &&
      casebook.all.some(
        ({ tasks, since }) =>
          since >= 0 && tasks.some(({ role, doneAt }) => role === 'signaller' && doneAt !== undefined),
      ) &&
      casebook.open.every(isRoutine) &&
      railway.radio.open.length === 0 &&
      railway.signalling.trains.every((train) => train.reports || train.working?.finished !== false || train.failed),
  };
}

export type SignallerView = ReturnType<typeof signallerView>;

function exchangeOf({ radio }: Railway, { id, train, from, to, content, state, sent, heard }: Message): Exchange {
  return {
    id,
    train: train.number,
    from,
    to,
    kind: content.kind,
    state: state === 'read-back' ? state : 'sent',
    words: radio.transcript.findLast(({ message }) => message === id)?.words ?? inWriting(content, heard),
    own: from === 'signaller' ? inWriting(content, sent) : undefined,
    asks: PARTICULARS.filter((name) => heard[name] !== undefined),
  };
}
