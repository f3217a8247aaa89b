import { isList, patched, type Json, type Patch, type Patches, type Splice } from './patch.ts';

/** A list that has gained or lost more than this many items in a row is compared item by item. */
const LOOK_AHEAD = 12;

type Fields = Readonly<Record<string, unknown>>;
const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const own = (object: Fields, key: string): unknown => (Object.hasOwn(object, key) ? object[key] : undefined);

/** A copy, as it would come out of JSON. */
const asJson = (value: unknown): Json =>
  isObject(value)
    ? (JSON.parse(JSON.stringify(value)) as Json)
    : value === undefined || (typeof value === 'number' && !Number.isFinite(value))
      ? null
      : (value as Json);

function replacement(value: unknown): Patch {
  const json = asJson(value);
  return typeof json === 'object' && json !== null ? [json] : json;
}

/** Gives nothing if they would be the same in JSON. The patch shares nothing with `now`, which may go on changing. */
export function patchBetween(before: unknown, now: unknown): Patch | undefined {
  if (before === now) return undefined;
  if (!isObject(now)) return before === asJson(now) ? undefined : replacement(now);
  if (!isObject(before) || isList(before) !== isList(now)) return replacement(now);
  return isList(before) && isList(now) ? listPatch(before, now) : fieldsPatch(before, now);
}

function fieldsPatch(before: Fields, now: Fields): Patches | undefined {
  let changed: [string, Patch][] | undefined;
  let missing = 0;
  for (const key in before) {
    const value = now[key];
    if (value === before[key]) missing--;
    else if (own(now, key) === undefined) (changed ??= []).push([key, []]);
    else {
      missing--;
      const patch = patchBetween(before[key], value);
      if (patch !== undefined) (changed ??= []).push([key, patch]);
    }
  }
  for (const key in now) if (now[key] !== undefined) missing++;
  if (missing > 0)
    for (const key in now)
      if (now[key] !== undefined && !Object.hasOwn(before, key)) (changed ??= []).push([key, replacement(now[key])]);
  return changed && Object.fromEntries(changed);
}

const nameOf = (item: unknown): unknown => (isObject(item) ? (item.id ?? item.number) : undefined);

/** Whether two items are one thing at two times: they have the same name or, with none, the same contents. */
const areOne = (a: unknown, b: unknown): boolean =>
  nameOf(a) === undefined ? patchBetween(a, b) === undefined : nameOf(a) === nameOf(b);

/** How many items after `from` this one turns up, or else 0. */
function distanceTo(list: readonly unknown[], from: number, isIt: (item: unknown) => boolean): number {
  const end = Math.min(list.length, from + LOOK_AHEAD + 1);
  for (let index = from + 1; index < end; index++) if (isIt(list[index])) return index - from;
  return 0;
}

function listPatch(before: readonly unknown[], now: readonly unknown[]): Patches | undefined {
  let patches: Record<string, Patch | Splice[]> | undefined;
  let splices: Splice[] | undefined;
  let [from, to] = [0, 0];
  while (from < before.length && to < now.length) {
    const was = before[from];
    const is = now[to];
    const patch = patchBetween(was, is);
    if (patch !== undefined) {
      const mayHaveMoved = typeof is !== 'number' && (nameOf(was) === undefined || nameOf(was) !== nameOf(is));
      const removed = mayHaveMoved ? distanceTo(before, from, (item) => areOne(item, is)) : 0;
      const added = mayHaveMoved && !removed ? distanceTo(now, to, (item) => areOne(was, item)) : 0;
      if (removed + added > 0) {
        (splices ??= []).push([to, removed, ...now.slice(to, to + added).map(asJson)]);
        from += removed;
        to += added;
        continue;
      }
      (patches ??= {})[to] = patch;
    }
    from++;
    to++;
  }
  if (from < before.length || to < now.length)
    (splices ??= []).push([to, before.length - from, ...now.slice(to).map(asJson)]);
  return splices ? { splice: splices, ...patches } : patches;
}

/** Remembers an object, to tell how it differs the next time. The first time, everything does. */
export class Changes<T extends object> {
  private last: Fields = {};

  patchTo(now: T): Patches {
    const patch = fieldsPatch(this.last, now as Fields) ?? {};
    this.last = patched(this.last, patch) as Fields;
    return patch;
  }

  /** The fields that differ, each as a whole. One that is to be cleared must be `null`, as JSON has no `undefined`. */
  since(now: T): Partial<T> {
    const fields = Object.keys(this.patchTo(now));
    return Object.fromEntries(fields.map((field) => [field, this.last[field]])) as Partial<T>;
  }
}
