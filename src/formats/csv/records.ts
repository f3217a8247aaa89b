import { InputError } from '../../kernel/input-error.ts';
import { text, type Text } from '../../kernel/text.ts';

export const LONGEST_ROW = 1_000_000;
const TOO_LONG = text(
  `rækken er længere end ${LONGEST_ROW / 1e6} MB, eller et anførselstegn bliver aldrig lukket`,
  `the row is longer than ${LONGEST_ROW / 1e6} MB, or a quotation mark is never closed`,
);

/** Passes over the rows that have an unwanted value in one column, without taking them apart. */
export interface Sieve {
  readonly index: number;
  readonly skips: (written: string) => boolean;
}

const [QUOTE, NEWLINE, SPACE, TAB] = [0x22, 0x0a, 0x20, 0x09];

/**
 * Cuts text into rows and cells, as RFC 4180 has them but with line feeds only. Space around a quoted cell is ignored,
 * and a quotation mark within a cell is text. We do this ourselves for the sake of the sieve: a general parser takes
 * ten times as long over a national timetable, of which nearly every row is unwanted.
 */
export class Records {
  /** The start of a row that the next piece completes. */
  private held = '';
  private text = '';
  /** Where the cell that was read last ends. */
  private at = 0;
  private lastKey = { written: '', skipped: false };
  private readonly code: number;
  /** A row on one line, in which each quoted cell is simply that. */
  private readonly tidyRow: RegExp;

  constructor(
    private readonly separator: string,
    /** The line on which the next row starts. */
    public line: number,
    private readonly visit: (cells: string[], line: number) => void,
    private readonly sieve?: Sieve,
  ) {
    this.code = separator.charCodeAt(0);
    const mark = `\\u${this.code.toString(16).padStart(4, '0')}`;
    const cell = `(?:"[^"\\n]*"|[^"\\n${mark}]*)`;
    this.tidyRow = new RegExp(`${cell}(?:${mark}${cell}){0,200}\\n`, 'y');
  }

  add(piece: string): void {
    const text = (this.text = this.held + piece);
    let [start, quote] = [0, text.indexOf('"')];
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      if (quote >= 0 && quote < start) quote = text.indexOf('"', start);
      if (end - start > LONGEST_ROW) break;
      const isPlain = quote < 0 || quote > end;
      if (end === start || (this.sieve && (isPlain || this.isTidy(start)) && this.skips(start, this.sieve))) {
        this.line++;
      } else if (isPlain) this.visit(text.slice(start, end).split(this.separator), this.line++);
      else {
        const cells = this.cellsFrom(start);
        if (!cells || this.at - start > LONGEST_ROW) break;
        this.visit(cells, this.line++);
        for (; end < this.at; end = text.indexOf('\n', end + 1)) this.line++;
      }
      start = end + 1;
    }
    this.held = text.slice(start);
    if (this.held.length > LONGEST_ROW) throw this.error(TOO_LONG);
  }

  end(): void {
    if (this.held) this.add('\n');
    if (this.held) throw this.error(text('et anførselstegn bliver aldrig lukket', 'a quotation mark is never closed'));
  }

  private error(cause: Text): InputError {
    return new InputError(cause, { line: this.line });
  }

  private isTidy(start: number): boolean {
    this.tidyRow.lastIndex = start;
    return this.tidyRow.test(this.text);
  }

  private skips(start: number, { index, skips }: Sieve): boolean {
    let written = this.cellFrom(start);
    for (let column = 0; column < index; column++) {
      if (this.text.charCodeAt(this.at) === NEWLINE) return false;
      written = this.cellFrom(this.at + 1);
    }
    if (written === undefined) return false;
    if (written !== this.lastKey.written) this.lastKey = { written, skipped: skips(written) };
    return this.lastKey.skipped;
  }

  /** Undefined if the text ends before the row does. */
  private cellsFrom(start: number): string[] | undefined {
    const cells: string[] = [];
    for (let from = start; ; from = this.at + 1) {
      const cell = this.cellFrom(from);
      if (cell === undefined) return undefined;
      cells.push(cell);
      if (this.text.charCodeAt(this.at) === NEWLINE) return cells;
    }
  }

  private cellFrom(start: number): string | undefined {
    const { text } = this;
    let open = start;
    for (let code = text.charCodeAt(open); (code === SPACE || code === TAB) && code !== this.code;)
      code = text.charCodeAt(++open);
    if (text.charCodeAt(open) !== QUOTE) return this.restFrom(start);
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    const rest = close < 0 ? undefined : this.restFrom(close + 1);
    if (rest === undefined) return undefined;
    const inner = text.slice(open + 1, close);
    const quoted = inner.includes('"') ? inner.replaceAll('""', '"') : inner;
    return rest.trim() === '' ? quoted : `"${quoted}"${rest}`;
  }

  private restFrom(start: number): string | undefined {
    const { text, code: separator } = this;
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === separator || code === NEWLINE) return text.slice(start, (this.at = at));
    }
    return undefined;
  }
}

/** The cells of one line. It has none if a quotation mark is left open. */
export function cellsOf(line: string, separator: string): string[] {
  let cells: string[] = [];
  new Records(separator, 1, (found) => (cells = found)).add(`${line}\n`);
  return cells;
}
