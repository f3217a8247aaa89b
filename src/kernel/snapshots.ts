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

/**
 * Earlier states of all that can be reached from a root. A state is put back into the very objects that it was read
 * from, so references and callbacks stay good. A variable that only a closure can see is not part of it.
 */
export class Snapshots {
  /** For each snapshot, the objects that were new or had changed since the one before. */
  private readonly taken: Map<object, Contents>[] = [];
  /** What each object held at the last snapshot. */
  private latest = new Map<object, Contents>();

  constructor(
    private readonly root: object,
    private readonly neverChanges?: (object: object) => boolean,
  ) {}

  take(): void {
    const changed = new Map<object, Contents>();
    reachableFrom(this.root, this.neverChanges, (object, contents) => {
      const before = this.latest.get(object);
      // A copy has no room to grow in, and so takes less memory.
      if (!before || !areSame(before, contents)) changed.set(object, contents.slice());
    });
    changed.forEach((contents, object) => this.latest.set(object, contents));
    this.taken.push(changed);
  }

  /** Goes back to a snapshot, counted from 0, and forgets the later ones. */
  restore(index: number): void {
    this.taken.length = index + 1;
    this.latest = new Map();
    for (const changed of this.taken) changed.forEach((contents, object) => this.latest.set(object, contents));
    this.latest.forEach((contents, object) => {
      if (!areSame(contentsOf(object), contents)) refill(object, contents);
    });
  }
}
