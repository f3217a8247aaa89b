import { rejectAt } from '../kernel/input-error.ts';
import type { Rulebook } from './engine/judge.ts';
import { fullId, type Rule } from './engine/rule.ts';
import { NO_RULE } from './engine/uncited.ts';
import { isProcedure, provisionsOf, rulesOf } from './in-force/overlay.ts';
import { OVERLAYS } from './in-force/overlays.ts';
import { ORF } from './orf/index.ts';
import { ORS } from './ors/index.ts';
import { SR } from './sr/index.ts';

export const RULEBOOKS = { ORS, ORF, SR };

const OVERLAID = OVERLAYS.flatMap(provisionsOf);

/** Every procedure and rule that has an id, whatever its book. */
export const ALL_BOOKS: Rulebook = {
  procedures: [...ORS.procedures, ...ORF.procedures, ...OVERLAID.filter(isProcedure)].filter(
    ({ id }) => id !== NO_RULE,
  ),
  rules: [...ORS.rules, ...ORF.rules, ...OVERLAID.flatMap(rulesOf)],
};

const BY_NAME = new Map(
  ALL_BOOKS.rules.toReversed().flatMap((rule) => [fullId(rule), rule.id].map((name) => [name.toLowerCase(), rule])),
);

/** A clause's own id stands for the first of its steps. */
export const judgedRule = (id: string): Rule | undefined => BY_NAME.get(id.toLowerCase());

/** The rule that a user wants broken. `place` is where they named it. */
export const ruleToLapse = (id: string, place: string): Rule =>
  judgedRule(id) ??
  rejectAt(place, `"${id}" is not a judged or attested rule; "sporklar rules" lists them, with ids such as ORS:PS.390`);
