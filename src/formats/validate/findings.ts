import { InputError } from '../../kernel/input-error.ts';
import { MOST_FAULTS } from '../document/tree.ts';

const SEARCH_MS = 10_000;

export interface FileFault {
  readonly file: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** What stands there, in words: `trains[0] (10101).km`. */
  readonly place?: string | undefined;
  readonly cause: string;
  /** All of it on one line, as other commands would print it. */
  readonly message: string;
}

/** What has been found wrong with a file and with those that it names, and what is only worth knowing. */
export class Findings {
  readonly notes: string[] = [];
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

  add({ problem, where: { file: path = this.file, place: written = '' } }: InputError): void {
    const [file, cause] = [this.reword(path), this.reword(problem)];
    const [, line, column, place] = /^(?:line (\d+)(?::(\d+))?(?:, |$))?(.+)?$/s.exec(written) ?? [];
    const { message } = new InputError(cause, { file, place: written });
    const figure = (digits: string | undefined) => (digits === undefined ? undefined : Number(digits));
    if (this.count === MOST_FAULTS) this.hasMore = true;
    else this.found.set(message, { file, line: figure(line), column: figure(column), place, cause, message });
  }

  /** Whether to go on looking after a fault. That takes another reading, which for a large file is slow. */
  looksFurther(): boolean {
    this.firstFaultAt ??= performance.now();
    this.hasMore ||= performance.now() - this.firstFaultAt > SEARCH_MS;
    return !this.hasMore;
  }

  readonly note = (note: string): void => void this.notes.push(this.reword(note));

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
}
