import { present } from '../../kernel/invariant.ts';
import { DIRECTIONS, type Direction } from '../network.ts';
import type { Leg, Node } from './graph.ts';

/** The nodes of one corridor, from west to east, and the legs by which its ends meet other corridors. */
export interface Chain {
  /** None on a line that only connects two others. */
  readonly nodes: Node[];
  /** From each node to the next. */
  readonly legs: Leg[];
  west?: Leg | undefined;
  east?: Leg | undefined;
}

/** Parts the track into corridors, each of which follows the earliest line that it can. A branch comes after its trunk. */
export function chainsOf(nodes: readonly Node[]): Chain[] {
  const [placed, used] = [new Set<Node>(), new Set<Leg>()];
  const chains: Chain[] = [];

  function extend(chain: Chain, from: Node, way: Direction): void {
    const add = way === 'east' ? 'push' : 'unshift';
    for (let node = from; node[way].length > 0;) {
      const leg = node[way].reduce((a, b) => (b.rank < a.rank ? b : a));
      used.add(leg);
      node = leg[way];
      if (placed.has(node)) return void (chain[way] = leg);
      placed.add(node);
      chain.nodes[add](node);
      chain.legs[add](leg);
    }
  }

  for (const node of nodes) {
    if (placed.has(node)) continue;
    placed.add(node);
    const chain: Chain = { nodes: [node], legs: [] };
    for (const way of DIRECTIONS) extend(chain, node, way);
    chains.push(chain);
  }
  const connecting = nodes.flatMap(({ east }) => east).filter((leg) => !used.has(leg));
  return [...chains, ...connecting.map((leg) => ({ nodes: [], legs: [], west: leg, east: leg }))];
}

/** The kilometre of each node, counted from that of the first. */
export function kilometresOf({ nodes, legs }: Chain, first: number): number[] {
  let km = first;
  return nodes.map((_, index) => (index === 0 ? km : (km += present(legs[index - 1], 'leg').km)));
}
