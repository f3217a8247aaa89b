import { rejectAt } from '../../kernel/input-error.ts';
import { present } from '../../kernel/invariant.ts';
import type { Mm } from '../../kernel/units.ts';
import { opposite, otherPosition, type Network } from '../../network/network.ts';
import { startOf } from '../../network/path.ts';
import { routesOnward, setRouteFor } from '../../signalling/interlocking/manual-routes.ts';
import type { Signalling } from '../../signalling/signalling.ts';
import { INVARIANTS } from './invariants.ts';
import { Bench, keyOf, type State } from './states.ts';

interface Exploration {
  readonly states: number;
  readonly transitions: number;
  /** False where it stopped at a breach or at the limit. */
  readonly complete: boolean;
  /** The invariant that was broken, and the shortest way there. */
  readonly breach: { readonly invariant: string; readonly moves: readonly string[] } | undefined;
}

interface Options {
  readonly mostStates?: number;
  /** Changes the signalling first, to show that the search would notice. */
  readonly tamper?: (signalling: Signalling) => void;
  readonly onProgress?: (states: number, waiting: number) => void;
}

/** A move's name, and a way to make it on the bench that says whether it was carried out. */
type Move = readonly [name: string, make: () => boolean];

function movesOn(bench: Bench): Move[] {
  const { signalling } = bench;
  const ofTrains = signalling.trains.flatMap((first): Move[] => {
    const { number } = first;
    const train = () => present(signalling.train(number), 'train');
    const starts = first.path.flatMap((hold, index) =>
      hold.route.from?.beyond === hold.edge && index > 0 ? index : [],
    );
    const releasing = (reading: () => Mm) => () => {
      signalling.interlocking.releaseFrom(train(), reading());
      return true;
    };
    const reversing = () => {
      signalling.reverse(train());
      return true;
    };
    return [
      ...[...new Set(routesOnward(first).map(({ to }) => to))].map((to): Move => [
        `route train ${number} to ${to.id}`,
        () => !setRouteFor(signalling, train(), to),
      ]),
      [`train ${number} moves on`, () => bench.advance(train())],
      ...starts.map((index): Move => [
        `release train ${number}'s routes from ${first.path[index]?.route.from?.id ?? ''}`,
        releasing(() => startOf(present(train().path[index], 'hold'))),
      ]),
      [`release train ${number}'s routes`, releasing(() => -Infinity)],
      [`train ${number} changes ends`, reversing],
    ];
  });
  const ofPoints = bench.points.map((point): Move => {
    const position = otherPosition(signalling.interlocking.points.called(point));
    return [`move ${point.id} to ${position}`, () => !signalling.interlocking.points.move(point, position, 0)];
  });
  return [...ofTrains, ...ofPoints];
}

/** Visits every state that two trains can reach from the two ends of a network, nearest first. */
export function explore(network: Network, { mostStates = Infinity, tamper, onProgress }: Options = {}): Exploration {
  const bench = new Bench(network);
  tamper?.(bench.signalling);
  const stops = [...network.bufferStops.values()];
  const ends = [stops.find(({ faces }) => faces === 'west'), stops.findLast(({ faces }) => faces === 'east')];
  const trains = ends.map((stop) => {
    const { before, faces } = stop ?? rejectAt(network.name, 'the search needs a buffer stop at each end');
    return { edge: before, direction: opposite(faces), holds: [], overlap: [] };
  });
  const start: State = { trains, points: bench.points.map(() => 'straight') };
  interface Node {
    state: State;
    move?: string;
    from?: Node;
  }
  const wayTo = ({ move, from }: Node): string[] => (from && move ? [...wayTo(from), move] : []);
  const seen = new Set([keyOf(start)]);
  const nodes: Node[] = [{ state: start }];
  let transitions = 0;
  for (const [index, node] of nodes.entries()) {
    if (seen.size >= mostStates) return { states: seen.size, transitions, complete: false, breach: undefined };
    if (index % 1000 === 0) onProgress?.(seen.size, nodes.length - index);
    bench.restore(node.state);
    for (const [move, make] of movesOn(bench)) {
      if (!make()) continue;
      transitions++;
      bench.settle();
      const next = { state: bench.state, move, from: node };
      const [invariant] = Object.entries(INVARIANTS).find(([, holds]) => !holds(bench.signalling)) ?? [];
      if (invariant)
        return { states: seen.size, transitions, complete: false, breach: { invariant, moves: wayTo(next) } };
      const key = keyOf(next.state);
      if (!seen.has(key)) nodes.push(next);
      seen.add(key);
      bench.restore(node.state);
    }
  }
  return { states: seen.size, transitions, complete: true, breach: undefined };
}
