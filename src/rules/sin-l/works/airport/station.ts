import { stretchOf } from '../../../../network/build/place-areas.ts';
import { spotOf } from '../../../../network/limits.ts';
import type { Railway } from '../../../../operations/railway.ts';
import type { Train } from '../../../../signalling/train.ts';

/** The tracks that trains run on, and those that lead into the depot, KAC (SIN-L:11.2/2.2.1). */
export const ROUTE_TRACKS = ['1', '2', '11'];
export const DEPOT_TRACKS = ['31', '32', '33', '34', '35', '36'];
/** They join the two. */
export const CONNECTING_TRACKS = ['29', '30'];

/** SIN-L:11.2/2.1, in km/h. */
export const CONNECTING_SPEED = 20;

/** SIN-L:11.2/2.3. The kilometres are made up, as the layout is. */
export const NO_RIDING = stretchOf({ track: '29', fromKm: 13.7, toKm: 13.96 });
const LIGHT_GANTRY = stretchOf({ track: '29', fromKm: 13.85, toKm: 13.86 });

export const isOn = ({ vehicle }: Train, tracks: readonly string[]): boolean =>
  vehicle.body.some(({ edge }) => !edge.onLink && tracks.includes(edge.track));

/** The depot track whose border (SIN-L:11.2/1.1) a train has a route up to, or from. */
export function borderTrackOf({ path, vehicle }: Train): string | undefined {
  const posts = path.flatMap(({ route }) => (vehicle.direction === 'east' ? route.to : route.from) ?? []);
  return posts.map((post) => spotOf(post).track).find((track) => DEPOT_TRACKS.includes(track));
}

export function fitOutTheAirport({ network, localWork: { sidings } }: Railway): void {
  for (const point of network.points.values()) if (point.id.startsWith('Cph-')) sidings.locallyWorked.add(point);
  sidings.tightSpots.push(LIGHT_GANTRY);
}
