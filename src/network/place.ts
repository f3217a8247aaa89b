import type { Mm } from '../kernel/units.ts';
import type { Direction, Edge, Network, Stretch } from './network.ts';

/** A spot on the track, and a way to face there. */
export interface Place {
  readonly edge: Edge;
  readonly direction: Direction;
  /** The distance left to the end of the edge. */
  readonly toEnd: Mm;
}

/** The place at a kilometre. Exactly at a marker counts as short of it. */
export function placeAt(tracks: Network['tracks'], track: string, km: Mm, direction: Direction): Place | undefined {
  const edges = tracks.get(track) ?? [];
  const holds = (edge: Edge) => km >= edge.km && km <= edge.km + edge.length;
  const edge = direction === 'east' ? edges.find(holds) : edges.findLast(holds);
  return edge && { edge, direction, toEnd: direction === 'east' ? edge.km + edge.length - km : km - edge.km };
}

export const kmOf = ({ edge, direction, toEnd }: Place): Mm =>
  direction === 'east' ? edge.km + edge.length - toEnd : edge.km + toEnd;

export const touches = (edge: Edge, stretch: Stretch): boolean =>
  !edge.onLink && edge.track === stretch.track && edge.km < stretch.to && edge.km + edge.length > stretch.from;
