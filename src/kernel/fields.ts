import { z } from 'zod';
import { parseLocalTime } from './clock.ts';

/** Field types that every file format and command shares. */
export const idField = z.string().trim().min(1).max(60);
export const kmField = z.number().min(-10_000).max(10_000);
export const speedField = z.number().min(1).max(400);
export const timeField = z
  .string()
  .trim()
  .regex(/^([01]?\d|2[0-3])[:.][0-5]\d$/, 'expected a time of day such as 23:40');
const EXAMPLE = '"2026-03-02T08:00:00"';
export const localTimeField = z.string().refine((time) => parseLocalTime(time) !== undefined, {
  error: ({ input }) =>
    /^\d\d?([/-])\d\d?\1\d{4}/.test(String(input))
      ? `it is unclear whether the day or the month comes first; write the year first, as in ${EXAMPLE}`
      : `expected a Danish local time such as ${EXAMPLE}`,
});
export const textField = z.strictObject({ da: z.string().max(4000), en: z.string().max(4000) });
