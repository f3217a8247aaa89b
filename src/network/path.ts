import type { Mm } from '../kernel/units.ts';
import { exitOf, type Direction, type Edge, type Marker, type Stretch } from './network.ts';
import { touches } from './place.ts';

/**
 * An edge along a vehicle's way. Distances along a path are readings of that vehicle's odometer, so a limit
 * keeps its value while the vehicle moves, and "ahead of" is always "greater than".
 */
export interface PathEdge {
  readonly edge: Edge;
  readonly endsAt: Mm;
}

export type Path = readonly PathEdge[];

/** A part of one edge, measured from the edge's west end. Spans compare what two vehicles have. */
export interface Span {
  readonly edge: Edge;
  readonly from: Mm;
  readonly to: Mm;
}

export const startOf = ({ edge, endsAt }: PathEdge): Mm => endsAt - edge.length;

/** Lays `edges` end to end, with the first one starting at `start`. */
export function pathOver(edges: readonly Edge[], start: Mm): PathEdge[] {
  let endsAt = start;
  return edges.map((edge) => ({ edge, endsAt: (endsAt += edge.length) }));
}

/** The part of a path's edge that lies between two readings, if any. */
export function spanOn(piece: PathEdge, direction: Direction, from: Mm, to: Mm): Span | undefined {
  const { edge } = piece;
  const near = Math.max(0, from - startOf(piece));
  const far = Math.min(edge.length, to - startOf(piece));
  if (far <= near) return undefined;
  return direction === 'east'
    ? { edge, from: near, to: far }
    : { edge, from: edge.length - far, to: edge.length - near };
}

export function spansOf(path: Path, direction: Direction, from: Mm, to: Mm): Span[] {
  const spans: Span[] = [];
  for (const piece of path) {
    const span = spanOn(piece, direction, from, to);
    if (span) spans.push(span);
  }
  return spans;
}

export const wholeOf = (edge: Edge): Span => ({ edge, from: 0, to: edge.length });

/** Whether two vehicles could not have these spans at once: they share track, or foul each other at a point. */
export const clash = (a: Span, b: Span): boolean =>
  a.edge === b.edge ? a.from < b.to && b.from < a.to : a.edge.leg?.fouls === b.edge;

export const anyClash = (some: readonly Span[], others: readonly Span[]): boolean =>
  some.some((a) => others.some((b) => clash(a, b)));

export const spanTouches = ({ edge, from, to }: Span, stretch: Stretch): boolean =>
  touches(edge, stretch) && edge.km + from < stretch.to && edge.km + to > stretch.from;

/** The reading at which a path's edge, or its continuation, is at this kilometre. */
export const readingAtKm = (piece: PathEdge, direction: Direction, km: Mm): Mm =>
  direction === 'east' ? startOf(piece) + km - piece.edge.km : piece.endsAt - (km - piece.edge.km);

/** The markers that face a vehicle along a path, in order. */
export const markersOn = (path: Path, direction: Direction): { marker: Marker; at: Mm }[] =>
  path.flatMap(({ edge, endsAt }) => {
    const { marker } = exitOf(edge, direction);
    return marker ? [{ marker, at: endsAt }] : [];
  });
