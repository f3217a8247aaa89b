import { text, type Text } from '../../../../kernel/text.ts';
import type { Ms } from '../../../../kernel/units.ts';
import { isSameStretch, postsOf } from '../../../../network/limits.ts';
import { possessionNamed, type Possession } from '../../../../operations/possessions.ts';
import type { Railway } from '../../../../operations/railway.ts';
import { matter, step, type Next } from '../../../engine/procedure.ts';
import { asPractice } from '../../../orf/shared.ts';
import { doing, OPTIONAL, playedBy, until } from '../../../ors/acting.ts';
import { noting, type Entry } from '../../../ors/noting.ts';
import {
  decidingToEstablish,
  establishingByHandheld,
  markingTheWorksite,
  toEstablishByHandheld,
} from '../../../ors/possessions/establishing.ts';
import {
  aboutPossession,
  approved,
  atItsTag,
  lastRequest,
  MANAGERS,
  onPossession,
  onSaying,
  toldOf,
  type Held,
} from '../../../ors/possessions/facts.ts';
import { ever, said, tell, telling } from '../../../ors/speaking.ts';
import { awaitsAnswer, isInTheLog, loggingTheTime, MANAGER_IDS, timeDone } from './handheld.ts';

const isAsked = (possession: Possession): boolean => awaitsAnswer(possession, 'establish');

const differsFromThePlan = ({ onPaper, stretch }: Possession): boolean =>
  onPaper !== undefined && !isSameStretch(onPaper, stretch);

function discrepancies(railway: Railway, possession: Possession): Text[] {
  const other = railway.shuntingAreas.takenBy(possession.sections, possession)?.id;
  return [
    differsFromThePlan(possession) &&
      text(
        'Afgrænsningen på skærmen stemmer ikke med planlægningen.',
        'The limits on the screen are not those of the plan.',
      ),
    other !== undefined && text(`Sporspærringen overlapper ${other}.`, `The possession overlaps ${other}.`),
  ].filter((each) => typeof each === 'object');
}

const isAmiss = ({ railway, cause }: Held): boolean => isAsked(cause) && discrepancies(railway, cause).length > 0;

/** When the last request was rejected, if nothing has been asked since. */
function rejectedAt(possession: Possession): Ms | undefined {
  const answer = lastRequest(possession, 'establish')?.answer;
  return possession.state === 'available' && answer?.approved === false && !answer.lapsed ? answer.at : undefined;
}

const isToldOfNewPlan = ({ railway, cause }: Held) =>
  toldOf(railway, cause, 'possession-planned', rejectedAt(cause) ?? Infinity);

function planningAgain(held: Held): Next {
  const { railway, cause } = held;
  const { id, onPaper } = cause;
  if (rejectedAt(cause) === undefined || !onPaper) return undefined;
  const { fromMarker: from, toMarker: to } = postsOf(railway.network, onPaper);
  if (differsFromThePlan(cause)) return { do: 'possession.plan', id, from, to };
  return (
    !said({ ...held, since: rejectedAt(cause) ?? 0 }, 'possession-planned') &&
    tell(held, { kind: 'possession-planned', possession: id })
  );
}

function managersDetails({ railway, cause }: Held): Entry | undefined {
  const request = toldOf(railway, cause, 'scan-request');
  if (!request) return undefined;
  const { name, managerId, phone } = request.content;
  // What was noted when the possession was made available need not be written twice.
  return {
    since: -Infinity,
    names: [name, managerId, phone],
    words: `${cause.id}: sporspærringsleder ${name}, id ${managerId}, telefon ${phone}.`,
  };
}

/** The handheld has failed between the approval and the scan. */
const cannotScan = (held: Held): boolean =>
  held.cause.state === 'available' && !held.cause.job.hasHandheld && said(ever(held), 'scan-request') !== undefined;

/** Rows 1, 4, 7 and 9 say what the equipment does. */
export const establishingAPossession = matter<Possession>('SSB-118-2021:6.1', {
  title: text('Etablere sporspærring med håndholdt terminal', 'Establishing a possession with the handheld'),
  arises: toEstablishByHandheld,
  about: aboutPossession,
  endsWhen: (held) => {
    const { railway, cause } = held;
    const entry = timeDone(held, 'establish');
    const isMarked = !entry || cause.state === 'given-up' || cause.worksite !== undefined;
    return (
      cause.state !== 'available' &&
      isMarked &&
      isInTheLog(railway, entry) &&
      isInTheLog(railway, managersDetails(held))
    );
  },
  steps: [
    // The request is the procedure's precondition.
    asPractice(establishingByHandheld, 'ORS:PS.2516'),
    asPractice(establishingByHandheld, 'ORS:PS.2519'),
    step('SSB-118-2021:6.1#2', 'signaller', {
      summary: text(
        'Trafiklederen godkender aktiveringen, når skærmen viser det planlagte, og spærringen ikke overlapper en anden spærring eller et midlertidigt rangerområde.',
        'The signaller approves activation once the screen shows what was planned, and the possession overlaps no other possession or temporary shunting area.',
      ),
      tasks: decidingToEstablish(true).tasks.map((task) => ({
        ...task,
        appliesWhen: (held) => !isAmiss(held) && task.appliesWhen(held),
      })),
      checks: {
        'possession.approve': onPossession(
          (possession, railway) => isAsked(possession) && discrepancies(railway, possession),
        ),
      },
      lapse: ({ railway, intended }) => {
        const message = intended?.do === 'radio.tell' ? intended.message : undefined;
        const possession =
          message?.kind === 'possession-refused' ? possessionNamed(railway, message.possession) : undefined;
        return possession && isAsked(possession) && { do: 'possession.approve', id: possession.id };
      },
    }),
    step('SSB-118-2021:6.1#3', 'signaller', {
      summary: text(
        'Ved en afvigelse eller et overlap afviser trafiklederen spærringen og planlægger den så vidt muligt igen med sporspærringslederen.',
        'On a difference or an overlap, the signaller rejects the possession and, where possible, plans it again with its manager.',
      ),
      tasks: [
        until(text('Afvis sporspærringen.', 'Reject the possession.'), (held) => {
          const reason = isAmiss(held) && discrepancies(held.railway, held.cause)[0]?.da.replace(/\.$/, '');
          return (
            typeof reason === 'string' && tell(held, { kind: 'possession-refused', possession: held.cause.id, reason })
          );
        }),
        until(
          text('Planlæg sporspærringen igen, og giv besked.', 'Plan the possession again, and say so.'),
          planningAgain,
          OPTIONAL,
        ),
        doing(
          'possession.request',
          (held) => held.cause.job.hasHandheld && isToldOfNewPlan(held) && { id: held.cause.id },
          playedBy('possession-manager'),
        ),
      ],
    }),
    step('SSB-118-2021:6.1#5', 'possession-manager', {
      summary: text(
        'Uanset terminalen beder sporspærringslederen om lov til at bekræfte sin position, oplyser spærringens ID, eget ID og mobilnummer og skanner først efter tilladelsen.',
        "Whatever the handheld shows, the manager asks leave to confirm their position, gives the possession's id, their own and a mobile number, and scans only once permitted.",
      ),
      tasks: [
        telling(
          'scan-request',
          ({ cause }) =>
            approved(cause, 'establish', true) && {
              possession: cause.id,
              ...MANAGERS.first,
              managerId: MANAGER_IDS.possession,
            },
        ),
        doing(
          'possession.scan',
          ({ railway, cause }) =>
            approved(cause, 'establish', true) && toldOf(railway, cause, 'scan-permit') && atItsTag(cause),
        ),
      ],
      checks: {
        'possession.scan': onPossession(
          (possession, railway) =>
            approved(possession, 'establish', true) &&
            !toldOf(railway, possession, 'scan-permit') &&
            text(
              'Positionen blev bekræftet uden trafiklederens tilladelse.',
              "The position was confirmed without the signaller's permission.",
            ),
        ),
      },
      lapse: ({ railway, intended }) => {
        const message = intended?.do === 'radio.advise' ? intended.message : undefined;
        const possession = message?.kind === 'scan-request' ? possessionNamed(railway, message.possession) : undefined;
        return possession && { do: 'possession.scan', ...atItsTag(possession) };
      },
    }),
    step('SSB-118-2021:6.1#6', 'signaller', {
      summary: text(
        'Trafiklederen logger lederens navn, ID og mobilnummer og tillader først skanningen, når skærmen viser spærringen aktiveret og sikret.',
        "The signaller logs the manager's name, id and mobile number, and permits the scan only when the screen shows the possession active and protected.",
      ),
      tasks: [
        noting(
          'signaller',
          text(
            'Noter lederens navn, id og mobilnummer i loggen.',
            "Enter the manager's name, id and mobile number in the log.",
          ),
          managersDetails,
        ),
        telling(
          'scan-permit',
          ({ railway, cause }) =>
            approved(cause, 'establish', true) && toldOf(railway, cause, 'scan-request') && { possession: cause.id },
        ),
      ],
      checks: onSaying(
        'scan-permit',
        ({ isActive }) => !isActive && text('Sporspærringen var ikke aktiveret.', 'The possession was not active.'),
      ),
    }),
    step('SSB-118-2021:6.1#8', 'possession-manager', {
      summary: text(
        'Kan positionen ikke bekræftes, siger sporspærringslederen det til trafiklederen.',
        'A manager who cannot confirm their position tells the signaller.',
      ),
      tasks: [
        telling('position-unconfirmed', (held) => cannotScan(held) && { possession: held.cause.id }, {
          // Asking to go on without the handheld says as much.
          fulfilledBy: (held) => said(held, 'position-unconfirmed') ?? said(held, 'possession-wanted'),
          alsoServedBy: (command) => command.do === 'radio.advise' && command.message.kind === 'possession-wanted',
        }),
      ],
    }),
    step('SSB-118-2021:6.1#10', 'signaller', {
      summary: text(
        'Trafiklederen logger spærringen og tidspunktet for etableringen.',
        'The signaller logs the possession, and the time at which it was established.',
      ),
      tasks: [loggingTheTime('establish')],
    }),
    step('SSB-118-2021:6.1#11', 'possession-manager', {
      summary: text(
        'Når terminalen viser spærringen etableret, markerer sporspærringslederen arbejdsstedet.',
        'Once the handheld shows the possession established, its manager marks the worksite.',
      ),
      tasks: markingTheWorksite(true),
    }),
  ],
});
