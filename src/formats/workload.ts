import type { Timetable } from '../exercise/scenario.ts';
import { networkOf } from '../exercise/set-up.ts';
import { withPaths, type Spot } from '../kernel/entries.ts';
import { InputError, rejectAt } from '../kernel/input-error.ts';
import { text } from '../kernel/text.ts';
import { DANISH_DIRECTIONS, IN_NETWORK, wanting } from '../network/lists.ts';
import type { NetworkFile } from '../network/network-file.ts';
import { opposite, type Direction, type Edge, type Network } from '../network/network.ts';
import { tripAt } from '../signalling/timetable/trip.ts';

/** A small file can describe more work than any run would finish. No railway comes near these. */
export const WORKLOAD_LIMITS = {
  /** Entries in all of a network's lists, with the lists inside them. */
  elements: 100_000,
  /** Those of them that lie on one track. */
  onATrack: 5000,
  /** From one marker or buffer stop to the next ones. Each crossover that no marker follows doubles them. */
  routes: 200,
  /** The pieces that a route's track is cut into, wherever something changes. */
  pieces: 1000,
  /** At one platform in one hour. */
  calls: 120,
  /** Seconds from the midnight before the start. */
  latestCall: 5 * 86_400,
} as const;

/** The entries of the lists in a value, at any depth. A diagram's `[km, x, y]` is one. */
export function elementsIn(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const own = Array.isArray(value) && typeof value[0] !== 'number' ? value.length : 0;
  return Object.values(value).reduce((sum: number, inner) => sum + elementsIn(inner), own);
}

function checkRoutesFrom(start: Spot, first: Edge, direction: Direction): void {
  const { routes, pieces } = WORKLOAD_LIMITS;
  const [place, towards] = [wanting(start, 'markers'), DANISH_DIRECTIONS[direction]];
  const open = [{ edge: first, length: 1 }];
  for (let [way, ended] = [open.pop(), 0]; way; way = open.pop()) {
    const { marker, bufferStop, onward } = way.edge[direction];
    if (way.length > pieces)
      rejectAt(
        place,
        text(
          `sporet skifter mere end ${pieces} gange før næste mærke mod ${towards}`,
          `the track changes more than ${pieces} times before the next marker facing ${direction}`,
        ),
      );
    if (!marker && !bufferStop) for (const edge of onward) open.push({ edge, length: way.length + 1 });
    else if (++ended > routes)
      rejectAt(
        place,
        text(
          `mere end ${routes} ruter fører mod ${towards} herfra; sæt mærker mellem transversalerne`,
          `more than ${routes} routes lead ${direction} from it; put markers between the crossovers`,
        ),
      );
  }
}

function checkCounts(file: NetworkFile): void {
  const { elements, onATrack } = WORKLOAD_LIMITS;
  if (elementsIn(file) > elements)
    throw new InputError(
      text(
        `nettet har mere end grænsen på ${elements} elementer i alt`,
        `the network has more than the limit of ${elements} elements in all`,
      ),
    );
  const counts = new Map(file.tracks.map(({ id, diagram = [] }) => [id, diagram.length]));
  const { speeds, gradients, directions, points, markers, sections, stations } = file;
  for (const { track } of [
    speeds,
    gradients,
    directions,
    points,
    markers,
    sections,
    stations.flatMap((each) => each.platforms),
  ].flat())
    counts.set(track, (counts.get(track) ?? 0) + 1);
  for (const [id, count] of counts)
    if (count > onATrack)
      rejectAt(
        { ...IN_NETWORK.tracks.at({ id }), isOfTheWhole: true },
        text(
          `det har mere end grænsen på ${onATrack} elementer på ét spor`,
          `it has more than the limit of ${onATrack} elements on one track`,
        ),
      );
}

/** Builds a network, unless it is beyond the limits. A run on the same file gets the same network. */
export function checkNetwork(file: NetworkFile, build = networkOf): Network {
  checkCounts(file);
  const network = build(file);
  for (const { id, beyond, faces } of network.markers.values())
    checkRoutesFrom(IN_NETWORK.markers.at({ id }), beyond, faces);
  for (const { id, before, faces } of network.bufferStops.values())
    checkRoutesFrom(IN_NETWORK.bufferStops.at({ id }), before, opposite(faces));
  return network;
}

/** For a network that is written in a scenario. */
export const checkNetworkInPlace = (file: NetworkFile, build = networkOf): Network =>
  withPaths(
    (path) => ['network', ...path],
    () => checkNetwork(file, build),
  );

/** Refuses a timetable that no station of this size could serve. Its trains would only queue. */
export function checkTraffic({ stations }: NetworkFile, { trips }: Timetable): void {
  const { calls: most, latestCall } = WORKLOAD_LIMITS;
  const loads = new Map(
    stations.map(({ name, platforms }) => [name, { room: most * platforms.length, byHour: new Map<number, number>() }]),
  );
  for (const { number, calls } of trips)
    for (const { station, arrival, departure } of calls) {
      if (Math.max(arrival, departure) > latestCall)
        rejectAt(
          tripAt(number),
          text(
            `tiden i ${station} ligger mere end ${latestCall / 86_400} dage efter starten`,
            `its time at ${station} is more than ${latestCall / 86_400} days after the start`,
          ),
        );
      const [load, hour] = [loads.get(station), Math.floor(departure / 3600)];
      if (!load) continue;
      const count = (load.byHour.get(hour) ?? 0) + 1;
      load.byHour.set(hour, count);
      if (count > load.room)
        rejectAt(
          { ...tripAt(number), isOfTheWhole: true },
          text(
            `mere end ${load.room} tog standser i ${station} på én time; grænsen er ${most} for hver perron`,
            `more than ${load.room} trains call at ${station} in one hour; the limit is ${most} to a platform`,
          ),
        );
    }
}
