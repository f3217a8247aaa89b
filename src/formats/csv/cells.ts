import { parseLocalTime } from '../../kernel/clock.ts';
import { InputError } from '../../kernel/input-error.ts';
import { text, type Text } from '../../kernel/text.ts';

export const unclearMark = (written: string): Text =>
  text(
    `"${written}" er tvetydigt, for tegnet kan skille decimaler eller tusinder; skriv kun cifre`,
    `"${written}" is ambiguous: the mark may be for decimals or thousands; write digits only`,
  );

export const notAFigure = (written: string, unit: string): Text =>
  text(`"${written}" er ikke et tal i ${unit}`, `"${written}" is not a figure in ${unit}`);

/** Reads a figure, and refuses one outside these bounds. */
export const figureFrom =
  (least: number, most: number, read: (written: string) => number) =>
  (written: string): number => {
    const value = read(written);
    if (value >= least && value <= most) return value;
    throw new InputError(
      text(
        `skal være fra ${least} til ${most}, ikke "${written}"`,
        `must be from ${least} to ${most}, not "${written}"`,
      ),
    );
  };

/** A spreadsheet shows a time past 24:00 as that time on the first day of its calendar. */
const NEXT_DAY = /^(?:0?1[./-]0?1[./-]1900|1900-01-01)[ T]/;
const CLOCK = /^(\d{1,3})[:.]([0-5]\d)(?:[:.]([0-5]\d)(?:[.,]0+)?)?\s*(?:([ap])\.?m\.?)?$/i;

/** Seconds after midnight, from `05:07:00`, `25:10:00`, `5:07`, `05.07.00` or `5:07:00 AM`. */
export function timeCell(written: string): number {
  if (/^[01][.,]\d+$/.test(written)) {
    throw new InputError(
      text(
        `"${written}" er tvetydigt, for det kan være et klokkeslæt eller en brøkdel af et døgn; skriv det som TT:MM:SS`,
        `"${written}" is ambiguous: it may be a time or a fraction of a day; write it as HH:MM:SS`,
      ),
    );
  }
  const clock = written.replace(NEXT_DAY, '');
  const [, hour, minute, second = '0', half] = CLOCK.exec(clock) ?? [];
  if (!hour || (half && Number(hour) > 12))
    throw new InputError(
      text(
        `"${written}" er ikke et klokkeslæt; skriv det som TT:MM:SS`,
        `"${written}" is not a time; write it as HH:MM:SS`,
      ),
    );
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  return (hours + (clock === written ? 0 : 24)) * 3600 + Number(minute) * 60 + Number(second);
}

function calendarDate(year = '', month = '', day = ''): string[] {
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return parseLocalTime(date) === undefined ? [] : [date];
}

function readingsOf(date: string): string[] {
  const yearFirst = /^(\d{4})(\d\d)(\d\d)(?:\.0)?$/.exec(date) ?? /^(\d{4})[./-](\d\d?)[./-](\d\d?)$/.exec(date);
  if (yearFirst) return calendarDate(yearFirst[1], yearFirst[2], yearFirst[3]);
  const [, first, mark, second, year] = /^(\d\d?)([./-])(\d\d?)\2(\d{4})$/.exec(date) ?? [];
  // Nobody puts the month first in a date with points.
  const monthFirst = mark === '.' || Number(first) === Number(second) ? [] : calendarDate(year, first, second);
  return [...calendarDate(year, second, first), ...monthFirst];
}

/** `2023-08-23`, from that, `20230823`, or a date with the year last when it can be read in only one way. */
export function dateCell(written: string): string {
  const [date, other] = readingsOf(written.replace(/[ T]0?0:00(?::00)?$/, ''));
  if (!date)
    throw new InputError(
      text(
        `"${written}" er ikke en dato; skriv den som ÅÅÅÅMMDD eller ÅÅÅÅ-MM-DD`,
        `"${written}" is not a date; write it as YYYYMMDD or YYYY-MM-DD`,
      ),
    );
  if (other)
    throw new InputError(
      text(
        `"${written}" er tvetydigt, for det kan være ${date} eller ${other}; skriv året først`,
        `"${written}" is ambiguous: it may be ${date} or ${other}; write the year first`,
      ),
    );
  return date;
}

/** A whole number that is not negative. `3.0` and `3 000` are too, but `3.000` may be three thousand. */
export function countCell(written: string): number {
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(written)) {
    throw new InputError(unclearMark(written));
  }
  if (/^\d{1,3}(?:\s\d{3}){1,4}$/.test(written)) return Number(written.replace(/\s/g, ''));
  if (!/^\+?\d{1,15}(?:[.,]0+)?$/.test(written))
    throw new InputError(text(`"${written}" er ikke et helt tal`, `"${written}" is not a whole number`));
  return parseInt(written, 10);
}

/** Programs that take an id for a number write `8600626.0`, which can be undone, or `1.17E+08`, which cannot. */
export function idCell(written: string): string {
  if (/^\d[.,]\d+E\+\d+$/i.test(written)) {
    throw new InputError(
      text(
        `"${written}" er et id, som et regneark har afrundet; formatér kolonnen som tekst`,
        `"${written}" is an id that a spreadsheet has rounded; format the column as text`,
      ),
    );
  }
  return written.endsWith('.0') && /^\d+\.0$/.test(written) ? written.slice(0, -2) : written;
}

export function flagCell(written: string): boolean {
  if (/^(?:1(?:[.,]0+)?|true|sand)$/i.test(written)) return true;
  if (/^(?:0(?:[.,]0+)?|false|falsk)$/i.test(written)) return false;
  throw new InputError(text(`skal være 0 eller 1, ikke "${written}"`, `must be 0 or 1, not "${written}"`));
}

/** A figure with a decimal comma or point, and perhaps its unit. `40.000` may be forty or forty thousand. */
export function decimalCell(written: string, unit: string): number {
  const digits = written.toLowerCase().endsWith(unit) ? written.slice(0, -unit.length).trim() : written;
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits))
    throw new InputError(
      text(
        `"${written}" er tvetydigt, for tegnet kan skille decimaler eller tusinder; skriv højst to decimaler`,
        `"${written}" is ambiguous: the mark may be for decimals or thousands; write two decimals at most`,
      ),
    );
  if (!/^[+-]?(\d{1,9}([.,]\d*)?|[.,]\d+)(e[+-]?\d\d?)?$/i.test(digits))
    throw new InputError(notAFigure(written, unit));
  return Number(digits.replace(',', '.'));
}

/** A tick in a column, as people write it. */
export function yesOrNoCell(written: string): boolean {
  if (/^(ja|j|yes|y|x|true|sand|1([.,]0+)?)$/i.test(written)) return true;
  if (/^(nej|n|no|-|false|falsk|0([.,]0+)?)$/i.test(written)) return false;
  throw new InputError(text(`skal være ja eller nej, ikke "${written}"`, `must be yes or no, not "${written}"`));
}
