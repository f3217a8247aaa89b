import { parseLocalTime } from '../../kernel/clock.ts';
import { InputError } from '../../kernel/input-error.ts';
import { dateCell } from '../csv/cells.ts';

/** The first three letters of each month, in Danish and English. */
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'maj may', 'jun', 'jul', 'aug', 'sep', 'okt oct', 'nov', 'dec'];
const WITH_MONTH_NAME = /^(\d\d?)\.?[ -]?([a-z]{3})[a-z]{0,6}\.?[ -](\d{4})$/i;
const DATE_AND_TIME = /^(.{6,20}?)(?:(?:,? (?:kl\.? ?)?|T)(\d\d?[:.]\d\d(?:[:.]\d\d)?))?$/;

function inFigures(date: string): string {
  const [, day, name, year] = WITH_MONTH_NAME.exec(date) ?? [];
  if (!day || !name || !year) return date.replace(/^(\d\d?)\/(\d\d?)[ -](\d{4})$/, '$1.$2.$3');
  return `${day}.${MONTHS.findIndex((month) => month.includes(name.toLowerCase())) + 1}.${year}`;
}

/** `02.03.2026 8.00`, `2/3-2026 8:00` or `2. marts 2026 kl. 8.00` with the year first. Anything unclear stays as it is. */
export function withYearFirst(written: string): string {
  const [, date, time] = DATE_AND_TIME.exec(written.trim()) ?? [];
  if (!date || parseLocalTime(written) !== undefined) return written;
  try {
    return [dateCell(inFigures(date)), time].filter(Boolean).join(' ');
  } catch (error) {
    if (error instanceof InputError) return written;
    throw error;
  }
}
