import { readdir, stat } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { InputError } from '../../kernel/input-error.ts';
import { largerThan, someOf } from '../../kernel/listing.ts';
import { text } from '../../kernel/text.ts';
import { nameOf, openBytes, type FileInput } from '../byte-source.ts';
import { readCsv, type Columns, type CsvSource } from '../csv.ts';
import type { CsvRow } from '../csv/row.ts';
import { fileError } from '../file-error.ts';
import { listZip, unzip } from '../zip.ts';
import { GTFS_LIMITS, TABLE_LIMITS } from './limits.ts';

const REQUIRED = ['stops', 'routes', 'trips', 'stop_times'] as const;
export type Table = keyof typeof TABLE_LIMITS;

interface Member {
  /** Its path inside the feed. */
  readonly name: string;
  readonly size: number;
  readonly packedSize: number;
  open(): CsvSource['chunks'];
}

export interface Feed {
  readonly path: string;
  /** The table's file, as errors name it. */
  fileOf(table: Table): string;
  /** An optional table that is absent or empty has no rows. */
  read<Column extends string>(
    table: Table,
    columns: Columns<Column>,
    visit: (row: CsvRow<Column>) => void,
  ): Promise<void>;
}

/** For a row that names an id which another table does not have. */
export function notInTable<Column extends string>(row: CsvRow<Column>, column: Column, table: Table): InputError {
  const cause = text(`"${row.text(column)}" står ikke i ${table}.txt`, `"${row.text(column)}" is not in ${table}.txt`);
  return row.error(column, cause, { lacks: { lists: [table], name: row.id(column) } });
}

/** A spreadsheet saves `stops.txt` as `stops.csv`. */
const TABLE_FILE = new RegExp(`(?:^|/)(${Object.keys(TABLE_LIMITS).join('|')})\\.(?:txt|csv)$`, 'i');
const tableOf = (name: string) => TABLE_FILE.exec(name)?.[1]?.toLowerCase() as Table | undefined;
/** A byte-order mark and a line break. */
const EMPTY_UP_TO_BYTES = 6;

async function listFolder(folder: string, within = ''): Promise<Member[]> {
  const entries = await readdir(join(folder, within), { withFileTypes: true });
  const members: Member[] = [];
  for (const entry of entries.filter((each) => tableOf(each.name))) {
    const name = posix.join(within, entry.name);
    const source = await openBytes(join(folder, name));
    members.push({ name, size: source.size, packedSize: source.size, open: () => source.chunks() });
  }
  if (within || members.length > 0) return members;
  for (const entry of entries) if (entry.isDirectory()) members.push(...(await listFolder(folder, entry.name)));
  return members;
}

async function listMembers(input: FileInput): Promise<Member[]> {
  try {
    if (typeof input === 'string' && (await stat(input)).isDirectory()) return await listFolder(input);
    const source = await openBytes(input);
    const entries = (await listZip(source)).filter((entry) => tableOf(entry.name));
    return entries.map((entry) => ({ ...entry, open: () => unzip(source, entry) }));
  } catch (error) {
    throw fileError(error, nameOf(input));
  }
}

function checkSize({ size, packedSize }: Member, table: Table, file: string): void {
  const [{ bytes }, { packingRatio, anyRatioBelowBytes }] = [TABLE_LIMITS[table], GTFS_LIMITS];
  if (size > bytes) throw new InputError(largerThan(bytes), { file });
  if (size > anyRatioBelowBytes && size > packedSize * packingRatio) {
    throw new InputError(
      text(
        `udpakket fylder den mere end grænsen på ${packingRatio} gange den pakkede størrelse`,
        `it unpacks to more than the limit of ${packingRatio} times its packed size`,
      ),
      { file },
    );
  }
}

function tablesOf(all: readonly Member[], path: string): Map<Table, Member> {
  const atTop = all.filter(({ name }) => !name.includes('/'));
  const members = atTop.length > 0 ? atTop : all;
  const folders = new Set(members.map(({ name }) => posix.dirname(name)));
  if (folders.size > 1)
    throw new InputError(
      text(`den rummer mere end ét feed: ${someOf(folders, 'da')}`, `it holds more than one feed: ${someOf(folders)}`),
      { file: path },
    );
  const tables = new Map<Table, Member>();
  for (const member of members) {
    const table = tableOf(member.name);
    if (!table) continue;
    const other = tables.get(table);
    if (other)
      throw new InputError(
        text(
          `den rummer både ${other.name} og ${member.name}; fjern den ene`,
          `it holds both ${other.name} and ${member.name}; remove one`,
        ),
        { file: path },
      );
    checkSize(member, table, join(path, member.name));
    tables.set(table, member);
  }
  const missing = REQUIRED.filter((table) => !tables.has(table)).map((table) => `${table}.txt`);
  const lacksCalendar = !tables.has('calendar') && !tables.has('calendar_dates');
  const needs = (or: string) =>
    [...missing, ...(lacksCalendar ? [`calendar.txt ${or} calendar_dates.txt`] : [])].join(', ');
  if (missing.length > 0 || lacksCalendar)
    throw new InputError(text(`et GTFS-feed skal have ${needs('eller')}`, `a GTFS feed needs ${needs('or')}`), {
      file: path,
    });
  return tables;
}

/** Hears of a fault in a row, or without one of a fault that ends its table. Reading goes on unless it throws. */
type OnFault = (error: InputError, table: Table, row?: CsvRow<string>) => void;

/** A GTFS folder or zip, whose files may sit in one subfolder. Sizes are checked before anything is unpacked. */
export async function openFeed(input: FileInput, onFault?: OnFault): Promise<Feed> {
  const path = nameOf(input);
  const tables = tablesOf(await listMembers(input), path);
  const fileOf = (table: Table) => join(path, tables.get(table)?.name ?? `${table}.txt`);
  return {
    path,
    fileOf,
    async read(table, columns, visit) {
      const member = tables.get(table);
      if (!member || (member.size <= EMPTY_UP_TO_BYTES && !REQUIRED.some((each) => each === table))) return;
      const source = { file: fileOf(table), chunks: member.open(), mostLines: TABLE_LIMITS[table].lines };
      try {
        await readCsv({ ...source, onFault: onFault && ((error, row) => onFault(error, table, row)) }, columns, visit);
      } catch (error) {
        if (!onFault || !(error instanceof InputError)) throw error;
        onFault(error, table);
      }
    },
  };
}
