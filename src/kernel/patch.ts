export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/** Where in a list, how many items go, and those that come in their place. */
export type Splice = readonly [start: number, removed: number, ...added: Json[]];

/**
 * How a value changes. A string, number, boolean or `null` takes its place, and so does the one item of a list; an
 * empty list removes it. An object patches its fields, or a list's items by their index after the list's `splice`.
 */
export type Patch = string | number | boolean | null | readonly [Json?] | Patches;
export interface Patches {
  readonly [key: string]: Patch | readonly Splice[];
}

export const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);

/** The value after a patch. `before` is left as it was, and the two share every part that did not change. */
export function patched(before: unknown, patch: Patch): unknown {
  if (typeof patch !== 'object' || patch === null) return patch;
  if (isList(patch)) return patch[0];
  if (isList(before)) {
    const after = [...before];
    for (const [start, removed, ...added] of (patch.splice ?? []) as readonly Splice[])
      after.splice(start, removed, ...added);
    for (const index in patch) if (index !== 'splice') after[+index] = patched(after[+index], patch[index] as Patch);
    return after;
  }
  // Keys can be a user's ids, so none is ever assigned: `__proto__` is a key like any other.
  let after = before as Readonly<Record<string, unknown>>;
  for (const key in patch) {
    const value = patched(after[key], patch[key] as Patch);
    after = { ...after, [key]: value };
    if (value === undefined) Reflect.deleteProperty(after, key);
  }
  return after;
}
