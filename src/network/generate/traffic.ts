import { present } from '../../kernel/invariant.ts';
import { opposite, type Direction } from '../network.ts';
import { lengthOf, wayBetween, type Leg, type Node } from './graph.ts';
import type { Line } from './lines.ts';

/** What the timetable asks of one node, by the direction in which trains arrive. */
export interface Demand {
  /** Trips that end here, and trips that start back from here. */
  readonly turning: Record<Direction, number>;
  /** The most trains that run to or from it in an hour, one way. */
  busiestHour: number;
  /** A train leaves here ahead of one that left the station before ahead of it. */
  overtaking: boolean;
}

/** Seconds. Times at stations that a train runs through are estimates, so a smaller lead does not count. */
const CLEAR_LEAD = 45;
const HOUR = 3600;

type Passage = readonly [leaves: number, leavesNext: number];

/** A course's direction, and its legs from each stop to the next. */
function legsOf(nodes: readonly Node[]): { way: Direction; hops: Leg[][] } {
  const way = wayBetween(present(nodes[0], 'node'), present(nodes[1], 'node'), 'east') ? 'east' : 'west';
  const hops = nodes.slice(1).map((to, index) => present(wayBetween(present(nodes[index], 'node'), to, way), 'way'));
  return { way, hops };
}

export function demandOf(courses: ReadonlyMap<Line, readonly Node[]>): Map<Node | undefined, Demand> {
  const demands = new Map<Node | undefined, Demand>();
  const at = (node: Node | undefined) => {
    const demand = demands.get(node) ?? { turning: { east: 0, west: 0 }, busiestHour: 0, overtaking: false };
    demands.set(node, demand);
    return demand;
  };
  const passages = { east: new Map<Leg, Passage[]>(), west: new Map<Leg, Passage[]>() };

  for (const [{ runs }, nodes] of courses) {
    if (runs.length === 0) continue;
    const { way, hops } = legsOf(nodes);
    at(nodes[0]).turning[opposite(way)] += runs.length;
    at(nodes.at(-1)).turning[way] += runs.length;
    hops.forEach((legs, stop) => {
      let covered = 0;
      for (const leg of legs) {
        const shares = [covered / lengthOf(legs), (covered += leg.km) / lengthOf(legs)] as const;
        const all = passages[way].get(leg) ?? [];
        passages[way].set(leg, all);
        for (const run of runs) {
          const [from = 0, to = 0] = run.slice(stop, stop + 2);
          all.push([from + shares[0] * (to - from), from + shares[1] * (to - from)]);
        }
      }
    });
  }

  for (const way of ['east', 'west'] as const)
    for (const [leg, all] of passages[way]) {
      all.sort((a, b) => a[0] - b[0]);
      let [latest, hourStart] = [-Infinity, 0];
      all.forEach(([leaves, leavesNext], index) => {
        if (leavesNext < latest - CLEAR_LEAD) at(leg[way]).overtaking = true;
        latest = Math.max(latest, leavesNext);
        while (present(all[hourStart], 'passage')[0] <= leaves - HOUR) hourStart++;
        for (const end of [at(leg.west), at(leg.east)])
          end.busiestHour = Math.max(end.busiestHour, index - hourStart + 1);
      });
    }
  return demands;
}
