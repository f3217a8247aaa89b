export const asJson = (value: unknown): string => JSON.stringify(value, undefined, 2);

/** A heading with its lines indented under it, or nothing where there are none. */
export const section = (heading: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [[heading, ...lines].join('\n  ')] : [];

/** Rows of cells as columns of text. Figures go to the right. */
export function columns(rows: readonly (readonly (string | number)[])[]): string {
  const widths = (rows[0] ?? []).map((_, index) => Math.max(...rows.map((row) => String(row[index]).length)));
  const padded = (cell: string | number, index: number) =>
    typeof rows.at(-1)?.[index] === 'number'
      ? String(cell).padStart(widths[index] ?? 0)
      : String(cell).padEnd(widths[index] ?? 0);
  return rows.map((row) => row.map(padded).join('  ').trimEnd()).join('\n');
}
