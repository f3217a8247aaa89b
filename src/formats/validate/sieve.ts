import type { z } from 'zod';
import { InputError } from '../../kernel/input-error.ts';
import type { Document } from '../document.ts';
import { conform } from '../document/conform.ts';
import { describePath, plainWords, problemsIn } from '../document/explain.ts';
import { childOf, isList, isRecord, type Path } from '../document/tree.ts';
import { followsFrom, isAGapAfter, isOfTheWhole, type SetAside } from './consequences.ts';
import type { Findings } from './findings.ts';
import { fieldIn } from './places.ts';

/** Where an error that names only an element belongs in the content, if that can be told. */
export type Locate = (place: string, problem: string) => Path | undefined;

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
  /** Words to add to a problem, such as the name that may be meant. */
  hint: (problem: string) => string = () => '';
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
    let result = schema.safeParse(this.value, { error: plainWords });
    if (!result.success) {
      const faulty: Path[] = [];
      for (const { path, at, problem } of problemsIn(result.error.issues)) {
        findings.add(document.errorAt(at, describePath(this.value, path), problem));
        if (findings.hasMore) return;
        faulty.push(at);
        this.faultyFields.add(at[0]);
      }
      this.remove(faulty);
      result = schema.safeParse(this.value);
    }
    this.value = this.content = result.data;
  }

  /** Reports a fault, unless it only follows from what has been set aside. */
  report(path: Path, element: string | undefined, problem: string): void {
    this.faultyFields.add(path[0]);
    if (followsFrom(this.setAside, problem)) return;
    const at = this.inSource([...path, ...fieldIn(this.at(path), problem)]);
    const named = element?.replace(/(?<=^[\w.]+\[)\d+/, (index) => String(entryOf(at).at(-1) ?? index));
    this.findings.add(this.document.errorAt(at, named, problem + this.hint(problem)));
  }

  /** Runs the check until it passes, and says whether it came to that. */
  sift(check: () => unknown, locate: Locate): boolean {
    while (!this.findings.hasMore) {
      try {
        check();
        return true;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const { problem, where } = error;
        const path = locate(where.place ?? '', problem) ?? [];
        this.report(path, where.place, problem);
        if (
          isOfTheWhole(problem) ||
          isAGapAfter(this.setAside, problem) ||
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
          this.setAside.push({ list: String(name), entry: undefined });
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
        this.setAside.push({ list: String(list.at(-1)), entry: entries.splice(index, 1)[0] });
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
