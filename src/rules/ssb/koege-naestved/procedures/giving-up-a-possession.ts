import { text, type Text } from '../../../../kernel/text.ts';
import type { Ms } from '../../../../kernel/units.ts';
import type { Command } from '../../../../operations/commands/command.ts';
import { possessionNamed, type Possession } from '../../../../operations/possessions.ts';
import type { Railway } from '../../../../operations/railway.ts';
import { faultsIn } from '../../../../operations/taking-possession.ts';
import { matter, step } from '../../../engine/procedure.ts';
import { listed } from '../../../engine/rule.ts';
import { doing, playedBy } from '../../../ors/acting.ts';
import {
  aboutPossession,
  atItsTag,
  lastRequest,
  onPossession,
  scanningOnceApproved,
  toldOf,
  type Held,
} from '../../../ors/possessions/facts.ts';
import {
  decidingToGiveUp,
  isReadyToGiveUp,
  notCleared,
  reportingParkedStock,
  toGiveUpByHandheld,
} from '../../../ors/possessions/giving-up.ts';
import { ever, said, tell, telling } from '../../../ors/speaking.ts';
import { awaitsAnswer, isInTheLog, loggingTheTime, MANAGER_IDS, timeDone } from './handheld.ts';

const isAsked = (possession: Possession): boolean => awaitsAnswer(possession, 'give-up');

const isConfirmed = (railway: Railway, possession: Possession): boolean =>
  toldOf(railway, possession, 'give-up-wanted') !== undefined;

/** When the last request was rejected, if the system check finds a fault. */
function rejectedForAFault({ railway, cause }: Held): Ms | undefined {
  const answer = lastRequest(cause, 'give-up')?.answer;
  const isRejected = cause.state === 'established' && answer?.approved === false && !answer.lapsed;
  return isRejected && faultsIn(railway, cause).length > 0 ? answer.at : undefined;
}

const hasTerms = ({ railway, cause }: Held): boolean => toldOf(railway, cause, 'ends-with-fault') !== undefined;

/** The computer's signaller takes the track back with a fault only once that has been talked over. */
const unsettledFault = (held: Held): Text | undefined =>
  isAsked(held.cause) && !hasTerms(held) ? faultsIn(held.railway, held.cause)[0] : undefined;

const isReady = (held: Held): boolean =>
  held.cause.job.hasHandheld &&
  (isReadyToGiveUp(held)
    ? rejectedForAFault(held) === undefined || hasTerms(held)
    : rejectedForAFault(held) !== undefined && hasTerms(held) && !notCleared(held.railway, held.cause).some(Boolean));

const decision = decidingToGiveUp(true);

const unconfirmed = onPossession(
  (possession, railway) =>
    isAsked(possession) &&
    !isConfirmed(railway, possession) &&
    text(
      'Sporspærringslederen havde ikke bekræftet, at den ønskes ophævet.',
      'The manager had not confirmed wanting it ended.',
    ),
);

const endsIt = (possession: Possession): Command => ({ do: 'possession.request-end', ...atItsTag(possession) });

/** Rows 3 to 5 and 7 say what the equipment does. */
export const givingUpAPossession = matter<Possession>('SSB-118-2021:6.2', {
  title: text('Ophæve sporspærring med håndholdt terminal', 'Giving up a possession with the handheld'),
  arises: toGiveUpByHandheld,
  about: aboutPossession,
  endsWhen: (held) => held.cause.state === 'given-up' && isInTheLog(held.railway, timeDone(held, 'give-up')),
  steps: [
    step('SSB-118-2021:6.2#1', 'possession-manager', {
      summary: text(
        'Når sporet er frit og kan leveres tilbage, fjerner sporspærringslederen markeringen af arbejdsstedet.',
        "Once the track is clear and fit to hand back, the manager removes the worksite's markings.",
      ),
      tasks: [reportingParkedStock(true)],
      checks: { 'possession.request-end': onPossession((possession, railway) => notCleared(railway, possession)) },
      lapse: ({ railway, intended }) => {
        const possession =
          intended?.do === 'worksite.boards' && !intended.on ? possessionNamed(railway, intended.id) : undefined;
        return possession && possession.job.left <= 0 && endsIt(possession);
      },
    }),
    step('SSB-118-2021:6.2#2', 'possession-manager', {
      summary: text(
        'Sporspærringslederen bekræfter ønsket over for trafiklederen med spærringens og eget ID og ophæver derefter ved at skanne et af dens RFID-mærker.',
        "The manager confirms the wish to the signaller, with the possession's id and their own, and then ends it by scanning one of its tags.",
      ),
      tasks: [
        telling(
          'give-up-wanted',
          (held) =>
            (isReady(held) || isAsked(held.cause)) && { possession: held.cause.id, managerId: MANAGER_IDS.possession },
          { fulfilledBy: (held) => said(ever(held), 'give-up-wanted') },
        ),
        doing(
          'possession.request-end',
          (held) => isReady(held) && isConfirmed(held.railway, held.cause) && atItsTag(held.cause),
        ),
        scanningOnceApproved('give-up'),
      ],
      checks: {
        'possession.request-end': onPossession(
          (possession, railway) =>
            !isConfirmed(railway, possession) &&
            text(
              'Ophævelsen var ikke bekræftet over for trafiklederen først.',
              'The signaller had not first been told that it was to be ended.',
            ),
        ),
      },
      lapse: ({ railway, intended }) => {
        const message = intended?.do === 'radio.advise' ? intended.message : undefined;
        const possession =
          message?.kind === 'give-up-wanted' ? possessionNamed(railway, message.possession) : undefined;
        return possession && endsIt(possession);
      },
    }),
    step('SSB-118-2021:6.2#6', 'signaller', {
      summary: text(
        'Trafiklederen får ønsket bekræftet af sporspærringslederen, vurderer, om spærringen kan ophæves, og ophæver den så manuelt.',
        'The signaller has the manager confirm the wish, considers whether the possession can end, and then ends it by hand.',
      ),
      tasks: [
        telling(
          'give-up-query',
          (held) => isAsked(held.cause) && !said(ever(held), 'give-up-wanted') && { possession: held.cause.id },
        ),
        {
          label: text(
            'Afvis ophævelsen på grund af fejlen, eller godkend den.',
            'Reject the request because of the fault, or approve it.',
          ),
          appliesWhen: (held) => isConfirmed(held.railway, held.cause) && unsettledFault(held),
          fulfilledBy: ({ cause }) => !isAsked(cause),
          next: (held) => {
            const reason = unsettledFault(held)?.da;
            return (
              reason !== undefined && tell(held, { kind: 'possession-refused', possession: held.cause.id, reason })
            );
          },
        },
        ...decision.tasks.map((task) => ({
          ...task,
          appliesWhen: (held: Held) =>
            isConfirmed(held.railway, held.cause) && !unsettledFault(held) && task.appliesWhen(held),
        })),
      ],
      checks: {
        'possession.approve': (command, target) => [
          ...listed(unconfirmed(command, target)),
          ...listed(decision.checks['possession.approve']?.(command, target)),
        ],
        'possession.end': unconfirmed,
      },
    }),
    step('SSB-118-2021:6.2#8', 'signaller', {
      summary: text(
        'Trafiklederen logger tidspunktet for ophævelsen.',
        'The signaller logs the time at which the possession ended.',
      ),
      tasks: [loggingTheTime('give-up')],
    }),
    step('SSB-118-2021:6.2#9', 'possession-manager', {
      summary: text(
        'Afvises ophævelsen på grund af en fejl i infrastrukturen, kontakter sporspærringslederen trafiklederen for at aftale vilkårene.',
        'If the request is rejected because of a fault in the infrastructure, the manager calls the signaller to agree on terms.',
      ),
      tasks: [
        telling(
          'give-up-terms',
          (held) => rejectedForAFault(held) !== undefined && !hasTerms(held) && { possession: held.cause.id },
        ),
        telling(
          'ends-with-fault',
          (held) => held.cause.state === 'established' && said(held, 'give-up-terms') && { possession: held.cause.id },
          playedBy('signaller'),
        ),
      ],
    }),
  ],
});
