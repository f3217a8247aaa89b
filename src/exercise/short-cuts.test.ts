import fc from 'fast-check';
import { expect, it } from 'vitest';
import { east, scenarioWith, west } from '../../test/support/play.ts';
import { anyFault } from '../analysis/faults.ts';
import { Random } from '../kernel/random.ts';
import { Footprints } from '../monitor/footprints.ts';
import { Survey } from '../signalling/survey.ts';
import { Exercise } from './exercise.ts';
import { reportOf } from './report.ts';

/** Does something while every path counts as not clear and every edge as shared. */
function withoutShortCuts(work) {
  const [{ isClear }, { isShared, isSharedOn }] = [Survey.prototype, Footprints.prototype];
  Object.assign(Survey.prototype, { isClear: () => false });
  Object.assign(Footprints.prototype, { isShared: () => true, isSharedOn: () => true });
  try {
    return work();
  } finally {
    Object.assign(Survey.prototype, { isClear });
    Object.assign(Footprints.prototype, { isShared, isSharedOn });
  }
}

const trains = [
  east(0.28, { to: 'Østby' }),
  west(5.72, { to: 'Vestby' }),
  east(0.15, { id: '4', to: 'Midtby' }),
  west(4.2, { id: '3', track: '1' }),
];

/** Four trains with faults. The last is isolated and driven against the others, so that the monitor has something to find. */
function run(seed, beforeStep) {
  const random = new Random(seed);
  const exercise = new Exercise(scenarioWith({ trains, seed, duration: 300, scripted: ['driver:3'] }));
  const { railway } = exercise;
  const setsOff = 1000 * random.between(0, 200);
  while (!exercise.over) {
    if (exercise.now % 1000 === 0 && random.between(0, 150) === 0)
      exercise.give('instructor', anyFault(random, railway, railway.signalling.trains[random.between(0, 1)]));
    if (exercise.now === setsOff) {
      exercise.give('driver:3', { do: 'train.isolate', train: '3' });
      exercise.give('driver:3', { do: 'train.drive', train: '3', speed: 110 });
    }
    beforeStep?.(railway);
    exercise.step();
  }
  return reportOf(exercise);
}

it('gives the same run whether or not anything is kept from one second to the next', () => {
  const hazards = new Set();
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const report = run(seed);
      for (const { kind } of report.hazards) hazards.add(kind);

      const fromScratch = withoutShortCuts(() =>
        run(seed, ({ world }) => world.vehicles.forEach((vehicle) => vehicle.shifts++)),
      );
      expect(report).toEqual(fromScratch);
    }),
    { numRuns: 10 },
  );
  expect([...hazards]).toEqual(expect.arrayContaining(['overrun', 'overspeed', 'authority-conflict']));
});
