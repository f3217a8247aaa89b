import { DIRECTIONS } from '../network.ts';
import { reachable, type Node } from './graph.ts';
import type { StationFacts } from './lines.ts';

/** Two nodes of a station are one place if they have a neighbour in common, or end the same tracks on the same side. */
function areOnePlace(one: Node, other: Node): boolean {
  const meet = DIRECTIONS.some((side) =>
    one[side].length + other[side].length === 0
      ? reachable([one], 'east', 'west').has(other)
      : one[side].some((leg) => other[side].some((each) => each[side] === leg[side])),
  );
  return meet && DIRECTIONS.every((way) => !reachable([one], way).has(other));
}

/**
 * A line may be laid before the one that shows it to share a station with an earlier line. This joins such twins, and
 * gives the node that has taken the place of each one that is gone.
 */
export function joinTwins(nodes: readonly Node[]): Map<Node, Node> {
  const replaced = new Map<Node, Node>();
  const kept = new Map<StationFacts, Node[]>();
  for (const node of nodes) {
    const others = kept.get(node.station) ?? [];
    const twin = others.find((other) => areOnePlace(node, other));
    kept.set(node.station, twin ? others : [...others, node]);
    if (!twin) continue;
    replaced.set(node, twin);
    for (const leg of node.east) leg.west = twin;
    for (const leg of node.west) leg.east = twin;
    for (const side of DIRECTIONS) twin[side].push(...node[side]);
  }
  return replaced;
}
