import { text, type Text } from '../../../kernel/text.ts';
import { nextCrossing } from '../../../operations/crossings.ts';
import { sameName } from '../../../operations/orders/course.ts';
import type { Possession } from '../../../operations/possessions.ts';
import type { Railway } from '../../../operations/railway.ts';
import { upcoming } from '../../../signalling/agenda.ts';
import type { Train } from '../../../signalling/train.ts';
import { matter, step } from '../../engine/procedure.ts';
import { doing, OPTIONAL, until } from '../acting.ts';
import { isInside } from '../incidents/guarded.ts';
import { tell } from '../speaking.ts';
import { deciding } from './deciding.ts';
import {
  aboutPossession,
  approved,
  carriedBy,
  isInLogbook,
  lastRequest,
  mayAsk,
  notingTheTime,
  onPossession,
  possessionsWhere,
  scanningOnceApproved,
  toldOf,
  type Held,
} from './facts.ts';

/** What the manager has left on the track. */
export const notCleared = ({ world }: Railway, { workers, worksite }: Possession) => [
  world.people.has(workers) && text('Arbejdsholdet var stadig i sporet.', 'The gang was still on the track.'),
  worksite &&
    world.boardedOff.has(worksite) &&
    text('Stopmærkerne stod stadig i sporet.', 'The stop boards were still in the track.'),
];

/** Stock that has been shunted into place during the possession, and that the signaller has not been told stays there. */
function parkedUntold(railway: Railway, possession: Possession): Train | undefined {
  const { signalling, moves, radio } = railway;
  const since = lastRequest(possession, 'establish')?.doneAt ?? 0;
  return signalling.trains.find(
    (train) =>
      isInside(train, possession.sections) &&
      (moves.last(train)?.since ?? -Infinity) >= since &&
      train.working?.finished !== false &&
      !upcoming(train, 'shunt') &&
      !upcoming(train, 'run') &&
      !radio.confirmed(
        undefined,
        'stock-left',
        since,
        ({ content }) => sameName(content.possession, possession.id) && sameName(content.other, train.number),
      ),
  );
}

/** What both procedures take as given before the request (their preconditions). */
export function parkedUnreported(railway: Railway, possession: Possession): Text | undefined {
  const number = parkedUntold(railway, possession)?.number;
  return number === undefined
    ? undefined
    : text(
        `Trafiklederen havde ikke fået at vide, at ${number} er parkeret i sporspærringen.`,
        `The signaller had not been told that ${number} is parked in the possession.`,
      );
}

export const reportingParkedStock = (byHandheld: boolean) =>
  until(
    text('Oplys om materiel, der er parkeret i sporspærringen.', 'Tell of stock that is parked in the possession.'),
    (held: Held) => {
      const { railway, cause } = held;
      const train =
        cause.state === 'established' &&
        cause.job.hasHandheld === byHandheld &&
        !isShuntedIn(railway, cause) &&
        parkedUntold(railway, cause);
      return train && tell(held, { kind: 'stock-left', possession: cause.id, other: train.number });
    },
    OPTIONAL,
  );

const isShuntedIn = ({ moves }: Railway, { sections }: Possession) =>
  [...moves.current.values()].find(({ train, finished }) => !finished && isInside(train, sections))?.train;

export function isReadyToGiveUp({ railway, cause }: Held): boolean {
  const { job, sections } = cause;
  return (
    cause.state === 'established' &&
    job.left <= 0 &&
    mayAsk(railway, cause, 'give-up') &&
    !notCleared(railway, cause).some(Boolean) &&
    !isShuntedIn(railway, cause) &&
    !parkedUntold(railway, cause) &&
    !nextCrossing(cause) &&
    ![...railway.world.wire.earthed].some((segment) => sections.some((section) => segment.sections.has(section))) &&
    (!job.leaves || toldOf(railway, cause, 'handback-limit') !== undefined)
  );
}

/** What the signaller knows of that keeps the track from going back into service. */
function notFitForService(railway: Railway, possession: Possession) {
  const limit = railway.restrictions.named(toldOf(railway, possession, 'handback-limit')?.content.restriction);
  const moving = isShuntedIn(railway, possession);
  return [
    limit &&
      limit.state !== 'active' &&
      limit.state !== 'removed' &&
      text(`Hastighedsnedsættelse ${limit.id} er ikke aktiveret.`, `Speed restriction ${limit.id} is not active.`),
    moving && text(`${moving.number} rangerer i sporspærringen.`, `${moving.number} is shunting in the possession.`),
  ];
}

export const decidingToGiveUp = (
  byHandheld: boolean,
  more: (railway: Railway, possession: Possession) => ReturnType<typeof notFitForService> = () => [],
) =>
  deciding<Possession>({
    purpose: 'give-up',
    byHandheld,
    possessionOf: (cause) => cause,
    forbids: (railway, possession) => [...notFitForService(railway, possession), ...more(railway, possession)],
  });

export const givenUpBy = (possession: Possession, byHandheld: boolean) => carriedBy(possession, 'give-up', byHandheld);

export function isGivenUp({ railway, cause }: Held, byHandheld: boolean): boolean {
  const request = givenUpBy(cause, byHandheld);
  return cause.state === 'given-up' && (!request || isInLogbook(railway, request));
}

export const toGiveUpByHandheld = possessionsWhere(
  ({ state, job, request }) =>
    state === 'established' &&
    job.hasHandheld &&
    (job.left <= 0 || (request?.purpose === 'give-up' && request.byHandheld)),
);

export const givingUpByHandheld = matter<Possession>('ORS:PS.209', {
  title: text('Ophæve en sporspærring med håndholdt terminal', 'Giving up a possession with the handheld'),
  arises: toGiveUpByHandheld,
  about: aboutPossession,
  endsWhen: (held) => isGivenUp(held, true),
  steps: [
    step('ORS:PS.2475', 'possession-manager', {
      summary: text(
        'Sporspærringslederen sender ønsket om ophævelse til trafiklederen fra terminalen.',
        'The possession manager sends the signaller the request to end the possession from the terminal.',
      ),
      tasks: [
        reportingParkedStock(true),
        doing(
          'possession.request-end',
          (held) => held.cause.job.hasHandheld && isReadyToGiveUp(held) && { id: held.cause.id },
        ),
      ],
      checks: {
        'possession.request-end': onPossession((possession, railway) => [
          ...notCleared(railway, possession),
          parkedUnreported(railway, possession),
        ]),
      },
    }),

    step('ORS:PS.2476', 'signaller', {
      summary: text(
        'Trafiklederen tager stilling til ophævelsen og godkender eller giver et begrundet afslag.',
        'The signaller considers whether the possession can end and approves, or refuses and gives the reason.',
      ),
      ...decidingToGiveUp(true),
    }),

    step('ORS:PS.2477', 'possession-manager', {
      summary: text(
        'Efter godkendelsen følger sporspærringslederen terminalens anvisninger og skriver klokkeslættet i logbogen, når den viser spærringen ophævet.',
        "After approval, the possession manager follows the terminal's prompts and writes the time in the logbook when it shows the possession ended.",
      ),
      tasks: [scanningOnceApproved('give-up'), notingTheTime(({ cause }) => givenUpBy(cause, true))],
      checks: {
        'possession.scan': onPossession(
          (possession, railway) => approved(possession, 'give-up', true) && notCleared(railway, possession),
        ),
      },
    }),
  ],
});
