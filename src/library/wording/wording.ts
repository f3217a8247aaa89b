import { InputError } from '../../kernel/input-error.ts';
import { text, type Text } from '../../kernel/text.ts';

/** One rule as the user's own copy of a book words it. Everything in it is plain text. */
export interface Wording {
  readonly id: string;
  readonly title?: string;
  /** The roles that it is addressed to, as written. */
  readonly who?: string;
  /** A paragraph on each line. A line that starts with `- ` is in a list, and one with tabs is a table's row. */
  readonly text: string;
  /** The procedure or definition that it stands under. */
  readonly parent?: string;
  /** The ids of its inner paragraphs: a definition's text, or a procedure's precondition and purpose. */
  readonly inner?: readonly string[];
}

/** What was read from one file. */
export interface BookCopy {
  readonly book: string;
  /** As the file names it, such as `ORS-23-1`. */
  readonly edition: string | undefined;
  readonly rules: readonly Wording[];
  /** What was passed over, and why. */
  readonly notes: readonly Text[];
}

export const RULEBOOK_LIMITS = {
  bytes: 20_000_000,
  characters: 3_000_000,
  pages: 1000,
  rules: 10_000,
  ruleCharacters: 20_000,
  seconds: 60,
  /** By how much reading one file may grow the process. */
  memoryBytes: 1_000_000_000,
  copies: 50,
};

/** Why a file is of no use as a rulebook. It is said in both languages, as an instructor may have uploaded it. */
export class Unreadable extends InputError {
  constructor(da: string, en: string) {
    super(text(da, en));
  }
}

export const notAdded = ({ text: { da, en } }: Unreadable): Text =>
  text(`Filen blev ikke tilføjet: ${da}.`, `The file was not added: ${en}.`);

export const tooLarge = (): Unreadable =>
  new Unreadable(
    `filen er større end grænsen på ${RULEBOOK_LIMITS.bytes / 1e6} MB`,
    `the file is larger than the limit of ${RULEBOOK_LIMITS.bytes / 1e6} MB`,
  );

export const tooLong = (): Unreadable =>
  new Unreadable(
    `filen har mere tekst end grænsen på ${RULEBOOK_LIMITS.characters / 1e6} mio. tegn`,
    `the file has more text than the limit of ${RULEBOOK_LIMITS.characters / 1e6} million characters`,
  );

/** ORF keeps the id of a rule that it has withdrawn. */
export const isWithdrawn = ({ text: words }: Pick<Wording, 'text'>): boolean => /^Udgået\.?$/.test(words);
