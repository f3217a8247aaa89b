import { opposite, type Direction } from '../network.ts';
import type { StationFacts } from './lines.ts';

/** A station on one stretch of double track. A station that lines only cross at has one for each. */
export interface Node {
  readonly station: StationFacts;
  /** As the line that brought it has it. */
  readonly km: number;
  east: Leg[];
  west: Leg[];
}

/** The double track between two neighbouring nodes. */
export interface Leg {
  east: Node;
  west: Node;
  readonly km: number;
  readonly speed: number | undefined;
  /** The place in the order of the first line that uses it. */
  rank: number;
}

export function addLeg(leg: Leg): void {
  leg.west.east.push(leg);
  leg.east.west.push(leg);
}

export function removeLeg(leg: Leg): void {
  leg.west.east = leg.west.east.filter((other) => other !== leg);
  leg.east.west = leg.east.west.filter((other) => other !== leg);
}

/** The nodes that can be reached from some, those included, by going in the given directions. */
export function reachable(from: Iterable<Node>, ...directions: Direction[]): Set<Node> {
  const seen = new Set(from);
  for (const node of seen) for (const way of directions) for (const leg of node[way]) seen.add(leg[way]);
  return seen;
}

/** Turns a connected set of nodes round, so that east becomes west. */
export function mirror(nodes: ReadonlySet<Node>): void {
  for (const node of nodes) {
    for (const leg of node.east) [leg.east, leg.west] = [leg.west, leg.east];
    [node.east, node.west] = [node.west, node.east];
  }
}

export const lengthOf = (legs: readonly Leg[]): number => legs.reduce((sum, { km }) => sum + km, 0);

/** The shortest way between two nodes without reversing, if there is one of at most `longest` km. */
export function wayBetween(from: Node, to: Node, way: Direction, longest = Infinity, without?: Leg): Leg[] | undefined {
  const best = new Map<Node, { km: number; by?: Leg }>([[from, { km: 0 }]]);
  const open = new Set([from]);
  while (open.size > 0) {
    const kmOf = (node: Node) => best.get(node)?.km ?? Infinity;
    const nearest = [...open].reduce((a, b) => (kmOf(b) < kmOf(a) ? b : a));
    if (nearest === to) {
      const legs: Leg[] = [];
      for (let leg = best.get(to)?.by; leg; leg = best.get(leg[opposite(way)])?.by) legs.push(leg);
      return legs.length > 0 ? legs.reverse() : undefined;
    }
    open.delete(nearest);
    for (const leg of nearest[way]) {
      const km = kmOf(nearest) + leg.km;
      if (leg === without || km > longest || km >= kmOf(leg[way])) continue;
      best.set(leg[way], { km, by: leg });
      open.add(leg[way]);
    }
  }
  return undefined;
}

/** Two ways between the same stations are taken as the same track unless one is longer than this. */
export const sameTrackUpTo = (km: number): number => 1.5 * km + 0.3;
