import type { InputError } from '../kernel/input-error.ts';
import { inBoth, type Text } from '../kernel/text.ts';

/** Where in a table an error lies, and what it is in both languages. */
export const tableFault = ({
  text,
  details: { line, place },
}: InputError): { line?: number; column?: string; text: Text } => ({
  ...(line && { line }),
  ...(place && { column: inBoth(place).en }),
  text,
});
