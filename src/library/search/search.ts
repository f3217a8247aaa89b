import { once } from '../../kernel/once.ts';
import type { RuleEntry } from '../entry.ts';
import { IdSearch } from './by-id.ts';
import { WordSearch } from './by-words.ts';
import { danishStem, wordsIn } from './stems.ts';

export interface Sought {
  readonly q?: string | undefined;
  readonly role?: string | undefined;
  readonly book?: string | undefined;
  readonly status?: string | undefined;
}

/** A rule for everyone binds each role. */
const passes = ({ roles, book, status }: RuleEntry, sought: Sought): boolean =>
  (!sought.role || roles.includes(sought.role) || roles.includes('all')) &&
  (!sought.book || book === sought.book) &&
  (!sought.status || status === sought.status);

/** The library's search, the same in the browser, on the command line and behind the API. */
export class RuleSearch {
  private readonly byId: Map<string, RuleEntry>;
  private readonly ids: IdSearch;
  private readonly words: () => WordSearch;
  private isBegun = false;

  /** `wording` is the official text by id, where a copy of the book has been added. */
  constructor(
    private readonly entries: readonly RuleEntry[],
    private readonly wording: Partial<Record<string, string>> = {},
  ) {
    this.byId = new Map(entries.map((entry) => [entry.id, entry]));
    this.ids = new IdSearch(entries);
    this.words = once(() => new WordSearch(entries.map((entry) => ({ ...entry, wording: wording[entry.id] }))));
  }

  /** Builds the index now, and not under the first key that is pressed. */
  prepare(): void {
    Array.from(this.preparing());
  }

  /** The same, one rule at a time. */
  *preparing(): Generator<undefined, void> {
    if (!this.isBegun)
      // Stems are remembered, and the index needs them all before it can take its first rule.
      for (const { id, summary } of this.entries) {
        wordsIn(`${summary.da} ${this.wording[id] ?? ''}`).forEach(danishStem);
        yield;
      }
    this.isBegun = true;
    while (this.words().indexAnother()) yield;
  }

  /** With no words, every rule in the books' order. */
  find(sought: Sought): { entry: RuleEntry; onlyInWording: boolean }[] {
    const query = sought.q?.trim() ?? '';
    const found = query === '' ? new Map(this.entries.map(({ id }) => [id, false])) : this.matching(query);
    return [...found].flatMap(([id, onlyInWording]) => {
      const entry = this.byId.get(id);
      return entry && passes(entry, sought) ? { entry, onlyInWording } : [];
    });
  }

  /** A bare number may be an id or a figure in a rule. Anything longer that fits an id is one. */
  private matching(query: string): Map<string, boolean> {
    const { whole, begun } = this.ids.find(query);
    const isId = whole.length + begun.length > 0 && !/^\d+([.,]\d+)?$/.test(query);
    const worded = new Map(
      isId
        ? []
        : this.words()
            .find(query)
            .map(({ id, onlyInWording }) => [id, onlyInWording]),
    );
    return new Map(
      [...whole, ...worded.keys(), ...begun].map((id) => [id, !whole.includes(id) && worded.get(id) === true]),
    );
  }
}
