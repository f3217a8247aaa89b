import type { Direction, Edge } from '../../network/network.ts';

/** How many routes and overlaps hold each edge, by direction. Under moving block, trains share a direction. */
export class TrackLocks {
  private readonly east: Int32Array;
  private readonly west: Int32Array;

  constructor(edgeCount: number) {
    this.east = new Int32Array(edgeCount);
    this.west = new Int32Array(edgeCount);
  }

  take(edges: readonly Edge[], direction: Direction): void {
    for (const edge of edges) this.towards(direction)[edge.index] = this.count(edge, direction) + 1;
  }

  drop(edges: readonly Edge[], direction: Direction): void {
    for (const edge of edges) this.towards(direction)[edge.index] = this.count(edge, direction) - 1;
  }

  count(edge: Edge, direction: Direction): number {
    return this.towards(direction)[edge.index] ?? 0;
  }

  heldTowards(edge: Edge): Direction | undefined {
    if (this.count(edge, 'east') > 0) return 'east';
    return this.count(edge, 'west') > 0 ? 'west' : undefined;
  }

  private towards(direction: Direction): Int32Array {
    return direction === 'east' ? this.east : this.west;
  }
}
