import type { z } from 'zod';
import { parseExplained } from '../formats/document/explain.ts';
import { text, type Language, type Text } from '../kernel/text.ts';
import { Problem } from './problem.ts';

/** No more of a request's faults are named. */
const FAULTS_NAMED = 10;

export function invalid(causes: (language: Language) => readonly string[]): Text {
  return text(`Ugyldigt indhold (${causes('da').join('; ')}).`, `Invalid input (${causes('en').join('; ')}).`);
}

/** What a caller has sent, as the schema's type. Throws a `Problem` that says what is wrong, in both languages. */
export function valid<T>(schema: z.ZodType<T>, sent: unknown): T {
  const { data, problems } = parseExplained(schema, sent);
  if (!problems) return data;
  const named: { field: string; cause: Text }[] = [];
  for (const { path, cause } of problems) if (named.push({ field: path.join('.'), cause }) === FAULTS_NAMED) break;
  const { da, en } = invalid((language) =>
    named.map(({ field, cause }) => [field, cause[language]].filter(Boolean).join(': ')),
  );
  throw new Problem(400, da, en);
}
