import { kilometres, metres, type Mm } from '../../kernel/units.ts';
import type { Marker, Network, Station } from '../../network/network.ts';
import { markersOn, pathOver, readingAtKm, startOf, type Path, type PathEdge } from '../../network/path.ts';
import { routesBeyond, routesFrom, type Route } from '../../signalling/interlocking/routes.ts';
import type { Signalling } from '../../signalling/signalling.ts';
import type { Train } from '../../signalling/train.ts';
import type { World } from '../../world/world.ts';
import type { OrderFields } from '../radio/content.ts';
import { KILOMETRE, spokenName } from '../radio/particulars.ts';

/** How far a driver can see a marker or a vehicle. The figure is our assumption. */
export const SIGHT: Mm = metres(300);
const MOST_ROUTES = 6;

/** The track that a written order Proceed sends a train over. */
export interface Course {
  /** From the train's front edge to the marker or buffer stop at or after the endpoint. */
  readonly path: Path;
  readonly end: Mm;
  /** The last route along it. */
  readonly last: Route;
  /** The markers that the train is allowed past. */
  readonly passes: readonly { readonly marker: Marker; readonly at: Mm }[];
}

export const sameName = (a: string | undefined, b: string): boolean =>
  a !== undefined && (a === b || spokenName(a) === spokenName(b));

export const stationCalled = ({ stations }: Network, name: string | undefined): Station | undefined =>
  [...stations.values()].find((station) => sameName(name, station.name));

/** The reading of a named marker, buffer stop, platform or kilometre along a train's path. */
export function readingOf(name: string, path: Path, { vehicle: { direction } }: Train): Mm | undefined {
  const km = KILOMETRE.test(name) ? kilometres(Number(name.replace(',', '.'))) : undefined;
  for (const piece of path) {
    const { marker, bufferStop, stop } = piece.edge[direction];
    if (sameName((marker ?? bufferStop)?.id, name)) return piece.endsAt;
    if (stop && sameName(stop.platform.station.name, name)) return piece.endsAt - stop.before;
    if (km !== undefined && km >= piece.edge.km && km <= piece.edge.km + piece.edge.length)
      return readingAtKm(piece, direction, km);
  }
  return undefined;
}

/**
 * The way from a train to an order's endpoint, or undefined if that is not ahead of it. Of several ways, the one that
 * agrees best with the points is meant. An order without an endpoint reaches to the next marker.
 */
export function courseOf(
  { interlocking }: Signalling,
  train: Train,
  { from, to }: Pick<OrderFields, 'from' | 'to'>,
): Course | undefined {
  const { head, direction, odometer } = train.vehicle;
  const search = (routes: readonly Route[], before: readonly PathEdge[], depth: number): Course[] =>
    routes.flatMap((last) => {
      const path = [...before, ...pathOver(last.edges, before.at(-1)?.endsAt ?? startOf(head))];
      const unnamedEnd = from !== undefined && sameName(last.to.id, from) ? undefined : path.at(-1)?.endsAt;
      const end = to === undefined ? unnamedEnd : readingOf(to, path, train);
      if (end === undefined || end < odometer)
        return depth < MOST_ROUTES ? search(routesBeyond(last.to), path, depth + 1) : [];
      return [{ path, end, last, passes: markersOn(path, direction).filter(({ at }) => at < end) }];
    });
  const pointsAgainst = ({ path }: Course) =>
    path.filter(({ edge: { leg } }) => leg && interlocking.points.called(leg.point) !== leg.position).length;
  return search(routesFrom(head.edge, direction), [], 1).sort((a, b) => pointsAgainst(a) - pointsAgainst(b))[0];
}

/** Where a train will really run on a course. If a point sends it astray, it gets as far as the next marker there. */
export function courseAsItLies(world: World, { vehicle }: Train, course: Course): { path: Path; end: Mm } {
  const path = world.pathAhead(vehicle, course.end - vehicle.odometer + metres(5000));
  const astray = path.find(
    (piece) => startOf(piece) < course.end && !course.path.some(({ edge }) => edge === piece.edge),
  );
  if (!astray) return { path, end: course.end };
  const marker = markersOn(path, vehicle.direction).find(({ at }) => at >= astray.endsAt);
  return { path, end: marker?.at ?? path.at(-1)?.endsAt ?? vehicle.odometer };
}
