import { text, type Text } from '../../../kernel/text.ts';
import { minutes, toKm } from '../../../kernel/units.ts';
import type { Possession, Request } from '../../../operations/possessions.ts';
import type { Railway } from '../../../operations/railway.ts';
import { cannotActivate } from '../../../operations/taking-possession.ts';
import type { Train } from '../../../signalling/train.ts';
import { matter, step, type Step, type Task } from '../../engine/procedure.ts';
import { doing, OPTIONAL, until } from '../acting.ts';
import { isInside } from '../incidents/guarded.ts';
import { hasPermissionIn, needsAsOverlap } from '../incidents/protecting.ts';
import { entrancesFor } from '../incidents/way-in.ts';
import { tell } from '../speaking.ts';
import { deciding } from './deciding.ts';
import { agreedLocks, areLocksSettled, lastOn, wrongLock } from './extra-protection.ts';
import {
  aboutPossession,
  carriedBy,
  isInLogbook,
  mayAsk,
  notingTheTime,
  onPossession,
  possessionsWhere,
  scanningOnceApproved,
  type Held,
} from './facts.ts';

/** The signalling sees to the supervised trains. It knows nothing of a written order. */
export const stillRunning = (railway: Railway, { sections }: Pick<Possession, 'sections'>): Text[] =>
  railway.signalling.trains
    .filter(
      (train) =>
        (isInside(train, sections) && !train.vehicle.standsStill) ||
        ((railway.orders.proceeding(train) ?? railway.moves.allowed(train)) &&
          hasPermissionIn(railway, train, sections)),
    )
    .map(({ number }) =>
      text(
        `Tog ${number} kører i området eller har en ordre dertil.`,
        `Train ${number} is running in the area, or has an order into it.`,
      ),
    );

const yetToPass = (railway: Railway, possession: Possession) => [
  cannotActivate(railway, possession)?.reason,
  ...railway.signalling.trains
    .filter((train) => needsAsOverlap(train, possession.sections))
    .map(({ number }) => text(`${number} er på vej frem mod grænsen.`, `${number} is running up to the limit.`)),
  ...railway.signalling.trains
    .filter(
      (train) =>
        !train.ici &&
        train.working?.finished === false &&
        entrancesFor(train, possession.sections, () => false, true).length > 0,
    )
    .slice(0, 3)
    .map(({ number }) => text(`Tog ${number} skal forbi først.`, `Train ${number} has yet to pass.`)),
];

export const decidingToEstablish = (byHandheld: boolean) =>
  deciding<Possession>({
    purpose: 'establish',
    byHandheld,
    possessionOf: (cause) => cause,
    forbids: stillRunning,
    hinders: yetToPass,
  });

type Ending = Task<Possession, Train | undefined>;

/** The book sets no time for what follows establishing. Where no work is set, it falls due only when the manager makes a start. */
function onceEstablished(
  byHandheld: boolean,
  tasks: (established: (held: Held) => Request | false) => Ending[],
): Ending[] {
  const isDue = ({ job, worksite }: Possession) => Number.isFinite(job.left) || job.begun || worksite !== undefined;
  return [true, false].flatMap((due) =>
    tasks(({ cause }) => isDue(cause) === due && carriedBy(cause, 'establish', byHandheld)).map((task) =>
      due ? task : { ...task, ...OPTIONAL, missedIfPassedOver: undefined },
    ),
  );
}

export const marking = (established: (held: Held) => unknown, more: Partial<Ending> = {}): Ending =>
  doing(
    'worksite.mark',
    (held: Held) => {
      const {
        id,
        worksite,
        siteToMark: { from, to },
      } = held.cause;
      return Boolean(established(held)) && !worksite && { id, fromKm: toKm(from), toKm: toKm(to) };
    },
    more,
  );

export const markingTheWorksite = (byHandheld: boolean): Ending[] =>
  onceEstablished(byHandheld, (established) => [marking(established)]);

/** What both procedures end with. */
export const loggingAndMarking = (byHandheld: boolean): Pick<Step<Possession, Train | undefined>, 'tasks'> => ({
  tasks: onceEstablished(byHandheld, (established) => [
    notingTheTime(established),
    marking(established, { notRestated: true }),
  ]),
});

export function isEstablished({ railway, cause }: Held, byHandheld: boolean): boolean {
  const request = carriedBy(cause, 'establish', byHandheld);
  return (
    cause.state !== 'available' &&
    (!request || cause.state === 'given-up' || (isInLogbook(railway, request) && cause.worksite !== undefined))
  );
}

export const isReadyToAsk = ({ railway, cause }: Held): boolean =>
  cause.state === 'available' &&
  cause.job.from <= railway.now &&
  mayAsk(railway, cause, 'establish') &&
  areLocksSettled(railway, cause) &&
  !wrongLock(railway, cause);

const isUninspected = (railway: Railway, possession: Possession): boolean =>
  agreedLocks(railway, possession).some(({ at }) => (possession.inspectedAt ?? -Infinity) < at);

export const toEstablishByHandheld = possessionsWhere(
  ({ state, job, request }, { now }) =>
    state === 'available' && job.hasHandheld && (job.from <= now || request?.byHandheld),
);

export const establishingByHandheld = matter<Possession>('ORS:PS.2512', {
  title: text('Etablere en sporspærring med håndholdt terminal', 'Establishing a possession with the handheld'),
  arises: toEstablishByHandheld,
  about: aboutPossession,
  endsWhen: (held) => isEstablished(held, true),
  steps: [
    step('ORS:PS.2516', 'possession-manager', {
      summary: text(
        'Sporspærringslederen ser efter, om den ekstra tekniske beskyttelse svarer til aftalen.',
        'The possession manager checks that any extra technical protection matches what was agreed.',
      ),
      tasks: [
        doing(
          'possession.inspect',
          (held) =>
            held.cause.job.hasHandheld &&
            isReadyToAsk(held) &&
            isUninspected(held.railway, held.cause) && { id: held.cause.id },
        ),
      ],
      checks: {
        'possession.request': onPossession(
          (possession, railway) =>
            isUninspected(railway, possession) &&
            text(
              'Den supplerende beskyttelse blev ikke kontrolleret først.',
              'The extra protection was not checked first.',
            ),
        ),
      },
    }),

    step('ORS:PS.2519', 'possession-manager', {
      summary: text(
        'Stemmer beskyttelsen, begynder sporspærringslederen etableringen efter terminalens anvisninger. Ellers bedes trafiklederen rette fejlene.',
        'If the protection is right, the possession manager begins establishing as the terminal directs. Otherwise the signaller is asked to correct it.',
      ),
      tasks: [
        doing(
          'possession.request',
          (held) => held.cause.job.hasHandheld && isReadyToAsk(held) && { id: held.cause.id },
        ),
        until(
          text('Meld fejlen i den supplerende beskyttelse.', 'Report the error in the extra protection.'),
          (held) => {
            const { railway, cause } = held;
            const lock = cause.state === 'available' && wrongLock(railway, cause);
            return (
              lock &&
              railway.now >= lock.at + minutes(1) &&
              !lastOn(railway, cause, lock.point.id, 'lock-wrong', lock.at) &&
              tell(held, { kind: 'lock-wrong', possession: cause.id, point: lock.point.id })
            );
          },
        ),
      ],
      checks: {
        'possession.request': onPossession(
          (possession, railway) =>
            wrongLock(railway, possession) &&
            text(
              'Etableringen blev startet, selv om beskyttelsen ikke var som aftalt.',
              'Establishing was begun although the protection was not as agreed.',
            ),
        ),
      },
    }),

    step('ORS:PS.2517', 'signaller', {
      summary: text(
        'Trafiklederen godkender etableringen, hvis den kan ske efter planen, eller giver et begrundet afslag.',
        'The signaller approves establishment if it can go ahead as planned, or refuses and gives the reason.',
      ),
      ...decidingToEstablish(true),
    }),

    step('ORS:PS.2518', 'possession-manager', {
      summary: text(
        'Efter godkendelsen gør sporspærringslederen sig bekendt med spærringens grænser på terminalen.',
        "After approval, the possession manager studies the possession's limits on the terminal.",
      ),
      allows: true,
      tasks: [
        scanningOnceApproved('establish', {
          ...OPTIONAL,
          label: text(
            'Se afgrænsningen, og skan et af dens mærker.',
            'Look at the limits, and scan a tag at one of them.',
          ),
        }),
      ],
    }),

    step('ORS:PS.2520', 'possession-manager', {
      summary: text(
        'Viser terminalen spærringen etableret, skriver sporspærringslederen klokkeslættet i logbogen og afmærker så arbejdsstedet.',
        'When the terminal shows the possession established, its manager writes the time in the logbook and then marks the worksite.',
      ),
      ...loggingAndMarking(true),
    }),
  ],
});
