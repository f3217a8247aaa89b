import type { Mm } from '../kernel/units.ts';
import type { Edge, Network, Stretch, Xy } from './network.ts';
import type { Span } from './path.ts';
import { touches } from './place.ts';

export const between = (from: Xy, to: Xy, share: number): Xy => [
  from[0] + (to[0] - from[0]) * share,
  from[1] + (to[1] - from[1]) * share,
];

export type Line = readonly Xy[];

export const middleOf = (line: Line): Xy => between(line[0] ?? [0, 0], line.at(-1) ?? [0, 0], 0.5);

/** Where a spot on an edge, measured from its west end, lies on the diagram. */
export function drawnAt({ drawn, length }: Edge, offset: Mm): Xy {
  const spot = between(drawn[0], drawn[1], offset / length);
  return [Math.round(spot[0] * 10) / 10, Math.round(spot[1] * 10) / 10];
}

const westFirst = (a: Span, b: Span): number => a.edge.drawn[0][0] - b.edge.drawn[0][0] || a.from - b.from;

/** Along level track, the end of the line just moves on. */
function extend(line: Xy[], point: Xy): void {
  const last = line.length - 1;
  if (last > 0 && line[last]?.[1] === point[1] && line[last - 1]?.[1] === point[1]) line[last] = point;
  else line.push(point);
}

/** A line through spans that follow one another, from west to east. Corners are its only inner points. */
export function lineThrough(spans: readonly Span[]): Xy[] {
  const points: Xy[] = [];
  for (const { edge, from, to } of spans.toSorted(westFirst)) {
    extend(points, drawnAt(edge, from));
    extend(points, drawnAt(edge, to));
  }
  return points;
}

export const spansOn = ({ tracks }: Network, stretch: Stretch): Span[] =>
  (tracks.get(stretch.track) ?? [])
    .filter((edge) => touches(edge, stretch))
    .map((edge) => ({
      edge,
      from: Math.max(0, stretch.from - edge.km),
      to: Math.min(edge.length, stretch.to - edge.km),
    }));
