import { inBoth } from './text.ts';

/** Spelled out, since this file's declaration is published without the rest of the kernel's. */
type Text = Readonly<Record<'da' | 'en', string>>;

/** The way to a value in a document. A step into a list is an index, the entry itself, or fields that only it has. */
export type EntryPath = readonly (PropertyKey | object)[];

/** What a document was searched for in vain. */
export interface Lack {
  /** The lists in which it could have stood, such as `markers` or `timetable.trips`. */
  readonly lists: readonly string[];
  /** Without a name, any entry in the right place would have done. */
  readonly name?: string;
}

/** All that is known of a fault beside its words. The core knows no files, and gives a `path` that a reader can follow. */
export interface Details {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** What stands there: `marker E1`, a table's column or a flag. */
  readonly place?: Text | string | undefined;
  readonly path?: EntryPath | undefined;
  readonly lacks?: Lack | undefined;
  /** It lies in all the entries or rows together, as a limit or a total does. */
  readonly isOfTheWhole?: boolean | undefined;
}

/** Bad input from a user. The message names the file, the place in it and the cause. */
export class InputError extends Error {
  /** The cause. */
  readonly text: Text;
  /** The cause in English. */
  readonly problem: string;
  /** As the message has them: the place begins with the line, if that is known. */
  readonly where: { readonly file?: string; readonly place?: string };

  /** A plain string is for the command line alone, which speaks English. What can reach a screen needs a `Text`. */
  constructor(
    cause: Text | string,
    readonly details: Details = {},
  ) {
    const { file, line, column, place: element = '' } = details;
    const position = line && `line ${line}${column ? `:${column}` : ''}`;
    const [text, place] = [inBoth(cause), [position, inBoth(element).en].filter(Boolean).join(', ')];
    super([file, place, text.en].filter(Boolean).join(': '));
    this.name = 'InputError';
    this.text = text;
    this.problem = text.en;
    this.where = { ...(file && { file }), ...(place && { place }) };
  }

  /** The same fault, with more known of it. */
  with(details: Details): InputError {
    return new InputError(this.text, { ...this.details, ...details });
  }
}

/** Runs `work`, and names `file` in any input error that does not name one yet. */
export function inFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError && !error.where.file ? error.with({ file }) : error;
  }
}

/** Refuses a flag or an argument by its name, or something in a file by its details. */
export function rejectAt(place: string, cause: Text | string): never;
export function rejectAt(place: Details, cause: Text): never;
export function rejectAt(place: Details | string, cause: Text | string): never {
  throw new InputError(cause, typeof place === 'string' ? { place } : place);
}
