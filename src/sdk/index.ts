// What `import … from 'sporklar'` gives. docs/node.md is its manual.
import { checkPlan } from './check.ts';
import type { Scenario } from './inputs.ts';
import type { Answer, CheckKind, Language, Plans, Report, Run, RunOptions } from './types.ts';

export { InputError } from '../kernel/input-error.ts';
export type { Command, Scenario } from './inputs.ts';
export type { Answer, CheckKind, Finding, Language, Outcome, Plans, Report, Run, RunOptions } from './types.ts';

/** Sets up a built-in exercise by its name, a scenario file or a scenario object, with the clock at 0. */
export async function start(scenario: string | Scenario, options: RunOptions = {}): Promise<Run> {
  // Whoever only makes checks need not load the simulator.
  return (await import('./run.ts')).startRun(scenario, options);
}

/** Runs a scenario to its end, as `sporklar run` does. */
export async function run(scenario: string | Scenario, options: RunOptions = {}): Promise<Report> {
  const running = await start(scenario, options);
  running.advance();
  return running.report();
}

/** Makes a planning check, as `sporklar check` does. */
export function check<Kind extends CheckKind>(
  kind: Kind,
  plan: Plans[Kind],
  options: { readonly language?: Language | undefined } = {},
): Answer<Kind> {
  return checkPlan(kind, plan, options);
}
