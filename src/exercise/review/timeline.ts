import { present } from '../../kernel/invariant.ts';
import { perObject } from '../../kernel/once.ts';
import type { RuleId } from '../../kernel/refusal.ts';
import { joinTexts, text, type Text } from '../../kernel/text.ts';
import { toSeconds } from '../../kernel/units.ts';
import type { Command } from '../../operations/commands/command.ts';
import { describe } from '../../operations/commands/names.ts';
import { BRAKE_CAUSE } from '../../operations/radio/messages/trains.ts';
import { seatOf, type Seat } from '../../operations/seats.ts';
import type { Event, History } from '../history.ts';
import type { Deed } from '../lesson/journal.ts';
import type { Lesson } from '../lesson/lesson.ts';
import { HAZARD_NAMES } from '../names.ts';
import { subjectOf, type Subject } from '../views/subject.ts';

/** One line of the timeline. `at` is in seconds. */
export interface Moment {
  readonly at: number;
  readonly kind: 'fault' | 'command' | 'radio' | 'event' | 'finding' | 'hazard' | 'seat';
  readonly by?: Seat | undefined;
  /** Absent for the computer and the script. */
  readonly person?: string | undefined;
  readonly rule?: RuleId | undefined;
  readonly subject?: Subject | undefined;
  readonly text: Text;
}

const train = (id: string | undefined): Subject | undefined => (id === undefined ? undefined : { kind: 'train', id });

const isSpoken = ({ do: name }: Command): boolean => name.startsWith('radio.') || name.startsWith('order.');
/** Computer drivers give these by the thousand, at every departure and on every approach. */
const isRoutine = (command: Command): boolean =>
  command.do === 'train.drive' || (command.do === 'train.mode' && command.mode === 'AM');

function eventText(event: Event): Text {
  if (event.kind === 'emergency-brake')
    return joinTexts([text('Nødbremse:', 'Emergency brake:'), BRAKE_CAUSE[event.cause]]);
  if (event.kind === 'ici-alarm') return text('ICI-alarm', 'ICI alarm');
  if (event.kind === 'coupled') return text(`Koblet sammen med tog ${event.other}`, `Coupled to train ${event.other}`);
  if (event.kind === 'split') return text(`Tog ${event.other} er koblet fra`, `Train ${event.other} is split off`);
  if (event.kind === 'trip') return text('Endepunktet er passeret', 'End of authority passed');
  return event.kind === 'service-brake'
    ? text('Driftsbremsen griber ind', 'The service brake steps in')
    : text('Advarsel om for høj hastighed', 'Overspeed warning');
}

function lapseText({ rule, on }: Extract<Deed, { kind: 'lapse' }>): Text {
  return on
    ? text(`Computeren skal bryde ${rule}`, `The computer is to break ${rule}`)
    : text(`Computeren overholder igen ${rule}`, `The computer keeps ${rule} again`);
}

/** A moment with its turn among the commands, which orders what happened while the clock stood still. */
type Placed = readonly [turn: number, moment: Moment];

const FIRST = -1;

/** An instructor is shown the same commands four times a second. */
const describedIn = perObject<History, Map<Command, Pick<Moment, 'subject' | 'text'>>>(() => new Map());

function lastCommands({ exercise: { history }, personOf }: Lesson, most: number): Placed[] {
  const described = describedIn(history);
  if (described.size > 2 * most) described.clear();
  const placed: Placed[] = [];
  for (let turn = history.acts.length - 1; turn >= 0 && placed.length < most; turn--) {
    const act = present(history.acts[turn], 'act');
    const { at, by, command } = act;
    const person = personOf.get(act);
    if ((person === undefined && isRoutine(command)) || isSpoken(command)) continue;
    const kind = by === 'instructor' ? 'fault' : 'command';
    const words = described.get(command) ?? { subject: subjectOf(command), text: describe(command) };
    described.set(command, words);
    placed.push([turn, { at: toSeconds(at), kind, by, person, subject: words.subject, text: words.text }]);
  }
  return placed.reverse();
}

function lapses({ applied }: Lesson): Placed[] {
  const placed: Placed[] = [];
  applied.forEach((refusal, { at, deed, person }) => {
    if (deed.kind !== 'lapse' || refusal) return;
    const subject = train(deed.train);
    placed.push([
      FIRST,
      { at: toSeconds(at), kind: 'fault', by: 'instructor', person, subject, text: lapseText(deed) },
    ]);
  });
  return placed;
}

/** Of commands and events, only the last `most`. */
function happenings(lesson: Lesson, most = Infinity): Placed[] {
  const { exercise, personOf, seating } = lesson;
  const { history, judge, monitor, railway } = exercise;
  return [
    ...seating.stints.map(({ from, seat, person }): Placed => [
      FIRST,
      { at: toSeconds(from), kind: 'seat', by: seat, person, text: text('Tager pladsen', 'Takes the seat') },
    ]),
    ...lapses(lesson),
    ...lastCommands(lesson, most),
    ...history.notable
      .slice(-most)
      .map((event): Placed => [
        history.acts.length,
        { at: event.at, kind: 'event', subject: train(event.train), text: eventText(event) },
      ]),
    ...judge.findings.map((finding, index): Placed => {
      const { at, by, rule, through } = finding;
      return [
        through === 'command' ? history.turnOf('found', index) : FIRST,
        {
          at: toSeconds(at),
          kind: 'finding',
          by,
          person: personOf.get(finding),
          rule,
          subject: train(finding.train),
          text: finding.text,
        },
      ];
    }),
    ...monitor.hazards.map(({ at, kind, vehicles: [vehicle], place }): Placed => [
      FIRST,
      {
        at: toSeconds(at),
        kind: 'hazard',
        subject: train(vehicle && railway.signalling.trainOf.get(vehicle)?.number),
        text: joinTexts([HAZARD_NAMES[kind], text(place, place)], ' · '),
      },
    ]),
  ];
}

function speech({ exercise: { railway, history }, seating }: Lesson): Placed[] {
  return railway.radio.transcript.map(({ at, by, train: number, cabs, words }, index) => {
    const post = by === 'driver' ? cabs.find((cab) => cabs.length === 1 || cab.number === number) : by;
    const stint = seating.stints.findLast(
      ({ post: held, from, to = Infinity }) => held === post && from <= at && at <= to,
    );
    return [
      history.turnOf('said', index),
      {
        at: toSeconds(at),
        kind: 'radio',
        by: seatOf(by, { number }),
        person: stint?.person,
        subject: train(number || undefined),
        text: words,
      },
    ];
  });
}

const inOrder = (placed: Placed[]): Moment[] =>
  placed
    .filter(([, { at }]) => at >= 0)
    .sort(([turnA, a], [turnB, b]) => a.at - b.at || turnA - turnB)
    .map(([, moment]) => moment);

/** Every finding and hazard, and at least this many of the latest moments. The radio is left out. */
export const latestMomentsOf = (lesson: Lesson, most: number): Moment[] => inOrder(happenings(lesson, most));

export const timelineOf = (lesson: Lesson): Moment[] => inOrder([...speech(lesson), ...happenings(lesson)]);
