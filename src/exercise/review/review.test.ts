import { expect, it } from 'vitest';
import { east, fault, scenarioWith, signaller, west } from '../../../test/support/play.ts';
import { readScenario } from '../../formats/scenario-reader.ts';
import { linesOn } from '../../web/debrief/graph-lines.ts';
import { reviewing } from './review.ts';

function reviewed(scenario, seconds) {
  const run = reviewing(scenario, [], seconds * 1000);
  for (;;) {
    const { done, value } = run.next();
    if (done) return value;
  }
}

it('keeps the order of what was done in one instant', () => {
  const script = [
    signaller(5, 'point.lock', { point: 'P1' }),
    signaller(5, 'radio.tell', { train: '1', message: { kind: 'stay' }, identify: false }),
    signaller(5, 'point.unlock', { point: 'P1' }),
  ];
  const { timeline } = reviewed(scenarioWith({ trains: [east(0.28)], script }), 6).review;
  expect(timeline.map(({ kind }) => kind)).toEqual(['command', 'radio', 'finding', 'command']);
});

it('measures the delay of a train without a timetable against an undisturbed run', () => {
  const trains = [east(0.28, { to: 'Østby' }), west(5.72, { to: 'Vestby' })];
  const script = [signaller(0, 'train.stop', { train: '1' }), signaller(120, 'train.lift-stop', { train: '1' })];
  expect(reviewed(scenarioWith({ trains, script }), 600).review.delay.trains).toEqual([{ train: '1', seconds: 121 }]);
});

it('has a picture of each second, in which a silent train is where it really was', () => {
  const scenario = scenarioWith({
    trains: [east(0.28, { to: 'Østby' })],
    script: [fault(30, 'data-radio', { train: '1' })],
  });
  const { frames } = reviewed(scenario, 60).replay;
  const last = Object.assign({}, ...frames.map(({ changes }) => changes));
  expect([frames.length, last.occupied, last.trains[0].located]).toEqual([61, ['T10'], true]);
});

it('draws every punctual train of the S-bane close to its plan, on each of its lines', async () => {
  const { scenario } = await readScenario('data-radio-at-noerreport');
  const { corridors, actual, planned } = reviewed({ ...scenario, script: [] }, 300).replay.graph;
  expect(corridors.map(({ name }) => name)).toEqual(['A', 'B', 'Bx', 'C', 'E', 'F', 'H']);
  const misses = corridors.flatMap((corridor) => {
    const run = linesOn(corridor, actual);
    return linesOn(corridor, planned).flatMap(({ train, spots }) =>
      spots.flatMap(([at, km]) => {
        const then = run
          .filter((line) => line.train === train)
          .flatMap((line) => line.spots)
          .find(([when]) => when === at);
        return then ? Math.abs(then[1] - km) : [];
      }),
    );
  });
  expect(misses.length).toBeGreaterThan(200);
  expect(Math.max(...misses)).toBeLessThan(0.15);
});
