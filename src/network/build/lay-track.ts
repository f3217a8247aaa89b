import { rejectAt } from '../../kernel/input-error.ts';
import { present } from '../../kernel/invariant.ts';
import { text } from '../../kernel/text.ts';
import { kilometres, kmh, type Mm } from '../../kernel/units.ts';
import { between } from '../drawing.ts';
import { IN_NETWORK } from '../lists.ts';
import type { NetworkFile, StretchEntry } from '../network-file.ts';
import { CLEARANCE, OVERLAP, sign, type Edge, type Exit, type Section, type Xy } from '../network.ts';

type TrackEntry = NetworkFile['tracks'][number];
type EdgeFacts = Omit<Edge, 'index' | 'east' | 'west' | 'leg' | 'platform'>;

/** Diagram units for a track that gives no `diagram` of its own. */
const UNITS_PER_KM = 200;
const UNITS_PER_ROW = 80;

/** The edges and sections of a network while it is being built. */
export class Layout {
  readonly edges: Edge[] = [];
  readonly sections = new Map<string, Section>();

  addEdge(facts: EdgeFacts): Edge {
    const exit = (): Exit => ({ onward: [], marker: undefined, bufferStop: undefined, stop: undefined });
    const { track, km, length, onLink, speed, gradient, normal, section, drawn } = facts;
    // Spelled out rather than spread, so that all edges share one shape in the hot loops.
    const edge: Edge = {
      index: this.edges.length,
      track,
      km,
      length,
      onLink,
      speed,
      gradient,
      normal,
      section,
      drawn,
      east: exit(),
      west: exit(),
      leg: undefined,
      platform: undefined,
    };
    this.edges.push(edge);
    section.edges.push(edge);
    return edge;
  }

  addSection(id: string): Section {
    if (this.sections.has(id))
      rejectAt(
        IN_NETWORK.sections.at({ id }),
        text('navnet er optaget af et afsnit mellem to mærker', 'the name is taken by a section between two markers'),
      );
    const section = { id, edges: [], zone: undefined, lineside: undefined };
    this.sections.set(id, section);
    return section;
  }
}

export function join(west: Edge, east: Edge): void {
  west.east.onward.push(east);
  east.west.onward.push(west);
}

/** Cuts one track into edges wherever something changes, and joins them. */
export function layTrack(file: NetworkFile, track: TrackEntry, layout: Layout): Edge[] {
  const here = <T extends { track: string }>(all: readonly T[]) => all.filter((entry) => entry.track === track.id);
  const [speeds, gradients, directions] = [here(file.speeds), here(file.gradients), here(file.directions)];
  const [markers, sections] = [here(file.markers), here(file.sections)];
  const ends = ({ fromKm, toKm }: Omit<StretchEntry, 'track'>) => [kilometres(fromKm), kilometres(toKm)];

  const legs = here(file.points).map(({ km, opens }) => [kilometres(km), kilometres(km) + sign(opens) * CLEARANCE]);
  const counters = new Set([...markers.map(({ km }) => kilometres(km)), ...sections.flatMap(ends)]);
  const softCuts = [
    ...[...speeds, ...gradients, ...directions].flatMap(ends),
    ...markers.map(({ km, faces }) => kilometres(km) + sign(faces) * OVERLAP),
    ...(track.diagram ?? []).map(([km]) => kilometres(km)),
  ].filter((km) => !legs.some((leg) => km > Math.min(...leg) && km < Math.max(...leg)));
  const cuts = [...new Set([...ends(track), ...counters, ...legs.flat(), ...softCuts])]
    .filter((km) => km >= kilometres(track.fromKm) && km <= kilometres(track.toKm))
    .sort((a, b) => a - b);

  const draw = drawing(track, file.tracks.indexOf(track));
  const edges: Edge[] = [];
  let unnamed = 0;
  for (const [index, to] of cuts.slice(1).entries()) {
    const from = present(cuts[index], 'cut');
    const covers = ({ fromKm, toKm }: StretchEntry) => kilometres(fromKm) < to && kilometres(toKm) > from;
    const previous = edges.at(-1);
    const limits = speeds.filter(covers).map(({ speed }) => speed);
    const edge = layout.addEdge({
      track: track.id,
      km: from,
      length: to - from,
      onLink: false,
      speed: kmh(limits.length > 0 ? Math.min(...limits) : track.speed),
      gradient: gradients.find(covers)?.permille ?? 0,
      normal: directions.find(covers)?.normal ?? track.normal,
      section:
        previous && !counters.has(from)
          ? previous.section
          : layout.addSection(sections.find(covers)?.id ?? `T${track.id}-${++unnamed}`),
      drawn: [draw(from), draw(to)],
    });
    if (previous) join(previous, edge);
    edges.push(edge);
  }
  return edges;
}

function drawing(track: TrackEntry, row: number): (km: Mm) => Xy {
  const anchors = (
    track.diagram ?? [track.fromKm, track.toKm].map((km) => [km, km * UNITS_PER_KM, row * UNITS_PER_ROW] as const)
  ).map(([km, x, y]) => ({ km: kilometres(km), at: [x, y] as const }));
  return (km) => {
    const after = anchors.findIndex((anchor) => anchor.km >= km);
    const index = after < 0 ? anchors.length - 1 : Math.max(1, after);
    const [from, to] = [present(anchors[index - 1], 'anchor'), present(anchors[index], 'anchor')];
    return between(from.at, to.at, (km - from.km) / (to.km - from.km));
  };
}
