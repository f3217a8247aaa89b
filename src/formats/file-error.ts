import { InputError } from '../kernel/input-error.ts';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'there is no permission to read it',
  EPERM: 'there is no permission to read it',
};

/** A failure of the file system as bad input. Any other error comes back as it is. */
export function fileError(error: unknown, file: string): unknown {
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return error;
  const code = String(error.code);
  return new InputError(CAUSES[code] ?? `it cannot be read (${code})`, { file });
}
