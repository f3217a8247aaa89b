import type { z } from 'zod';
import { InputError } from '../../kernel/input-error.ts';
import type { Document } from '../document.ts';
import { conform } from '../document/conform.ts';
import { parseExplained } from '../document/explain.ts';
import { withGuess } from '../document/nearest.ts';
import { childOf, indexedPath, isList, isRecord, type Path } from '../document/tree.ts';
import { followsFrom, isAGapAfter, type SetAside } from './consequences.ts';
import type { Findings } from './findings.ts';
import { meantIn, nameOfEntry } from './hints.ts';

const keyOf = (path: Path) => path.map(String).join('.');

/** The path up to the first entry of a list. */
const entryOf = (path: Path): Path => path.slice(0, path.findIndex((step) => typeof step === 'number') + 1);

/**
 * Finds all of a document's faults with checks that stop at the first: the entry at fault is set aside, and the check
 * is made again without it. Paths are those of what is left, and errors name the lines of the source.
 */
export class Sieve<T> {
  /** What is left, if that has the schema's shape. */
  readonly content: T | undefined;
  readonly setAside: SetAside[] = [];
  /** The documents in which to look for the name that may be meant, where one is lacking. */
  known: readonly unknown[] = [];
  private value: unknown;
  private readonly faultyFields = new Set<unknown>();
  /** For each list that has lost entries, the index in the source of each that is left. */
  private readonly origins = new Map<string, number[]>();

  constructor(
    readonly document: Document,
    private readonly schema: z.ZodType<T>,
    readonly findings: Findings,
  ) {
    this.value = conform(document.root, schema);
    const { data, problems } = parseExplained(schema, this.value);
    const faulty: Path[] = [];
    for (const problem of problems ?? []) {
      findings.add(document.errorOf(problem, this.value));
      if (findings.hasMore) return;
      faulty.push(problem.at);
      this.faultyFields.add(problem.at[0]);
    }
    this.remove(faulty);
    this.value = this.content = problems ? schema.safeParse(this.value).data : data;
  }

  /** Reports a fault, unless it only follows from what has been set aside. Gives its path. */
  report({ text, details }: InputError): Path {
    const path = indexedPath(this.value, details.path ?? []);
    this.faultyFields.add(path[0]);
    if (followsFrom(this.setAside, details)) return path;
    const at = this.inSource(path);
    // An entry that has no name goes by its index, which is to be that of the source.
    const [left, written] = [path, at].map((each) => `[${String(entryOf(each).at(-1))}]`) as [string, string];
    const place = typeof details.place === 'string' ? details.place.replace(left, written) : details.place;
    const cause = withGuess(text, details.lacks && meantIn(this.known, details.lacks));
    this.findings.add(this.document.at(at, new InputError(cause, { place })));
    return path;
  }

  /** Runs the check until it passes, and says whether it came to that. */
  sift(check: () => unknown): boolean {
    while (!this.findings.hasMore) {
      try {
        check();
        return true;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const path = this.report(error);
        if (
          error.details.isOfTheWhole === true ||
          isAGapAfter(this.setAside, error.details) ||
          !this.remove([path]) ||
          !this.findings.looksFurther()
        )
          break;
        // A whole field can be one that the check cannot do without.
        if (entryOf(path).length === 0 && !this.schema.safeParse(this.value).success) break;
      }
    }
    return false;
  }

  /** Sets aside the entry that each path leads into, or else the field. Says whether anything went. */
  remove(paths: readonly Path[]): boolean {
    const [before, indexes] = [this.setAside.length, new Map<string, { list: Path; gone: Set<unknown> }>()];
    for (const path of paths) {
      const entry = entryOf(path);
      if (entry.length === 0) {
        const [parent, name = ''] = [this.at(path.slice(0, -1)), path.at(-1)];
        if (isRecord(parent) && Object.hasOwn(parent, name)) {
          this.setAside.push({ list: String(name), name: undefined });
          Reflect.deleteProperty(parent, name);
        }
        continue;
      }
      const list = entry.slice(0, -1);
      const known = indexes.get(keyOf(list)) ?? { list, gone: new Set() };
      indexes.set(keyOf(list), { list, gone: known.gone.add(entry.at(-1)) });
    }
    for (const [key, { list, gone }] of indexes) {
      const entries = this.at(list);
      if (!isList(entries)) continue;
      const origins = this.origins.get(key) ?? [...entries.keys()];
      for (const index of [...gone].map(Number).sort((a, b) => b - a)) {
        this.setAside.push({
          list: keyOf(list[0] === 'network' ? list.slice(1) : list),
          name: nameOfEntry(entries.splice(index, 1)[0]),
        });
        origins.splice(index, 1);
      }
      this.origins.set(key, origins);
    }
    return this.setAside.length > before;
  }

  /** Whether a fault has been found at or within a field of the top level. */
  isFaulty(field: string): boolean {
    return this.faultyFields.has(field);
  }

  private at(path: Path): unknown {
    return path.reduce(childOf, this.value);
  }

  private inSource(path: Path): Path {
    const depth = entryOf(path).length - 1;
    const origin = this.origins.get(keyOf(path.slice(0, depth)))?.[Number(path[depth])];
    return origin === undefined ? path : path.with(depth, origin);
  }
}
