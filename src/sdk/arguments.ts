import { z } from 'zod';
import { describePath, mainProblem, parseExplained } from '../formats/document/explain.ts';
import { rejectAt } from '../kernel/input-error.ts';

export const languageOption = z.enum(['en', 'da']).default('en');

/** A caller in plain JavaScript can pass anything, and is told what is wrong in the words that a file would get. */
export function argument<T>(name: string, given: unknown, schema: z.ZodType<T>): T {
  const { data, problems } = parseExplained(schema, given);
  if (!problems) return data;
  const { path, cause } = mainProblem(problems);
  return rejectAt(describePath({ [name]: given }, [name, ...path]), cause);
}

/** A copy as `--json` would print it, which shares nothing with the run. */
export const asData = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;
