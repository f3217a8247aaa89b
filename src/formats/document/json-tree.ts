import { InputError } from '../../kernel/input-error.ts';
import {
  childOf,
  DOCUMENT_LIMITS,
  errorAt,
  fold,
  givenTwice,
  isList,
  isRecord,
  Numeral,
  TOO_DEEP,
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

interface Visitor {
  entry?(path: Path, offset: number): void;
  number?(path: Path, written: string): void;
}

/** Walks valid JSON for what JSON.parse does not tell: places, the spelling of numbers, depth and repeated keys. */
function scan(source: string, visitor: Visitor): void {
  const path: (string | number)[] = [];
  const keysOfOpen: (Set<string> | undefined)[] = [];
  const number = /[-+.\deE]+/y;
  let startsEntry = false;
  for (let at = 0; at < source.length;) {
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
        keys.add(key);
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

function find(source: string, wanted: Path): ReturnType<Tree['find']> {
  let [offset, depth] = [source.search(/\S/), 0];
  scan(source, {
    entry(path, at) {
      if (path.length !== depth + 1 || depth === wanted.length) return;
      if (path.every((key, index) => fold(key) === fold(wanted[index] ?? ''))) [offset, depth] = [at, path.length];
    },
  });
  return { offset, exact: depth === wanted.length };
}

/** Undefined when the source is not JSON, and may be YAML. */
export function jsonTree(source: string): Tree | undefined {
  if (!/^\s*[[{]/.test(source)) return undefined;
  let root: unknown;
  try {
    root = JSON.parse(source);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    if (source.length < RETRY_AS_YAML_BELOW || !/^[\s[{]*"/.test(source)) return undefined;
    const [cause = '', offset] = error.message.split(/(?: in JSON)? at position /);
    const problem = `this is not valid JSON (${cause})`;
    throw offset ? errorAt(source, parseInt(offset), problem) : new InputError(problem);
  }
  scan(source, {
    number(path, written) {
      if (String(Number(written)) === written) return;
      const parent = path.slice(0, -1).reduce(childOf, root);
      if (isList(parent) || isRecord(parent))
        Reflect.set(parent, path.at(-1) ?? '', new Numeral(Number(written), written));
    },
  });
  return { root, find: (path) => find(source, path) };
}
