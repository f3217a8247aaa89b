import { z } from 'zod';
import { inBoth, joinTexts, text, type Text } from '../../kernel/text.ts';
import { nearest, withGuess } from './nearest.ts';
import { childOf, fold, givenTwice, isList, isRecord, twoReadings } from './tree.ts';

type Issue = z.core.$ZodIssue;

const A_LIST = text('en liste', 'a list');
const FIELDS = text('et sæt felter (navn: værdi)', 'a set of fields (name: value)');
const KINDS: Partial<Record<string, Text>> = {
  string: text('tekst', 'text'),
  number: text('et tal', 'a number'),
  int: text('et helt tal', 'a whole number'),
  boolean: text('true eller false', 'true or false'),
  array: A_LIST,
  tuple: A_LIST,
  object: FIELDS,
  record: FIELDS,
};
const kindOf = (name: string) => KINDS[name] ?? inBoth(name);

const quoted = (written: string) => JSON.stringify(written.length > 60 ? `${written.slice(0, 60)}…` : written);

function shown(value: unknown): Text {
  if (isList(value)) return A_LIST;
  if (isRecord(value)) return text('et sæt felter', 'a set of fields');
  return inBoth(typeof value === 'string' ? quoted(value) : String(value));
}

function expected({ da, en }: Text, found: unknown): Text {
  if (found === undefined)
    return text(`feltet mangler; det skal være ${da}`, `this field is missing; it must be ${en}`);
  if (found === null) return text(`det er tomt, men skal være ${da}`, `it is empty, but must be ${en}`);
  return text(`skal være ${da}, ikke ${shown(found).da}`, `must be ${en}, not ${shown(found).en}`);
}

function wrongKind(kind: string, found: unknown): Text {
  const readings = kind === 'number' && typeof found === 'string' ? twoReadings(found) : undefined;
  if (!readings) return expected(kindOf(kind), found);
  return text(
    `${shown(found).da} kan betyde ${readings.join(' eller ')}; skriv det, du mener`,
    `${shown(found).en} can mean ${readings.join(' or ')}; write the one that you mean`,
  );
}

const CHOICES_SHOWN = 24;

function oneOf(values: readonly unknown[]): Text {
  const more = values.length > CHOICES_SHOWN ? values.length - 4 : 0;
  const listed = values
    .slice(0, values.length - more)
    .map(String)
    .join(', ');
  if (more > 0) return text(`en af ${listed} og ${more} andre`, `one of ${listed} and ${more} more`);
  return values.length > 1 ? text(`en af ${listed}`, `one of ${listed}`) : inBoth(listed);
}

const notAllowed = (values: readonly unknown[], found: unknown): Text =>
  withGuess(expected(oneOf(values), found), typeof found === 'string' ? nearest(found, values.map(String)) : undefined);

/** `meant` is the field that it may be a slip for. */
export function unknownField(key: string, schema: unknown): { cause: Text; meant?: string } {
  const known = schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  const meant = nearest(key, known);
  if (meant && fold(meant) === fold(key)) return { cause: givenTwice(meant) };
  const unknown = text(`ukendt felt ${quoted(key)}`, `unknown field ${quoted(key)}`);
  if (meant) return { cause: withGuess(unknown, meant), meant };
  const advice = /:\S/.test(key)
    ? text('sæt et mellemrum efter kolonet', 'put a space after the colon')
    : known.length > 0 && text(`felterne her er ${known.join(', ')}`, `the fields here are ${known.join(', ')}`);
  return { cause: advice ? joinTexts([unknown, advice], '; ') : unknown };
}

const EXACTLY = text('netop', 'exactly');
const RELATIONS = {
  too_small: { inclusive: text('mindst', 'at least'), exclusive: text('mere end', 'more than') },
  too_big: { inclusive: text('højst', 'at most'), exclusive: text('mindre end', 'less than') },
};
const UNITS: Partial<Record<string, readonly [one: Text, many: Text]>> = {
  array: [text('element', 'entry'), text('elementer', 'entries')],
  string: [text('tegn', 'character'), text('tegn', 'characters')],
};

function outOfBounds(issue: z.core.$ZodRawIssue<z.core.$ZodIssueTooSmall | z.core.$ZodIssueTooBig>): Text {
  const limit = issue.code === 'too_small' ? issue.minimum : issue.maximum;
  const relation = issue.exact ? EXACTLY : RELATIONS[issue.code][issue.inclusive ? 'inclusive' : 'exclusive'];
  const bound = joinTexts([relation, inBoth(String(limit))]);
  const unit = UNITS[issue.origin]?.[limit === 1 ? 0 : 1];
  return unit ? joinTexts([text('skal have', 'must have'), bound, unit]) : expected(bound, issue.input);
}

/** What a union's option wanted, when it refuses the value outright. */
function wanted(issue: Issue): Text[] {
  if (issue.path.length > 0) return [];
  if (issue.code === 'invalid_type') return [kindOf(issue.expected)];
  if (issue.code === 'invalid_value') return [oneOf(issue.values)];
  const outright = issue.code === 'invalid_union' && issue.errors.every(refusesOutright);
  return outright ? issue.errors.flat().flatMap(wanted) : [];
}

export const refusesOutright = (issues: readonly Issue[]): boolean => issues.some((issue) => wanted(issue).length > 0);

function fitsNoOption(issue: z.core.$ZodRawIssue<z.core.$ZodIssueInvalidUnion>): Text | undefined {
  if (issue.discriminator && isList(issue.options))
    return notAllowed(issue.options, childOf(issue.input, issue.discriminator));
  const kinds = issue.errors.flat().flatMap(wanted);
  const either = (language: keyof Text, or: string) => [...new Set(kinds.map((kind) => kind[language]))].join(or);
  return kinds.length > 0 ? expected(text(either('da', ' eller '), either('en', ' or ')), issue.input) : undefined;
}

/** Plain words for an issue of zod's. `textOf` gives those of an issue within it. */
export function plainWords(issue: z.core.$ZodRawIssue, textOf: (inner: Issue) => Text): Text | undefined {
  switch (issue.code) {
    case 'invalid_type':
      return wrongKind(issue.expected, issue.input);
    case 'invalid_value':
      return notAllowed(issue.values, issue.input);
    case 'too_small':
    case 'too_big':
      return outOfBounds(issue);
    case 'invalid_format': {
      const { format, pattern = '', input } = issue;
      if (format === 'regex') return expected(text(`af formen ${pattern}`, `of the form ${pattern}`), input);
      return expected(text(`en gyldig ${format}`, `a valid ${format}`), input);
    }
    case 'invalid_key': {
      const [inner] = issue.issues;
      return joinTexts([
        text('dette navn', 'this name'),
        inner ? textOf(inner) : text('er ikke tilladt', 'is not allowed'),
      ]);
    }
    case 'invalid_union':
      return fitsNoOption(issue);
    default:
      return undefined;
  }
}
