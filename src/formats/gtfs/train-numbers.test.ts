import fc from 'fast-check';
import { expect, it } from 'vitest';
import { numbered, type Run } from './train-numbers.ts';

const run = (line: string, direction: 0 | 1, start: number, shortName = ''): Run => ({
  id: String(start),
  line,
  direction,
  shortName,
  calls: [{ station: String(direction), arrival: start, departure: start }],
});
const numbersOf = (...runs: Run[]) => numbered(runs).trips.map(({ number }) => number);

it("keeps the feed's numbers only when every trip has its own", () => {
  expect(numbersOf(run('A', 0, 2, '012'), run('B', 1, 1, '7'))).toEqual(['7', '012']);
  expect(numbersOf(run('A', 0, 2, '7'), run('B', 1, 1, '7'))).toEqual(['20001', '10002']);
  expect(numbersOf(run('A', 0, 2, '7'), run('B', 1, 1))).toEqual(['20001', '10002']);
});

it('makes up unique five-digit numbers, odd or even by direction and rising along each line', () => {
  const runs = fc.tuple(fc.nat(150).map(String), fc.constantFrom<0 | 1>(0, 1), fc.nat(90_000));
  fc.assert(
    fc.property(fc.array(runs, { minLength: 1, maxLength: 300, size: 'max' }), (all) => {
      const { trips } = numbered(all.map((each) => run(...each)));
      expect(new Set(trips.map(({ number }) => number)).size).toBe(all.length);
      const latest = new Map<string, string>();
      return trips.every(({ number, line, calls }) => {
        const parity = String(Number(number) % 2);
        const rises = number > (latest.get(`${line} ${parity}`) ?? '');
        latest.set(`${line} ${parity}`, number);
        return /^\d{5}$/.test(number) && parity === calls[0]?.station && rises;
      });
    }),
  );
});
