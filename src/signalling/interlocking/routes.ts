import { present } from '../../kernel/invariant.ts';
import type { Mm } from '../../kernel/units.ts';
import {
  opposite,
  OVERLAP,
  type BufferStop,
  type Direction,
  type Edge,
  type Marker,
  type Platform,
} from '../../network/network.ts';

/** A way from a marker, or from a train's front, to the next marker or buffer stop (ORS:Def.172). */
export interface Route {
  /** The marker at the start of its first edge, if there is one. */
  readonly from: Marker | undefined;
  readonly to: Marker | BufferStop;
  readonly direction: Direction;
  readonly edges: readonly Edge[];
  /** Held beyond `to`. It takes in trailing points, and ends early at a facing one. */
  readonly overlap: readonly Edge[];
  readonly withOverlap: readonly Edge[];
  readonly length: Mm;
  /** The platforms where a train on it could stop, in order. */
  readonly platforms: readonly Platform[];
}

const found: Record<Direction, WeakMap<Edge, readonly Route[]>> = { east: new WeakMap(), west: new WeakMap() };

/** Every route that starts with this edge, the straightest first. */
export function routesFrom(first: Edge, direction: Direction): readonly Route[] {
  const known = direction === 'east' ? found.east : found.west;
  let routes = known.get(first);
  if (!routes) {
    routes = waysFrom([first], direction).map((edges) => routeOver(edges, direction));
    known.set(first, routes);
  }
  return routes;
}

export const routesBeyond = (end: Marker | BufferStop): readonly Route[] =>
  end.kind === 'marker' ? routesFrom(end.beyond, end.faces) : [];

function waysFrom(edges: readonly Edge[], direction: Direction): (readonly Edge[])[] {
  const exit = present(edges.at(-1), 'edge')[direction];
  return exit.marker || exit.bufferStop
    ? [edges]
    : exit.onward.flatMap((next) => waysFrom([...edges, next], direction));
}

function routeOver(edges: readonly Edge[], direction: Direction): Route {
  const exit = present(edges.at(-1), 'edge')[direction];
  const overlap = exit.marker ? overlapBeyond(exit.marker) : [];
  return {
    from: edges[0]?.[opposite(direction)].onward[0]?.[direction].marker,
    to: present(exit.marker ?? exit.bufferStop, 'end of a route'),
    direction,
    edges,
    overlap,
    withOverlap: [...edges, ...overlap],
    length: edges.reduce((sum, edge) => sum + edge.length, 0),
    platforms: edges.flatMap((edge) => edge[direction].stop?.platform ?? []),
  };
}

function overlapBeyond(marker: Marker): Edge[] {
  const edges: Edge[] = [];
  let length = 0;
  for (let edge: Edge | undefined = marker.beyond; edge && length < OVERLAP;) {
    edges.push(edge);
    length += edge.length;
    const onward: Edge[] = edge[marker.faces].onward;
    edge = onward.length === 1 ? onward[0] : undefined;
  }
  return edges;
}
