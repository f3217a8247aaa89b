// Writes content/library/references.json from the editions that the catalogue follows:
// `node scripts/rule-references.js FOLDER [--check]`. It holds ids and checksums, and none of the books' text.
// With --check it writes nothing, and exits with 1 if the file is out of date.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { importSource } from './import-source.js';

const TARGET = 'content/library/references.json';
/** A procedure is named within this many words after the word for one. */
const REACH = 14;

const { BOOK_IDS, bookOf, danishStem, markOf, readCopy, wordsIn } = await importSource(
  'library/books.ts',
  'library/search/stems.ts',
  'library/wording/editions.ts',
  'library/wording/read-copy.ts',
);

const [folder, check] = process.argv.slice(2);
const filesIn = (path, ending) =>
  readdirSync(path)
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(join(path, name), 'utf8'));
const catalogue = filesIn('content/rules', '.yaml').flatMap((source) => parse(source));
const copies = filesIn(folder, '.txt').map((source) => readCopy(source));
const stemsIn = (words) => wordsIn(words).map(danishStem);

/** A book's titles of one kind, the longest first, so that "ICI-tog" is not taken for "tog". */
const titlesIn = (book, kind) =>
  catalogue
    .filter((rule) => bookOf(rule.id) === book && rule.kind === kind)
    .map(({ id, title }) => ({ id, stems: stemsIn(title.replace(/ \(.*\)$|(?<=\d) - .*/, '')) }))
    .sort((a, b) => b.stems.length - a.stems.length);

function usesOf({ id, text }, procedures, terms) {
  const stems = stemsIn(text);
  const used = [];
  for (let at = 0; at < stems.length;) {
    const isHere = (title) => title.stems.every((stem, index) => stems[at + index] === stem);
    const isCited = stems.slice(Math.max(0, at - REACH), at).some((stem) => stem.startsWith('procedur'));
    const found = [...(isCited ? procedures : []), ...terms].filter(isHere);
    const length = Math.max(1, ...found.map((title) => title.stems.length));
    used.push(...found.filter((title) => title.stems.length === length).map((title) => title.id));
    at += length;
  }
  // A clause of the same document, and not a point in one of SR's paragraphs.
  for (const [, number] of text.matchAll(/(?<!§ ?\d+,? )\bpunkt (\d+(?:\.\d+)*)/g))
    used.push(id.replace(/[\d.]+$/, number));
  return [...new Set(used)].filter((other) => other !== id && catalogue.some((rule) => rule.id === other));
}

const lines = BOOK_IDS.flatMap((book) => {
  // The SSBs use ORF's terms. SIN-L uses those of SR, which we do not have.
  const source = book.startsWith('SSB') ? 'ORF' : book;
  const [procedures, terms] = [titlesIn(source, 'procedure'), titlesIn(source, 'definition')];
  return copies
    .find((copy) => copy.book === book)
    .rules.map((rule) => {
      const uses = usesOf(rule, procedures, terms);
      return `"${rule.id}":${JSON.stringify({ mark: markOf(rule), inner: rule.inner, uses: uses.length > 0 ? uses : undefined })}`;
    });
});
const written = `{\n${lines.join(',\n')}\n}\n`;

if (check !== '--check') writeFileSync(TARGET, written);
else if (readFileSync(TARGET, 'utf8') !== written) {
  console.error(`${TARGET} is out of date. Run this script without --check.`);
  process.exitCode = 1;
}
