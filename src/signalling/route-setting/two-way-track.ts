import type { Direction, Edge, Network } from '../../network/network.ts';
import type { Hop, Itinerary } from './itinerary.ts';

/** Which edges the timetable uses in both directions. Trains must never be left waiting on those. */
export class TwoWayTrack {
  private readonly used: Record<Direction, Uint8Array>;
  private readonly seen = new Set<Hop>();

  constructor({ edges }: Network) {
    this.used = { east: new Uint8Array(edges.length), west: new Uint8Array(edges.length) };
  }

  note(itinerary: Itinerary, hops: readonly Hop[]): void {
    const open = [...hops];
    for (const hop of open) {
      if (this.seen.has(hop)) continue;
      this.seen.add(hop);
      for (const edge of hop.route.edges) this.used[hop.route.direction][edge.index] = 1;
      open.push(...itinerary.after(hop));
    }
  }

  readonly has = (edge: Edge): boolean => this.used.east[edge.index] === 1 && this.used.west[edge.index] === 1;
}
