import { expect, it } from 'vitest';
import { east, fault, order, runTo, signaller, start } from '../../../test/support/play.ts';
import { debriefOf } from '../debrief.ts';
import { signallerView } from './signaller.ts';

const viewAt = (second, fields, guided = true) =>
  signallerView(runTo(start({ scripted: ['signaller'], ...fields }), second), guided);

it('shows a train without data radio only as an occupied section, wherever in it the train is', () => {
  const script = [fault(0, 'data-radio', { train: '1' }), ...order(5, { from: '1.2', to: 'E12' })];
  const [before, after] = [30, 100].map((second) => viewAt(second, { trains: [east(1.2)], script }));
  expect(after.occupied).toEqual(['T11']);
  expect(after.trains[0]).toMatchObject({ reported: undefined, drawn: before.trains[0].drawn });
});

it('shows the cause of an emergency braking only once it has been looked up', () => {
  const script = [signaller(20, 'train.stop', { train: '1' }), signaller(60, 'brake.examine', { train: '1' })];
  const causes = [59, 61].map(
    (second) => viewAt(second, { trains: [east(0.28, { to: 'Østby' })], script }).trains[0].emergencyBrake.cause,
  );
  expect(causes).toEqual([undefined, 'stop-order']);
});

it('raises an alarm for a train that a forgotten lock holds up', () => {
  const script = [
    signaller(0, 'point.move', { point: 'P1', position: 'diverging' }),
    signaller(0, 'point.lock', { point: 'P1' }),
  ];
  const { alarms } = viewAt(200, { trains: [east(0.28, { to: 'Østby' })], script });
  expect(alarms.map(({ text }) => text.en)).toEqual(['Train 1: waits for a route. Point P1 is locked locally.']);
});

it('has a checklist in guided mode only, and only of what has reached the signaller', () => {
  const fields = { trains: [east(0.95, { to: 'Østby' })], script: [fault(0, 'data-radio', { train: '1' })] };
  expect([true, false].map((guided) => viewAt(20, fields, guided).checklists.map(({ rule }) => rule))).toEqual([
    ['ORS:CS.30'],
    [],
  ]);
});

it('gives no credit in the debrief for a task whose need went away by itself', () => {
  const script = [
    fault(0, 'data-radio', { train: '1' }),
    signaller(1, 'point.lock', { point: 'P1' }),
    ...order(5, { from: 'E12', to: 'E13' }),
  ];
  const exercise = start({ scripted: ['signaller'], trains: [east(1.95)], script }).runFor();
  const tasks = debriefOf(exercise).procedures.flatMap((procedure) => procedure.tasks);
  expect(tasks.filter(({ rule, state }) => rule === 'ORS:PS.394' && state === 'done')).toEqual([]);
  expect(tasks.filter(({ rule }) => rule === 'ORS:PS.394')).not.toEqual([]);
});
