import { metres, type Mm } from '../kernel/units.ts';
import type { Edge, Marker } from '../network/network.ts';
import { startOf } from '../network/path.ts';
import { routesBeyond, routesFrom, type Route } from '../signalling/interlocking/routes.ts';
import type { Train } from '../signalling/train.ts';
import type { OrderContent } from './radio/content.ts';
import type { Message } from './radio/message.ts';
import { particularsOf } from './radio/particulars.ts';
import { whereIs, type Railway } from './railway.ts';

/** A train that stands this near the border waits to be let in. */
const AT_THE_BORDER: Mm = metres(100);

/** A way that a station beyond the border can clear. It knows its own tracks and points, and nothing of the line. */
export interface StationWay {
  readonly from: Marker;
  readonly route: Route;
  /** Where the permission ends: a marker or a platform. */
  readonly to: string;
}

const isBeyondTheBorder = ({ section }: Edge): boolean => section.zone?.kind === 'neighbour';

/** The marker that an ETCS train stands before, with nothing in between and no permission yet. */
function standingBefore({ world, orders }: Railway, train: Train): { marker: Marker; distance: Mm } | undefined {
  const { vehicle } = train;
  const [route] = routesFrom(vehicle.head.edge, vehicle.direction);
  if (!train.etcs || !vehicle.standsStill || orders.proceeding(train) || route?.to.kind !== 'marker') return undefined;
  const distance = startOf(vehicle.head) + route.length - vehicle.odometer;
  const obstacle = world.firstObstacle(world.pathAhead(vehicle, distance), vehicle) ?? Infinity;
  return obstacle > vehicle.odometer + distance ? { marker: route.to, distance } : undefined;
}

/** The station's own interlocking lets one train at a time over its points. */
function canBeSet({ signalling, orders, world }: Railway, route: Route): boolean {
  const isWanted = (edge: Edge) =>
    [...orders.valid.values()].some(({ train, given }) =>
      given.course?.path.some(
        (piece) => piece.edge.leg?.point === edge.leg?.point && piece.endsAt > train.vehicle.tail,
      ),
    );
  return route.edges.every(
    (edge) =>
      !edge.leg ||
      (world.on(edge).length === 0 &&
        !isWanted(edge) &&
        !signalling.interlocking.points.hindrance(edge.leg.point, edge.leg.position)),
  );
}

/** From the exit signal, over the border, to the first stop marker. */
export function wayOut(railway: Railway, train: Train): StationWay | undefined {
  const from = standingBefore(railway, train)?.marker;
  if (!from || !isBeyondTheBorder(from.before) || !isBeyondTheBorder(from.beyond)) return undefined;
  return routesBeyond(from).flatMap((route) => {
    const [onward] = routesBeyond(route.to);
    return onward && canBeSet(railway, route) ? { from, route, to: onward.to.id } : [];
  })[0];
}

/** The ways from a border marker to a platform track that is free. */
export const waysToAFreeTrack = ({ world }: Railway, border: Marker): Route[] =>
  routesBeyond(border).filter(
    ({ platforms, edges }) => platforms.length > 0 && edges.every((edge) => world.on(edge).length === 0),
  );

export function wayIn(railway: Railway, train: Train): StationWay | undefined {
  const before = standingBefore(railway, train);
  if (!before || before.distance > AT_THE_BORDER) return undefined;
  const from = before.marker;
  if (isBeyondTheBorder(from.before) || !isBeyondTheBorder(from.beyond)) return undefined;
  const route = waysToAFreeTrack(railway, from).find((each) => canBeSet(railway, each));
  const platform = route?.platforms[0];
  return route && platform && { from, route, to: platform.station.name };
}

/**
 * Sets the station's points and lets the train go, without asking the interlocking or the radio block centre. Lineside
 * signals are not simulated, so the driver holds the permission as an instruction 1.
 */
export function clear(railway: Railway, train: Train, { from, route, to }: StationWay, word: Message): void {
  const { signalling, now } = railway;
  for (const { leg } of route.edges) if (leg) signalling.interlocking.points.move(leg.point, leg.position, now);
  permitByWord(railway, train, { from: from.id, to }, word);
}

/** A spoken permission of a book that we lack, which the driver holds as an instruction 1. */
export function permitByWord(
  { orders, today }: Railway,
  train: Train,
  fields: { readonly from: string; readonly to: string; readonly maxSpeed?: number },
  word: Message,
): void {
  const content: OrderContent = { kind: 'order', form: 'instruction-1', date: today, ...whereIs(train), ...fields };
  const sent = particularsOf(content, train.number);
  orders.issue({ ...word, train, content, sent, heard: sent, repeated: sent }, `${fields.from}/${word.id}`, true);
}
