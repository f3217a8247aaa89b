import { text } from '../../../kernel/text.ts';
import type { PowerSegment } from '../../../network/network.ts';
import type { Area } from '../../../operations/areas.ts';
import type { Isolation } from '../../../operations/isolations.ts';
import { edgesOf } from '../../../operations/moves.ts';
import type { Railway } from '../../../operations/railway.ts';
import { isUnder } from '../../../world/overhead-line.ts';
import { matter, step } from '../../engine/procedure.ts';
import { doing, OPTIONAL, playedBy, until } from '../acting.ts';
import { isReopened, reopening } from '../incidents/reopening.ts';
import { agreed, said, telling } from '../speaking.ts';
import {
  aboutIsolation,
  isFor,
  isolationsWhere,
  itsSegment,
  onSaying,
  onSegment,
  toldOf,
  type Isolating,
} from './facts.ts';
import { isAccepted } from './requesting.ts';

/** Whether the power controller has had the word that this isolation is no longer needed. */
function isNoLongerNeeded(railway: Railway, isolation: Isolation): boolean {
  if (isolation.hasGang) return toldOf(railway, isolation, 'earthing-removed') !== undefined;
  if (isFor(isolation, 'services')) return toldOf(railway, isolation, 'services-clear') !== undefined;
  // One that the controller has made alone is the controller's to end.
  return isFor(isolation, 'work') || isolation.left <= 0;
}

export const mayRestore = ({ railway, cause }: Isolating): boolean =>
  cause.offAt !== undefined &&
  cause.onAt === undefined &&
  !railway.isolations.isKnownShorted(cause.segment) &&
  railway.isolations
    .in(cause.segment.id)
    .every((each) => each.offAt === undefined || (isNoLongerNeeded(railway, each) && (each.hasGang || each.left <= 0)));

/** The power is off there, or is about to be. */
const isWantedOff = (railway: Railway, { id }: PowerSegment): boolean =>
  railway.isolations.in(id).some((each) => each.offAt !== undefined || isAccepted(railway, each));

/** A train may have rolled out of the segment since it was told to lower them. */
const lowered = ({ railway }: Isolating) =>
  railway.signalling.trains.find(
    ({ vehicle }) =>
      !vehicle.pantographsUp &&
      vehicle.stock.electric &&
      vehicle.standsStill &&
      !railway.isolations.all.some(({ segment }) => isUnder(segment, vehicle) && isWantedOff(railway, segment)),
  );

/** What was said before the power last came back no longer holds. */
const sinceLastOn = (isolating: Isolating): Isolating => ({
  ...isolating,
  since: Math.max(
    isolating.cause.onAt ?? Infinity,
    ...isolating.railway.isolations.all.flatMap(({ segment, onAt }) =>
      segment === isolating.cause.segment ? (onAt ?? []) : [],
    ),
  ),
});

const isRestored = (isolating: Isolating) =>
  agreed(sinceLastOn(isolating), 'power-restored') && !isWantedOff(isolating.railway, isolating.cause.segment);

const isStillBlocked = ({ railway, cause }: Isolating): boolean =>
  railway.signalling.protection.blockedForElectric.has(cause.segment);

const mustRaise = (isolating: Isolating) =>
  toldOf(isolating.railway, isolating.cause, 'stable-trains') ?? lowered(isolating);

const mayRaise = (isolating: Isolating) => agreed(sinceLastOn(isolating), 'may-raise');

/** A block stays for as long as a movement runs under it, and one inside a possession lifts none afterwards. */
const isKeptForAMove = ({ moves, signalling }: Railway, { sections }: Area): boolean =>
  [...moves.current.values()]
    .flatMap(edgesOf)
    .some(({ section }) => sections.includes(section) && signalling.protection.blocked.has(section));

export const restoringThePower = matter<Isolation>('ORS:PS.284', {
  title: text('Ophæv kørestrømsafbrydelse', 'Ending an isolation'),
  arises: isolationsWhere(
    (cause, railway) =>
      cause.onAt !== undefined || (isFor(cause, 'work') && mayRestore({ railway, cause, train: undefined, since: 0 })),
  ),
  about: aboutIsolation,
  endsWhen: (isolating) =>
    isRestored(isolating) &&
    !isStillBlocked(isolating) &&
    (!mustRaise(isolating) || (mayRaise(isolating) && !lowered(isolating))) &&
    (!isolating.cause.area ||
      (isReopened(isolating.railway, isolating.cause.area) &&
        !isKeptForAMove(isolating.railway, isolating.cause.area))),
  steps: [
    step('ORS:PS.288', 'power-controller', {
      summary: text(
        'Er arbejdet slut og anlægget driftssikkert, kan koblingslederen sætte strøm på og melder det derefter til trafiklederen.',
        'With the work finished and the infrastructure safe for use, the power controller may restore power, and then tells the signaller.',
      ),
      tasks: [
        doing('power.switch', (isolating) => mayRestore(isolating) && { ...itsSegment(isolating), on: true }, OPTIONAL),
        telling(
          'power-restored',
          (isolating) =>
            isolating.cause.onAt !== undefined &&
            !isolating.railway.world.wire.dead.has(isolating.cause.segment) &&
            itsSegment(isolating),
          { fulfilledBy: (isolating) => said(sinceLastOn(isolating), 'power-restored') },
        ),
      ],
      checks: {
        'power.switch': onSegment(
          ({ id }, railway, { on }) =>
            on &&
            railway.isolations
              .in(id)
              .some(
                (each) =>
                  each.offAt !== undefined &&
                  !isFor(each, 'services') &&
                  !isNoLongerNeeded(railway, each) &&
                  (!each.hasGang || toldOf(railway, each, 'may-earth')),
              ) &&
            text(
              'Kørestrømmen blev genindkoblet, før arbejdet var meldt afsluttet.',
              'The power was switched on before the work had been reported finished.',
            ),
        ),
        ...onSaying(
          'power-restored',
          (segment, { world }) =>
            world.wire.dead.has(segment) && text('Kørestrømmen var ikke indkoblet.', 'The power was not on.'),
        ),
      },
      lapse: ({ railway: { world } }) =>
        [...world.wire.manned]
          .filter((segment) => world.wire.earthed.has(segment))
          .map(({ id }) => ({ do: 'power.switch', segment: id, on: true }) as const)[0],
    }),

    step('ORS:PS.290', 'signaller', {
      summary: text(
        'Når strømmen er meldt tilbage, fjerner trafiklederen den tekniske beskyttelse og fortæller så jernbanevirksomheden, at afbrydelsen er slut, og strømaftagerne må hæves.',
        'Told that power is back, the signaller removes the technical protection, then tells the railway undertaking that the isolation is over and pantographs may be raised.',
      ),
      tasks: [
        doing(
          'power.unblock-electric',
          (isolating) => isRestored(isolating) && isStillBlocked(isolating) && itsSegment(isolating),
        ),
        telling(
          'may-raise',
          (isolating) =>
            isRestored(isolating) && !isStillBlocked(isolating) && mustRaise(isolating) && itsSegment(isolating),
          { fulfilledBy: (isolating) => said(sinceLastOn(isolating), 'may-raise') },
        ),
        until(
          text('Hæv strømaftagerne.', 'Raise the pantographs.'),
          (isolating) => {
            const train = mayRaise(isolating) && lowered(isolating);
            return train && { do: 'train.pantographs', train: train.number, on: true };
          },
          playedBy('railway-undertaking'),
        ),
      ],
      checks: {
        ...onSaying(
          'may-raise',
          (segment, { world }) =>
            world.wire.dead.has(segment) &&
            text(
              'Strømaftagerne blev frigivet, før kørestrømmen var tilbage.',
              'The pantographs were released before the power was back.',
            ),
        ),
        'power.unblock-electric': onSegment(
          ({ id }, { isolations }) =>
            isolations.in(id).some(({ offAt, permittedAt }) => (offAt ?? permittedAt) !== undefined) &&
            text(
              'Spærringen mod el-tog blev ophævet, før kørestrømmen var tilbage.',
              'The block on electric trains was lifted before the power was back.',
            ),
        ),
      },
    }),

    step('ORS:PS.292', 'signaller', {
      summary: text(
        'Efter ophævelsen kan trafiklederen lade trafikken køre normalt igen.',
        'With the isolation lifted, the signaller may resume normal working.',
      ),
      allows: true,
      tasks: [reopening(({ cause }) => cause.area)],
    }),
  ],
});
