import { metres, type Mm } from '../kernel/units.ts';
import type { Direction, Edge, Network, Point, PowerSegment, Stretch } from '../network/network.ts';
import { kmOf } from '../network/place.ts';
import type { Vehicle } from './vehicle.ts';

/** A gap between two segments that is no longer than this is a neutral section. Our assumption. */
const LONGEST_NEUTRAL: Mm = metres(200);
/** How far beyond a point the wire may end for the point to count as leading there. Our assumption. */
const LEADS_WITHIN: Mm = metres(500);

export const segmentAt = ({ powerSegments }: Network, track: string, km: Mm): PowerSegment | undefined =>
  [...powerSegments.values()].find(({ stretches }) =>
    stretches.some((each) => each.track === track && each.from <= km && km <= each.to),
  );

/** Where a main line has no wire: track that no power segment covers. A network without any is wired throughout. */
export class Wiring {
  /** ORF:OR.DEF.69 */
  readonly neutral: readonly Stretch[];
  /** The legs for which a point indicator shows yellow (ORF:OR.DEF.603). */
  readonly yellow: ReadonlySet<Edge>;
  private readonly unwired: readonly Stretch[];
  private readonly gaps: readonly Stretch[];

  constructor(private readonly network: Network) {
    const fed =
      network.rulebook === 'ORF' ? [...network.powerSegments.values()].flatMap(({ stretches }) => stretches) : [];
    const gaps = fed.length === 0 ? [] : [...network.tracks].flatMap(([track, edges]) => gapsOn(track, edges, fed));
    this.gaps = gaps;
    this.neutral = gaps.filter(({ isBetween, from, to }) => isBetween && to - from <= LONGEST_NEUTRAL);
    this.unwired = gaps.filter((gap) => !this.neutral.includes(gap));
    this.yellow = new Set(
      (this.unwired.length === 0 ? [] : [...network.points.values()])
        .filter(
          ({ legs: { straight }, opens }) =>
            !this.lies(this.unwired, straight, straight.km + (opens === 'east' ? 0 : straight.length)),
        )
        .flatMap(({ legs, opens }) => Object.values(legs).filter((leg) => this.leadsOffTheWire(leg, opens, 0))),
    );
  }

  hasIndicator({ legs }: Point): boolean {
    return this.yellow.has(legs.straight) || this.yellow.has(legs.diverging);
  }

  /** Whether the front has a wire over it that can be fed. */
  isOver(vehicle: Vehicle): boolean {
    return this.gaps.length === 0 || !this.lies(this.gaps, vehicle.head.edge, kmOf(vehicle.front));
  }

  /** A link has what the end of the track that it counts from has. */
  private lies(stretches: readonly Stretch[], { track }: Edge, km: Mm): boolean {
    const [first, last] = endsOf(this.network.tracks.get(track) ?? []);
    const on = Math.min(Math.max(km, first + 1), last - 1);
    return stretches.some((each) => each.track === track && each.from < on && on < each.to);
  }

  /** With no other point on the way that could keep a train off. */
  private leadsOffTheWire(edge: Edge, direction: Direction, before: Mm): boolean {
    if (this.lies(this.unwired, edge, edge.km + (direction === 'east' ? edge.length : 0))) return true;
    const [next, other] = edge[direction].onward;
    return (
      next !== undefined &&
      !other &&
      before + edge.length < LEADS_WITHIN &&
      this.leadsOffTheWire(next, direction, before + edge.length)
    );
  }
}

const endsOf = (edges: readonly Edge[]): [Mm, Mm] => [
  edges[0]?.km ?? 0,
  (edges.at(-1)?.km ?? 0) + (edges.at(-1)?.length ?? 0),
];

function gapsOn(track: string, edges: readonly Edge[], fed: readonly Stretch[]) {
  const [first, last] = endsOf(edges);
  const gaps: (Stretch & { isBetween: boolean })[] = [];
  let reached = first;
  for (const { from, to } of fed.filter((each) => each.track === track).sort((a, b) => a.from - b.from)) {
    if (from > reached) gaps.push({ track, from: reached, to: from, isBetween: reached > first });
    reached = Math.max(reached, to);
  }
  return reached < last ? [...gaps, { track, from: reached, to: last, isBetween: false }] : gaps;
}
