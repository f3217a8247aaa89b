import type { RuleId } from '../../kernel/refusal.ts';
import { joinTexts, text, type Text } from '../../kernel/text.ts';
import { toSeconds } from '../../kernel/units.ts';
import type { Command } from '../../operations/commands/command.ts';
import { BRAKE_CAUSE } from '../../operations/radio/wording.ts';
import { seatOf, type Seat } from '../../operations/seats.ts';
import { describe } from '../command-names.ts';
import type { Event } from '../history.ts';
import type { Deed } from '../lesson/journal.ts';
import type { Lesson } from '../lesson/lesson.ts';
import { HAZARD_NAMES } from '../names.ts';
import { subjectOf, type Subject } from '../views/subject.ts';

export const MOMENT_KINDS = ['fault', 'command', 'radio', 'event', 'finding', 'hazard', 'seat'] as const;

/** One line of the timeline. `at` is in seconds. */
export interface Moment {
  readonly at: number;
  readonly kind: (typeof MOMENT_KINDS)[number];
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

/** Everything but the radio, in order of time. */
export function momentsOf({ exercise, personOf, seating, applied }: Lesson): Moment[] {
  const { history, judge, monitor, railway } = exercise;
  return inOrder([
    ...seating.stints.map(({ from, seat, person }): Moment => ({
      at: toSeconds(from),
      kind: 'seat',
      by: seat,
      person,
      text: text('Tager pladsen', 'Takes the seat'),
    })),
    ...[...applied].flatMap(([{ at, deed, person }, refusal]): Moment[] =>
      deed.kind === 'lapse' && !refusal
        ? [
            {
              at: toSeconds(at),
              kind: 'fault',
              by: 'instructor',
              person,
              subject: train(deed.train),
              text: lapseText(deed),
            },
          ]
        : [],
    ),
    ...history.acts
      .filter((act) => !isSpoken(act.command) && (personOf.has(act) || !isRoutine(act.command)))
      .map((act): Moment => ({
        at: toSeconds(act.at),
        kind: act.by === 'instructor' ? 'fault' : 'command',
        by: act.by,
        person: personOf.get(act),
        subject: subjectOf(act.command),
        text: describe(act.command),
      })),
    ...history.notable.map((event): Moment => ({
      at: event.at,
      kind: 'event',
      subject: train(event.train),
      text: eventText(event),
    })),
    ...judge.findings.map((finding): Moment => ({
      at: toSeconds(finding.at),
      kind: 'finding',
      by: finding.by,
      person: personOf.get(finding),
      rule: finding.rule,
      subject: train(finding.train),
      text: finding.text,
    })),
    ...monitor.hazards.map(({ at, kind, vehicles: [vehicle], place }): Moment => ({
      at: toSeconds(at),
      kind: 'hazard',
      subject: train(vehicle && railway.signalling.trainOf.get(vehicle)?.number),
      text: joinTexts([HAZARD_NAMES[kind], text(place, place)], ' · '),
    })),
  ]);
}

/** The whole timeline. Speech comes before what it led to in the same instant. */
export function timelineOf(lesson: Lesson): Moment[] {
  const speech = lesson.exercise.railway.radio.transcript.map((said): Moment => {
    const post =
      said.by === 'driver' ? said.cabs.find(({ number }) => said.cabs.length === 1 || number === said.train) : said.by;
    const stint = lesson.seating.stints.findLast(
      ({ post: held, from, to = Infinity }) => held === post && from <= said.at && said.at <= to,
    );
    return {
      at: toSeconds(said.at),
      kind: 'radio',
      by: seatOf(said.by, { number: said.train }),
      person: stint?.person,
      subject: train(said.train),
      text: said.words,
    };
  });
  return inOrder([...speech, ...momentsOf(lesson)]);
}

const inOrder = (moments: Moment[]): Moment[] => moments.filter(({ at }) => at >= 0).sort((a, b) => a.at - b.at);
