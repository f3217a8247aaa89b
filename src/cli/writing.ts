import { InputError } from '../kernel/input-error.ts';

/** Runs something that writes a file or a folder, and tells a failure as bad input. */
export function writing(file: string, write: () => unknown, problem = 'nothing can be written there'): void {
  try {
    write();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = (error as NodeJS.ErrnoException).code ?? 'unknown cause';
    throw new InputError(`${problem} (${cause})`, { file });
  }
}
