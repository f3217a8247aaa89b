import { expect, it } from 'vitest';
import { east, play, start } from '../../test/support/play.ts';

it('takes a seat, a stock, a station, a time and a title as people write them', () => {
  const written = {
    title: 'Lesson 1',
    start: '2026-03-02 8.00',
    trains: [east(0.28, { stock: 'sa', to: 'østby' })],
    script: [{ at: 0, by: 'Signaller', do: 'point.lock', point: 'P1' }],
  };
  const clean = { trains: [east(0.28, { to: 'Østby' })], script: [{ ...written.script[0], by: 'signaller' }] };
  expect(play(written).digest).toBe(play(clean).digest);
  expect(start(written).scenario.title).toEqual({ da: 'Lesson 1', en: 'Lesson 1' });
  expect(start(written).railway.start).toBe(start(clean).railway.start);
});

it('refuses a trip whose train does not fit at its first platform, and a lapse that is no rule', () => {
  const stock = [{ ...start({}).scenario.stock[0], length: 400 }];
  const calls = ['Vestby', 'Østby'].map((station, index) => ({
    station,
    arrival: 29_000 + index * 400,
    departure: 29_000 + index * 400,
  }));
  expect(() => start({ stock, timetable: { stock: 'SA', trips: [{ number: '7', line: 'L', calls }] } })).toThrow(
    /trip 7: .* beyond the buffer stop/,
  );
  expect(() => start({ lapses: [{ rule: 'PS.390' }] })).toThrow(/lapses\[0\]: "PS.390" is not a judged/);
});
