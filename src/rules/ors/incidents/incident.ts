import { text } from '../../../kernel/text.ts';
import { minutes, seconds } from '../../../kernel/units.ts';
import type { Target } from '../../../operations/commands/handler.ts';
import { dictatedTo } from '../../../operations/commands/radio.ts';
import { dangerAndPlace, type EmergencyCall } from '../../../operations/radio/emergency-calls.ts';
import type { Message } from '../../../operations/radio/message.ts';
import { inWriting } from '../../../operations/radio/wording.ts';
import { whereIs, type Railway } from '../../../operations/railway.ts';
import type { Train } from '../../../signalling/train.ts';
import { procedure, step, type Situation } from '../../engine/procedure.ts';
import type { Breaches } from '../../engine/rule.ts';
import { did, doing, OPTIONAL, playedBy } from '../acting.ts';
import { agreed, misstating, tell, telling } from '../speaking.ts';
import { keptShut } from './reopening.ts';
import { awaitsClearance, isFrozen, lastCallOf, lastReportOf } from './reporting.ts';

/** How long the coordination group thinks it over, and the signaller has for the report. Our assumptions. */
const DELIBERATION = seconds(30);
const TO_FILE = minutes(15);
/** A place that is reported further off than this is another place. */
const NEAR_ENOUGH_KM = 0.3;

const uncleared = ({ railway, train }: Target<object>): Breaches =>
  train &&
  awaitsClearance(railway, train) &&
  text(
    'Toget fik lov at fortsætte uden koordinationsgruppens tilladelse.',
    "The train was let go on without the coordination group's permission.",
  );

type Word = Message | EmergencyCall;

/** The latest that the signaller has heard of an incident at a train. */
function lastWordOf(train: Train, railway: Railway): Word | undefined {
  const [report, call] = [lastReportOf(railway, train), lastCallOf(railway, train)];
  return call && call.at > (report?.at ?? -Infinity) ? call : report;
}

/** One report does for a call and the messages that follow it. */
const isFiled = (incident: Situation<Word>): boolean =>
  did({ ...incident, since: incident.since - TO_FILE }, 'incident.file');

const wordingOf = (word: Word): string =>
  ('content' in word ? inWriting(word.content, word.sent) : dangerAndPlace(word)).da;

export const reportingAnIncident = procedure<Word>('ORS:PS.970', {
  title: text('Indmelding af hændelse', 'Reporting an incident'),
  startsWhen: lastWordOf,
  endsWhen: (incident) => isFiled(incident) && !awaitsClearance(incident.railway, incident.train),
  steps: [
    step('ORS:PS.974', 'all', {
      summary: text(
        'Enhver, der ser en hændelse, melder den omgående til trafiklederen med navn, kontaktoplysninger, sted, art og andet af betydning.',
        'Anyone who sees an incident reports it to the signaller at once, with name, contact details, place, type and anything else relevant.',
      ),
      restates: ['ORS:PS.683'],
      checks: {
        'radio.report': ({ message }, { train }) =>
          (message.kind === 'impact' || message.kind === 'ici-alarm' || message.kind === 'evacuation-request') &&
          Math.abs(message.km - whereIs(train).km) > NEAR_ENOUGH_KM &&
          text(
            'Hændelsen blev meldt et andet sted, end den er sket.',
            'The incident was reported at another place than where it happened.',
          ),
      },
      lapse: misstating('impact', ({ km }) => ({ km: km + 1 })),
    }),
    step('ORS:PS.975', 'signaller', {
      summary: text(
        'Enhver hændelse, trafiklederen ser, indgår i eller hører om, indberettes efter Banedanmarks proces.',
        "Every incident the signaller sees, takes part in or hears of is reported under Banedanmark's process.",
      ),
      tasks: [
        doing('incident.file', (incident) => !isFiled(incident) && { text: wordingOf(incident.cause) }, {
          within: TO_FILE,
        }),
      ],
    }),
    step('ORS:PS.976', 'signaller', {
      summary: text(
        'Kan hændelsen blive værre, gør trafiklederen alt, hvad der er muligt, for at bremse udviklingen.',
        'If the incident could get worse, the signaller does everything possible to contain it.',
      ),
      restates: ['ORS:PS.704', 'ORS:PS.705', 'ORS:PS.706'],
    }),
    step('ORS:PS.977', 'signaller', {
      summary: text(
        'Ved mulig førerfejl, påvirket fører eller defekt materiel må der først køres videre, når koordinationsgruppen har givet trafiklederen lov.',
        "After a possible driver error, with a driver affected, or with defective stock as the cause, the signaller needs the coordination group's permission before the movement continues.",
      ),
      holdsBack: true,
      tasks: [
        telling(
          'may-it-continue',
          ({ railway, train, cause }) =>
            cause === lastReportOf(railway, train) && awaitsClearance(railway, train) && !train.vehicle.wreck && {},
          OPTIONAL,
        ),
        telling(
          'may-continue',
          (incident) => {
            const { railway, train } = incident;
            const isExamined =
              train.vehicle.condition.defect?.part !== 'impact' || train.vehicle.condition.diagnosis !== undefined;
            return (
              railway.now >= (agreed(incident, 'may-it-continue')?.at ?? Infinity) + DELIBERATION &&
              isExamined &&
              !isFrozen(railway, train, 'signaller') &&
              {}
            );
          },
          playedBy('coordination-group'),
        ),
      ],
      checks: {
        'radio.tell': ({ message }, target) =>
          (message.kind === 'release-brake' || message.kind === 'resume') && uncleared(target),
        'brake.release': (_, target) => uncleared(target),
        'train.unmark-failed': (_, target) => uncleared(target),
        'order.authorise': (_, target) =>
          dictatedTo(target.railway, target.train)?.content.form === 'proceed' && uncleared(target),
      },
      lapse: ({ railway }) => {
        const train = railway.signalling.trains.find((each) => awaitsClearance(railway, each));
        return train && tell({ railway, train }, { kind: 'resume' });
      },
    }),
    step('ORS:PS.978', 'signaller', {
      summary: text(
        'Ved fejl eller skade på infrastrukturen venter trafiklederen med at køre igen, til D&V-koordinatoren har bekræftet, at det er sikkert.',
        'Where infrastructure was at fault or is damaged, the signaller resumes traffic only when the maintenance coordinator confirms it is safe.',
      ),
      ...keptShut((area) => area.purpose === 'danger' && area.element !== undefined),
    }),
  ],
});
