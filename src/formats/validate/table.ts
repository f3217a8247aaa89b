import { InputError } from '../../kernel/input-error.ts';
import { readStationList } from '../station-list.ts';
import type { Findings } from './findings.ts';
import type { Source } from './recognise.ts';

/** In pieces, so that a reader that stops early does not wait for the rest. */
function* bytesOf(lines: readonly string[]): Generator<Buffer> {
  for (let at = 0; at < lines.length; at += 1000) yield Buffer.from(`${lines.slice(at, at + 1000).join('\n')}\n`);
}

/** Finds all of a table's faults with a reader that stops at the first, by reading it again without that row. */
export async function validateTable<T>(
  text: string,
  file: string,
  read: (source: { file: string; chunks: Iterable<Buffer> }) => Promise<T>,
  findings: Findings,
): Promise<T | undefined> {
  const lines = text.split('\n');
  for (let round = 0; !findings.hasMore; round++) {
    try {
      const table = await read({ file, chunks: bytesOf(lines) });
      return round === 0 ? table : undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { line = 0, place, isOfTheWhole } = error.details;
      // What is wrong only with the rows as a whole may come from one that was left out.
      if (round === 0 || !isOfTheWhole) findings.add(error);
      // Only a fault in a cell is mended by leaving out its row. One of a whole row may be the header's or a limit's.
      const row = place && lines[line - 1];
      // A row with an open quotation mark goes on in the next line.
      if (!row || row.split('"').length % 2 === 0 || !findings.looksFurther()) break;
      lines[line - 1] = '';
    }
  }
  return undefined;
}

export const validateStations = ({ text, name }: Source, findings: Findings): Promise<unknown> =>
  validateTable(
    text,
    name,
    ({ file, chunks }) => readStationList({ file, size: text.length, chunks: () => chunks }),
    findings,
  );
