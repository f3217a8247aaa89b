import type { Text } from '../kernel/text.ts';
import { RULEBOOK_LIMITS, tooLarge, Unreadable, type BookCopy } from '../library/wording/wording.ts';
import { readInThread } from './limited-thread.ts';

/** The built program lies as deep in the package as this file does. */
const WORKER = new URL('../../dist/cli/rulebook-worker.js', import.meta.url);

const unreadable = ({ da, en }: Text) => new Unreadable(da, en);

/** Reads a rulebook in a thread of its own, and stops it at the limits. */
export async function readRulebook(bytes: Uint8Array, book?: string, limits = RULEBOOK_LIMITS): Promise<BookCopy> {
  if (bytes.length > limits.bytes) throw tooLarge();
  const read = await readInThread(WORKER, { bytes, book }, limits);
  if (read.stopped) throw unreadable(read.stopped);
  const { copy, problem } = read.answer as { copy: BookCopy; problem?: Text };
  if (problem) throw unreadable(problem);
  return copy;
}
