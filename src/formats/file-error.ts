import { InputError } from '../kernel/input-error.ts';
import { text, type Text } from '../kernel/text.ts';

export const THE_FILE = text('filen', 'the file');
export const EMPTY_FILE = text('filen er tom', 'the file is empty');

const NO_FILE = text('filen eller mappen findes ikke', 'there is no such file or folder');
const NO_PERMISSION = text('der er ikke tilladelse til at læse den', 'there is no permission to read it');
const CAUSES: Partial<Record<string, Text>> = {
  ENOENT: NO_FILE,
  ENOTDIR: NO_FILE,
  EISDIR: text('det er en mappe, ikke en fil', 'this is a folder, not a file'),
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
};

/** A failure to read a file as bad input that names it. Any other error comes back as it is. */
export function fileError(error: unknown, file: string): unknown {
  if (error instanceof InputError) return error.where.file ? error : error.with({ file });
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return error;
  const code = String(error.code);
  return new InputError(CAUSES[code] ?? text(`den kan ikke læses (${code})`, `it cannot be read (${code})`), { file });
}
