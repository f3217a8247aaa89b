import { InputError } from '../../kernel/input-error.ts';
import { readStationList } from '../station-list.ts';
import type { Findings } from './findings.ts';
import type { Source } from './recognise.ts';

/** What is wrong only with the rows as a whole, and so may come from one that was left out. */
const OF_ALL_ROWS = /^(the total does not match|it lists|it must list|line ".*" has only|it has no|the file is empty)/;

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
      if (round === 0 || !OF_ALL_ROWS.test(error.problem)) findings.add(error);
      // Only a fault in a cell is mended by leaving out its row. One of a whole row may be the header's or a limit's.
      const [, line] = /^line (\d+), /.exec(error.where.place ?? '') ?? [];
      const row = lines[Number(line) - 1];
      // A row with an open quotation mark goes on in the next line.
      if (!row || row.split('"').length % 2 === 0 || !findings.looksFurther()) break;
      lines[Number(line) - 1] = '';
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
