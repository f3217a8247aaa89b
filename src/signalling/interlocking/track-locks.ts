import { DIRECTIONS, type Direction, type Edge } from '../../network/network.ts';

/** How many routes and overlaps hold each edge, by direction. Under moving block, trains share a direction. */
export class TrackLocks {
  private readonly counts: Record<Direction, Int32Array>;

  constructor(edgeCount: number) {
    this.counts = { east: new Int32Array(edgeCount), west: new Int32Array(edgeCount) };
  }

  take(edges: readonly Edge[], direction: Direction): void {
    for (const edge of edges) this.counts[direction][edge.index] = this.count(edge, direction) + 1;
  }

  drop(edges: readonly Edge[], direction: Direction): void {
    for (const edge of edges) this.counts[direction][edge.index] = this.count(edge, direction) - 1;
  }

  count(edge: Edge, direction: Direction): number {
    return this.counts[direction][edge.index] ?? 0;
  }

  heldTowards(edge: Edge): Direction | undefined {
    return DIRECTIONS.find((direction) => this.count(edge, direction) > 0);
  }
}
