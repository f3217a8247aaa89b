import { text, type Text } from '../../kernel/text.ts';
import { fold } from './tree.ts';

/** Letters to add, drop or change to get from one word to the other. */
function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const change = (row[j] ?? 0) + (from[i] === to[j] ? 0 : 1);
      next.push(Math.min(change, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[to.length] ?? 0;
}

const LONGEST_NAME = 60;

/** The known name that `written` is most likely a slip for, if any is close. */
export function nearest(written: string, known: readonly string[]): string | undefined {
  if (written.length > LONGEST_NAME) return undefined;
  return known
    .map((name) => ({ name, distance: editDistance(fold(written), fold(name)) }))
    .filter(({ name, distance }) => distance <= Math.min(3, Math.max(name.length, written.length) / 2))
    .sort((a, b) => a.distance - b.distance)[0]?.name;
}

/** Asks whether that name was meant, if there is one. A refusal is a sentence, and so is what follows it. */
export function withGuess(cause: Text, guess: string | undefined): Text {
  if (guess === undefined) return cause;
  return cause.en.endsWith('.')
    ? text(`${cause.da} Mente du "${guess}"?`, `${cause.en} Did you mean "${guess}"?`)
    : text(`${cause.da}; mente du "${guess}"?`, `${cause.en}; did you mean "${guess}"?`);
}
