import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Changes } from './changes.ts';
import { patched } from './patch.ts';

const overTheWire = (value) => JSON.parse(JSON.stringify(value));

/** Few names and few values, so that one state is often much like the last. */
const key = fc.constantFrom('id', 'number', 'splice', '0', 'length', '__proto__', 'constructor');
const { fields } = fc.letrec((tie) => ({
  fields: fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 'a', '', true, false, null, undefined, NaN, Infinity),
    fc.array(tie('value'), { maxLength: 6 }),
    tie('fields'),
  ),
}));

it('brings a receiver to each state in turn, and leaves its earlier states alone', () => {
  fc.assert(
    fc.property(fc.array(fields, { maxLength: 6 }), (states) => {
      const changes = new Changes();
      const received = [{}];
      for (const state of states) {
        received.push(patched(received.at(-1), overTheWire(changes.patchTo(state))));
        expect(changes.patchTo(state)).toEqual({});
      }
      expect(received.slice(1)).toEqual(overTheWire(states));
    }),
    { numRuns: 500 },
  );
});

it('names only what moved, came or went in a list', () => {
  const changes = new Changes();
  const train = (number, km) => ({ number, at: { km, track: '1' } });
  changes.patchTo({ trains: [train('1', 1), train('2', 2), train('3', 3)], lines: ['a', 'b', 'c'] });
  expect(changes.patchTo({ trains: [train('2', 2), train('3', 3.5), train('4', 4)], lines: ['b', 'c', 'd'] })).toEqual({
    trains: {
      splice: [
        [0, 1],
        [2, 0, train('4', 4)],
      ],
      1: { at: { km: 3.5 } },
    },
    lines: {
      splice: [
        [0, 1],
        [2, 0, 'd'],
      ],
    },
  });
});

it('notices a change that is made in place, and can give each changed field as a whole', () => {
  const [changes, state] = [new Changes(), { wind: { speed: 3, from: 'west' }, now: 0 }];
  const first = overTheWire(changes.since(state));
  state.wind.speed = 20;
  expect([first, changes.since(state)]).toEqual([
    { wind: { speed: 3, from: 'west' }, now: 0 },
    { wind: { speed: 20, from: 'west' } },
  ]);
});
