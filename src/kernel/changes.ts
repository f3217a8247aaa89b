/** Remembers an object's fields, to tell which of them differ the next time. */
export class Changes<T extends object> {
  private readonly last = new Map<string, string>();

  /** The first call gives everything. A field that is to be cleared must be `null`, as JSON has no `undefined`. */
  since(now: T): Partial<T> {
    const changed = Object.entries(now).filter(([field, value]) => {
      const written = JSON.stringify(value);
      return this.last.get(field) !== written && this.last.set(field, written);
    });
    return Object.fromEntries(changed) as Partial<T>;
  }
}
