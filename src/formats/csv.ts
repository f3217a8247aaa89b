import { inFile, InputError } from '../kernel/input-error.ts';
import { counted } from '../kernel/listing.ts';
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
      throw new InputError(`the header has two columns named ${column}`, { place: `line ${header.line}` });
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

async function startOf(pieces: AsyncIterator<string>): Promise<string> {
  let start = '';
  while (start.length < HEADER_WITHIN) {
    const piece = await pieces.next();
    if (piece.done) break;
    start += piece.value;
  }
  return start;
}

const isBlank = (cell: string) => cell.trim() === '';

/** Streams a table as people save it, and hands each row that is not empty to `visit`. */
export async function readCsv<Column extends string>(
  { file, chunks, mostLines = Infinity }: CsvSource,
  columns: Columns<Column>,
  visit: (row: CsvRow<Column>) => void,
): Promise<void> {
  const pieces = decodeChunks(chunks);
  try {
    const start = await startOf(pieces);
    const header = inFile(file, () => findHeader(start, columns.required, columns.aliases));
    const indexes = inFile(file, () => indexesOf(header, columns));
    const { names, separator } = header;
    const visitCells = (cells: string[], line: number) => {
      if (cells.every(isBlank)) return;
      if (cells.length > names.length && !cells.slice(names.length).every(isBlank)) {
        const problem = `the row has more values than the header; put quotes around one that holds "${separator}"`;
        throw new InputError(problem, { file, place: `line ${line}` });
      }
      visit(new CsvRow(file, line, indexes, cells));
    };
    const records = new Records(separator, header.line + 1, visitCells, sieveOf(columns, indexes));
    const add = (piece: string) => {
      inFile(file, () => records.add(piece));
      if (records.line - 1 > mostLines)
        throw new InputError(`it has more than the limit of ${counted(mostLines, 'row')}`, { file });
    };
    add(start.slice(header.end));
    for await (const piece of pieces) add(piece);
    inFile(file, () => records.end());
  } catch (error) {
    throw fileError(error, file);
  } finally {
    await pieces.return(undefined);
  }
}
