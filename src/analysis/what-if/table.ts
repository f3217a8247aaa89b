import { present } from '../../kernel/invariant.ts';
import { text, type Text } from '../../kernel/text.ts';
import type { HazardKind } from '../../monitor/monitor.ts';
import type { Rule } from '../../rules/engine/rule.ts';
import { judgedRule } from '../../rules/rulebooks.ts';
import type { Barrier, Omission } from './outcomes.ts';

export const NOT_A_RISK_ESTIMATE = text(
  'Tallene er simulerede hyppigheder, ikke risikovurderinger: kørslerne er valgt, så proceduren kommer i brug, og fejl er langt hyppigere end i driften.',
  'These are simulated frequencies, not risk estimates: the runs are chosen to bring the procedure into play, and faults are far more common than in service.',
);

const BARRIER_NAMES: Partial<Record<Barrier, Text>> = {
  'train-protection': text('Togkontrollen bremsede', 'Train protection braked'),
  'equipment-refused': text('Anlægget afviste det', 'The equipment refused'),
  'work-stopped': text('Arbejdet gik i stå', 'The work stopped'),
  'nothing-in-the-way': text('Intet var i vejen', 'Nothing was in the way'),
};

export const barrierName = (barrier: Barrier): Text => BARRIER_NAMES[barrier] ?? text(barrier, barrier);

/** One line of a barrier table. */
export interface BarrierRow {
  readonly steps: readonly { readonly id: string; readonly role: Rule['role']; readonly summary: Text }[];
  /** The variants in which what was left out came up, and those of them with a hazard. */
  readonly runs: number;
  readonly harmful: number;
  readonly onlyTogether: number;
  readonly hazards: readonly { readonly kind: HazardKind; readonly runs: number }[];
  readonly barriers: readonly { readonly barrier: Barrier; readonly runs: number }[];
  /** The first variant with its commonest hazard. */
  readonly example: { readonly variant: number; readonly hazard: HazardKind } | undefined;
}

function tally<T>(all: readonly T[]): [T, number][] {
  const counts = new Map<T, number>();
  for (const each of all) counts.set(each, (counts.get(each) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

/** Every step has a row, in the book's order, and then every pair that came up. */
export function barrierTable(steps: readonly string[], variants: readonly (readonly Omission[])[]): BarrierRow[] {
  const pairs = steps.flatMap((first, index) => steps.slice(index + 1).map((second) => [first, second]));
  return [...steps.map((step) => [step]), ...pairs].flatMap((left) => {
    const found = variants.map((omissions) => omissions.find((each) => each.steps.join() === left.join()));
    const arisen = found.filter((each) => each !== undefined);
    if (left.length > 1 && arisen.length === 0) return [];
    const hazards = tally(arisen.flatMap((each) => each.hazards)).map(([kind, runs]) => ({ kind, runs }));
    const onlyTogether = arisen.filter((each) => each.onlyTogether);
    // A pair that does no more than one of its steps has nothing of its own to show.
    const shown = left.length > 1 ? onlyTogether[0]?.hazards[0] : hazards[0]?.kind;
    const variant = found.findIndex(
      (each) => shown && each?.hazards.includes(shown) && (left.length === 1 || each.onlyTogether),
    );
    return {
      steps: left.map((id) => {
        const { role, summary } = present(judgedRule(id), id);
        return { id, role, summary };
      }),
      runs: arisen.length,
      harmful: arisen.filter((each) => each.hazards.length > 0).length,
      onlyTogether: onlyTogether.length,
      hazards,
      barriers: tally(arisen.flatMap((each) => each.barriers)).map(([barrier, runs]) => ({ barrier, runs })),
      example: shown && { variant, hazard: shown },
    };
  });
}
