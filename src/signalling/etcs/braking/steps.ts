import { present } from '../../../kernel/invariant.ts';

export interface Step {
  readonly from: number;
  readonly value: number;
}

/**
 * A step function of speed, length or location, in rising order. A step holds above its `from`, up to and including
 * the next one's (3.13.2.2.3.1.3). The first and the last are open-ended.
 */
export type Steps = readonly Step[];

export const constant = (value: number): Steps => [{ from: 0, value }];

/** The index of the piece that holds at `x`. On a border that is the lower one. */
export function indexAt(pieces: readonly { readonly from: number }[], x: number): number {
  let index = 0;
  while ((pieces[index + 1]?.from ?? Infinity) < x) index++;
  return index;
}

/** The index of the piece that holds just above `x`. */
export function indexAbove(pieces: readonly { readonly from: number }[], x: number): number {
  let index = 0;
  while ((pieces[index + 1]?.from ?? Infinity) <= x) index++;
  return index;
}

export const valueAt = (steps: Steps, x: number): number => present(steps[indexAt(steps, x)], 'step').value;
const valueAbove = (steps: Steps, x: number): number => present(steps[indexAbove(steps, x)], 'step').value;

export const mapped = (steps: Steps, change: (value: number) => number): Steps =>
  steps.map(({ from, value }) => ({ from, value: change(value) }));

export const inOrder = (borders: readonly number[]): number[] => [...new Set(borders)].sort((a, b) => a - b);

/** Joins two functions into one that has the borders of both. */
export const combined = (a: Steps, b: Steps, join: (a: number, b: number) => number): Steps =>
  inOrder([...a, ...b].map(({ from }) => from)).map((from) => ({
    from,
    value: join(valueAbove(a, from), valueAbove(b, from)),
  }));
