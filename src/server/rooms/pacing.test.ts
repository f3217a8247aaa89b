import { afterEach, expect, it, vi } from 'vitest';
import { Metronome } from './metronome.ts';
import { Thrift } from './thrift.ts';

afterEach(() => vi.useRealTimers());

it('gives each of thirty rooms all the time that passes, at moments of its own', () => {
  vi.useFakeTimers();
  const metronome = new Metronome();
  const [clocks, moments] = [Array(30).fill(0), []];
  clocks.forEach((_, room) =>
    metronome.keepCalling((elapsed) => {
      moments.push(performance.now());
      return (clocks[room] += elapsed) < 2000;
    }),
  );
  vi.advanceTimersByTime(2500);
  expect(new Set(clocks)).toEqual(new Set([2000]));
  expect(new Set(moments).size).toBe(30 * 8);
  expect(vi.getTimerCount()).toBe(0);
});

it('spreads out chores that fall due together', () => {
  let idle = 0;
  const thrift = new Thrift(() => ({ active: 0, idle }));
  expect([0, 10, 499, 500, 510].map((now) => ((idle = now), thrift.allowsAChore()))).toEqual([
    true,
    false,
    false,
    true,
    false,
  ]);
});

it('updates the wide desks less often while the server is busy, and as often as before once it is not', () => {
  const time = { active: 0, idle: 0 };
  const thrift = new Thrift(() => ({ ...time }));
  const strides = [100, 900, 900, 900, 400, 100, 100, 100].map((active) => {
    time.active += active;
    time.idle += 1000 - active;
    return `${thrift.strides.all}/${thrift.strides.vehicles}`;
  });
  expect(strides).toEqual(['1/1', '2/1', '4/1', '4/2', '4/2', '4/1', '2/1', '1/1']);
});
