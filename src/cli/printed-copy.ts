import { text, type Language } from '../kernel/text.ts';
import { wordDifferences } from '../library/wording/differences.ts';
import type { ChangedRule, CopyReport } from '../library/wording/editions.ts';
import { section } from './print.ts';

const LISTS = {
  added: text('Tilføjet', 'Added'),
  removed: text('Udgået', 'Removed'),
  reworded: text('Omformuleret', 'Reworded'),
};
const MOST_NAMED = 20;
/** How many words are shown on each side of a change, and of a rule that is new or gone. */
const [CONTEXT, OPENING] = [5, 16];

function shortened(words: string, first: number, last: number): string {
  const all = words.split(/\s+/);
  return all.length <= first + last + 1
    ? all.join(' ')
    : [...all.slice(0, first), '…', ...all.slice(all.length - last)].join(' ');
}

/** As `git diff --word-diff` marks it. */
function changeIn({ before, after }: ChangedRule): string {
  if (before === undefined || after === undefined) return shortened(after ?? before ?? '', OPENING, 0);
  return wordDifferences(before, after)
    .map(({ is, words }, index, all) => {
      if (is === 'same') return shortened(words, index > 0 ? CONTEXT : 0, index < all.length - 1 ? CONTEXT : 0);
      return is === 'added' ? `{+${words}+}` : `[-${words}-]`;
    })
    .join(' ');
}

export function printedReport(
  { book, edition, found, catalogued, missing, notes, changes }: CopyReport,
  lang: Language,
): string {
  const say = (da: string, en: string) => text(da, en)[lang];
  const named = missing.slice(0, MOST_NAMED).join(', ') + (missing.length > MOST_NAMED ? ', …' : '');
  const since = changes.since ? ` (${changes.since})` : '';
  const earlier =
    changes.against === 'copy'
      ? say(`det forrige eksemplar${since}`, `the earlier copy${since}`)
      : say(`den tekst, Sporklar følger${since}`, `the text that Sporklar follows${since}`);
  const part = (heading: string, lines: readonly string[]) => section(`${heading} (${lines.length})`, lines);
  const lists = (['added', 'removed', 'reworded'] as const).flatMap((name) =>
    part(
      LISTS[name][lang],
      changes[name].map((rule) => `${rule.id.padEnd(18)} ${changeIn(rule)}`.trimEnd()),
    ),
  );
  return [
    [
      `${edition ?? book}: ${say(`fandt ${found} af katalogets ${catalogued} regler.`, `found ${found} of the catalogue's ${catalogued} rules.`)}`,
      ...(missing.length > 0 ? [`${say('Ikke fundet', 'Not found')}: ${named}.`] : []),
      ...notes.map((note) => note[lang]),
    ].join('\n'),
    lists.length > 0
      ? say(`Sammenlignet med ${earlier}:`, `Compared with ${earlier}:`)
      : say(`Ingen regel afviger fra ${earlier}.`, `No rule differs from ${earlier}.`),
    ...lists,
    part(
      say('Berørte øvelser', 'Exercises touched'),
      changes.exercises.map(({ name, rules }) => `${name.padEnd(28)} ${rules.join(', ')}`),
    ),
  ]
    .flat()
    .join('\n\n');
}
