import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 5;

/** However much long work there is, only one slice of it is done between two looks at the sockets. */
let lastTurn = Promise.resolve();
export const nextTurn = (): Promise<void> => (lastTurn = lastTurn.then(() => setImmediate()));

/** Runs long work a little at a time, so that the other exercises go on meanwhile. */
export async function inSlices<T>(work: Iterator<unknown, T>): Promise<T> {
  for (let until = 0; ;) {
    if (performance.now() >= until) {
      await nextTurn();
      until = performance.now() + SLICE_MS;
    }
    const next = work.next();
    if (next.done) return next.value;
  }
}
