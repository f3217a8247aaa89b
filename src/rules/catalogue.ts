import { z } from 'zod';
import { present } from '../kernel/invariant.ts';
import type { RuleId } from '../kernel/refusal.ts';
import { text, type Text } from '../kernel/text.ts';
import type { Rulebook } from './engine/judge.ts';
import { fullId, type Rule } from './engine/rule.ts';
import { NOTHING_TO_RUN, WHY_NOT_RUN, type WhyNotRun } from './why-not-run.ts';

/** A rule in `content/rules`. A judged rule has its summary in its definition instead, where it is written once. */
export const ruleEntry = z.strictObject({
  id: z.string(),
  kind: z.string(),
  title: z.string().optional(),
  roles: z.array(z.string()).default([]),
  parent: z.string().optional(),
  da: z.string().optional(),
  en: z.string().optional(),
  nothingToRun: z.enum(Object.keys(NOTHING_TO_RUN) as (keyof typeof NOTHING_TO_RUN)[]).optional(),
  /** The railway behaves as it says. A test named after the rule must show that. */
  simulated: z.literal([true, 'in-part']).optional(),
  /** A planning check applies it. The source of one must cite it. */
  calculated: z.literal(true).optional(),
});

export type RuleStatus = 'judged' | 'simulated' | 'calculated' | 'attested' | 'reference';

export interface CatalogueRule {
  readonly id: string;
  readonly status: RuleStatus;
  readonly summary: Text;
  readonly exercise?: string | undefined;
  readonly reason?: string | undefined;
  readonly whyNotRun?: WhyNotRun | undefined;
  readonly kind: string;
  readonly title: string | undefined;
  readonly roles: readonly string[];
  readonly parent: string | undefined;
}

function statusOf(rule: Rule | undefined, simulated: boolean | 'in-part'): RuleStatus {
  if (rule) return rule.attested ? 'attested' : 'judged';
  return simulated === true ? 'simulated' : 'reference';
}

/** A rule's status follows from the code that exists for it, so the catalogue cannot claim more than is built. */
export function catalogueFrom(
  entries: readonly z.output<typeof ruleEntry>[],
  { rules, procedures }: Rulebook,
  exercises: readonly { name: string; covers: readonly string[] }[],
): CatalogueRule[] {
  const allowances = procedures.flatMap(({ steps }) =>
    steps.filter((step) => step.allows && !procedures.some((each) => each.id === step.id)),
  );
  return entries.map(({ id, kind, title, roles, parent, da, en, nothingToRun, simulated, calculated }) => {
    const parts = rules.filter((each) => each.id === id);
    const rule = parts.find(({ attested }) => !attested) ?? parts[0];
    const allowance = allowances.find((each) => each.id === id);
    const worded = rule ?? allowance;
    const steps = procedures.find((each) => each.id === id)?.steps;
    const status = !rule && calculated ? 'calculated' : statusOf(rule, simulated ?? (allowance ?? steps) !== undefined);
    const whyNotRun = status === 'reference' ? (nothingToRun ?? (simulated ? 'in-part' : 'not-built')) : undefined;
    return {
      id,
      status,
      summary:
        (worded?.part === undefined ? worded?.summary : undefined) ??
        text(present(da, `summary of ${id}`), present(en, `summary of ${id}`)),
      exercise: (
        exercises.find(({ covers }) => covers.includes(fullId(parts[0] ?? worded ?? { id: id as RuleId }))) ??
        exercises.find(({ covers }) => steps?.some((step) => covers.includes(fullId(step))))
      )?.name,
      reason: whyNotRun && WHY_NOT_RUN[whyNotRun].en,
      whyNotRun,
      kind,
      title,
      roles,
      parent,
    };
  });
}
