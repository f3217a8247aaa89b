import { z } from 'zod';
import { parseLocalTime } from './clock.ts';
import { text, type Text } from './text.ts';

const FIELD_MESSAGES = new Map<string, Text>();

/** A field's own message. Zod keeps only the English of it, by which `fieldText` gives both. */
export function fieldMessage(da: string, en: string): string {
  FIELD_MESSAGES.set(en, text(da, en));
  return en;
}

export const fieldText = (message: string): Text | undefined => FIELD_MESSAGES.get(message);

/** Field types that every file format and command shares. */
export const idField = z.string().trim().min(1).max(60);
export const kmField = z.number().min(-10_000).max(10_000);
export const speedField = z.number().min(1).max(400);
export const timeField = z
  .string()
  .trim()
  .regex(
    /^([01]?\d|2[0-3])[:.][0-5]\d$/,
    fieldMessage('skal være et klokkeslæt som 23:40', 'expected a time of day such as 23:40'),
  );
const EXAMPLE = '"2026-03-02T08:00:00"';
const UNCLEAR_DATE = fieldMessage(
  `det er uklart, om dag eller måned står først; skriv året først, som i ${EXAMPLE}`,
  `it is unclear whether the day or the month comes first; write the year first, as in ${EXAMPLE}`,
);
const NO_LOCAL_TIME = fieldMessage(
  `skal være et tidspunkt i dansk tid som ${EXAMPLE}`,
  `expected a Danish local time such as ${EXAMPLE}`,
);
export const localTimeField = z.string().refine((time) => parseLocalTime(time) !== undefined, {
  error: ({ input }) => (/^\d\d?([/-])\d\d?\1\d{4}/.test(String(input)) ? UNCLEAR_DATE : NO_LOCAL_TIME),
});
export const textField = z.strictObject({ da: z.string().max(4000), en: z.string().max(4000) });
