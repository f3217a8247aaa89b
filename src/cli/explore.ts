import { explore } from '../analysis/explore/explore.ts';
import { INVARIANTS } from '../analysis/explore/invariants.ts';
import { networkOf } from '../exercise/set-up.ts';
import { readNetwork } from '../formats/scenario-reader.ts';
import { rejectAt } from '../kernel/input-error.ts';
import { asJson } from './print.ts';
import { ProgressBar } from './progress.ts';

export interface ExploreFlags {
  readonly network: string;
  readonly mostStates: number;
  readonly json?: boolean;
}

export function runExplore({ network: name, mostStates, json }: ExploreFlags): void {
  const network = networkOf(readNetwork(name));
  if (network.rulebook !== 'ORS') rejectAt('--network', 'the search covers only networks under ORS');
  const bar = new ProgressBar();
  const result = explore(network, {
    mostStates,
    onProgress: (states, waiting) => bar.show(1 - waiting / states, `${states} states`),
  });
  bar.clear();
  const { states, transitions, complete, breach } = result;
  process.exitCode = breach ? 1 : 0;
  if (json) return console.log(asJson({ format: 1, network: network.name, ...result }));
  console.log(`${states} states and ${transitions} transitions on ${network.name}, with two trains.`);
  if (breach) console.log(`Broken: ${breach.invariant}.\n${breach.moves.map((move) => `  ${move}`).join('\n')}`);
  else {
    console.log(complete ? 'That is every reachable state. In each:' : 'It stopped at --most-states. In each so far:');
    for (const invariant of Object.keys(INVARIANTS)) console.log(`  ${invariant}`);
  }
}
