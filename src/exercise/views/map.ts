import { present } from '../../kernel/invariant.ts';
import { toKm } from '../../kernel/units.ts';
import { drawnAt, lineThrough, middleOf, spansOn, type Line } from '../../network/drawing.ts';
import type {
  Direction,
  Edge,
  LevelCrossing,
  Network,
  PointPosition,
  Section,
  Station,
  Xy,
  Zone,
} from '../../network/network.ts';
import { wholeOf } from '../../network/path.ts';
import type { Structure } from '../../network/structures.ts';
import { routesBeyond } from '../../signalling/interlocking/routes.ts';
import { isSignal } from '../../signalling/lineside/signals.ts';

interface Located {
  readonly id: string;
  readonly at: Xy;
  readonly track: string;
  readonly km: number;
}

/** The parts of a desk's diagram that never change. */
export interface TrackMap {
  /** A section's `track` and `km` are those of its longest edge's middle. */
  readonly sections: readonly (Located & { lines: readonly Line[]; segment: string | undefined })[];
  /** Shunting areas, and what lies beyond a system border. Older replays have none. */
  readonly zones?: readonly (Zone & { lines: readonly Line[] })[];
  /** The power segments, with the sections that each feeds in whole or in part. Older replays have none. */
  readonly segments?: readonly { id: string; sections: readonly string[] }[];
  readonly points: readonly (Located & {
    legs: Record<PointPosition, Line>;
    opens: Direction;
    coupledWith: string | undefined;
    /** The sections that it, and a point coupled to it, lie in. */
    sections: readonly string[];
  })[];
  /** `ends` are the markers and buffer stops that a route can be set to. */
  readonly markers: readonly (Located & { faces: Direction; ends: readonly string[]; isSignal?: true | undefined })[];
  readonly bufferStops: readonly Located[];
  readonly crossings: readonly Located[];
  /** `height` is from the top track that the road crosses to the bottom one. Older replays have none. */
  readonly levelCrossings?: readonly (Located & { height: number })[];
  /** Tunnels, bridges and the like. Older replays have none. */
  readonly structures?: readonly {
    id: string;
    name: string;
    kind: Structure['kind'];
    lines: readonly Line[];
    exits: readonly { id: string; at: Xy; km: number }[];
  }[];
  readonly platforms: readonly Line[];
  /** A station that lies on several lines has a label at each. */
  readonly stations: readonly { name: string; code: string; at: Xy; middle: Xy }[];
}

/** Platforms this close on the diagram stand under one label. */
const SAME_LABEL = 220;

const atEnd = (edge: Edge, end: Direction): Omit<Located, 'id'> => {
  const offset = end === 'east' ? edge.length : 0;
  return { at: drawnAt(edge, offset), track: edge.track, km: toKm(edge.km + offset) };
};

function midwayIn({ edges }: Section): Pick<Located, 'track' | 'km'> {
  const [longest] = edges.toSorted((a, b) => Number(a.onLink) - Number(b.onLink) || b.length - a.length);
  const { track, km, length } = present(longest, 'edge of a section');
  return { track, km: Math.round(toKm(km + length / 2) * 100) / 100 };
}

/** As few lines as draw these edges. */
export function linesOf(edges: readonly Edge[]): Line[] {
  const runs: Edge[][] = [];
  for (const edge of edges.toSorted((a, b) => a.index - b.index)) {
    const run = runs.at(-1);
    if (run?.at(-1)?.east.onward.includes(edge)) run.push(edge);
    else runs.push([edge]);
  }
  return runs.map((run) => lineThrough(run.map(wholeOf)));
}

export function mapOf(network: Network): TrackMap {
  const segments = [...network.powerSegments.values()];
  const stations = [...network.stations.values()];
  return {
    sections: [...network.sections.values()].map((section) => {
      const lines = linesOf(section.edges);
      return {
        id: section.id,
        lines,
        at: middleOf(lines[0] ?? []),
        ...midwayIn(section),
        segment: segments.find(({ sections }) => sections.has(section))?.id,
      };
    }),
    zones: [...new Set(network.edges.flatMap(({ section }) => section.zone ?? []))].map((zone) => ({
      ...zone,
      lines: linesOf(network.edges.filter(({ section }) => section.zone === zone)),
    })),
    segments: segments.map(({ id, sections }) => ({ id, sections: [...sections].map((section) => section.id) })),
    points: [...network.points.values()].map(({ id, legs, opens, coupledWith }) => ({
      id,
      ...atEnd(legs.straight, opens === 'east' ? 'west' : 'east'),
      opens,
      legs: { straight: legs.straight.drawn, diverging: legs.diverging.drawn },
      coupledWith: coupledWith?.id,
      sections: [
        ...new Set(
          [legs, coupledWith?.legs ?? legs].flatMap(({ straight, diverging }) => [
            straight.section.id,
            diverging.section.id,
          ]),
        ),
      ],
    })),
    markers: [...network.markers.values()].map((marker) => ({
      id: marker.id,
      ...atEnd(marker.before, marker.faces),
      faces: marker.faces,
      isSignal: isSignal(marker) || undefined,
      ends: [...new Set(routesBeyond(marker).map(({ to }) => to.id))],
    })),
    bufferStops: [...network.bufferStops.values()].map(({ id, before, faces }) => ({ id, ...atEnd(before, faces) })),
    crossings: [...network.staffCrossings.values()].map(({ id, track, km }) => ({
      id,
      track,
      km: toKm(km),
      at: middleOf(lineThrough(spansOn(network, { track, from: km, to: km + 1 }))),
    })),
    levelCrossings: [...network.levelCrossings.values()].map((crossing) => roadOver(network, crossing)),
    structures: [...network.structures.values()].map((structure) => drawn(network, structure)),
    platforms: stations.flatMap(({ platforms }) =>
      platforms.map((platform) => lineThrough(spansOn(network, platform))),
    ),
    stations: stations.flatMap((station) => labelsOf(network, station)),
  };
}

function drawn(
  network: Network,
  { id, name, kind, stretches, exits }: Structure,
): NonNullable<TrackMap['structures']>[number] {
  return {
    id,
    name,
    kind,
    lines: stretches.map((stretch) => lineThrough(spansOn(network, stretch))),
    exits: exits.map(({ id, km, track }) => {
      const { at } = roadOver(network, { id, km, tracks: track ? [track] : stretches.map((stretch) => stretch.track) });
      return { id, km: toKm(km), at };
    }),
  };
}

function roadOver(network: Network, { id, tracks, km }: LevelCrossing): Located & { height: number } {
  const spots = tracks.map((track) => middleOf(lineThrough(spansOn(network, { track, from: km, to: km + 1 }))));
  const heights = spots.map(([, y]) => y);
  const [top, bottom] = [Math.min(...heights), Math.max(...heights)];
  return {
    id,
    track: tracks.join(', '),
    km: toKm(km),
    at: [spots[0]?.[0] ?? 0, (top + bottom) / 2],
    height: bottom - top,
  };
}

function labelsOf(network: Network, { name, code, platforms }: Station): TrackMap['stations'] {
  const groups: Xy[][] = [];
  for (const middle of platforms.map((platform) => middleOf(lineThrough(spansOn(network, platform))))) {
    const group = groups.find(
      ([first = middle]) => Math.hypot(first[0] - middle[0], first[1] - middle[1]) < SAME_LABEL,
    );
    if (group) group.push(middle);
    else groups.push([middle]);
  }
  return groups.map((group) => {
    const byHeight = group.toSorted((a, b) => a[1] - b[1]);
    const middle = middleOf(byHeight);
    return { name, code, at: [middle[0], byHeight[0]?.[1] ?? 0], middle };
  });
}
