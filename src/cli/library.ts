import { readLibrary } from '../formats/library.ts';
import { InputError, rejectAt } from '../kernel/input-error.ts';
import { text, type Language } from '../kernel/text.ts';
import { BOOK_IDS } from '../library/books.ts';
import { coverageOf } from '../library/coverage.ts';
import { STATUS_MEANINGS, STATUS_NAMES, STATUSES, type RuleEntry } from '../library/entry.ts';
import type { RuleDetail } from '../library/library.ts';
import { inSeatTerms, LIBRARY_ROLES, roleUnder } from '../library/roles.ts';
import type { Sought } from '../library/search/search.ts';
import { officialWording, textsById, type Official } from '../library/wording/official.ts';
import { WHY_NOT_RUN } from '../rules/why-not-run.ts';
import { fromCopies } from './copies.ts';
import { asJson, section } from './print.ts';
import type { RulesOptions } from './rules.ts';

export interface LibraryOptions extends RulesOptions, Omit<Sought, 'q'> {
  readonly data: string;
}

const WORDS = {
  within: text('Del af', 'Part of'),
  roles: text('Roller', 'Roles'),
  official: text('Officiel ordlyd', 'Official wording'),
  differs: text(
    'Den afviger fra den tekst, som resuméet og simuleringen følger.',
    'It differs from the text that the summary and the simulation follow.',
  ),
  lacking: text('Det tilføjede eksemplar har ikke denne regel.', 'The copy that was added does not have this rule.'),
  noCopy: text(
    'Tilføj dit eget eksemplar med: sporklar rulebook add FIL',
    'Add your own copy with: sporklar rulebook add FILE',
  ),
  steps: text('Trin', 'Steps'),
  practice: text('antaget praksis', 'assumed practice'),
  duties: text('Ansvar', 'Duties'),
  terms: text('Begreber', 'Terms'),
  procedures: text('Henviser til', 'Refers to'),
  usedBy: text('Bruges i', 'Used in'),
  restated: text('Samme krav i', 'The same demand in'),
  exercises: text('Øvelser', 'Exercises'),
  nothing: text('Ingen regel passer.', 'No rule matches.'),
  book: text('Bog', 'Book'),
  total: text('I alt', 'Total'),
  notBuilt: text('heraf ikke bygget', 'of which not built'),
};

/** A filter's value is matched in any case, and a wrong one is told the right ones. */
export function oneOf(flag: string, written: string | undefined, known: readonly string[]): string | undefined {
  if (written === undefined) return undefined;
  return (
    known.find((each) => each.toLowerCase() === written.toLowerCase()) ??
    rejectAt(flag, `"${written}" is not one of ${known.join(', ')}`)
  );
}

export async function searchRules(
  words: readonly string[],
  { role, book, status, data, json, lang }: LibraryOptions,
): Promise<void> {
  const sought = {
    q: words.join(' '),
    role: oneOf('--role', role && inSeatTerms(role), LIBRARY_ROLES),
    book: oneOf('--book', book, BOOK_IDS),
    status: oneOf('--status', status, STATUSES),
  };
  const { RuleSearch } = await import('../library/search/search.ts');
  const wording = textsById(fromCopies(data, (copies) => copies.shown()) ?? []);
  const found = new RuleSearch(readLibrary().entries, wording).find(sought).map(({ entry }) => entry);
  if (json) {
    console.log(asJson(found));
    return;
  }
  if (found.length === 0) {
    console.error(WORDS.nothing[lang]);
    return;
  }
  for (const { id, status: own, title, summary } of found)
    console.log(`${id.padEnd(20)} ${own.padEnd(10)} ${title ? `${title[lang]}: ` : ''}${summary[lang]}`);
}

function printed(rule: RuleDetail, official: Official | undefined, lang: Language): string {
  const { id, title, status, whyNotRun, summary, within, under, roles, steps, practice } = rule;
  const named = (entry: RuleEntry) => `${entry.id.padEnd(18)} ${(entry.title ?? entry.summary)[lang]}`;
  const wording = official?.rule
    ? [...official.rule.text.split('\n'), ...(official.differs ? [`(${WORDS.differs[lang]})`] : [])]
    : [(official ? WORDS.lacking : WORDS.noCopy)[lang]];
  return [
    [
      [id, title?.[lang]].filter(Boolean).join('  '),
      under ? `${WORDS.within[lang]}: ${[within?.id, under[lang]].filter(Boolean).join(' ')}` : [],
      roles.length > 0
        ? `${WORDS.roles[lang]}: ${roles.map((role) => roleUnder(rule.book, role)[lang]).join(', ')}`
        : [],
      `${STATUS_NAMES[status][lang]}: ${(whyNotRun ? WHY_NOT_RUN[whyNotRun] : STATUS_MEANINGS[status])[lang]}`,
    ]
      .flat()
      .join('\n'),
    summary[lang],
    section([WORDS.official[lang], official?.edition].filter(Boolean).join(', '), wording),
    section(
      WORDS.steps[lang],
      within
        ? []
        : steps.map(
            (step) =>
              `${(step.name || WORDS.practice[lang]).padEnd(18)} ${roleUnder(rule.book, step.role)[lang]}: ${step.summary[lang]}`,
          ),
    ),
    ...(['duties', 'terms', 'procedures', 'restated', 'usedBy'] as const).map((name) =>
      section(WORDS[name][lang], rule[name].map(named)),
    ),
    section(
      WORDS.exercises[lang],
      practice.map(({ seat, exercise }) => `${roleUnder(rule.book, seat)[lang]}: sporklar run ${exercise}`),
    ),
  ]
    .flat()
    .join('\n\n');
}

export function showRule(id: string, { data, json, lang }: LibraryOptions): void {
  const library = readLibrary();
  const entry = library.find(id);
  if (!entry) throw new InputError(`no one rule has the id "${id}"; search with: sporklar rules WORDS`);
  const official = officialWording(
    library,
    fromCopies(data, (copies) => copies.latest(entry.book)),
    entry.id,
  );
  const rule = library.describe(entry);
  console.log(json ? asJson({ ...rule, official }) : printed(rule, official, lang));
}

export function showCoverage({ json, lang }: RulesOptions): void {
  const coverage = coverageOf(readLibrary().entries);
  if (json) return console.log(asJson(coverage));
  const columns = [
    ['rules', WORDS.total],
    ...STATUSES.map((status) => [status, STATUS_NAMES[status]] as const),
    ['notBuilt', WORDS.notBuilt],
  ] as const;
  console.log([WORDS.book[lang].padEnd(12), ...columns.map(([, name]) => name[lang])].join('  '));
  for (const row of [...coverage.books, { book: WORDS.total[lang], ...coverage.total }])
    console.log(
      [row.book.padEnd(12), ...columns.map(([key, name]) => String(row[key]).padStart(name[lang].length))].join('  '),
    );
}
