import { present } from '../../kernel/invariant.ts';
import { DIRECTIONS, opposite, type Direction } from '../network.ts';
import { lengthOf, sameTrackUpTo, wayBetween, type Leg, type Node } from './graph.ts';
import { straightLine, type Line, type LineStop, type StationFacts } from './lines.ts';

/** Stops of a line that follow one another along track that is already there, with the node of each. */
export interface Match {
  readonly way: Direction;
  readonly nodes: readonly (readonly [stop: number, node: Node])[];
}

/** A station lies beside a leg if going by it makes the leg no more than this much longer. */
const BESIDE = 1.25;
/** Without positions, this many new stations in a row may be ones that the earlier lines skip. */
const SKIPPED_UNSEEN = 2;

function liesBeside({ station }: LineStop, legs: readonly Leg[]): boolean | undefined {
  if (!station.position) return undefined;
  const between = (node: Node, position = station.position) => straightLine(node.station.position, position) ?? NaN;
  return legs.some(({ west, east }) => between(west) + between(east) <= BESIDE * between(west, east.station.position));
}

/** Whether the stops, of which only the first and the last are known, run along the track between two nodes. */
function follows(stops: readonly LineStop[], from: Node, to: Node, way: Direction): boolean {
  const km = present(stops.at(-1), 'stop').km - present(stops[0], 'stop').km;
  const legs = wayBetween(from, to, way, sameTrackUpTo(km));
  const between = stops.slice(1, -1);
  if (!legs || between.length === 0) return legs !== undefined;
  if (km > sameTrackUpTo(lengthOf(legs))) return false;
  return legs.length === 1 || between.every((stop) => liesBeside(stop, legs) ?? between.length <= SKIPPED_UNSEEN);
}

/** The cosine of the widest angle at which two lines meet in a junction, rather than cross. */
const JUNCTION_ANGLE = 0.3;

/** East and north from one station to another, in degrees of latitude. */
function headingOf({ position: from }: StationFacts, { position: to }: StationFacts): readonly [number, number] {
  return from && to ? [(to[1] - from[1]) * Math.cos((from[0] * Math.PI) / 180), to[0] - from[0]] : [NaN, NaN];
}

/** Whether going from one stop to another is, on the map, roughly going `way` through the node. */
export function runsAlong(from: LineStop, to: LineStop, node: Node, way: Direction): boolean {
  const neighbour = (side: Direction) => (node[side][0]?.[side] ?? node).station;
  const [line, track] = [headingOf(from.station, to.station), headingOf(neighbour(opposite(way)), neighbour(way))];
  return line[0] * track[0] + line[1] * track[1] > JUNCTION_ANGLE * Math.hypot(...line) * Math.hypot(...track);
}

/** Where the line's stops from `first` to `last` share track with earlier lines, the longest stretch first. */
export function matchesIn(
  { stops }: Line,
  [first, last]: readonly [number, number],
  nodesOf: (stop: LineStop) => readonly Node[],
): Match[] {
  interface Chain {
    readonly stop: number;
    readonly node: Node;
    readonly length: number;
    readonly before: Chain | undefined;
    continued: boolean;
  }
  const matches: Match[] = [];
  for (const way of DIRECTIONS) {
    const chains: Chain[] = [];
    let latest: Chain[] = [];
    for (let stop = first; stop <= last; stop++) {
      const nodes = nodesOf(present(stops[stop], 'stop'));
      if (nodes.length === 0) continue;
      const longestFirst = latest.toSorted((a, b) => b.length - a.length);
      latest = nodes.map((node) => {
        const before = longestFirst.find((chain) => follows(stops.slice(chain.stop, stop + 1), chain.node, node, way));
        if (before) before.continued = true;
        return { stop, node, length: (before?.length ?? 0) + 1, before, continued: false };
      });
      chains.push(...latest);
    }
    for (const end of chains.filter(({ continued, before }) => before && !continued)) {
      const nodes: [number, Node][] = [];
      for (let chain: Chain | undefined = end; chain; chain = chain.before) nodes.push([chain.stop, chain.node]);
      matches.push({ way, nodes: nodes.reverse() });
    }
  }
  return matches.sort((a, b) => b.nodes.length - a.nodes.length);
}
