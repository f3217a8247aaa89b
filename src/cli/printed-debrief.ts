import { debriefOf, type ProcedureRecord } from '../exercise/debrief.ts';
import type { Exercise } from '../exercise/exercise.ts';
import { HAZARD_NAMES, TASK_MARKS, TASK_STATES } from '../exercise/names.ts';
import type { Report } from '../exercise/report.ts';
import { aboutCase } from '../exercise/views/about.ts';
import { minutesAndSeconds, readingAt, timeOfDay } from '../kernel/clock.ts';
import type { Language } from '../kernel/text.ts';
import { seconds } from '../kernel/units.ts';
import { seatName, type Seat } from '../operations/seats.ts';
import { inBooksTerms, inTermsOf } from '../operations/terms.ts';
import { section } from './print.ts';

const WORST_SHOWN = 5;

/** What a procedure was worked for, as it stands after a comma: `train 10101`, `possession S1`. */
function subjectOf({ judge }: Exercise, id: ProcedureRecord['id'], language: Language): string | undefined {
  const worked = judge.casebook.all.find((each) => each.id === id);
  return worked && aboutCase(worked)?.[language].replace(/^./, (letter) => letter.toLowerCase());
}

/** The debrief as plain text. */
export function printedDebrief(exercise: Exercise, report: Report, language: Language): string {
  const { scenario, railway } = exercise;
  const say = (da: string, en: string): string => ({ da, en })[language];
  const clock = (at: number): string => timeOfDay(readingAt(railway, seconds(at)));
  const part = (heading: string, lines: readonly string[], none?: string): string[] =>
    lines.length > 0 ? ['', ...section(heading, lines)] : none ? ['', none] : [];
  const { rulebook } = railway.network;
  // Some seats are told apart only by their whole name, which the last pass over the text cannot do.
  const nameOf = (seat: Seat): string => inTermsOf(rulebook, seatName(seat))[language];
  const { timetable, delay } = report;

  const printed = [
    `${scenario.title?.[language] ?? railway.network.title[language]}, ${scenario.start.slice(0, 10)} ${clock(0)}–${clock(report.duration)}`,
    ...debriefOf(exercise).procedures.flatMap(({ id, rule, title, tasks }) =>
      part(
        [`${rule} ${title[language]}`.trim(), subjectOf(exercise, id, language) ?? []].flat().join(', '),
        tasks.map(({ state, at, rule: step, role, label }) => {
          const note = state === 'done' ? '' : ` (${TASK_STATES[state][language]})`;
          return `${TASK_MARKS[state]} ${at === undefined ? ' '.repeat(8) : clock(at)}  ${step.padEnd(12)} ${nameOf(role)}: ${label[language]}${note}`;
        }),
      ),
    ),
    ...part(
      say('Afviste kommandoer', 'Refused commands'),
      report.script.flatMap(({ at, do: name, rule, reason }) =>
        reason ? `${clock(at)}  ${name}: ${reason}${rule ? ` (${rule})` : ''}` : [],
      ),
    ),
    ...part(
      say('Regelbrud', 'Findings'),
      report.findings.map(({ at, rule, by, text }) => `${clock(at)}  ${rule.padEnd(12)} ${nameOf(by)}: ${text}`),
      say('Ingen regelbrud.', 'No findings.'),
    ),
    ...report.findings
      .slice(0, 1)
      .map(({ rule }) => `  ${say('Slå en regel op med', 'Look up a rule with')}: sporklar rule ${rule}`),
    ...part(
      say('Farer', 'Hazards'),
      report.hazards.map(
        ({ at, kind, trains, place }) =>
          `${clock(at)}  ${HAZARD_NAMES[kind][language]}: ${[...trains, place].join(', ')}`,
      ),
      say('Ingen farer.', 'No hazards.'),
    ),
    ...part(
      say('Køreplan', 'Timetable'),
      timetable
        ? [
            say(
              `${timetable.completed} af ${timetable.trips} ture gennemført`,
              `${timetable.completed} of ${timetable.trips} trips completed`,
            ),
            `${(timetable.departuresWithin3Min * 100).toFixed(2)} % ${say(`af ${timetable.departures} afgange inden for 3 minutter`, `of ${timetable.departures} departures within 3 minutes`)}`,
            say(
              `${delay.trains.length} tog mindst 1 minut forsinket, ${minutesAndSeconds(delay.totalSeconds)} min i alt`,
              `${delay.trains.length} ${delay.trains.length === 1 ? 'train' : 'trains'} a minute or more late, ${minutesAndSeconds(delay.totalSeconds)} min in all`,
            ),
            ...delay.trains
              .slice(0, WORST_SHOWN)
              .map(({ train, seconds: late }) => `  ${train}  +${minutesAndSeconds(late)}`),
          ]
        : [],
    ),
    '',
    `Digest ${report.digest}`,
  ].join('\n');
  return inBooksTerms(rulebook, printed, language);
}
