/** Returns a value that the program's own logic guarantees. Its absence is a bug, never bad input. */
export function present<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`Broken invariant: no ${what}`);
  return value;
}
