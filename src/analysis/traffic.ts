import type { Scenario } from '../exercise/scenario.ts';
import { USUAL_STOCK } from '../exercise/usual-stock.ts';
import { rejectAt } from '../kernel/input-error.ts';
import { present } from '../kernel/invariant.ts';
import type { Random } from '../kernel/random.ts';
import { kilometres, metres, toKm, type Mm } from '../kernel/units.ts';
import { opposite, type Network } from '../network/network.ts';
import { kmOf, type Place } from '../network/place.ts';
import { tracksAt } from '../network/surroundings.ts';
import { routesBeyond, routesFrom } from '../signalling/interlocking/routes.ts';
import { oneIn, pick } from './pick.ts';

type TrainEntry = Scenario['trains'][number];

/** A made-up journey is no longer than this, unless the next station is. */
const LONGEST_JOURNEY: Mm = metres(12_000);

interface Stop {
  readonly station: string;
  readonly mark: Place;
}

/** A train can set out from here: it faces the way that the track is worked, and a marker comes before any point. */
const isOrigin = ({ edge, direction }: Place): boolean =>
  (edge.normal ?? direction) === direction &&
  routesFrom(edge, direction).every(({ edges, to }) => to.kind === 'marker' && edges.every(({ leg }) => !leg));

/** The stops that lie straight ahead, within a journey's length. */
function stopsBeyond({ rulebook }: Network, from: Place): Stop[] {
  const { direction } = from;
  const stops: Stop[] = [];
  let length = 0;
  for (let [route] = routesFrom(from.edge, direction); route; [route] = routesBeyond(route.to)) {
    // On the main line a neighbour's station master takes a train in. On the S-bane it would have to be shunted.
    const leavesTheSignalling = rulebook === 'ORS' && route.edges.some(({ section }) => section.zone);
    if ((length > LONGEST_JOURNEY && stops.length > 0) || leavesTheSignalling) break;
    if (route.edges.some(({ normal = direction }) => normal !== direction)) break;
    length += route.length;
    for (const { station, stoppingMarks } of route.platforms) {
      const mark = stoppingMarks.find((each) => each.direction === direction);
      if (mark && mark.edge !== from.edge) stops.push({ station: station.name, mark });
    }
  }
  return stops;
}

const originsOn = (network: Network): Place[] =>
  [...network.stations.values()]
    .flatMap(({ platforms }) => platforms.flatMap(({ stoppingMarks }) => stoppingMarks))
    .filter((mark) => isOrigin(mark) && stopsBeyond(network, mark).length > 0);

/**
 * One or two trains that run the same way. The second ends short of the first, since nothing takes a train away from
 * the end of its journey.
 */
function convoyFrom(origin: Place, network: Network, random: Random): TrainEntry[] {
  const journey = (number: number, from: Place, { station }: Stop): TrainEntry => ({
    id: String(9000 + 2 * number + Number(from.direction === 'east')),
    stock: USUAL_STOCK[network.rulebook],
    track: from.edge.track,
    km: toKm(kmOf(from)),
    heading: from.direction,
    to: station,
  });
  const stops = stopsBeyond(network, origin);
  const [next, ...further] = stops;
  if (!next || further.length === 0 || !isOrigin(next.mark) || oneIn(random, 2))
    return [journey(1, origin, pick(random, stops))];
  const end = random.between(1, further.length);
  return [journey(1, next.mark, present(stops[end], 'stop')), journey(2, origin, pick(random, stops.slice(0, end)))];
}

/** Trains the other way, where a track beside these is kept for that and none of them is on it. */
export function trafficBeside(network: Network, trains: readonly TrainEntry[], random: Random): TrainEntry[] {
  const [lead] = trains;
  if (!lead) return [];
  const km = kilometres(lead.km);
  const free = tracksAt(network, lead.track, km).filter((track) => trains.every((train) => train.track !== track));
  const origins = originsOn(network).filter(
    (mark) =>
      free.includes(mark.edge.track) &&
      mark.edge.normal === opposite(lead.heading) &&
      Math.abs(kmOf(mark) - km) < 2 * LONGEST_JOURNEY,
  );
  return origins.length > 0 ? convoyFrom(pick(random, origins), network, random) : [];
}

export function randomTraffic(network: Network, random: Random): TrainEntry[] {
  const origins = originsOn(network);
  if (origins.length === 0)
    rejectAt(network.name, 'no platform has a marker, and a station beyond it, for a train to run to');
  const first = convoyFrom(pick(random, origins), network, random);
  return oneIn(random, 4) ? first : [...first, ...trafficBeside(network, first, random)];
}
