import { InputError } from '../../kernel/input-error.ts';
import { text } from '../../kernel/text.ts';
import { EMPTY_FILE } from '../file-error.ts';
import { looksBinary } from '../text.ts';
import { cellsOf } from './records.ts';

const SEPARATORS = [',', ';', '\t'];
const LINES_SEARCHED = 30;
const LONGEST_HEADER = 20_000;
const LONGEST_NAME = 200;

export interface Header {
  readonly separator: string;
  /** In the form that `columnName` gives. */
  readonly names: readonly string[];
  readonly line: number;
  /** Where the line after it starts in the text. */
  readonly end: number;
}

/** "Stop ID", "stop-id", "stopId" and "stop_id" are one column. */
export const columnName = (written: string): string => written.toLowerCase().replace(/[\s_-]/g, '');

const UNIT = /(\(.*\)|\[.*\]|, ?(t|tons?|m|meter))\s*$/i;

/** The name that a header cell stands for: itself without its unit, or the column that it is an alias of. */
function nameOf(cell: string, aliases: Aliases): string {
  const name = columnName(cell.slice(0, LONGEST_NAME).replace(UNIT, ''));
  return columnName(
    Object.entries(aliases).find(([, others]) => others?.some((other) => columnName(other) === name))?.[0] ?? name,
  );
}

export type Aliases = Readonly<Partial<Record<string, readonly string[]>>>;

/** The header is the first line that has every required column. That also settles the separator. */
export function findHeader(start: string, required: readonly string[], aliases: Aliases = {}): Header {
  if (looksBinary(start))
    throw new InputError(text('filen er ikke tekst; gem den som CSV', 'this is a binary file; save it as CSV text'));
  if (start.trim() === '') throw new InputError(EMPTY_FILE, { isOfTheWhole: true });
  let separators = SEPARATORS;
  let closest = { missing: required, line: 0 };
  let end = 0;
  for (const [index, written] of start.split('\n', LINES_SEARCHED).entries()) {
    end += written.length + 1;
    const declared = /^"?sep=(.)/i.exec(written)?.[1];
    if (declared) separators = [declared];
    for (const separator of separators) {
      const names = cellsOf(written.slice(0, LONGEST_HEADER), separator).map((cell) => nameOf(cell, aliases));
      const missing = required.filter((name) => !names.includes(columnName(name)));
      if (missing.length === 0) return { separator, names, line: index + 1, end };
      if (missing.length < closest.missing.length) closest = { missing, line: index + 1 };
    }
  }
  const [names, areMany] = [closest.missing.join(', '), closest.missing.length > 1];
  const { da, en } = areMany
    ? text(`kolonnerne ${names}`, `the columns ${names}`)
    : text(`kolonnen ${names}`, `the column ${names}`);
  if (closest.line === 0)
    throw new InputError(text(`der er ingen række med overskrift til ${da}`, `it has no header row with ${en}`), {
      isOfTheWhole: true,
    });
  throw new InputError(text(`overskrifterne mangler ${da}`, `the header lacks ${en}`), { line: closest.line });
}
