import type { z } from 'zod';
import { fieldText } from '../../kernel/fields.ts';
import { present } from '../../kernel/invariant.ts';
import { text, type Text } from '../../kernel/text.ts';
import { childOf, MOST_FAULTS, type Path } from './tree.ts';
import { plainWords, refusesOutright, unknownField } from './wording.ts';

type Issue = z.core.$ZodIssue;

export interface Problem {
  /** The value that is wrong, or that has a field too many. */
  readonly path: Path;
  /** Where to point in the source. */
  readonly at: Path;
  readonly cause: Text;
}

const keyOf = (path: Path) => path.map(String).join('.');

/** Zod keeps one string of what is said of an issue. This keeps the rest, under that string. */
class Explanations {
  private readonly said = new Map<string, { cause: Text; isMissing: boolean }>();
  private readonly unknown = new Map<string, ReturnType<typeof unknownField>[]>();

  /** A message that the schema gives itself takes precedence. */
  readonly explain: z.core.$ZodErrorMap = (issue) => {
    if (issue.code === 'unrecognized_keys') {
      const fields = issue.keys.slice(0, MOST_FAULTS + 1).map((key) => unknownField(key, issue.inst));
      const message = fields.map(({ cause }) => cause.en).join('\n');
      this.unknown.set(message, fields);
      return message;
    }
    const cause = plainWords(issue, (inner) => this.textOf(inner));
    const isTagged = issue.code === 'invalid_union' && issue.discriminator;
    const found = isTagged ? childOf(issue.input, isTagged) : issue.input;
    if (cause) this.said.set(cause.en, { cause, isMissing: found === undefined });
    return cause?.en;
  };

  /** Each thing that is wrong. A misspelt name comes before a field that is missing beside it, and stands for its own. */
  *problemsIn(issues: readonly Issue[]): Generator<Problem> {
    const misspelt = new Map(
      issues.filter(({ code }) => code === 'unrecognized_keys').map((each) => [keyOf(each.path), each]),
    );
    const told = new Set<Issue>();
    for (const issue of issues) {
      const beside = this.said.get(issue.message)?.isMissing ? misspelt.get(keyOf(issue.path.slice(0, -1))) : undefined;
      const isExplained = beside && this.unknown.get(beside.message)?.some(({ meant }) => meant === issue.path.at(-1));
      for (const each of [beside, isExplained ? undefined : issue]) {
        if (!each || told.has(each)) continue;
        told.add(each);
        yield* this.problemsOf(each);
      }
    }
  }

  private *problemsOf(issue: Issue): Generator<Problem> {
    const { path, message } = issue;
    if (issue.code === 'unrecognized_keys') {
      for (const [index, { cause }] of present(this.unknown.get(message), 'explanation').entries())
        yield { path, at: [...path, issue.keys[index] ?? ''], cause };
      return;
    }
    const options = issue.code === 'invalid_union' ? issue.errors.filter((each) => !refusesOutright(each)) : [];
    const [closest] = options.sort((a, b) => a.length - b.length);
    if (!closest) yield { path, at: path, cause: this.textOf(issue) };
    for (const inner of this.problemsIn(closest ?? []))
      yield { ...inner, path: [...path, ...inner.path], at: [...path, ...inner.at] };
  }

  private textOf(issue: Issue): Text {
    const { message } = issue;
    const danish: unknown = issue.code === 'custom' ? issue.params?.da : undefined;
    if (typeof danish === 'string') return text(danish, message);
    return this.said.get(message)?.cause ?? fieldText(message) ?? text('værdien er ugyldig', message);
  }
}

type Explained<T> = { data: T; problems?: undefined } | { data?: undefined; problems: Iterable<Problem> };

/** The value as the schema's type, or else all that is wrong with it, in plain words. */
export function parseExplained<T>(schema: z.ZodType<T>, value: unknown): Explained<T> {
  const explanations = new Explanations();
  const result = schema.safeParse(value, { error: explanations.explain });
  return result.success ? { data: result.data } : { problems: explanations.problemsIn(result.error.issues) };
}

/** The one to report, where only one is. */
export function mainProblem([first]: Iterable<Problem>): Problem {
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
