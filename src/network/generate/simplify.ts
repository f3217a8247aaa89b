import { DIRECTIONS, opposite, type Direction } from '../network.ts';
import { addLeg, mirror, reachable, removeLeg, sameTrackUpTo, wayBetween, type Leg, type Node } from './graph.ts';
import { straightLine } from './lines.ts';

/**
 * A station is on the way to another if this share of the distance to it brings a train nearer to that one: about 20°
 * off the straight line, or 55° where the two ways meet again at the next station.
 */
const ON_THE_WAY = { apart: 0.94, meeting: 0.57 };
/** Kilometres. Stations closer than this lie side by side, not one after the other. */
const SIDE_BY_SIDE = 0.15;

/**
 * Trips that skip stations leave legs that are no track of their own. This takes those away, until a stretch has one
 * double track through all its stations. Every node can still be reached from wherever it could before.
 */
export function simplify(nodes: readonly Node[]): void {
  for (let changed = true; changed;) {
    changed = false;
    for (const node of nodes)
      for (const way of DIRECTIONS)
        while (node[way].length > 1 && (dropShortcut(node, way) || foldTogether(node, way))) changed = true;
  }
}

/** Turns each connected part so that, by and large, its kilometres rise towards the east of the map. */
export function faceEast(nodes: readonly Node[]): void {
  const longitude = ({ station }: Node) => station.position?.[1] ?? NaN;
  const seen = new Set<Node>();
  for (const node of nodes) {
    if (seen.has(node)) continue;
    const part = reachable([node], 'east', 'west');
    for (const each of part) seen.add(each);
    const legs = [...part].flatMap(({ east }) => east);
    if (legs.reduce((sum, { east, west }) => sum + (longitude(east) - longitude(west) || 0), 0) < 0) mirror(part);
  }
}

/** A leg past stations that another way calls at. */
function dropShortcut(node: Node, way: Direction): boolean {
  return node[way].some((leg) => {
    const other = wayBetween(node, leg[way], way, sameTrackUpTo(leg.km), leg);
    if (!other) return false;
    removeLeg(leg);
    for (const each of other) each.rank = Math.min(each.rank, leg.rank);
    return true;
  });
}

/** Two legs from one node, where the station at the end of the shorter lies on the way to that of the longer. */
function foldTogether(node: Node, way: Direction): boolean {
  for (const near of node[way])
    for (const far of node[way]) {
      const isTerminus = near[way][way].length === 0;
      const onward = near === far || isTerminus ? undefined : onwardDistance(node, near[way], far[way], way);
      if (onward === undefined || reachable([far[way]], way).has(near[way])) continue;
      removeLeg(far);
      near.rank = Math.min(near.rank, far.rank);
      const leg: Leg = { ...far, km: Math.max(onward, far.km - near.km) };
      leg[opposite(way)] = near[way];
      if (!near[way][way].some((other) => other[way] === far[way])) addLeg(leg);
      return true;
    }
  return false;
}

function onwardDistance(from: Node, near: Node, far: Node, way: Direction): number | undefined {
  const apart = (a: Node, b: Node) => straightLine(a.station.position, b.station.position) ?? NaN;
  const [toNear, toFar, onward] = [apart(from, near), apart(from, far), apart(near, far)];
  const meet = near[way].some((one) => far[way].some((other) => one[way] === other[way]));
  const gained = toFar - onward >= toNear * (meet ? ON_THE_WAY.meeting : ON_THE_WAY.apart);
  return gained && toNear < toFar && Math.min(toNear, onward) > SIDE_BY_SIDE ? onward : undefined;
}
