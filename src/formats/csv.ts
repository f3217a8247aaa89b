import { InputError } from '../kernel/input-error.ts';
import { hasMoreThan } from '../kernel/listing.ts';
import { text } from '../kernel/text.ts';
import { idCell } from './csv/cells.ts';
import { columnName, findHeader, type Aliases, type Header } from './csv/header.ts';
import { Records, type Sieve } from './csv/records.ts';
import { CsvRow } from './csv/row.ts';
import { fileError } from './file-error.ts';
import { decodeChunks } from './text.ts';

export { countCell, dateCell, flagCell, idCell, timeCell } from './csv/cells.ts';
export type { CsvRow };

export interface CsvSource {
  /** Names the file in errors. */
  readonly file: string;
  /** A read stream, or `[bytes]`. */
  readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** Empty and skipped lines count too. */
  readonly mostLines?: number;
  /** Hears of each row that is at fault, which then does not end the reading. */
  readonly onFault?: ((error: InputError, row: CsvRow<string>) => void) | undefined;
}

/** Columns may come in any order, and others are ignored. */
export interface Columns<Column extends string> {
  readonly required: readonly Column[];
  readonly optional?: readonly Column[];
  readonly aliases?: Aliases;
  /** Rows with such an id in this column are passed over unread, which is many times faster. */
  readonly skip?: { readonly column: NoInfer<Column>; readonly when: (id: string) => boolean };
}

const HEADER_WITHIN = 64_000;

function indexesOf<Column extends string>(header: Header, columns: Columns<Column>): Map<Column, number> {
  const indexes = new Map<Column, number>();
  for (const column of [...columns.required, ...(columns.optional ?? [])]) {
    const index = header.names.indexOf(columnName(column));
    if (index !== header.names.lastIndexOf(columnName(column))) {
      throw new InputError(text(`der er to kolonner for ${column}`, `the header has two columns named ${column}`), {
        line: header.line,
      });
    }
    if (index >= 0) indexes.set(column, index);
  }
  return indexes;
}

/** A row whose id is missing or damaged is let through, for its reader to refuse. */
function sieveOf<Column extends string>({ skip }: Columns<Column>, indexes: Map<Column, number>): Sieve | undefined {
  const index = skip && indexes.get(skip.column);
  if (!skip || index === undefined) return undefined;
  const skips = (written: string) => {
    try {
      return !isBlank(written) && skip.when(idCell(written.trim()));
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  return { index, skips };
}

const tooManyValues = (separator: string) =>
  text(
    `rækken har flere værdier end overskrifter; sæt anførselstegn om en værdi med "${separator}"`,
    `the row has more values than the header; put quotes around one that holds "${separator}"`,
  );

const isBlank = (cell: string) => cell.trim() === '';

/** Streams a table as people save it, and hands each row that is not empty to `visit`. */
export async function readCsv<Column extends string>(
  { file, chunks, mostLines = Infinity, onFault }: CsvSource,
  columns: Columns<Column>,
  visit: (row: CsvRow<Column>) => void,
): Promise<void> {
  let [start, records]: [string, Records | undefined] = ['', undefined];
  const pieces = decodeChunks(chunks, () => (records?.line ?? start.split('\n').length) - 1);
  try {
    while (start.length < HEADER_WITHIN) {
      const piece = await pieces.next();
      if (piece.done) break;
      start += piece.value;
    }
    const header = findHeader(start, columns.required, columns.aliases);
    const indexes = indexesOf(header, columns);
    const { names, separator } = header;
    const visitCells = (cells: string[], line: number) => {
      if (cells.every(isBlank)) return;
      const row = new CsvRow(file, line, indexes, cells);
      try {
        if (cells.length > names.length && !cells.slice(names.length).every(isBlank))
          throw row.error(undefined, tooManyValues(separator));
        visit(row);
      } catch (error) {
        if (!onFault || !(error instanceof InputError)) throw error;
        onFault(error, row);
      }
    };
    const rows = (records = new Records(separator, header.line + 1, visitCells, sieveOf(columns, indexes)));
    const add = (piece: string) => {
      rows.add(piece);
      if (rows.line - 1 > mostLines) throw new InputError(hasMoreThan(mostLines, 'rækker', 'row'));
    };
    add(start.slice(header.end));
    for await (const piece of pieces) add(piece);
    rows.end();
  } catch (error) {
    throw fileError(error, file);
  } finally {
    await pieces.return(undefined);
  }
}
