import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { reachableFrom, Snapshots } from './snapshots.ts';

const MAKERS = [() => ({}), () => [], () => new Map(), () => new Set()];

function change(object, key, value, removes) {
  if (Array.isArray(object)) return removes ? object.shift() : object.push(value);
  if (object instanceof Set) return removes ? object.delete(value) : object.add(value);
  if (object instanceof Map) return removes ? object.delete(key) : object.set(key, value);
  return removes ? delete object[key] : (object[key] = value);
}

it('puts any graph back as it was, in the same order and with the same cycles', () => {
  const edit = fc.tuple(fc.nat(11), fc.constantFrom('a', 'b', 'c'), fc.nat(15), fc.boolean());
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.array(edit), fc.option(fc.nat(), { freq: 2 }))), (rounds) => {
      const root = {};
      const picture = () => inspect(root, { depth: null });
      const [snapshots, pictures] = [new Snapshots(root), []];
      for (const [edits, back] of rounds) {
        snapshots.take();
        pictures.push(picture());
        // What falls out of reach can still be changed, and put back, until the next snapshot.
        const objects = [...reachableFrom(root)];
        for (const [which, key, value, removes] of edits) {
          const item =
            value < MAKERS.length
              ? objects[objects.push(MAKERS[value]()) - 1]
              : (objects[value - MAKERS.length] ?? value);
          change(objects[which % objects.length], key, item, removes);
        }
        if (back === null) continue;
        pictures.length = (back % pictures.length) + 1;
        snapshots.restore(pictures.length - 1);
        expect(picture()).toBe(pictures.at(-1));
      }
    }),
  );
});

it('puts back an object that changed, and then fell out of reach, several snapshots ago', () => {
  const list = [1, 2, 3];
  const state = { list };
  const snapshots = new Snapshots(state);
  for (const step of [() => list.shift(), () => list.push(4) && (state.list = []), () => state.list.push(5)]) {
    snapshots.take();
    step();
  }
  snapshots.restore(0);
  expect(state.list).toBe(list);
  expect(list).toEqual([1, 2, 3]);
});

it('restores typed arrays, and leaves alone what is said never to change', () => {
  const state = { counts: Int32Array.of(1, 2), cache: { hits: 0 } };
  const snapshots = new Snapshots(state, (object) => object === state.cache);
  snapshots.take();
  state.counts[1] = state.cache.hits = 9;
  snapshots.restore(0);
  expect(state).toEqual({ counts: Int32Array.of(1, 2), cache: { hits: 9 } });
});

it('refuses state that it cannot read', () => {
  expect(() => new Snapshots({ hidden: new WeakMap() }).take()).toThrow(/weak collection/);
});
