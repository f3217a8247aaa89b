import { present } from '../../kernel/invariant.ts';
import { opposite, type Direction } from '../network.ts';
import { addLeg, mirror, reachable, sameTrackUpTo, wayBetween, type Node } from './graph.ts';
import { GENERATOR_LIMITS, keepWithin } from './limits.ts';
import type { Line, LineStop, StationFacts } from './lines.ts';
import { matchesIn, runsAlong, type Match } from './shared-track.ts';

export interface Merged {
  readonly nodes: readonly Node[];
  /** The node of each stop of each line. A train can run through them in order without reversing. */
  readonly courses: ReadonlyMap<Line, readonly Node[]>;
}

/** One line, while its stops are given their nodes. */
class Course {
  readonly nodes: (Node | undefined)[];
  way: Direction | undefined;

  constructor(line: Line) {
    this.nodes = line.stops.map(() => undefined);
  }

  /** Takes the match, unless the line would then reverse, or lead round in a circle. Gives the stops that it spans. */
  take({ way, nodes }: Match): readonly [number, number] | undefined {
    const fresh = nodes.filter(([stop]) => !this.nodes[stop]);
    const [first, last] = [fresh[0], fresh.at(-1)];
    if (!first || !last) return undefined;
    if (this.way) {
      const given = (from: number, to?: number) => this.nodes.slice(from, to).filter((node) => node !== undefined);
      const [before, after] = [given(0, first[0]), given(last[0])];
      const part = reachable([first[1]], 'east', 'west');
      if (![...before, ...after].some((node) => part.has(node))) {
        if (way !== this.way) mirror(part);
      } else {
        const [ahead, behind] = [reachable([first[1]], way), reachable([last[1]], opposite(way))];
        if (way !== this.way || before.some((node) => ahead.has(node)) || after.some((node) => behind.has(node)))
          return undefined;
      }
    }
    this.way ??= way;
    for (const [stop, node] of fresh) this.nodes[stop] = node;
    return [first[0], last[0]];
  }
}

/**
 * Lays each line in turn over the track of those before it, and adds what it lacks. The track stays free of circles
 * and of reversals: where a line would need one, it goes on over track of its own, and meets its stations again there.
 */
export function mergeLines(lines: readonly Line[]): Merged {
  const nodes: Node[] = [];
  const known = new Map<StationFacts, { node: Node; mode: Line['mode'] }[]>();
  const courses = new Map<Line, Node[]>();

  lines.forEach((line, rank) => {
    const { stops, mode } = line;
    const nodesOf = ({ station }: LineStop) =>
      (known.get(station) ?? []).filter((each) => each.mode === mode).map(({ node }) => node);
    const course = new Course(line);
    const open: (readonly [number, number])[] = [[0, stops.length - 1]];
    for (const range of open)
      for (const match of matchesIn(line, range, nodesOf)) {
        const taken = course.take(match);
        if (!taken) continue;
        open.push([range[0], taken[0]], [taken[1], range[1]]);
        break;
      }
    if (mode === 'railway') (course.way ? joinOnTheWay : joinAtEnds)(line, course, nodesOf);

    const own = stops.map(({ station, km }, stop) => {
      const shared = course.nodes[stop];
      if (shared) return shared;
      const node = { station, km, east: [], west: [] };
      known.set(station, [...(known.get(station) ?? []), { node, mode }]);
      keepWithin(nodes.push(node), GENERATOR_LIMITS.stations, 'stationer', 'station');
      keepWithin(
        known.get(station)?.length ?? 0,
        GENERATOR_LIMITS.platformSets,
        'sæt perroner',
        'platform set',
        station.name,
      );
      return node;
    });
    addLegs(line, own, course.way ?? 'east', rank);
    courses.set(line, own);
  });
  return { nodes, courses };
}

/** A line that shares track with the others also joins them at a lone station, if it runs their way there. */
function joinOnTheWay({ stops }: Line, course: Course, nodesOf: (stop: LineStop) => readonly Node[]): void {
  const way = present(course.way, 'direction');
  stops.forEach((stop, index) => {
    const [from, to] = [stops[index - 1] ?? stop, stops[index + 1] ?? stop];
    for (const node of nodesOf(stop))
      if (!course.nodes[index] && runsAlong(from, to, node, way)) course.take({ way, nodes: [[index, node]] });
  });
}

/** A line that touches the others only with its ends is a branch of theirs, though it shares no track with them. */
function joinAtEnds({ stops }: Line, course: Course, nodesOf: (stop: LineStop) => readonly Node[]): void {
  if (stops.slice(1, -1).some((stop) => nodesOf(stop).length > 0)) return;
  for (const stop of [0, stops.length - 1]) {
    const [node] = nodesOf(present(stops[stop], 'stop'));
    if (node && !course.take({ way: 'east', nodes: [[stop, node]] }) && stop > 0) {
      // Its kilometres rise the other way between the two stations.
      const start = present(course.nodes[0], 'first node');
      if (start === node) return;
      course.way = 'west';
      course.nodes[stop] = node;
    }
  }
}

function addLegs({ stops }: Line, nodes: readonly Node[], way: Direction, rank: number): void {
  for (let index = 1; index < stops.length; index++) {
    const [from, to] = [present(nodes[index - 1], 'node'), present(nodes[index], 'node')];
    const [{ km: start, speed }, { km: end }] = [present(stops[index - 1], 'stop'), present(stops[index], 'stop')];
    if (from[way].some((leg) => leg[way] === to) || wayBetween(from, to, way, sameTrackUpTo(end - start))) continue;
    const [west, east] = way === 'east' ? [from, to] : [to, from];
    addLeg({ west, east, km: end - start, speed, rank });
    keepWithin(west.east.length, GENERATOR_LIMITS.branches, 'sidebaner', 'branch line', west.station.name);
    keepWithin(east.west.length, GENERATOR_LIMITS.branches, 'sidebaner', 'branch line', east.station.name);
  }
}
