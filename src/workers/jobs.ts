import { campaignRun, type Ground } from '../analysis/campaign.ts';
import { minimalCase, omissionsIn } from '../analysis/what-if/outcomes.ts';
import { variantOf } from '../analysis/what-if/vary.ts';
import type { Scenario } from '../exercise/scenario.ts';
import { readNetworkNames } from '../formats/catalogue.ts';
import { readLibrarySources } from '../formats/library.ts';
import { readScenario } from '../formats/scenario-reader.ts';
import type { RuleId } from '../kernel/refusal.ts';
import type { HazardKind } from '../monitor/monitor.ts';
import { basesFor } from './bases.ts';

interface Variant {
  readonly base: Scenario;
  readonly procedure: RuleId;
  readonly seed: number;
}

const scenarioOf = ({ base, procedure, seed }: Variant): Scenario => variantOf(base, procedure, seed);

/** The long computations that a worker thread can be given. Their arguments and results are plain data. */
export const JOBS = {
  campaign: (ground: Ground, seeds: readonly number[]) => seeds.map((seed) => campaignRun(ground, seed)),
  omissions: (variant: Variant, steps: readonly string[], withPairs: boolean) =>
    omissionsIn(scenarioOf(variant), steps, withPairs),
  minimalCase: (variant: Variant, steps: readonly string[], hazard: HazardKind) =>
    minimalCase(scenarioOf(variant), steps, hazard),
  bases: basesFor,
  scenario: async (name: string) => (await readScenario(name)).scenario,
  librarySources: readLibrarySources,
  networks: readNetworkNames,
};

export type Jobs = typeof JOBS;
export type Inputs<Name extends keyof Jobs> = Parameters<Jobs[Name]>;
export type ResultOf<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

/** Runs a job somewhere. It gives undefined for one that was stopped. */
export type RunJob = <Name extends keyof Jobs>(
  name: Name,
  ...inputs: Inputs<Name>
) => Promise<ResultOf<Name> | undefined>;

export const perform = (name: keyof Jobs, inputs: readonly unknown[]): unknown =>
  (JOBS[name] as (...given: readonly unknown[]) => unknown)(...inputs);
