import type { Enquiry } from '../analysis/what-if/enquiry.ts';
import { barrierTable, NOT_A_RISK_ESTIMATE, type BarrierRow } from '../analysis/what-if/table.ts';
import type { Scenario } from '../exercise/scenario.ts';
import { present } from '../kernel/invariant.ts';
import type { RuleId } from '../kernel/refusal.ts';
import type { Text } from '../kernel/text.ts';
import type { RunJob } from './jobs.ts';

export const MOST_VARIANTS = 1000;
export const USUAL_VARIANTS = 20;

export interface WhatIfOptions {
  readonly variants: number;
  readonly seed: number;
  readonly pairs: boolean;
}

export interface WhatIf extends WhatIfOptions {
  readonly format: 1;
  readonly procedure: RuleId;
  readonly title: Text;
  readonly exercises: readonly string[];
  readonly note: Text;
  /** Fewer variants than were asked for have been run, or some rows lack their scenario. */
  readonly stopped: boolean;
  readonly rows: readonly (Omit<BarrierRow, 'example'> & { readonly scenario: Scenario | undefined })[];
}

export type OnProgress = (done: number, all: number) => void;

export async function whatIf(
  enquiry: Enquiry,
  bases: ReadonlyMap<string, Scenario>,
  options: WhatIfOptions,
  run: RunJob,
  onProgress: OnProgress = () => undefined,
): Promise<WhatIf> {
  const scenarios = [...bases.values()];
  // Each exercise is first run as it is.
  const variants = Array.from({ length: options.variants }, (_, index) => ({
    base: present(scenarios[index % scenarios.length], 'exercise'),
    procedure: enquiry.id,
    seed: index < scenarios.length ? 0 : (options.seed * MOST_VARIANTS + index) >>> 0,
  }));
  let done = 0;
  // The last share of the bar is for making the minimal scenarios.
  const all = variants.length + 1;
  const outcomes = await Promise.all(
    variants.map(async (variant) => {
      const omissions = await run('omissions', variant, enquiry.steps, options.pairs);
      if (omissions) onProgress(++done, all);
      return omissions;
    }),
  );
  const table = barrierTable(
    enquiry.steps,
    outcomes.map((omissions) => omissions ?? []),
  );
  const rows = await Promise.all(
    table.map(async ({ example, ...row }) => {
      const variant = example && variants[example.variant];
      const steps = row.steps.map(({ id }) => id);
      return {
        ...row,
        scenario: variant && (await run('minimalCase', variant, steps, example.hazard)),
      };
    }),
  );
  onProgress(all, all);
  const stopped = done < variants.length || table.some(({ example }, index) => example && !rows[index]?.scenario);
  const { id: procedure, title } = enquiry;
  return {
    format: 1,
    procedure,
    title,
    exercises: [...bases.keys()],
    ...options,
    variants: done,
    note: NOT_A_RISK_ESTIMATE,
    stopped,
    rows,
  };
}
