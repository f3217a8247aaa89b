import { present } from '../../../kernel/invariant.ts';
import type { RuleId } from '../../../kernel/refusal.ts';
import { joinTexts, text, type Text } from '../../../kernel/text.ts';
import { kilometres } from '../../../kernel/units.ts';
import type { Direction, Edge, Stretch } from '../../../network/network.ts';
import { readingAtKm, spansOf, spanTouches } from '../../../network/path.ts';
import { touches } from '../../../network/place.ts';
import { isWithin } from '../../../network/structures.ts';
import type { Railway } from '../../../operations/railway.ts';
import {
  keepsApart,
  mayNotMeet,
  separationDemand,
  TUNNELS,
  type Apart,
  type Trait,
  type Tunnel,
} from '../../../planning/passage-tunnels.ts';
import type { Train } from '../../../signalling/train.ts';
import { asStationMasterKnows } from './facts.ts';
import { gateOf, hasJustPassed, OERESUND, RINGSTED, STOREBAELT, type Gate } from './gates.ts';
import { trackOf, type Admission, type Restraint } from './restraint.ts';

/** The track that a tunnel's conditions cover, for each direction: from its gate to where a train is clear. */
export interface Reach extends Record<Direction, readonly [fromKm: number, toKm: number]> {
  readonly tunnel: Tunnel;
  readonly structure: string;
  readonly gates: readonly Gate[];
}

const reach = (tunnel: Tunnel, gates: Gate[], east: Reach['east'], west = east, structure = tunnel.id): Reach => ({
  tunnel,
  structure,
  gates,
  east,
  west,
});

export const REACHES = {
  storebaelt: reach(
    TUNNELS.storebaelt,
    [STOREBAELT.korsoer, STOREBAELT.sprogoeToTunnel],
    [108.7, 118.9],
    undefined,
    'tunnel',
  ),
  // SIN-L:11.1/1.2.1.1: to points 01 and 02. SIN-L:11.1/1.2.1.2: to signals M and L.
  sydhavnsgade: reach(TUNNELS.sydhavnsgade, [OERESUND.bavnehoej, OERESUND.kalvebodToTunnel], [2.5, 4.82], [2.5, 4.6]),
  taarnby: reach(TUNNELS.taarnby, [OERESUND.taarnbyFromWest, OERESUND.taarnbyFromEast], [8.4, 9.1]),
  kastrup: reach(TUNNELS.kastrup, [OERESUND.kastrupFromWest, OERESUND.kastrupFromEast], [11.1, 12.7]),
  // SIN-L:11.1/1.2.2.1: to Peberholm's border. SIN-L:11.1/1.2.2.2: to points 11 and 12.
  oeresund: reach(TUNNELS.oeresund, [OERESUND.kastrupToPeberholm, OERESUND.peberholm], [13.4, 18.2], [12.97, 18.2]),
  // SIN-L:6.2/2.2.1 and SIN-L:6.2/2.2.2
  vigerslev: reach(TUNNELS.vigerslev, [RINGSTED.vigerslev, RINGSTED.toTunnels], [5.6, 10.6]),
};

export const MAIN_TRACKS = ['1', '2'];
export const otherTrack = (track: string): string => (track === '1' ? '2' : '1');

const stretchOn = (track: string, [from, to]: Reach['east']): Stretch => ({
  track,
  from: kilometres(from),
  to: kilometres(to),
});

/** Whether a train is in the reach on this track, or has a route into it. */
export function isIn(where: Pick<Reach, Direction>, track: string, { vehicle, path }: Train): boolean {
  const stretch = stretchOn(track, where[vehicle.direction]);
  const isOnIt = vehicle.spans.some((span) => spanTouches(span, stretch) || isOnLinkIn(span.edge, stretch));
  return (
    isOnIt || spansOf(path, vehicle.direction, vehicle.odometer, Infinity).some((span) => spanTouches(span, stretch))
  );
}

const isOnLinkIn = ({ onLink, km, length, track }: Edge, { from, to, track: own }: Stretch): boolean =>
  onLink && track === own && km >= from && km + length <= to;

export const othersIn = (
  where: Pick<Reach, Direction>,
  track: string,
  { railway, train }: Omit<Admission, 'route'>,
): Train[] => railway.signalling.trains.filter((other) => other !== train && isIn(where, track, other));

/** A train that is sent into closed track, to fetch another or to work there, follows nothing. */
function entersClosedTrack(where: Reach, { railway: { signalling, network }, train, route }: Admission): boolean {
  const { reserved, blocked, possessed } = signalling.protection;
  const stretch = stretchOn(trackOf(route), where[route.direction]);
  return (network.tracks.get(stretch.track) ?? []).some(
    (edge) =>
      touches(edge, stretch) &&
      (possessed.has(edge.section) || (blocked.has(edge.section) && reserved.get(edge.section) === train.vehicle)),
  );
}

/** The train ahead that has yet to clear the reach, among those that `matters` picks. */
export function stillAhead(where: Reach, admission: Admission, matters: (ahead: Train) => boolean): Text | undefined {
  const ahead = othersIn(where, trackOf(admission.route), admission).find(
    (other) => other.vehicle.direction === admission.route.direction && matters(other),
  );
  if (!ahead || entersClosedTrack(where, admission)) return undefined;
  const [da, en] =
    where.tunnel.separation === 'station'
      ? ['stationsafstand', 'station separation']
      : ['tunnelafstand', 'tunnel separation'];
  return text(
    `Tog ${admission.train.number} har ikke ${da} til tog ${ahead.number}.`,
    `Train ${admission.train.number} has no ${en} from train ${ahead.number}.`,
  );
}

/** The separation that one trait of a train calls for, in each of these tunnels. */
export function separation(
  id: RuleId,
  trait: Trait,
  reaches: readonly [Reach, ...Reach[]],
  more: Partial<Restraint> = {},
): Restraint {
  const apart = ({ tunnel }: Reach): Apart =>
    present(
      tunnel.apart.find((each) => each.trait === trait),
      trait,
    );
  return {
    id,
    summary: separationDemand(reaches[0].tunnel, apart(reaches[0])),
    gates: reaches.flatMap(({ gates }) => gates),
    judged: 'clearing',
    automatic: 'hands-over',
    against: (admission) => {
      const { railway, train, route } = admission;
      const where = reaches.find(({ gates }) => gateOf(gates, route.from));
      return (
        where &&
        stillAhead(where, admission, (ahead) =>
          keepsApart(apart(where), asStationMasterKnows(railway, train), asStationMasterKnows(railway, ahead)),
        )
      );
    },
    ...more,
  };
}

const mayNotShare = ({ tunnel }: Reach, railway: Railway, one: Train, other: Train): boolean =>
  mayNotMeet(tunnel, asStationMasterKnows(railway, one), asStationMasterKnows(railway, other));

const sharing = ({ tunnel }: Reach, one: Train, other: Train): Text =>
  joinTexts(
    [
      tunnel.name,
      text(
        `tog ${one.number} og tog ${other.number} må ikke være der samtidig.`,
        `trains ${one.number} and ${other.number} may not be there at once.`,
      ),
    ],
    ': ',
  );

/**
 * Two trains that may not be in a tunnel at once. A train is held until the other is clear, but a station master who
 * clears the signal sooner has broken the rule only if the two then do meet.
 */
export function notBeside(
  id: RuleId,
  summary: Text,
  where: Reach,
  judged: 'itself' | 'clearing' = 'itself',
): Restraint {
  return {
    id,
    summary,
    gates: where.gates,
    judged,
    automatic: 'hands-over',
    against: (admission) => {
      const { railway, train, route } = admission;
      const track = trackOf(route);
      const other =
        MAIN_TRACKS.includes(track) &&
        othersIn(where, otherTrack(track), admission).find((each) => mayNotShare(where, railway, train, each));
      return other && sharing(where, train, other);
    },
    ...(judged === 'itself' && {
      watches: (train, railway) => {
        const tunnel = railway.network.structures.get(where.structure);
        const { head, direction } = train.vehicle;
        const portal = tunnel?.stretches.find((stretch) => touches(head.edge, stretch))?.[
          direction === 'east' ? 'from' : 'to'
        ];
        if (!tunnel || portal === undefined || !hasJustPassed(train, readingAtKm(head, direction, portal)))
          return false;
        const other = railway.signalling.trains.find(
          (each) => each !== train && isWithin(tunnel, each.vehicle.spans) && mayNotShare(where, railway, train, each),
        );
        return other && sharing(where, train, other);
      },
    }),
  };
}
