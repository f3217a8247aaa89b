import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { fileError } from '../formats/file-error.ts';
import { readLibrary } from '../formats/library.ts';
import { readRulebook } from '../formats/rulebook-reader.ts';
import { inFile, InputError } from '../kernel/input-error.ts';
import { text } from '../kernel/text.ts';
import { BOOK_IDS } from '../library/books.ts';
import { inFull, reportOnCopy } from '../library/wording/editions.ts';
import { RULEBOOK_LIMITS, Unreadable, type BookCopy } from '../library/wording/wording.ts';
import { fromCopies, withCopies } from './copies.ts';
import { oneOf } from './library.ts';
import { asJson } from './print.ts';
import { printedReport } from './printed-copy.ts';
import type { RulesOptions } from './rules.ts';

export interface RulebookOptions extends RulesOptions {
  readonly data: string;
  readonly book?: string;
}

async function copyIn(file: string, book: string | undefined): Promise<BookCopy> {
  const named = oneOf('--book', book, BOOK_IDS);
  try {
    // One byte over the limit shows that it is passed, also for a pipe, which has no size.
    const chunks = (await createReadStream(file, { end: RULEBOOK_LIMITS.bytes }).toArray()) as Buffer[];
    return await readRulebook(Buffer.concat(chunks), named);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw fileError(error, file);
    throw new InputError(error.problem.replace('; name one of', '; name it with --book, as one of'), { file });
  }
}

export async function add(file: string, { data, book, json, lang }: RulebookOptions): Promise<void> {
  const copy = await copyIn(file, book);
  const { earlier, ...kept } = inFile(file, () => withCopies(data, (copies) => copies.add(copy, basename(file))));
  const report = reportOnCopy(readLibrary(), copy, earlier);
  if (json) {
    console.log(asJson({ ...kept, ...report }));
    return;
  }
  const outcome = kept.isNew
    ? text(`Tilføjet i ${data} som eksemplar ${kept.id}.`, `Added to ${data} as copy ${kept.id}.`)
    : text(`Det er allerede i ${data} som eksemplar ${kept.id}.`, `It is in ${data} already, as copy ${kept.id}.`);
  console.log(`${printedReport(report, lang)}\n\n${outcome[lang]}`);
}

export async function read(file: string, { book, json, lang }: RulebookOptions): Promise<void> {
  const copy = await copyIn(file, book);
  if (json) {
    console.log(asJson(copy));
    return;
  }
  for (const note of copy.notes) console.error(note[lang]);
  console.log(copy.rules.map((rule) => `${rule.id}\n${inFull(rule).replace(/^/gm, '  ')}`).join('\n\n'));
}

export async function compare(older: string, newer: string, { book, json, lang }: RulebookOptions): Promise<void> {
  const [earlier, copy] = [await copyIn(older, book), await copyIn(newer, book)];
  if (earlier.book !== copy.book)
    throw new InputError(`this is ${copy.book}, and ${older} is ${earlier.book}`, { file: newer });
  const report = reportOnCopy(readLibrary(), copy, earlier);
  console.log(json ? asJson(report) : printedReport(report, lang));
}

export function list({ data, json, lang }: RulebookOptions): void {
  const copies = fromCopies(data, (each) => each.list()) ?? [];
  if (json) return console.log(asJson(copies));
  if (copies.length === 0)
    console.error(text(`Der er ingen eksemplarer i ${data}.`, `There are no copies in ${data}.`)[lang]);
  for (const { id, book, edition, file, added, rules, shown } of copies) {
    const state = shown ? text('vises', 'shown') : text('tidligere', 'earlier');
    const count = text(`${rules} regler`, `${rules} rules`);
    console.log(
      `${String(id).padStart(3)}  ${(edition ?? book).padEnd(13)} ${state[lang].padEnd(9)} ${added.slice(0, 10)}  ${count[lang].padStart(11)}  ${file}`,
    );
  }
}

export function remove(id: string, { data }: RulebookOptions): void {
  if (!fromCopies(data, (copies) => copies.remove(Number(id))))
    throw new InputError(`there is no copy "${id}"; their numbers are shown by: sporklar rulebook list`, {
      file: data,
    });
  console.log(`Removed copy ${id}.`);
}
