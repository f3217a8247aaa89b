import { expect, it } from 'vitest';
import {
  driver,
  east,
  fault,
  kinds,
  order,
  play,
  route,
  signaller,
  start,
  trainIn,
  west,
} from '../../test/support/play.ts';

const inRm = (drive) => [driver(0, 'train.mode', { mode: 'RM25' }), driver(1, 'train.drive', drive)];
const hazardsOf = (trains, script, more) =>
  kinds(play({ scripted: ['signaller', 'driver:1'], trains, script, ...more }).hazards);

it('sees a marker passed without permission, once, and nothing short of it', () => {
  expect(hazardsOf([east(0.9)], inRm({ speed: 20, toKm: 1.5 }))).toEqual(['overrun']);
  expect(hazardsOf([east(0.9)], inRm({ speed: 20, toKm: 0.99 }))).toEqual([]);
});

it('sees a collision, which stops both vehicles', () => {
  const { hazards, trains } = play({
    scripted: ['signaller', 'driver'],
    trains: [east(1.2), west(1.5, { track: '1' })],
    script: inRm({ speed: 20 }),
  });
  expect(hazards).toMatchObject([{ kind: 'collision', trains: ['1', '2'], place: 'T11' }]);
  expect(trains['1']).toMatchObject({ speed: 0, km: expect.closeTo(1.5, 2) });
});

it('sees a train run into the side of another that stands foul of a point', () => {
  const script = [
    signaller(0, 'point.move', { point: 'P4', position: 'diverging' }),
    driver(10, 'train.mode', { mode: 'RM25' }),
    driver(10, 'train.drive', { speed: 20 }),
  ];
  const exercise = start({
    scripted: ['signaller', 'driver'],
    trains: [east(3.4), east(3.3, { id: '3', track: '2' })],
    script: [
      script[0],
      driver(6, 'train.mode', { train: '3', mode: 'RM25' }),
      driver(6, 'train.drive', { train: '3', speed: 25, distance: 290 }),
      ...script.slice(1).map((line) => ({ ...line, at: 80 })),
    ],
  });
  expect(kinds(exercise.runFor().monitor.hazards)).toEqual(['collision']);
});

it('sees a derailment at a buffer stop', () => {
  expect(hazardsOf([east(5.9)], inRm({ speed: 20 }))).toEqual(['derailment']);
});

it('ORS:Def.82 sees a trailed point, which then has no detection', () => {
  const script = [
    signaller(0, 'point.move', { point: 'P4', position: 'diverging' }),
    ...inRm({ speed: 20, toKm: 3.8 }),
  ];
  const { hazards, exercise } = play({ scripted: ['signaller', 'driver'], trains: [east(3.3)], script });
  expect(hazards).toMatchObject([{ kind: 'trailed-point', place: 'P4' }]);
  expect(
    exercise.railway.signalling.interlocking.points.detected(exercise.railway.network.points.get('P4')),
  ).toBeUndefined();
});

it('sees overspeed through a restriction that RM does not supervise', () => {
  const restrictions = [{ id: 'H', track: '1', fromKm: 1.4, toKm: 1.5, speed: 10, state: 'active' }];
  expect(hazardsOf([east(1.2)], inRm({ speed: 25, toKm: 1.9 }), { restrictions })).toEqual(['overspeed']);
  expect(hazardsOf([east(1.2)], inRm({ speed: 10, toKm: 1.9 }), { restrictions })).toEqual([]);
});

it('sees an order into an occupied track as a conflict, unless the order says so', () => {
  const into = (occupied) =>
    kinds(
      play({
        scripted: ['signaller'],
        trains: [east(0.95), east(1.6, { id: '3' })],
        script: [fault(0, 'data-radio', { train: '1' }), ...order(5, { from: 'E11', to: 'E12', occupied })],
      }).hazards,
    );
  expect([into(undefined), into(true)]).toEqual([['authority-conflict'], []]);
});

it('catches signalling that has gone wrong', () => {
  const exercise = start({
    scripted: ['signaller', 'driver'],
    trains: [east(0.95), east(1.6, { id: '3' })],
    script: [route(0, 'E11', 'E12')],
  });
  const { world } = exercise.railway;
  world.obstacleOn = () => undefined;
  expect(kinds(exercise.runFor(5000).monitor.hazards)).toEqual(['authority-conflict']);
  expect(trainIn(exercise).room).toBe(1_050_000);
});
