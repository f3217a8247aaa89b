import { Exercise } from '../exercise/exercise.ts';
import type { Scenario } from '../exercise/scenario.ts';
import { networkOf } from '../exercise/set-up.ts';
import { Random } from '../kernel/random.ts';
import { toSeconds } from '../kernel/units.ts';
import { disturb } from './disturb.ts';
import { anyFault } from './faults.ts';
import { shrink, trimmed } from './shrink.ts';
import { randomTraffic } from './traffic.ts';
import type { Trouble, TroubleKind } from './watch.ts';

/** A network with its stock, its day and its overlays, and no trains yet. */
export type Ground = Scenario;

export interface Failure extends Trouble {
  readonly network: string;
  readonly seed: number;
  /** The least that still shows it. */
  readonly scenario: Scenario;
}

export interface CampaignRun {
  readonly network: string;
  readonly faults: number;
  readonly seconds: number;
  readonly failure: Failure | undefined;
}

const LONGEST_RUN = 4 * 3600;

function trafficFor(ground: Ground, seed: number): Scenario {
  const network = networkOf(ground.network);
  const random = new Random(seed + 0x9e3779b9);
  return { ...ground, seed, duration: LONGEST_RUN, trains: randomTraffic(network, random) };
}

/** One run of a campaign: random trains and one or two random faults, with everybody working by the book. */
export function campaignRun(ground: Ground, seed: number): CampaignRun {
  const traffic = trafficFor(ground, seed);
  const exercise = new Exercise(traffic);
  const { script, trouble } = disturb(exercise, { faults: { source: anyFault, seed } });
  const [first] = trouble;
  const run = { network: ground.network.name, faults: script.length, seconds: toSeconds(exercise.now) };
  return { ...run, failure: first && { network: run.network, seed, ...smallest({ ...traffic, script }, first) } };
}

function smallest(scenario: Scenario, trouble: Trouble): Trouble & { scenario: Scenario } {
  const rerun = (some: Scenario) => {
    const exercise = new Exercise(some);
    const { repairs, trouble: found } = disturb(exercise);
    const same = found.find(({ kind, what }) => kind === trouble.kind && what === trouble.what);
    return { same, repairs, duration: toSeconds(exercise.now) };
  };
  const least = shrink(scenario, (smaller) => rerun(smaller).same !== undefined);
  const { same = trouble, repairs, duration } = rerun(least);
  return { ...same, scenario: trimmed({ ...least, duration, script: [...least.script, ...repairs] }) };
}

export function figuresFor(runs: readonly CampaignRun[]) {
  const failures = runs.flatMap(({ failure }) => failure ?? []);
  const figures = (some: readonly CampaignRun[]) => {
    const count = (kind: TroubleKind) => some.filter(({ failure }) => failure?.kind === kind).length;
    return {
      runs: some.length,
      faults: some.reduce((sum, { faults }) => sum + faults, 0),
      hours: Math.round(some.reduce((sum, run) => sum + run.seconds, 0) / 3600),
      hazards: count('hazard'),
      findings: count('finding'),
      deadlocks: count('deadlock'),
      endless: count('endless'),
    };
  };
  const names = [...new Set(runs.map(({ network }) => network))];
  return {
    ...figures(runs),
    networks: names.map((network) => ({ network, ...figures(runs.filter((run) => run.network === network)) })),
    failures,
  };
}
