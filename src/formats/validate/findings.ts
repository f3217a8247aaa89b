import { InputError } from '../../kernel/input-error.ts';
import { inBoth, text, type Text } from '../../kernel/text.ts';
import { MOST_FAULTS } from '../document/tree.ts';

const SEARCH_MS = 10_000;

export interface FileFault {
  readonly file: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** What stands there, in words: `trains[0] (10101).km`. */
  readonly place?: string | undefined;
  readonly placeText?: Text | undefined;
  readonly cause: string;
  /** The cause in both languages, as `placeText` has the place. */
  readonly text: Text;
  /** All of it on one line, as other commands would print it. */
  readonly message: string;
}

export function faultOf({ details, text, problem, message }: InputError): FileFault {
  const { file = '', line, column, place } = details;
  const placeText = place ? inBoth(place) : undefined;
  return { file, line, column, place: placeText?.en, cause: problem, message, placeText, text };
}

/** What has been found wrong with a file and with those that it names, and what is only worth knowing. */
export class Findings {
  readonly notes: Text[] = [];
  /** Checking was given up before the end. */
  hasMore = false;
  private firstFaultAt: number | undefined;
  private readonly found = new Map<string, FileFault>();

  /** `reword` is applied to the names of files and to all that is said of them. */
  constructor(
    private readonly file: string,
    private readonly reword = (words: string) => words,
  ) {}

  get count(): number {
    return this.found.size;
  }

  /** File by file, in the order of their lines. */
  get faults(): FileFault[] {
    const faults = [...this.found.values()];
    const files = [this.file, ...faults.map(({ file }) => file)];
    return faults.sort(
      (a, b) =>
        files.indexOf(a.file) - files.indexOf(b.file) ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0),
    );
  }

  add({ text: cause, details }: InputError): void {
    const file = this.reword(details.file ?? this.file);
    const fault = faultOf(new InputError(this.reworded(cause), { ...details, file }));
    if (this.found.has(fault.message)) return;
    if (this.count === MOST_FAULTS) this.hasMore = true;
    else this.found.set(fault.message, fault);
  }

  /** Whether to go on looking after a fault. That takes another reading, which for a large file is slow. */
  looksFurther(): boolean {
    this.firstFaultAt ??= performance.now();
    this.hasMore ||= performance.now() - this.firstFaultAt > SEARCH_MS;
    return !this.hasMore;
  }

  readonly note = (note: Text): void => void this.notes.push(this.reworded(note));

  /** Takes bad input as a finding, and then gives nothing. */
  async attempt<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.add(error);
      return undefined;
    }
  }

  private reworded({ da, en }: Text): Text {
    return text(this.reword(da), this.reword(en));
  }
}
