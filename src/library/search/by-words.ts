import MiniSearch, { type Query } from 'minisearch';
import type { Language, Text } from '../../kernel/text.ts';
import { Compounds } from './compounds.ts';
import { danishStem, englishStem, spellingsOf, wordsIn } from './stems.ts';

interface Searchable {
  readonly id: string;
  readonly title: Text | undefined;
  /** The title of the procedure or definition that it stands under. */
  readonly under: Text | undefined;
  readonly summary: Text;
  readonly wording: string | undefined;
}

const FIELDS = {
  'title.da': 6,
  'title.en': 6,
  'under.da': 0.5,
  'under.en': 0.5,
  'summary.da': 1,
  'summary.en': 1,
  'wording.da': 0.4,
};
/** Beside each word, the index has these under a mark of their own. */
const [STEM, ENGLISH_STEM, PART, PART_STEM] = ['=', '~', '>', '+'];
const [IN_A_COMPOUND, INSIDE] = [0.35, 0.05];
const LONG_STEM = 6;
const FILLERS = new Set('af at de den det en er et for i med og om på paa til a an and in is of on the to'.split(' '));
const MOST_WORDS = 12;

function fieldOf(rule: Searchable, field: string): string | undefined {
  const [name, language] = field.split('.') as [keyof Searchable, Language];
  const value = rule[name];
  return typeof value === 'object' ? value[language] : value;
}

const anyOf = (queries: Query[]): Query => ({ combineWith: 'OR', queries });
const allOf = (queries: Query[]): Query => ({ combineWith: 'AND', queries });

/** Finds the rules that have every word of a query, in either language. */
export class WordSearch {
  private readonly danish: string[];
  private readonly compounds: Compounds;
  private readonly index: MiniSearch<Searchable>;
  private readonly titles = new Map<string, string[]>();
  /** Each Danish word, with its terms once it has been met. */
  private readonly terms: Map<string, string[] | undefined>;

  constructor(private readonly rules: readonly Searchable[]) {
    const fields = Object.keys(FIELDS);
    this.danish = [
      ...new Set(rules.flatMap(({ title, summary, wording }) => wordsIn([title?.da, summary.da, wording].join(' ')))),
    ];
    this.compounds = new Compounds(this.danish);
    this.terms = new Map(this.danish.map((word) => [word, undefined]));
    this.index = new MiniSearch<Searchable>({
      fields,
      extractField: (rule, field) => fieldOf(rule, field) ?? '',
      tokenize: wordsIn,
      processTerm: (word, field) =>
        field?.endsWith('.en') ? [word, ENGLISH_STEM + englishStem(word)] : this.termsFor(word),
      searchOptions: {
        boost: FIELDS,
        tokenize: (term) => [term],
        processTerm: (term) => term,
        prefix: (term) => /^>?\p{L}/u.test(term),
        boostTerm: (term) => (term.startsWith(PART) || term.startsWith(PART_STEM) ? IN_A_COMPOUND : 1),
      },
    });
  }

  /** Takes the next rule into the index, and says whether there was one. A search takes in all that are left. */
  indexAnother(): boolean {
    const rule = this.rules[this.index.documentCount];
    if (!rule) return false;
    this.index.add(rule);
    const { id, title } = rule;
    this.titles.set(
      id,
      title ? [wordsIn(title.da).map(danishStem).join(), wordsIn(title.en).map(englishStem).join()] : [],
    );
    return true;
  }

  /** The best first, and before all others a rule that has the query as its title. */
  find(query: string): { id: string; onlyInWording: boolean }[] {
    while (this.indexAnother());
    const typed = wordsIn(query).slice(0, MOST_WORDS);
    const telling = typed.filter((word) => !FILLERS.has(word));
    const asTitle = [
      typed.map((word) => danishStem(spellingsOf(word)[0] ?? word)),
      typed.map(danishStem),
      typed.map(englishStem),
    ].map(String);
    const isTitle = (id: string) => Number(this.titles.get(id)?.some((title) => asTitle.includes(title)));
    return this.index
      .search(allOf((telling.length > 0 ? telling : typed).map((word) => this.queryFor(word))))
      .map(({ id, match }) => ({
        id: String(id),
        onlyInWording: Object.values(match)
          .flat()
          .every((field) => field === 'wording.da'),
      }))
      .sort((a, b) => isTitle(b.id) - isTitle(a.id));
  }

  private termsFor(word: string): string[] {
    const known = this.terms.has(word) ? this.terms.get(word) : [word];
    if (known) return known;
    const parts = this.compounds.partsOf(word).flatMap((part) => [PART + part, PART_STEM + danishStem(part)]);
    const terms = [word, STEM + danishStem(word), ...new Set(parts)];
    this.terms.set(word, terms);
    return terms;
  }

  /** A long word is also looked for inside others. One that no rule has is tried in halves, and last as a slip of the pen. */
  private queryFor(word: string): Query {
    const spellings = spellingsOf(word);
    const inflected = (each: string) => [each, STEM + danishStem(each), PART + each, PART_STEM + danishStem(each)];
    const stems = spellings.map(danishStem).filter(({ length }) => length >= LONG_STEM);
    const inside = this.danish.filter((known) => stems.some((stem) => known.includes(stem, 1)));
    const asItIs = anyOf([
      ...spellings.flatMap(inflected),
      ENGLISH_STEM + englishStem(word),
      { queries: inside, prefix: false, boostTerm: () => INSIDE },
    ]);
    if (word.length < 5 || this.index.search(asItIs).length > 0) return asItIs;
    const tries = [
      () =>
        spellings
          .flatMap((each) => this.compounds.halvesOf(each))
          .map((halves) => allOf(halves.map((half) => anyOf(inflected(half))))),
      () => [{ queries: spellings, fuzzy: 0.2, maxFuzzy: 2 }],
    ];
    for (const queries of tries) if (this.index.search(anyOf(queries())).length > 0) return anyOf(queries());
    return asItIs;
  }
}
