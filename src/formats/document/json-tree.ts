import { InputError } from '../../kernel/input-error.ts';
import { text } from '../../kernel/text.ts';
import {
  childOf,
  DOCUMENT_LIMITS,
  entryNamed,
  errorAt,
  givenTwice,
  isList,
  isRecord,
  Numeral,
  TOO_DEEP,
  TOO_MANY_FIELDS,
  type Path,
  type Tree,
} from './tree.ts';

/** Past this size, broken JSON is reported as such: a second try as YAML would take many seconds. */
const RETRY_AS_YAML_BELOW = 1_000_000;

function endOfString(source: string, start: number): number {
  let at = start + 1;
  while (at < source.length && source[at] !== '"') at += source[at] === '\\' ? 2 : 1;
  return at + 1;
}

/** `JSON.parse` builds all that it reads, so a large file is measured first. This does not need it to be valid. */
function checkSize(source: string): void {
  const { nesting, entries, jsonValues } = DOCUMENT_LIMITS;
  const commas: number[] = [];
  for (let [at, values] = [0, 0]; at < source.length; at++) {
    const mark = source[at];
    if (mark === '"') at = endOfString(source, at) - 1;
    else if (mark === ']' || mark === '}') commas.pop();
    else if (mark === '[' || mark === '{' || mark === ',') {
      const count = mark === ',' ? (commas.pop() ?? 0) + 1 : 0;
      if (commas.push(count) > nesting) throw errorAt(source, at, TOO_DEEP);
      if (count >= entries)
        throw errorAt(
          source,
          at,
          text(`den har mere end ${entries} elementer i én liste`, `it has more than ${entries} entries in one list`),
        );
      if (++values > jsonValues)
        throw errorAt(
          source,
          at,
          text(
            `den har mere end ${jsonValues / 1e6} millioner værdier`,
            `it has more than ${jsonValues / 1e6} million values`,
          ),
        );
    }
  }
}

interface Visitor {
  entry?(path: Path, offset: number): void;
  number?(path: Path, written: string): void;
}

/** Walks valid JSON for what JSON.parse does not tell: places, the spelling of numbers, depth and repeated keys. */
function scan(source: string, start: number, visitor: Visitor): void {
  const path: (string | number)[] = [];
  const keysOfOpen: (Set<string> | undefined)[] = [];
  const number = /[-+.\deE]+/y;
  let startsEntry = false;
  for (let at = start; at < source.length && (at === start || path.length > 0);) {
    const mark = source.charAt(at);
    let end = mark === '"' ? endOfString(source, at) : at + 1;
    if (mark === '}' || mark === ']') {
      path.pop();
      keysOfOpen.pop();
      startsEntry = false;
    } else if (startsEntry && mark > ' ') {
      const keys = keysOfOpen.at(-1);
      if (keys) {
        const written = source.slice(at + 1, end - 1);
        const key = written.includes('\\') ? String(JSON.parse(`"${written}"`)) : written;
        if (keys.has(key)) throw errorAt(source, at, givenTwice(key));
        if (keys.add(key).size > DOCUMENT_LIMITS.fields) throw errorAt(source, at, TOO_MANY_FIELDS);
        path[path.length - 1] = key;
      } else path[path.length - 1] = Number(path.at(-1)) + 1;
      visitor.entry?.(path, at);
      startsEntry = false;
    }
    if (mark === '{' || mark === '[') {
      if (path.push(-1) > DOCUMENT_LIMITS.nesting) throw errorAt(source, at, TOO_DEEP);
      keysOfOpen.push(mark === '{' ? new Set() : undefined);
      startsEntry = true;
    } else if (mark === ',') startsEntry = true;
    else if (mark === '-' || (mark >= '0' && mark <= '9')) {
      number.lastIndex = at;
      if (number.test(source)) end = number.lastIndex;
      visitor.number?.(path, source.slice(at, end));
    }
    at = end;
  }
}

/** Finds places, and scans each list or set of fields only once however many are asked for. */
function finder(source: string): Tree['find'] {
  const scanned = new Map<number, Map<PropertyKey, number>>();
  function entriesAt(start: number): Map<PropertyKey, number> {
    const entries = scanned.get(start) ?? new Map<PropertyKey, number>();
    if (!scanned.has(start) && '[{'.includes(source.charAt(start)))
      scan(source, start, {
        entry(path, at) {
          if (path.length === 1) entries.set(path[0] ?? '', at);
        },
      });
    scanned.set(start, entries);
    return entries;
  }
  const colon = /\s*:\s*/y;
  return (path) => {
    let offset = source.search(/\S/);
    let value = offset;
    for (const step of path) {
      const entry = entryNamed(entriesAt(value), step);
      if (!entry) break;
      value = offset = entry[1];
      colon.lastIndex = endOfString(source, offset);
      if (typeof entry[0] === 'string' && colon.test(source)) value = colon.lastIndex;
    }
    return { offset };
  };
}

/** Undefined when the source is not JSON, and may be YAML. */
export function jsonTree(source: string): Tree | undefined {
  if (!/^\s*[[{]/.test(source)) return undefined;
  const canBeYaml = source.length < RETRY_AS_YAML_BELOW || !/^[\s[{]*"/.test(source.slice(0, 1000));
  if (source.length >= RETRY_AS_YAML_BELOW) checkSize(source);
  let root: unknown;
  try {
    root = JSON.parse(source);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    if (canBeYaml) return undefined;
    const [cause = '', offset] = error.message.split(/(?: in JSON)? at position /);
    const problem = text(
      'det er ikke gyldig JSON; se efter kommaer, anførselstegn og parenteser',
      `this is not valid JSON (${cause})`,
    );
    throw offset ? errorAt(source, parseInt(offset), problem) : new InputError(problem);
  }
  scan(source, source.search(/\S/), {
    number(path, written) {
      if (String(Number(written)) === written) return;
      const parent = path.slice(0, -1).reduce(childOf, root);
      if (isList(parent) || isRecord(parent))
        Reflect.set(parent, path.at(-1) ?? '', new Numeral(Number(written), written));
    },
  });
  return { root, find: finder(source) };
}
