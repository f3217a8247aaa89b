import type { z } from 'zod';
import { text, type Text } from '../kernel/text.ts';
import { worded } from './answer.ts';

/** What is wrong with one field of a plan. `field` is its path, such as `vehicles.2.weight`. */
export interface Fault {
  readonly field: string;
  readonly text: Text;
}

/** For a schema's own refinements, whose words must exist in both languages. */
export function refuseField(context: z.RefinementCtx, path: string, da: string, en: string): void {
  context.addIssue({ code: 'custom', path: [path], message: en, params: { da } });
}

const MISSING = text('skal udfyldes', 'must be given');
const KINDS: Partial<Record<string, Text>> = {
  number: text('skal være et tal', 'must be a number'),
  int: text('skal være et helt tal', 'must be a whole number'),
  boolean: text('skal være true eller false', 'must be true or false'),
  string: text('skal være tekst', 'must be text'),
  array: text('skal være en liste', 'must be a list'),
  object: text('skal være et sæt felter', 'must be a set of fields'),
};

function tooSmall({ origin, inclusive, minimum }: z.core.$ZodIssueTooSmall): Text {
  if (origin === 'array' || origin === 'string') return text('må ikke være tom', 'must not be empty');
  return inclusive
    ? worded('skal være mindst #', 'must be at least #', Number(minimum))
    : worded('skal være større end #', 'must be more than #', Number(minimum));
}

function tooBig({ origin, maximum }: z.core.$ZodIssueTooBig): Text {
  if (origin === 'array') return worded('må højst have # rækker', 'may have # rows at most', Number(maximum));
  if (origin === 'string') return worded('må højst have # tegn', 'may have # characters at most', Number(maximum));
  return worded('må højst være #', 'must be at most #', Number(maximum));
}

function wordsFor(issue: z.core.$ZodIssue): Text {
  switch (issue.code) {
    case 'custom':
      return text(String(issue.params?.da ?? issue.message), issue.message);
    case 'too_small':
      return tooSmall(issue);
    case 'too_big':
      return tooBig(issue);
    case 'invalid_type':
      return issue.input === undefined ? MISSING : (KINDS[issue.expected] ?? text('er ugyldig', 'is not valid'));
    case 'invalid_value': {
      const choices = issue.values.map(String).join(', ');
      return issue.input === undefined ? MISSING : text(`skal være en af ${choices}`, `must be one of ${choices}`);
    }
    default:
      return text('er ugyldig', 'is not valid');
  }
}

function faultsOf(issue: z.core.$ZodIssue): Fault[] {
  const path = issue.path.map(String);
  if (issue.code !== 'unrecognized_keys') return [{ field: path.join('.'), text: wordsFor(issue) }];
  return issue.keys.map((key) => ({
    field: [...path, key].join('.'),
    text: text('er ikke et kendt felt', 'is not a known field'),
  }));
}

type Reading<Plan> =
  | { readonly plan: Plan; readonly faults?: undefined }
  | { readonly plan?: undefined; readonly faults: readonly Fault[] };

/** The plan, or everything that is wrong with it. */
export function readPlan<Plan>(schema: z.ZodType<Plan>, given: unknown): Reading<Plan> {
  const result = schema.safeParse(given, { reportInput: true });
  return result.success ? { plan: result.data } : { faults: result.error.issues.flatMap(faultsOf) };
}
