/** What one object holds: an array's or a set's items, or else each key followed by its value. */
type Contents = readonly unknown[];

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function contentsOf(object: object): Contents {
  if (Array.isArray(object)) return object;
  if (object instanceof Set || ArrayBuffer.isView(object)) return [...(object as Iterable<unknown>)];
  if (object instanceof WeakMap || object instanceof WeakSet)
    throw new Error('A weak collection cannot be read through, so it cannot be part of a snapshot');
  const contents: unknown[] = [];
  if (object instanceof Map) object.forEach((value, key) => contents.push(key, value));
  else for (const key in object) contents.push(key, (object as Record<string, unknown>)[key]);
  return contents;
}

function refill(object: object, contents: Contents): void {
  if (Array.isArray(object) || ArrayBuffer.isView(object)) {
    if (Array.isArray(object)) object.length = contents.length;
    Object.assign(object, contents);
  } else if (object instanceof Set) {
    object.clear();
    for (const item of contents) object.add(item);
  } else if (object instanceof Map) {
    object.clear();
    for (let at = 0; at < contents.length; at += 2) object.set(contents[at], contents[at + 1]);
  } else {
    // Deleting a field makes an object slow, so it is done only from the first one that is out of place.
    const keys = Object.keys(object);
    const misplaced = keys.findIndex((key, index) => key !== contents[2 * index]);
    if (misplaced >= 0) for (const key of keys.slice(misplaced).reverse()) Reflect.deleteProperty(object, key);
    for (let at = 0; at < contents.length; at += 2) Reflect.set(object, contents[at] as string, contents[at + 1]);
  }
}

const areSame = (a: Contents, b: Contents): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]));

/** A copy has no room to grow in, and so takes less memory. */
const compact = <T>(items: readonly T[]): readonly T[] => items.slice();

/** Every object that can be reached from a root. */
export function reachableFrom(
  root: object,
  isLeftOut?: (object: object) => boolean,
  visit?: (object: object, contents: Contents) => void,
): Set<object> {
  const found = new Set([root]);
  for (const object of found) {
    const contents = contentsOf(object);
    visit?.(object, contents);
    for (const item of contents) if (isObject(item) && !found.has(item) && !isLeftOut?.(item)) found.add(item);
  }
  return found;
}

/** Takes an object back to what it held. */
interface Undo {
  readonly object: object;
  readonly length: number;
  /** Each old item that differs from the new one, after its index. */
  readonly items: readonly unknown[];
}

function undoOf(object: object, before: Contents, now: Contents): Undo {
  const items: unknown[] = [];
  before.forEach((item, index) => {
    if (index >= now.length || !Object.is(item, now[index])) items.push(index, item);
  });
  return { object, length: before.length, items: compact(items) };
}

function undone(now: Contents, { length, items }: Undo): Contents {
  const before = now.slice(0, length);
  for (let at = 0; at < items.length; at += 2) before[items[at] as number] = items[at + 1];
  return before;
}

/**
 * Earlier states of all that can be reached from a root. A state is put back into the very objects that it was read
 * from, so references and callbacks stay good. A variable that only a closure can see is not part of it, and an object
 * that a snapshot has found out of reach must not be changed again.
 */
export class Snapshots {
  /** Only the last snapshot is kept whole. */
  private readonly latest = new Map<object, Contents>();
  /** For each snapshot, the way back to the one before. A new object needs none, and a list that grew only a length. */
  private readonly waysBack: (readonly Undo[])[] = [];

  constructor(
    private readonly root: object,
    private readonly neverChanges?: (object: object) => boolean,
  ) {}

  take(): void {
    this.waysBack.push(this.catchUp());
  }

  /** Goes back to a snapshot, counted from 0, and forgets the later ones. */
  restore(index: number): void {
    const { latest } = this;
    for (const wayBack of this.waysBack.splice(index + 1).reverse())
      for (const undo of wayBack)
        latest.set(undo.object, undone(latest.get(undo.object) ?? contentsOf(undo.object), undo));
    latest.forEach((contents, object) => {
      if (!areSame(contentsOf(object), contents)) refill(object, contents);
    });
    this.catchUp();
  }

  /** Brings `latest` up to date, and gives the way back to what it was. */
  private catchUp(): Undo[] {
    const { latest } = this;
    const wayBack: Undo[] = [];
    const reached = reachableFrom(this.root, this.neverChanges, (object, now) => {
      const before = latest.get(object);
      if (before && areSame(before, now)) return;
      if (before) wayBack.push(undoOf(object, before, now));
      latest.set(object, compact(now));
    });
    latest.forEach((before, object) => {
      if (reached.has(object)) return;
      const now = contentsOf(object);
      if (!areSame(before, now)) wayBack.push(undoOf(object, before, now));
      latest.delete(object);
    });
    return wayBack;
  }
}
