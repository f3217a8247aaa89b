import { InputError, type EntryPath } from '../../kernel/input-error.ts';
import { text, type Text } from '../../kernel/text.ts';

export const DOCUMENT_LIMITS = {
  bytes: 20_000_000,
  nesting: 32,
  /** In one set of fields. */
  fields: 10_000,
  /** In one list. */
  entries: 500_000,
  /** Lists, sets of fields and values, in a file of JSON. */
  jsonValues: 3_000_000,
  /** Values that aliases and merge keys may add in all. A long text counts once for each 100 characters. */
  aliasedValues: 200_000,
  /** Words, marks and gaps. The YAML parser needs far more memory for each than JSON does. */
  yamlTokens: 2_000_000,
} as const;

/** The faults that are listed for one file. */
export const MOST_FAULTS = 100;

export type Path = readonly PropertyKey[];

/** A file's content before any schema is applied: lists, records, plain values and numerals. */
export interface Tree {
  readonly root: unknown;
  /** Where the path leads in the source, or as far along it as the source goes. */
  find(path: Path): { readonly offset: number };
}

/** A number whose spelling would be lost, such as `010` or `1.10`. Only the schema knows whether that matters. */
export class Numeral {
  constructor(
    readonly value: number,
    readonly written: string,
  ) {}
}

export const numeral = (value: number, written: string): number | Numeral =>
  String(value) === written ? value : new Numeral(value, written);

/** `1.800` as 1800 and as 1.8. The last zero tells it from a decimal that a program wrote, such as `1.234`. */
export function twoReadings(written: string): readonly [grouped: number, decimal: number] | undefined {
  if (!/^[1-9]\d{0,2}[.,]\d\d0$/.test(written)) return undefined;
  return [Number(written.replace(/[.,]/, '')), Number(written.replace(',', '.'))];
}

export const isList = (value: unknown): value is unknown[] => Array.isArray(value);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !isList(value) && !(value instanceof Numeral);

export function childOf(value: unknown, key: PropertyKey): unknown {
  if (isList(value)) return value[Number(key)];
  return isRecord(value) && Object.hasOwn(value, key) ? value[String(key)] : undefined;
}

/** The form in which names and allowed values are compared. */
export const fold = (name: PropertyKey): string => String(name).trim().toLowerCase();

/** The key that a step of a path stands for, in any letter case, and where it is written. */
export function entryNamed(
  offsets: ReadonlyMap<PropertyKey, number> | undefined,
  step: PropertyKey,
): readonly [key: PropertyKey, offset: number] | undefined {
  const offset = offsets?.get(step);
  return offset === undefined ? [...(offsets ?? [])].find(([key]) => fold(key) === fold(step)) : [step, offset];
}

const matches = (entry: unknown, fields: object) =>
  Object.entries(fields).every(([name, value]) => childOf(entry, name) === value);

/** The path with an index for each entry, as far as the content goes. */
export function indexedPath(content: unknown, steps: EntryPath): Path {
  const path: PropertyKey[] = [];
  let value = content;
  for (const step of steps) {
    const list = isList(value) ? value : [];
    const key =
      typeof step !== 'object'
        ? step
        : list.includes(step)
          ? list.indexOf(step)
          : list.findIndex((entry) => matches(entry, step));
    value = childOf(value, key);
    if (value === undefined) break;
    path.push(key);
  }
  return path;
}

export function positionOf(source: string, offset: number): { line: number; column: number } {
  let [line, start] = [1, 0];
  for (let end = source.indexOf('\n'); end >= 0 && end < offset; end = source.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return { line, column: offset - start + 1 };
}

export const errorAt = (source: string, offset: number, cause: Text): InputError =>
  new InputError(cause, positionOf(source, offset));

export const TOO_DEEP = text(
  `den har mere end ${DOCUMENT_LIMITS.nesting} niveauer`,
  `it is nested more than ${DOCUMENT_LIMITS.nesting} levels deep`,
);
export const TOO_MANY_FIELDS = text(
  `den har mere end ${DOCUMENT_LIMITS.fields} felter ét sted`,
  `it has more than ${DOCUMENT_LIMITS.fields} fields in one place`,
);
export const givenTwice = (key: string): Text =>
  text(`feltet "${key}" står der to gange`, `the field "${key}" is given twice`);
