import { expect, it } from 'vitest';
import { people, practiceTraffic, randomPointFault, troubleFrom } from '../../../test/support/random-faults.ts';

const first = (count) => Array.from({ length: count }, (_, index) => index + 1);
const troubled = (runs) => runs.filter(({ trouble }) => trouble.length > 0);

it('gets computer-played staff through random faults with no finding, hazard or standstill', () => {
  // The later seeds reach a second fault that is mended at once (ORS:Def.326), and a train in the area (ORS:PS.390).
  const runs = [...first(100), 213, 359].map((seed) => ({ seed, ...troubleFrom(practiceTraffic(seed), seed) }));
  expect(troubled(runs)).toEqual([]);
}, 30_000);

it('does the same with faults in points', () => {
  const runs = first(60).map((seed) => ({
    seed,
    ...troubleFrom(practiceTraffic(seed), seed, undefined, randomPointFault),
  }));
  expect(troubled(runs)).toEqual([]);
}, 30_000);

it('does the same with slow drivers who stop short and are vague about the kilometre', () => {
  // The later seeds reach a request for the next order that crosses a second fault, or a block that must be lifted.
  const runs = [...first(50), 141, 171, 546, 677, 744, 2598, 3742].map((seed) => {
    const exercise = practiceTraffic(seed, { scripted: ['driver'] });
    return { seed, ...troubleFrom(exercise, seed, people(exercise, seed)) };
  });
  expect(troubled(runs)).toEqual([]);
}, 30_000);
