import { dateOf, readingAt } from '../../../kernel/clock.ts';
import { text } from '../../../kernel/text.ts';
import type { Ms } from '../../../kernel/units.ts';
import { isOutside } from '../../../operations/by-word.ts';
import { sameName } from '../../../operations/orders/course.ts';
import type { Possession } from '../../../operations/possessions.ts';
import { MONTHS } from '../../../operations/radio/danish-words.ts';
import type { Railway } from '../../../operations/railway.ts';
import { matter, step } from '../../engine/procedure.ts';
import { OPTIONAL, until } from '../../ors/acting.ts';
import { noting, tellsTheTime } from '../../ors/noting.ts';
import { marking } from '../../ors/possessions/establishing.ts';
import {
  aboutPossession,
  limitsOf,
  onPossession,
  onSaying,
  possessionsWhere,
  toldOf,
  wrongLimits,
  type Held,
} from '../../ors/possessions/facts.ts';
import { misstating, said, tell, telling } from '../../ors/speaking.ts';
import { carried, itsId, loggingIt, SIGNALLERS_NAME, wrongTime } from './facts.ts';
import { requestingSteps } from './requesting.ts';

/** Any stop marker at an end of the possession, or inside it. */
function belongsTo({ network }: Railway, possession: Possession, name: string): boolean {
  const marker = [...network.markers.values()].find(({ id }) => sameName(name, id));
  return possession.endsAt(name) || (marker !== undefined && possession.sections.includes(marker.before.section));
}

const sinceApproval = (held: Held): Held | undefined => {
  const request = held.cause.state === 'established' ? carried(held.cause, 'establish') : undefined;
  return request && { ...held, since: request.at };
};

function isPositionRight(railway: Railway, possession: Possession): boolean {
  const position = toldOf(railway, possession, 'position-confirmed', carried(possession, 'establish')?.at);
  return position !== undefined && belongsTo(railway, possession, position.content.standsAt);
}

/** The latest word in the exchange about where the manager is. */
function isAsked({ railway, concerns, since }: Held): boolean {
  const last = railway.radio
    .about(undefined)
    .findLast(
      ({ content, state, at }) =>
        at >= since &&
        state !== 'aborted' &&
        (content.kind === 'confirm-position' || content.kind === 'position-confirmed') &&
        concerns?.(content),
    );
  return last?.content.kind === 'confirm-position';
}

const toldEstablished = ({ railway, cause }: Held) =>
  carried(cause, 'establish') && toldOf(railway, cause, 'established-at');

function hasTheDate(railway: Railway, since: Ms, at: Ms): boolean {
  const { log } = railway;
  const [, month = 1, day = 1] = dateOf(readingAt(railway, at)).split('-').map(Number);
  const name = `(${MONTHS[month - 1]?.slice(0, 3)}${{ 5: '|may', 10: '|oct' }[month] ?? ''})`;
  const written = new RegExp(
    `(?<!\\d)(0?${day}(\\.? ?${name}|[./-]0?${month})|0?${month}-0?${day}|${name}\\p{L}* ${day})(?!\\d)`,
    'iu',
  );
  return log.some(
    (entry) =>
      entry.role === 'possession-manager' &&
      entry.at >= since &&
      typeof entry.words === 'string' &&
      written.test(entry.words),
  );
}

const logbook = noting<Possession>(
  'possession-manager',
  text(
    'Noter trafiklederens navn, dato og klokkeslæt i logbogen.',
    "Enter the signaller's name, the date and the time in the logbook.",
  ),
  (held) => {
    const [told, request] = [toldEstablished(held), carried(held.cause, 'establish')];
    if (!told || !request) return undefined;
    const { signaller, time } = told.content;
    const date = dateOf(readingAt(held.railway, request.doneAt));
    return {
      since: request.at,
      time: request.doneAt,
      timeTold: time,
      // A surname will do.
      names: signaller?.split(' ').slice(-1) ?? [],
      words: `${held.cause.id} etableret ${date} kl. ${time}${signaller ? ` af trafikleder ${signaller}` : ''}.`,
    };
  },
);

function isInTheLogbook(held: Held): boolean {
  const request = carried(held.cause, 'establish');
  return Boolean(request && logbook.fulfilledBy(held) && hasTheDate(held.railway, request.at, request.doneAt));
}

const signallersLog = loggingIt('establish');

function isOver(held: Held): boolean {
  const { state, worksite } = held.cause;
  if (state !== 'established') return state !== 'available';
  if (!carried(held.cause, 'establish')) return worksite !== undefined || !isOutside(held.cause);
  return worksite !== undefined && isInTheLogbook(held) && Boolean(signallersLog.fulfilledBy(held));
}

export const establishingWithoutHandheld = matter<Possession>('ORF:2206', {
  title: text('Etablere sporspærring uden håndholdt terminal', 'Establishing a possession without the handheld'),
  arises: possessionsWhere(
    ({ state, job, request }, { now }) =>
      state === 'available' && ((!job.hasHandheld && job.from <= now) || request?.byHandheld === false),
  ),
  about: aboutPossession,
  endsWhen: isOver,
  steps: [
    ...requestingSteps,
    step('ORF:3790', 'signaller', {
      summary: text(
        'Etableringstiden og oplysningerne om spærringen føres i trafiklederloggen.',
        "The time of establishment and the possession's details go in the signaller's log.",
      ),
      tasks: [signallersLog],
    }),
    step('ORF:2212', 'signaller', {
      summary: text(
        'Efter godkendelsen beder trafiklederen sporspærringslederen vise, at vedkommende står det rigtige sted.',
        'After approval, the signaller asks the possession manager to confirm where they are.',
      ),
      tasks: [
        until(text('Bed lederen bekræfte sin position.', 'Ask the manager to confirm their position.'), (held) => {
          const approved = sinceApproval(held);
          const isDue =
            approved &&
            !isAsked(approved) &&
            !isPositionRight(held.railway, held.cause) &&
            !said(approved, 'established-at');
          return (
            isDue &&
            said(approved, 'position-confirmed')?.state !== 'sent' &&
            said(approved, 'position-confirmed')?.state !== 'read-back' &&
            tell(held, { kind: 'confirm-position', ...itsId(held) })
          );
        }),
      ],
    }),
    step('ORF:3838', 'possession-manager', {
      summary: text(
        'Sporspærringslederen bekræfter stedet ved at læse nummeret op fra et stopmærke, som hører til spærringen.',
        'The possession manager confirms the place by reading out the number of a stop marker belonging to the possession.',
      ),
      tasks: [
        until(
          text('Aflæs et stopmærke for trafiklederen.', 'Read out a stop marker to the signaller.'),
          (held) =>
            isAsked(held) &&
            tell(held, { kind: 'position-confirmed', ...itsId(held), standsAt: limitsOf(held.cause).fromMarker }),
        ),
      ],
      checks: onSaying(
        'position-confirmed',
        (possession, railway, { standsAt }) =>
          !belongsTo(railway, possession, standsAt) &&
          text(`${standsAt} hører ikke til sporspærringen.`, `${standsAt} does not belong to the possession.`),
      ),
      lapse: misstating('position-confirmed', ({ standsAt }) => ({ standsAt: `${standsAt}0` })),
    }),
    step('ORF:3839', 'signaller', {
      summary: text(
        'Er positionen rigtig, melder trafiklederen spærringen etableret og oplyser klokkeslæt, grænser og planlagt sluttid.',
        'If the position is right, the signaller reports the possession established, giving the time, its limits and the planned end.',
      ),
      tasks: [
        telling('established-at', (held) => {
          const { railway, cause } = held;
          const [request, end] = [carried(cause, 'establish'), cause.job.until];
          return (
            request &&
            isPositionRight(railway, cause) && {
              ...itsId(held),
              ...limitsOf(cause),
              time: railway.clockAt(request.doneAt),
              until: end === undefined ? undefined : railway.clockAt(end),
              signaller: SIGNALLERS_NAME,
            }
          );
        }),
      ],
      checks: onSaying('established-at', (possession, railway, told) => {
        const [request, end] = [carried(possession, 'establish'), possession.job.until];
        if (!request)
          return text(
            'Sporspærringen var ikke godkendt i signalsystemet.',
            'The possession had not been approved in the signalling.',
          );
        return [
          !isPositionRight(railway, possession) &&
            text(
              'Sporspærringslederens position var ikke bekræftet.',
              "The manager's position had not been confirmed.",
            ),
          wrongLimits(possession, told),
          wrongTime(railway, told.time, request.doneAt),
          end !== undefined &&
            !tellsTheTime(railway, told.until ?? '', end) &&
            text('Det planlagte sluttidspunkt manglede eller var forkert.', 'The planned end was missing or wrong.'),
        ];
      }),
      lapse: misstating('established-at', () => ({ until: undefined })),
    }),
    step('ORF:2213', 'possession-manager', {
      summary: text(
        'Efter meldingen skriver sporspærringslederen trafiklederens navn, dato og etableringstid i logbogen og markerer så arbejdsstedet.',
        "On that report, the possession manager enters the signaller's name, the date and the time of establishment in the logbook, then marks the worksite.",
      ),
      tasks: [
        { ...logbook, fulfilledBy: isInTheLogbook },
        marking((held) => held.cause.state === 'established' && toldEstablished(held)),
        marking(({ cause }) => cause.state === 'established' && isOutside(cause), OPTIONAL),
      ],
      checks: {
        'worksite.mark': onPossession(
          (possession, railway) =>
            !possession.job.hasHandheld &&
            !isOutside(possession) &&
            (possession.state !== 'established' || carried(possession, 'establish')) &&
            !toldOf(railway, possession, 'established-at') &&
            text(
              'Arbejdsstedet blev markeret, før sporspærringen var meldt etableret.',
              'The worksite was marked before the possession had been reported established.',
            ),
        ),
      },
    }),
  ],
});
