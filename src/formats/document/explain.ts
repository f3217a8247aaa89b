import { z } from 'zod';
import { present } from '../../kernel/invariant.ts';
import { nearest } from './nearest.ts';
import { childOf, fold, isList, isRecord, MOST_FAULTS, twoReadings, type Path } from './tree.ts';

type Issue = z.core.$ZodIssue;

const MISSING = 'this field is missing';
const KINDS: Partial<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'a set of fields (name: value)',
  record: 'a set of fields (name: value)',
};

function shown(value: unknown): string {
  if (isList(value)) return 'a list';
  if (isRecord(value)) return 'a set of fields';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}

function expected(what: string, found: unknown): string {
  if (found === undefined) return `${MISSING}; it must be ${what}`;
  return found === null ? `it is empty, but must be ${what}` : `must be ${what}, not ${shown(found)}`;
}

function wrongKind(kind: string, found: unknown): string {
  const readings = kind === 'number' && typeof found === 'string' ? twoReadings(found) : undefined;
  if (readings) return `${shown(found)} can mean ${readings.join(' or ')}; write the one that you mean`;
  return expected(KINDS[kind] ?? kind, found);
}

const CHOICES_SHOWN = 24;

function oneOf(values: readonly unknown[]): string {
  const more = values.length - CHOICES_SHOWN;
  const listed =
    more > 0 ? `${values.slice(0, 4).join(', ')} and ${values.length - 4} more` : values.map(String).join(', ');
  return (values.length > 1 ? 'one of ' : '') + listed;
}

function notAllowed(values: readonly unknown[], found: unknown): string {
  const guess = typeof found === 'string' ? nearest(found, values.map(String)) : undefined;
  return expected(oneOf(values), found) + (guess ? `; did you mean "${guess}"?` : '');
}

function unknownField(key: string, schema: unknown): string {
  const known = schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  const guess = nearest(key, known);
  if (guess && fold(guess) === fold(key)) return `the field "${guess}" is given twice`;
  if (guess) return `unknown field ${shown(key)}; did you mean "${guess}"?`;
  if (/:\S/.test(key)) return `unknown field ${shown(key)}; put a space after the colon`;
  return `unknown field ${shown(key)}${known.length > 0 ? `; the fields here are ${known.join(', ')}` : ''}`;
}

function bound(relation: string, limit: number | bigint, origin: string, found: unknown): string {
  if (origin === 'array') return `must have ${relation} ${limit} ${limit === 1 ? 'entry' : 'entries'}`;
  if (origin === 'string') return `must have ${relation} ${limit} character${limit === 1 ? '' : 's'}`;
  return expected(`${relation} ${limit}`, found);
}

/** What a union's option wanted, when it refuses the value outright. */
function wanted(issue: Issue): string[] {
  if (issue.path.length > 0) return [];
  if (issue.code === 'invalid_type') return [KINDS[issue.expected] ?? issue.expected];
  if (issue.code === 'invalid_value') return [oneOf(issue.values)];
  const outright = issue.code === 'invalid_union' && issue.errors.every(refusesOutright);
  return outright ? issue.errors.flat().flatMap(wanted) : [];
}

const refusesOutright = (issues: readonly Issue[]): boolean => issues.some((issue) => wanted(issue).length > 0);

/** Plain words for zod's issues. A message that the schema gives itself takes precedence. */
export const plainWords: z.core.$ZodErrorMap = (issue) => {
  switch (issue.code) {
    case 'invalid_type':
      return wrongKind(issue.expected, issue.input);
    case 'invalid_value':
      return notAllowed(issue.values, issue.input);
    case 'unrecognized_keys':
      // One line for each, which `problemsIn` takes apart again.
      return issue.keys
        .slice(0, MOST_FAULTS + 1)
        .map((key) => unknownField(key, issue.inst))
        .join('\n');
    case 'too_small':
      return bound(
        issue.exact ? 'exactly' : issue.inclusive ? 'at least' : 'more than',
        issue.minimum,
        issue.origin,
        issue.input,
      );
    case 'too_big':
      return bound(
        issue.exact ? 'exactly' : issue.inclusive ? 'at most' : 'less than',
        issue.maximum,
        issue.origin,
        issue.input,
      );
    case 'invalid_format':
      return expected(
        issue.format === 'regex' ? `of the form ${issue.pattern ?? ''}` : `a valid ${issue.format}`,
        issue.input,
      );
    case 'invalid_key':
      return `this name ${issue.issues[0]?.message ?? 'is not allowed'}`;
    case 'invalid_union': {
      if (issue.discriminator && isList(issue.options)) {
        return notAllowed(issue.options, childOf(issue.input, issue.discriminator));
      }
      const kinds = new Set(issue.errors.flat().flatMap(wanted));
      return kinds.size > 0 ? expected([...kinds].join(' or '), issue.input) : undefined;
    }
    default:
      return undefined;
  }
};

export interface Problem {
  /** The value that is wrong, or that has a field too many. */
  readonly path: Path;
  /** Where to point in the source. */
  readonly at: Path;
  readonly problem: string;
}

function* problemsOf(issue: Issue): Generator<Problem> {
  const { path, message } = issue;
  if (issue.code === 'unrecognized_keys') {
    for (const [index, problem] of message.split('\n').entries())
      yield { path, at: [...path, issue.keys[index] ?? ''], problem };
    return;
  }
  const options = issue.code === 'invalid_union' ? issue.errors.filter((each) => !refusesOutright(each)) : [];
  const [closest] = options.sort((a, b) => a.length - b.length);
  if (!closest) yield { path, at: path, problem: message };
  for (const inner of problemsIn(closest ?? []))
    yield { ...inner, path: [...path, ...inner.path], at: [...path, ...inner.at] };
}

const keyOf = (path: Path) => path.map(String).join('.');

/** Each thing that is wrong. A misspelt name comes before a field that is missing beside it, and stands for its own. */
export function* problemsIn(issues: readonly Issue[]): Generator<Problem> {
  const misspelt = new Map(
    issues.filter(({ code }) => code === 'unrecognized_keys').map((each) => [keyOf(each.path), each]),
  );
  const told = new Set<Issue>();
  for (const issue of issues) {
    const beside = issue.message.startsWith(MISSING) ? misspelt.get(keyOf(issue.path.slice(0, -1))) : undefined;
    const isExplained = beside?.message.includes(`did you mean "${String(issue.path.at(-1))}"`);
    for (const each of [beside, isExplained ? undefined : issue]) {
      if (!each || told.has(each)) continue;
      told.add(each);
      yield* problemsOf(each);
    }
  }
}

/** The one to report, where only one is. */
export function mainProblem(issues: readonly Issue[]): Problem {
  const [first] = problemsIn(issues);
  return present(first, 'issue in a failed parse');
}

/** `trains[0] (10101).km` */
export function describePath(root: unknown, path: Path): string {
  let [value, words] = [root, ''];
  for (const key of path) {
    value = childOf(value, key);
    const id = childOf(value, 'id');
    if (typeof key !== 'number') words += `${words ? '.' : ''}${String(key)}`;
    else words += typeof id === 'string' || typeof id === 'number' ? `[${key}] (${id})` : `[${key}]`;
  }
  return words;
}
