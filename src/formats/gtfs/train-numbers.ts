import { present } from '../../kernel/invariant.ts';
import type { Call, Trip } from '../../signalling/timetable/trip.ts';
import type { FeedTrip } from './trips.ts';

export interface Run extends Pick<FeedTrip, 'id' | 'shortName' | 'direction'> {
  readonly line: string;
  readonly calls: readonly Call[];
}

const [FIRST_NUMBER, NUMBERS] = [10_000, 90_000];
const LONGEST_NUMBER = 60;
const BLOCK_SIZES = [10_000, 1000, 100, 10, 2];

/** Not by locale, so that the numbers are the same on every machine. */
const byText = (a: string, b: string) => Number(a > b) - Number(a < b);
const startOf = (run: Run) => present(run.calls[0], 'first call').departure;

/** Each line gets the largest round block of numbers that leaves room for the others. */
function firstNumbers(runs: readonly Run[]): Map<string, number> {
  const counts = new Map<string, [number, number]>();
  for (const { line, direction } of runs) {
    const count = counts.get(line) ?? [0, 0];
    count[direction]++;
    counts.set(line, count);
  }
  const lines = [...counts].sort(([a], [b]) => byText(a, b));
  const layouts = BLOCK_SIZES.map((size) => {
    const firsts = new Map<string, number>();
    let used = 0;
    for (const [line, count] of lines) {
      firsts.set(line, FIRST_NUMBER + used);
      used += Math.ceil((2 * Math.max(...count) + 1) / size) * size;
    }
    return { firsts, used };
  });
  return present(
    layouts.find(({ used }) => used <= NUMBERS),
    'room for train numbers',
  ).firsts;
}

/** The runs as trips in order of departure, under the feed's own numbers if those tell all of them apart. */
export function numbered(unsorted: readonly Run[]): { trips: Trip[]; madeUp: boolean } {
  const runs = unsorted.toSorted((a, b) => startOf(a) - startOf(b) || byText(a.line, b.line) || byText(a.id, b.id));
  const own = runs.map((run) => run.shortName).filter((name) => name && name.length <= LONGEST_NUMBER);
  if (new Set(own).size === runs.length) {
    return { trips: runs.map(({ shortName, line, calls }) => ({ number: shortName, line, calls })), madeUp: false };
  }
  const next = new Map<string, [even: number, odd: number]>();
  for (const [line, first] of firstNumbers(runs)) next.set(line, [first + 2, first + 1]);
  const trips = runs.map(({ line, direction, calls }) => {
    const numbers = present(next.get(line), `numbers for line ${line}`);
    const number = String(numbers[direction]);
    numbers[direction] += 2;
    return { number, line, calls };
  });
  return { trips, madeUp: true };
}
