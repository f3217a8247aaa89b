import { isList, type Json, type Patch, type Patches, type Splice } from './patch.ts';

/** A list that has gained or lost more than this many items in a row is compared item by item. */
const LOOK_AHEAD = 12;

type Fields = Readonly<Record<string, unknown>>;
const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

/** An object as it last was. Fields nearly always come in the same order, so they are kept by place and not by name. */
class Kept {
  constructor(
    public keys: string[],
    public values: unknown[],
  ) {}
}

const keep = (value: unknown): unknown =>
  !isObject(value)
    ? value
    : isList(value)
      ? value.map(keep)
      : new Kept(Object.keys(value), Object.values(value).map(keep));

/** A line that has moved is kept in its old lists. New ones would live just long enough to burden the collector. */
function keepIn(kept: unknown, now: unknown): unknown {
  if (!Array.isArray(kept) || !isList(now) || kept.length !== now.length) return keep(now);
  for (let at = 0; at < now.length; at++) kept[at] = keepIn(kept[at], now[at]);
  return kept;
}

function isSame(kept: unknown, now: unknown): boolean {
  if (!isObject(now)) return Object.is(kept, now);
  let at = 0;
  if (isList(now)) {
    if (!isList(kept) || kept.length !== now.length) return false;
    while (at < now.length && (kept[at] === now[at] || isSame(kept[at], now[at]))) at++;
    return at === now.length;
  }
  if (!(kept instanceof Kept)) return false;
  for (const key in now) if (kept.keys[at] !== key || !isSame(kept.values[at++], now[key])) return false;
  return at === kept.keys.length;
}

/** A spot or a line on the diagram, which is shorter as a whole than as a patch. */
const isFigures = (list: readonly unknown[]): boolean => typeof (isList(list[0]) ? list[0][0] : list[0]) === 'number';

const replacement = (value: unknown): Patch => (isObject(value) ? [value as Json] : ((value ?? null) as Patch));

/** Brings one kept value up to date, and gives the patch that does the same. */
function update(values: unknown[], at: number, now: unknown): Patch | undefined {
  const kept = values[at];
  if (kept === now) return undefined;
  if (isList(now)) {
    if (Array.isArray(kept) && !isFigures(now)) return updateList(kept, now);
  } else if (kept instanceof Kept && isObject(now)) return updateFields(kept, now);
  if (isSame(kept, now)) return undefined;
  values[at] = keepIn(kept, now);
  return replacement(now);
}

function updateFields(kept: Kept, now: Fields): Patches | undefined {
  let changed: [string, Patch][] | undefined;
  let at = 0;
  for (const key in now) {
    if (kept.keys[at] !== key) bringForward(kept, key, at);
    const value = now[key];
    const patch = kept.values[at] === value ? undefined : update(kept.values, at, value);
    at++;
    if (patch !== undefined) (changed ??= []).push([key, value === undefined ? [] : patch]);
  }
  if (at < kept.keys.length) {
    kept.values.length = at;
    for (const key of kept.keys.splice(at)) (changed ??= []).push([key, []]);
  }
  return changed && Object.fromEntries(changed);
}

function bringForward({ keys, values }: Kept, key: string, to: number): void {
  const found = keys.indexOf(key, to);
  const from = found < 0 ? keys.length : found;
  [keys[from], values[from], keys[to], values[to]] = [keys[to] ?? key, values[to], key, values[from]];
}

const isName = (key: string): boolean => key === 'number' || key === 'id' || key === 'seat';

/** Whether two items are one thing at two times: they have the same name or, with none, the same contents. */
function areOne(kept: unknown, now: unknown): boolean {
  if (!(kept instanceof Kept) || !isObject(now)) return isSame(kept, now);
  const at = kept.keys.findIndex(isName);
  return at < 0 ? isSame(kept, now) : kept.values[at] === now[kept.keys[at] ?? ''];
}

/** How many items after `from` this one turns up, or else 0. */
function distanceTo(list: readonly unknown[], from: number, isIt: (item: unknown) => boolean): number {
  const end = Math.min(list.length, from + LOOK_AHEAD + 1);
  for (let at = from + 1; at < end; at++) if (isIt(list[at])) return at - from;
  return 0;
}

function updateList(kept: unknown[], now: readonly unknown[]): Patches | undefined {
  let patches: Record<string, Patch> | undefined;
  let splices: Splice[] | undefined;
  const splice = (at: number, removed: number, count: number) => {
    const added = now.slice(at, at + count);
    kept.splice(at, removed, ...added.map(keep));
    (splices ??= []).push([at, removed, ...(added as Json[])]);
  };
  let at = 0;
  for (; at < kept.length && at < now.length; at++) {
    if (!areOne(kept[at], now[at])) {
      const [was, is] = [kept[at], now[at]];
      const removed = distanceTo(kept, at, (item) => areOne(item, is));
      const added = removed > 0 ? 0 : distanceTo(now, at, (item) => areOne(was, item));
      if (removed + added > 0) splice(at, removed, added);
    }
    const patch = update(kept, at, now[at]);
    if (patch !== undefined) (patches ??= {})[at] = patch;
  }
  if (kept.length !== now.length) splice(at, kept.length - at, now.length - at);
  return splices ? { splice: splices, ...patches } : patches;
}

/**
 * Remembers an object of plain data, to tell how it differs the next time. The first time, everything does. What it
 * tells has parts of the object in it, so it is to be written out before that changes again.
 */
export class Changes<T extends object> {
  private readonly kept = new Kept([], []);

  patchTo(now: T): Patches {
    return updateFields(this.kept, now as Fields) ?? {};
  }

  /** The fields that differ, each as a whole. One that is to be cleared must be `null`, as JSON has no `undefined`. */
  since(now: T): Partial<T> {
    const fields = Object.keys(this.patchTo(now));
    return Object.fromEntries(fields.map((field) => [field, (now as Fields)[field]])) as Partial<T>;
  }
}
