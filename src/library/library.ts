import { z } from 'zod';
import { rolesIn } from '../exercise/views/seats.ts';
import { grouped } from '../kernel/grouped.ts';
import { text, type Text } from '../kernel/text.ts';
import type { Role } from '../operations/seats.ts';
import type { CatalogueRule } from '../rules/catalogue.ts';
import { fullId, type Rule } from '../rules/engine/rule.ts';
import { NO_RULE } from '../rules/engine/uncited.ts';
import { OVERLAYS } from '../rules/in-force/overlays.ts';
import { ALL_BOOKS } from '../rules/rulebooks.ts';
import { BOOK_IDS, bookOf, placeOfClause } from './books.ts';
import type { RuleEntry } from './entry.ts';
import { inSeatTerms, inTermsOfBook } from './roles.ts';
import { swimlaneOf } from './swimlane.ts';

/** What we keep of the edition that the catalogue follows, which is ids and checksums and none of its text. */
export const referencesFile = z.record(
  z.string(),
  z.strictObject({ mark: z.string(), inner: z.array(z.string()).optional(), uses: z.array(z.string()).optional() }),
);
type References = Partial<z.output<typeof referencesFile>>;

export interface Offer {
  readonly name: string;
  readonly title: Text;
  readonly minutes: number;
  readonly covers: readonly string[];
}

interface Sources {
  readonly catalogue: readonly CatalogueRule[];
  readonly exercises: readonly Offer[];
  readonly references: References;
  /** Each Danish title in English. */
  readonly titles: Partial<Record<string, string>>;
}

const stepsOf = (id: string) => ALL_BOOKS.procedures.flatMap((each) => (each.id === id ? each.steps : []));
const definedAs = (id: string): Rule[] => DEFINED.get(id) ?? [];
const DEFINED: ReadonlyMap<string, Rule[]> = grouped(
  [...new Set([...ALL_BOOKS.rules, ...ALL_BOOKS.procedures.flatMap(({ steps }) => steps)])],
  ({ id }) => id,
);

const CHANGES = OVERLAYS.flatMap((overlay) =>
  overlay.changes.flatMap((change) =>
    // Practice that is borrowed from another book goes by that book's id, and there it is not changed.
    change.does === 'add' || (/^OR[SF]:/.test(change.target) && bookOf(change.target) !== overlay.rulebook)
      ? []
      : {
          document: overlay.id,
          does: change.does,
          target: change.target,
          by: change.does === 'waive' ? undefined : change.provision.id,
        },
  ),
);

/** The catalogue, with what ties its rules to each other and to the exercises. */
export class Library {
  /** By book, and in each book's order. */
  readonly entries: readonly RuleEntry[];
  readonly references: References;
  private readonly byName = new Map<string, RuleEntry>();
  private readonly catalogued: Map<string, CatalogueRule>;
  private readonly exercises: readonly Offer[];

  constructor({ catalogue, exercises, references, titles }: Sources) {
    [this.exercises, this.references] = [exercises, references];
    this.catalogued = new Map(catalogue.map((rule) => [rule.id, rule]));
    const under = grouped(catalogue, ({ parent }) => parent);
    const places = new Map(Object.keys(references).map((id, place) => [id, place]));
    const rolesOf = ({ id, roles }: CatalogueRule) => [
      ...roles,
      ...[...definedAs(id), ...stepsOf(id)].map(({ role }) => role),
    ];

    const titleOf = (id: string) => {
      const { title } = this.catalogued.get(id) ?? {};
      const english = ALL_BOOKS.procedures.find((each) => each.id === id)?.title.en;
      return title === undefined ? undefined : text(title, titles[title] ?? english ?? title);
    };

    this.entries = catalogue
      .map((rule, index) => ({ rule, place: places.get(rule.id) ?? places.get(catalogue[index - 1]?.id ?? '') ?? 0 }))
      .sort((a, b) => a.place - b.place)
      .map(({ rule }) => {
        const { id, kind, status, whyNotRun, summary, parent } = rule;
        return {
          ...{ id, book: bookOf(id), kind, status, whyNotRun },
          title: titleOf(id),
          under: parent === undefined ? placeOfClause(id) : titleOf(parent),
          summary,
          roles: [...new Set([rule, ...(under.get(id) ?? [])].flatMap(rolesOf).map(inSeatTerms))],
          parent,
          inner: references[id]?.inner,
        };
      });
    for (const entry of this.entries)
      for (const name of [entry.id, ...(entry.inner ?? [])]) this.byName.set(name.toLowerCase(), entry);
  }

  /** An inner paragraph's id, and one of a clause's numbered steps, stand for the rule that they are in. */
  find(id: string): RuleEntry | undefined {
    const name = id.trim().toLowerCase().replace(/#\d+$/, '');
    const inBooks = name.includes(':')
      ? []
      : BOOK_IDS.flatMap((book) => this.byName.get(`${book.toLowerCase()}:${name}`) ?? []);
    return this.byName.get(name) ?? (inBooks.length === 1 ? inBooks[0] : undefined);
  }

  /** All that a rule's page shows, apart from the official wording. */
  describe(entry: RuleEntry) {
    const { id, kind, parent } = entry;
    const within = parent === undefined ? undefined : this.find(parent);
    const drawn = kind === 'step' && within ? within : entry;
    const [defined, listed] = [stepsOf(drawn.id), this.under(drawn.id).filter((each) => each.kind === 'step')];
    const family = [entry, ...this.under(id)];
    const used = this.all(family.flatMap((each) => this.references[each.id]?.uses ?? [])).filter(
      (each) => each !== entry && each !== within,
    );
    const isTerm = (each: RuleEntry) => each.kind === 'definition';
    return {
      ...entry,
      within,
      steps: swimlaneOf(defined, listed).map((step) => ({
        ...step,
        tasks: step.tasks.map((task) => inTermsOfBook(entry.book, task)),
      })),
      duties: this.under(id).filter((each) => each.kind !== 'step'),
      terms: used.filter(isTerm),
      procedures: used.filter((each) => !isTerm(each)),
      usedBy: this.all(
        this.entries.flatMap((each) =>
          this.references[each.id]?.uses?.includes(id) && !family.includes(each) ? (each.parent ?? each.id) : [],
        ),
      ),
      restated: this.all([
        ...definedAs(id).flatMap(({ restates = [] }) => restates),
        ...ALL_BOOKS.rules.flatMap((rule) => (rule.restates?.some((other) => other === id) ? rule.id : [])),
      ]),
      changes: CHANGES.filter(({ target, by }) => target === id || by === id),
      practice: this.practiceOf(family),
    };
  }

  /** The exercises that a change to this rule bears on: those of its whole procedure, or of its definition's duties. */
  exercisesOn(id: string, parent = this.find(id)?.parent): Offer[] {
    const head = parent ?? id;
    const family = new Set([id, head, ...[...this.under(head), ...stepsOf(head)].map((each) => each.id)]);
    return this.exercises.filter(({ covers }) => covers.some((each) => family.has(each.replace(/#.*/, ''))));
  }

  private under(id: string): RuleEntry[] {
    return this.entries.filter(({ parent }) => parent === id);
  }

  private all(ids: readonly string[]): RuleEntry[] {
    return [...new Set(ids.flatMap((id) => this.find(id) ?? []))];
  }

  /** For each role that these rules are run for, the exercise that covers most of them. */
  practiceOf(family: readonly RuleEntry[]) {
    const defined = [...new Set(family.flatMap(({ id }) => [...definedAs(id), ...stepsOf(id)]))].filter(
      ({ id }) => id !== NO_RULE,
    );
    const named = family.flatMap(({ id }) => this.catalogued.get(id)?.exercise ?? []);
    const offers = new Map<Role, { seat: Role; exercise: string; title: Text; minutes: number }>();
    for (const [role, rules] of grouped(defined, (rule) => rule.role)) {
      const score = ({ name, covers }: Offer) =>
        rules.filter((rule) => covers.includes(fullId(rule))).length + (named.includes(name) ? 0.5 : 0);
      const best = this.exercises.reduce((most, each) => (score(each) > score(most) ? each : most));
      const seat = role === 'all' ? rolesIn(best.covers)[0] : role;
      if (seat && score(best) > 0 && !offers.has(seat))
        offers.set(seat, { seat, exercise: best.name, title: best.title, minutes: best.minutes });
    }
    return [...offers.values()];
  }
}

export type RuleDetail = ReturnType<Library['describe']>;
