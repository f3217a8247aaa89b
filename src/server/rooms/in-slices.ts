import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 10;

/** Runs long work a little at a time, so that the other exercises go on meanwhile. */
export async function inSlices<T>(work: Iterator<unknown, T>): Promise<T> {
  for (let until = 0; ;) {
    if (performance.now() >= until) {
      await setImmediate();
      until = performance.now() + SLICE_MS;
    }
    const next = work.next();
    if (next.done) return next.value;
  }
}
