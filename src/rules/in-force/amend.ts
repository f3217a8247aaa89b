import { spotAt } from '../../kernel/entries.ts';
import { rejectAt } from '../../kernel/input-error.ts';
import type { RuleId } from '../../kernel/refusal.ts';
import { inBoth, joinTexts, text, type Text } from '../../kernel/text.ts';
import type { Procedure } from '../engine/procedure.ts';
import { NO_RULE } from '../engine/uncited.ts';
import { isProcedure, type Change, type Clause, type Overlay } from './overlay.ts';

export interface Amendment {
  readonly overlay: Overlay;
  readonly does: Change['does'];
  /** What it changed, or the id of what it added. */
  readonly target: RuleId;
  /** It is about the whole procedure or duty, and not one step. */
  readonly whole: boolean;
}

/** A procedure or a duty, and what the overlays have done to it. */
export interface Entry {
  /** As it first came. A later layer may still call it by that id after it has been replaced. */
  readonly original: Procedure | Clause;
  provision: Procedure | Clause;
  /** What tightens a duty. What tightens a procedure is among its steps. */
  readonly beside: Clause[];
  waived: boolean;
  readonly amendments: Amendment[];
}

export const entryFor = (provision: Procedure | Clause): Entry => ({
  original: provision,
  provision,
  beside: [],
  waived: false,
  amendments: [],
});

const isWhole = ({ original, provision }: Entry, id: RuleId): boolean =>
  original.id === id || provision.id === id || (isProcedure(original) && original.borrows === id);

const hasStep = (provision: Procedure | Clause, id: RuleId): boolean =>
  isProcedure(provision) && provision.steps.some((step) => step.id === id);

/**
 * Within a layer neither document outranks the other, so they may touch the same rule only if both tighten it or both
 * waive it. A later layer prevails over an earlier.
 */
function contradicts(earlier: Amendment, later: Amendment): boolean {
  if (earlier.overlay === later.overlay || earlier.does === 'add') return false;
  if (!earlier.whole && !later.whole && earlier.target !== later.target) return false;
  if (earlier.does === later.does && later.does !== 'replace') return false;
  return earlier.overlay.layer === later.overlay.layer;
}

const VERBS = {
  add: text('tilføjer', 'adds'),
  tighten: text('skærper', 'tightens'),
  replace: text('erstatter', 'replaces'),
  waive: text('fraviger', 'waives'),
};
const inWords = ({ overlay, does, target }: Amendment): Text =>
  joinTexts([inBoth(overlay.id), VERBS[does], inBoth(target)]);

function rejectBoth(earlier: Amendment, later: Amendment): never {
  const [one, other] = [inWords(earlier), inWords(later)];
  rejectAt(
    spotAt('overlays'),
    text(
      `to tillæg strider mod hinanden: ${one.da}, og ${other.da}`,
      `two overlays contradict each other: ${one.en}, and ${other.en}`,
    ),
  );
}

function add(entries: Entry[], overlay: Overlay, provision: Procedure | Clause): void {
  const amendment: Amendment = { overlay, does: 'add', target: provision.id, whole: true };
  // Practice has no id to clash with.
  const taken =
    provision.id === NO_RULE
      ? undefined
      : entries.find((entry) => isWhole(entry, provision.id) || hasStep(entry.provision, provision.id));
  const earlier = taken?.amendments.at(-1);
  if (earlier) rejectBoth(earlier, amendment);
  if (taken)
    rejectAt(
      spotAt('overlays'),
      text(
        `${inWords(amendment).da}, som ${overlay.rulebook} allerede har`,
        `${inWords(amendment).en}, which ${overlay.rulebook} already has`,
      ),
    );
  entries.push({ ...entryFor(provision), amendments: [amendment] });
}

function alter(entry: Entry, change: Exclude<Change, { does: 'add' }>, amendment: Amendment): void {
  const { provision } = entry;
  if (change.does === 'replace' && isProcedure(change.provision) !== (amendment.whole && isProcedure(provision)))
    rejectAt(
      spotAt('overlays'),
      text(
        `${inWords(amendment).da}, men kun en procedure kan træde i stedet for en procedure`,
        `${inWords(amendment).en}, but only a procedure can take the place of a procedure`,
      ),
    );
  if (amendment.whole && change.does === 'waive') entry.waived = true;
  else if (amendment.whole && change.does === 'replace') {
    entry.provision = change.provision;
    entry.waived = false;
    entry.beside.length = 0;
  } else if (isProcedure(provision)) {
    const brought = change.does === 'waive' || isProcedure(change.provision) ? [] : [change.provision];
    const steps = amendment.whole
      ? [...provision.steps, ...brought]
      : provision.steps.flatMap((step) =>
          step.id !== change.target ? step : change.does === 'tighten' ? [step, ...brought] : brought,
        );
    entry.provision = { ...provision, steps };
  } else if (change.does === 'tighten') entry.beside.push(change.provision);
}

/** Makes one of an overlay's changes. */
export function amend(entries: Entry[], overlay: Overlay, change: Change): void {
  if (overlay.layer === 'undertaking' && change.does !== 'tighten')
    rejectAt(
      spotAt('overlays'),
      text(
        `${overlay.id} ${VERBS[change.does].da} en regel, men en jernbanevirksomhed må kun skærpe (ORS:SI.79)`,
        `${overlay.id} ${VERBS[change.does].en} a rule, but an undertaking may only tighten (ORS:SI.79)`,
      ),
    );
  if (change.does === 'add') return add(entries, overlay, change.provision);
  const { does, target } = change;
  const concerned = entries.filter(
    (entry) => isWhole(entry, target) || hasStep(entry.provision, target) || hasStep(entry.original, target),
  );
  if (!target || concerned.length === 0)
    rejectAt(
      spotAt('overlays'),
      text(
        `${overlay.id} ${VERBS[does].da} "${target}", som ikke er blandt de gældende regler`,
        `${overlay.id} ${VERBS[does].en} "${target}", which is not among the rules in force`,
      ),
    );
  for (const entry of concerned) {
    const amendment: Amendment = { overlay, does, target, whole: isWhole(entry, target) };
    // No layer can build on what is gone.
    const isGone = amendment.whole
      ? entry.waived && does === 'tighten'
      : entry.waived || !hasStep(entry.provision, target);
    const removal = entry.amendments.findLast(
      (each) => (each.does === 'waive' || each.does === 'replace') && (each.whole || each.target === target),
    );
    const earlier =
      entry.amendments.find((each) => contradicts(each, amendment)) ??
      (isGone && !(does === 'waive' && removal?.does === 'waive') ? removal : undefined);
    if (earlier) rejectBoth(earlier, amendment);
    alter(entry, change, amendment);
    entry.amendments.push(amendment);
  }
}
