import { InputError, type Details } from '../../kernel/input-error.ts';
import { text, type Text } from '../../kernel/text.ts';
import { idCell } from './cells.ts';

export const NO_VALUE = text('skal udfyldes', 'the value is missing');

/** One row of a table. Whatever is wrong in it is reported with the file, the line and the column. */
export class CsvRow<Column extends string> {
  constructor(
    private readonly file: string,
    readonly line: number,
    private readonly indexes: ReadonlyMap<Column, number>,
    private readonly cells: readonly string[],
  ) {}

  /** Trimmed. Empty when the cell or the whole column is absent. */
  text(column: Column): string {
    const index = this.indexes.get(column);
    return index === undefined ? '' : (this.cells[index]?.trim() ?? '');
  }

  /** Whether any cell matches, also in a column that is not read. */
  hasCell(pattern: RegExp): boolean {
    return this.cells.some((cell) => pattern.test(cell.trim()));
  }

  id(column: Column): string {
    return this.required(column, idCell);
  }

  required<T>(column: Column, read: (written: string) => T): T {
    const value = this.optional(column, read);
    if (value === undefined) throw this.error(column, NO_VALUE);
    return value;
  }

  optional<T>(column: Column, read: (written: string) => T): T | undefined {
    const written = this.text(column);
    try {
      return written === '' ? undefined : read(written);
    } catch (error) {
      throw error instanceof InputError ? this.error(column, error.text) : error;
    }
  }

  /** Without a column, it is of the whole row. */
  error(column: Column | undefined, cause: Text, details?: Details): InputError {
    return new InputError(cause, { ...details, file: this.file, line: this.line, place: column });
  }
}
