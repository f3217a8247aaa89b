import { z } from 'zod';
import { kmField, localTimeField } from '../../kernel/fields.ts';
import { withYearFirst } from './local-time.ts';
import { fold, isList, isRecord, MOST_FAULTS, Numeral, twoReadings } from './tree.ts';

type Schema = z.core.$ZodType;
type Fields = Record<string, unknown>;

const DECIMAL = /^[+-]?\d+(?:[.,]\d+)?$/;
const TRUTH = new Map([
  ...['true', 'yes', 'ja'].map((word) => [word, true] as const),
  ...['false', 'no', 'nej'].map((word) => [word, false] as const),
]);

const accepts = (schema: Schema, value: unknown) => z.safeParse(schema, value).success;
const mapFields = (fields: Fields, change: (key: string, value: unknown) => [string, unknown]): Fields =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => change(key, value)));

function allowedBy(schema: Schema): ReadonlySet<unknown> {
  if (schema instanceof z.ZodLiteral) return schema.values;
  return new Set(schema instanceof z.ZodEnum ? schema.options : []);
}

function plain(value: unknown): unknown {
  if (value instanceof Numeral) return value.value;
  if (isList(value)) return value.map(plain);
  return isRecord(value) ? mapFields(value, (key, field) => [key, plain(field)]) : value;
}

function asWritten(value: unknown): string | undefined {
  if (value instanceof Numeral) return value.written;
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** The allowed value that is meant, when exactly one is. */
function meant<T>(value: unknown, allowed: Iterable<T>): T | undefined {
  const written = asWritten(value);
  const choices = [...allowed];
  const alike = choices.filter((choice) => written !== undefined && fold(String(choice)) === fold(written));
  return alike.length === 1 ? alike[0] : choices.find((choice) => choice === plain(value));
}

/** A figure that the field could take in two ways stays text, and is refused. Kilometres often have three decimals. */
function conformNumber(value: unknown, schema: Schema): unknown {
  if (typeof value !== 'string' && !(value instanceof Numeral)) return plain(value);
  const written = value instanceof Numeral ? value.written : value.trim();
  const [grouped] = twoReadings(written) ?? [];
  if (grouped !== undefined && schema !== kmField && accepts(schema, grouped)) return written;
  return DECIMAL.test(written) ? Number(written.replace(',', '.')) : plain(value);
}

function conformObject(fields: Fields, { shape, catchall }: z.core.$ZodObjectDef): Fields {
  const entries: [string, unknown][] = [];
  for (const [written, value] of Object.entries(fields)) {
    const known = Object.hasOwn(shape, written) ? written : meant(written, Object.keys(shape));
    const schema = known === undefined ? catchall : shape[known];
    const key = known ?? written;
    const taken = key !== written && (Object.hasOwn(fields, key) || entries.some(([other]) => other === key));
    const blank = value === '' || (value === null && schema && !accepts(schema, null));
    if (blank && schema?._zod.optin) continue;
    entries.push([taken ? written : key, schema ? conform(value, schema) : plain(value)]);
  }
  return Object.fromEntries(entries);
}

/** Entries of a list that are taken on trust, since checking each would slow down every short one. */
const UNCHECKED_ENTRIES = 20;

/** A long list of faulty entries is cut short. It fails anyway, and all its issues would fill the memory. */
function conformList(list: readonly unknown[], element: Schema): unknown[] {
  const entries: unknown[] = [];
  let issues = 0;
  for (const item of list) {
    const entry = conform(item, element);
    if (entries.push(entry) > UNCHECKED_ENTRIES) issues += z.safeParse(element, entry).error?.issues.length ?? 0;
    if (issues > 2 * MOST_FAULTS) break;
  }
  return entries;
}

function conformUnion(value: unknown, union: z.core.$ZodUnion): unknown {
  const { def } = union._zod;
  if ('discriminator' in def && isRecord(value)) {
    const name = String(def.discriminator);
    const key = Object.hasOwn(value, name) ? name : (meant(name, Object.keys(value)) ?? name);
    const tags: ReadonlySet<unknown> = union._zod.propValues?.[name] ?? new Set();
    const tag = tags.has(value[key]) ? value[key] : (meant(value[key], tags) ?? plain(value[key]));
    const option = def.options.find((each) => each._zod.propValues?.[name]?.has(tag as string));
    const tagged =
      key === name && tag === value[key]
        ? value
        : mapFields(value, (written, field) => (written === key ? [name, tag] : [written, field]));
    return option ? conform(tagged, option) : plain(tagged);
  }
  if (!isList(value) && !isRecord(value) && accepts(union, plain(value))) return plain(value);
  const attempts = def.options.map((option) => {
    const result = conform(value, option);
    const issues = z.safeParse(option, result).error?.issues ?? [];
    const wrongKind = issues.some((issue) => issue.path.length === 0 && issue.code === 'invalid_type');
    return { result, distance: wrongKind ? Number.MAX_SAFE_INTEGER : issues.length };
  });
  return attempts.sort((a, b) => a.distance - b.distance)[0]?.result;
}

/** Rewrites what a person wrote into what the schema expects, wherever only one thing can be meant. */
export function conform(value: unknown, schema: Schema): unknown {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  switch (def.type) {
    case 'string':
    case 'template_literal':
      if (schema === localTimeField && typeof value === 'string') return withYearFirst(value);
      return asWritten(value) ?? plain(value);
    case 'number':
      return conformNumber(value, schema);
    case 'boolean':
      return typeof value === 'string' ? (TRUTH.get(fold(value)) ?? value) : plain(value);
    case 'enum':
    case 'literal':
      return allowedBy(schema).has(value) ? value : (meant(value, allowedBy(schema)) ?? plain(value));
    case 'array':
      return isList(value) ? conformList(value, def.element) : plain(value);
    case 'tuple':
      if (!isList(value)) return plain(value);
      return value.map((item, index) => conform(item, def.items[index] ?? def.rest ?? z.unknown()));
    case 'object':
      return isRecord(value) ? conformObject(value, def) : plain(value);
    case 'record':
      if (!isRecord(value)) return plain(value);
      return mapFields(value, (written, field) => {
        const key = asWritten(meant(written, allowedBy(def.keyType))) ?? written;
        return [Object.hasOwn(value, key) ? written : key, conform(field, def.valueType)];
      });
    case 'union':
      return conformUnion(value, schema as z.core.$ZodUnion);
    case 'intersection':
      return conform(conform(value, def.left), def.right);
    case 'lazy':
      return conform(value, (schema as z.core.$ZodLazy)._zod.innerType);
    case 'pipe':
      if (def.in._zod.def.type !== 'transform') return conform(value, def.in);
      // What z.preprocess takes is unknown, so the value is only touched if it fails as it stands.
      return accepts(schema, plain(value)) ? plain(value) : conform(value, def.out);
    default:
      return 'innerType' in def ? conform(value, def.innerType) : plain(value);
  }
}
