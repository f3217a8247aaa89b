import { text } from '../../../kernel/text.ts';
import { memory } from '../../../operations/memory.ts';
import type { Railway } from '../../../operations/railway.ts';
import { needsLeaveFromPeberholm } from '../../../planning/passage-conditions.ts';
import { keepsApart, ORDINARY, TUNNELS } from '../../../planning/passage-tunnels.ts';
import { routesOnward } from '../../../signalling/interlocking/manual-routes.ts';
import type { Route } from '../../../signalling/interlocking/routes.ts';
import type { Train } from '../../../signalling/train.ts';
import { procedure, step, type Next, type Situation } from '../../engine/procedure.ts';
import { playedBy } from '../../ors/acting.ts';
import { ever, onSending, said, tell, telling } from '../../ors/speaking.ts';
import { asStationMasterKnows } from './facts.ts';
import { distanceTo, gateOf, OERESUND } from './gates.ts';
import { onRouting, trackOf } from './restraint.ts';
import { isIn, MAIN_TRACKS, REACHES } from './separation.ts';

/** The name that the computer gives as station master. */
const NAME = 'Holm';

const needsLeave = (railway: Railway, train: Train): boolean =>
  needsLeaveFromPeberholm(asStationMasterKnows(railway, train));
const isAtPeberholm = (railway: Railway, train: Train): boolean =>
  distanceTo(railway, train, OERESUND.peberholm) !== undefined;

const hasLeave = ({ radio }: Railway, train: Train, route: Route): boolean =>
  radio.confirmed(train, 'dlc-permit')?.content.track === trackOf(route);

/** The track on which a train is on its way from Peberholm to points 11 and 12. */
const trackFromPeberholm = (train: Train): string | undefined =>
  train.vehicle.direction === 'west' ? MAIN_TRACKS.find((track) => isIn(REACHES.oeresund, track, train)) : undefined;

const mustFollowAtADistance = (railway: Railway, train: Train | undefined, ahead: Train): boolean =>
  TUNNELS.oeresund.apart.some((apart) =>
    keepsApart(apart, train ? asStationMasterKnows(railway, train) : ORDINARY, asStationMasterKnows(railway, ahead)),
  );

/** A train whose arrival DLC waits to hear of, on the track that it was sent to. */
interface Awaited {
  readonly track: string;
}
const awaited = memory<Train, Awaited>();

function awaitedOf(ahead: Train, railway: Railway): Awaited | undefined {
  const track = awaited(railway).has(ahead) ? undefined : trackFromPeberholm(ahead);
  const waiting = railway.signalling.trains.filter(
    (train) => train !== ahead && isAtPeberholm(railway, train) && train.vehicle.head.edge.track === track,
  );
  if (track !== undefined && [undefined, ...waiting].some((train) => mustFollowAtADistance(railway, train, ahead)))
    awaited(railway).set(ahead, { track });
  return awaited(railway).get(ahead);
}

/** Automatic route setting stands for DLC's own signalling. DLC goes by what the station master says, true or not. */
export function isHeldByDlc(railway: Railway, train: Train, route: Route): boolean {
  if (needsLeave(railway, train)) return !hasLeave(railway, train, route);
  return railway.signalling.trains.some(
    (ahead) =>
      ahead !== train &&
      awaitedOf(ahead, railway)?.track === trackOf(route) &&
      mustFollowAtADistance(railway, train, ahead) &&
      !railway.radio.confirmed(ahead, 'dlc-arrived'),
  );
}

export function permitting(situation: Situation, route: Route): Next {
  const { railway, train } = situation;
  const isAnswered = railway.radio.latest(train, 'dlc-permit')?.content.track === trackOf(route);
  return (
    said(ever(situation), 'dlc-request') &&
    !isAnswered &&
    tell(situation, { kind: 'dlc-permit', track: trackOf(route), name: NAME })
  );
}

const NO_LEAVE = text(
  'Toget blev afsendt fra Peberholm uden tilladelse til DLC.',
  'The train was sent from Peberholm with no permission given to DLC.',
);

export const leaveFromPeberholm = step<object>('SIN-L:11.1/5.4', 'signaller', {
  summary: text(
    'Godstog, arbejdskøretøjer og tog med fejl afsendes kun fra Peberholm, når DLC har fået din tilladelse med den foreskrevne melding.',
    'Freight trains, works vehicles and faulty trains are sent from Peberholm only when DLC has your permission, in the prescribed phrase.',
  ),
  tasks: [
    telling(
      'dlc-request',
      ({ railway, train }) =>
        isAtPeberholm(railway, train) && needsLeave(railway, train) && !railway.radio.latest(train, 'dlc-permit') && {},
      playedBy('station-master'),
    ),
  ],
  checks: onRouting(
    ({ railway, train, route }) =>
      gateOf([OERESUND.peberholm], route.from) &&
      needsLeave(railway, train) &&
      !hasLeave(railway, train, route) &&
      NO_LEAVE,
  ),
  lapse: ({ intended, railway }) => {
    const train =
      intended?.do === 'radio.tell' && intended.message.kind === 'dlc-permit'
        ? railway.signalling.train(intended.train ?? '')
        : undefined;
    const route = train && routesOnward(train)[0];
    return route && { do: 'train.route', train: train.number, to: route.to.id };
  },
});

export const reportingArrival = procedure<Awaited>('SIN-L:11.1/5.4.1', {
  title: text('Ankomstmelding til DLC', 'Reporting an arrival to DLC'),
  everyday: true,
  routine: 'unless-worked',
  startsWhen: awaitedOf,
  endsWhen: ({ railway, train }) => railway.radio.confirmed(train, 'dlc-arrived') ?? train.vehicle.direction === 'east',
  steps: [
    step('SIN-L:11.1/5.4.1', 'signaller', {
      summary: text(
        'Skal der være tunnelafstand fra Peberholm, meldes toget ankommet til DLC, når det har passeret sporskifte 11 eller 12 i Kastrup.',
        'Where tunnel separation is needed from Peberholm, the train is reported to DLC once it has passed points 11 or 12 at Kastrup.',
      ),
      tasks: [telling('dlc-arrived', ({ train }) => trackFromPeberholm(train) === undefined && { name: NAME })],
      checks: onSending(
        'dlc-arrived',
        (_, { railway, train }) =>
          (trackFromPeberholm(train) !== undefined || isAtPeberholm(railway, train)) &&
          text('Toget havde ikke passeret sporskifte 11 eller 12.', 'The train had not passed points 11 or 12.'),
      ),
    }),
  ],
});
