import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { z } from 'zod';
import { InputError } from '../../kernel/input-error.ts';
import { text } from '../../kernel/text.ts';
import { findHeader, type Aliases } from '../csv/header.ts';
import { DOCUMENT_SCHEMAS } from '../document-schemas.ts';
import { Document, readText } from '../document.ts';
import { childOf, fold, isList, isRecord } from '../document/tree.ts';
import { fileError } from '../file-error.ts';
import { FREIGHT_ALIASES } from '../freight-list.ts';
import { DOCUMENT_KINDS, type DocumentKind, type FileKind } from '../kinds.ts';
import { STATION_COLUMNS } from '../station-row.ts';

/** A file that is read at most once, however often its content is asked for. */
export class Source {
  private read: string | undefined;
  private parsed: Document | undefined;

  /** `name` is what errors call it. */
  constructor(
    readonly path: string,
    readonly name = path,
  ) {}

  get text(): string {
    return (this.read ??= readText(this.path));
  }

  get document(): Document {
    return (this.parsed ??= new Document(this.text, this.name));
  }
}

/** A file's first bytes. A pipe can be read only once, so it has none here. */
function openingOf(path: string): string {
  if (!statSync(path).isFile()) return '';
  const [handle, opening] = [openSync(path, 'r'), Buffer.alloc(1024)];
  const length = readSync(handle, opening);
  closeSync(handle);
  return opening.toString('latin1', 0, length);
}

export const isZip = (path: string): boolean => ['PK\x03\x04', 'PK\x05\x06'].includes(openingOf(path).slice(0, 4));

/** What the first entry of a spreadsheet's or a word processor's zip is called. */
const OFFICE_FILE = /\[Content_Types\]\.xml|_rels\/|docProps\/|vnd\.oasis\.opendocument|xl\/work/;

function binaryKind(path: string): FileKind | undefined {
  try {
    if (statSync(path).isDirectory()) return 'gtfs';
    if (!isZip(path)) return openingOf(path).startsWith('%PDF-') ? 'rulebook' : undefined;
    if (!OFFICE_FILE.test(openingOf(path))) return 'gtfs';
    throw new InputError(
      text(
        'filen er et regneark eller et dokument; gem den som CSV eller ren tekst',
        'this is a spreadsheet or a document; save it as CSV or as plain text',
      ),
    );
  } catch (error) {
    throw fileError(error, path);
  }
}

function hasColumns(text: string, columns: readonly string[], aliases: Aliases): boolean {
  try {
    return findHeader(text, columns, aliases).names.length > 1;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** A list with RID labels can serve the brake check too. */
export const isForBrakes = (text: string): boolean =>
  hasColumns(text.slice(0, 64_000), ['weight', 'brakeWeight', 'length', 'brake'], FREIGHT_ALIASES);

function tableKind(text: string): FileKind | undefined {
  // A control code is for the table's own reader to refuse.
  const start = text.slice(0, 64_000).replaceAll('\0', '');
  // A comment or a briefing can hold a column's name between two commas.
  if (/^[ {"]{0,20}format"? *:/im.test(start)) return undefined;
  if (hasColumns(start, STATION_COLUMNS.required, STATION_COLUMNS.aliases)) return 'stations';
  if (hasColumns(start, ['rid'], FREIGHT_ALIASES)) return 'freight';
  if (['weight', 'brakeWeight'].some((column) => hasColumns(start, [column], FREIGHT_ALIASES))) return 'wagons';
  return hasColumns(start, ['km'], STATION_COLUMNS.aliases) ? 'stations' : undefined;
}

const fieldsOf = (schema: z.ZodType): string[] =>
  schema instanceof z.ZodObject ? Object.keys(schema.shape).map(fold) : [];

/** The rule library's two files have no fields of their own, only an entry for each rule or title. */
const LEAST_IN_A_LIBRARY = 100;

/** The kind that knows most of its fields. Of two that know as many, it is the one with fewer of its own. */
function documentKind(root: unknown): DocumentKind | undefined {
  if (isList(root)) return childOf(root[0], 'kind') === undefined ? undefined : 'rules';
  if (!isRecord(root)) return undefined;
  const written = Object.keys(root)
    .map(fold)
    .filter((name) => name !== 'format');
  const [best] = DOCUMENT_KINDS.map((kind) => {
    const fields = fieldsOf(DOCUMENT_SCHEMAS[kind]);
    return { kind, known: written.filter((name) => fields.includes(name)).length, size: fields.length };
  }).sort((a, b) => b.known - a.known || a.size - b.size);
  if (best && best.known > 0 && best.known * 3 >= written.length) return best.kind;
  if (written.length < LEAST_IN_A_LIBRARY) return undefined;
  return Object.values(root).some((value) => childOf(value, 'mark')) ? 'references' : 'titles';
}

/** What a file is, by what it holds. Nothing if that cannot be told. */
export function recognise(source: Source): FileKind | undefined {
  const kind = binaryKind(source.path) ?? tableKind(source.text);
  if (kind) return kind;
  if (/\.[ct]sv$/i.test(source.name) && !/^\s*(\{|[\w$]+: )/m.test(source.text.slice(0, 1000)))
    throw new InputError(
      text(
        'den har ingen række med overskrifterne station og km, som en stationsliste har, eller med vægt, som en vognliste har',
        'it has no header row with station and km, as a list of stations has, or with weight, as a wagon list has',
      ),
    );
  // A rulebook's text has no mark of its own, and is seldom valid YAML.
  if (/\.(md|markdown)$/i.test(source.name) && !source.text.trimStart().startsWith('```')) return 'rulebook';
  return documentKind(source.document.root);
}
