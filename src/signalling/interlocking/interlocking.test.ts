import { describe, expect, it } from 'vitest';
import {
  driver,
  east,
  fault,
  kinds,
  play,
  route,
  runTo,
  runUntil,
  signaller,
  start,
  trainIn,
  west,
} from '../../../test/support/play.ts';

// km   0      1      2   2.4        3      3.6  4      5      6
// 1    |======+======+===P1=========+======P4===+======+======|
//                          \              /
// 2    |======+======+======P2======+====P3=====+======+======|
const scripted = ['signaller'];
const move = (at, point, position = 'diverging') => signaller(at, 'point.move', { point, position });
const lockedEdges = ({ railway: { network, signalling } }) =>
  network.edges.filter((edge) => signalling.interlocking.locks.heldTowards(edge));

describe('ORS:Def.172 routes', () => {
  it('go only to the next marker', () => {
    expect(play({ script: [route(0, 'E12', 'E14'), route(0, 'E12', 'E23')] }).outcomes).toEqual([
      'refused',
      'accepted',
    ]);
  });

  it('conflict when they oppose, or when only their overlaps meet', () => {
    const script = [
      route(0, 'E12', 'E13'),
      route(0, 'W13', 'W12'),
      route(0, 'W14', 'W13'),
      route(0, 'W15', 'W14'),
      route(0, 'W23', 'W22'),
    ];
    expect(play({ script }).outcomes).toEqual(['accepted', 'refused', 'refused', 'accepted', 'accepted']);
  });

  it('lock both ends of a crossover, and free them behind the train', () => {
    const script = [route(0, 'E12', 'E13'), move(5, 'P2'), move(200, 'P2')];
    const { outcomes, trains } = play({ scripted, trains: [east(1.95)], script });
    expect(outcomes).toEqual(['accepted', 'refused', 'accepted']);
    expect(trains['1'].km).toBeCloseTo(2.995, 2);
  });

  it('ORS:Def.490 give no authority until the points are detected', () => {
    const exercise = runTo(start({ scripted, trains: [east(1.95)], script: [route(0, 'E12', 'E23')] }), 3);
    expect(trainIn(exercise).authority.end).toBe(50_000);
    expect(trainIn(runTo(exercise, 8)).authority.end).toBe(1_050_000);
  });

  it('go to the train nearest the marker', () => {
    const { trains } = play({
      scripted,
      trains: [east(1.5), east(1.9, { id: '3' })],
      script: [route(0, 'E12', 'E13')],
    });
    expect([trains['1'].km, trains['3'].km > 2.9]).toEqual([1.5, true]);
  });

  it('leave no lock behind when a train turns round', () => {
    const exercise = start({
      scripted,
      trains: [east(2.1, { to: 'Østby' })],
      script: [signaller(1, 'train.stop', { train: '1' })],
    });
    expect(lockedEdges(runTo(exercise, 5))).not.toEqual([]);
    exercise.railway.signalling.reverse(trainIn(exercise));
    expect(lockedEdges(exercise)).toEqual([]);
  });
});

describe('points', () => {
  it('ORS:Def.136 stay put under a local lock, at either end', () => {
    const script = [
      signaller(0, 'point.lock', { point: 'P1' }),
      move(1, 'P2'),
      route(1, 'E12', 'E23'),
      signaller(2, 'point.unlock', { point: 'P2' }),
      move(3, 'P1'),
    ];
    expect(play({ script }).outcomes).toEqual(['accepted', 'refused', 'refused', 'accepted', 'accepted']);
  });

  it('do not move under a train, or in a section where a silent one could be anywhere', () => {
    expect(play({ trains: [east(2.45)], script: [move(0, 'P2')] }).outcomes).toEqual(['refused']);
    const script = [move(0, 'P1'), fault(10, 'data-radio', { train: '1' }), move(11, 'P1', 'straight')];
    expect(play({ scripted, trains: [east(2.2)], script }).outcomes).toEqual(['accepted', 'accepted', 'refused']);
  });

  it('ORS:Def.85 without detection end the authority at the marker before', () => {
    const { trains } = play({
      scripted,
      trains: [east(0.28, { to: 'Østby' })],
      script: [fault(0, 'point-detection', { point: 'P1' })],
    });
    expect(trains['1'].km).toBeCloseTo(1.995, 2);
  });
});

describe('ORS:Def.286 manual release', () => {
  const approaching = () =>
    start({ scripted, trains: [east(0.28)], script: [route(0, 'E11', 'E12'), route(0, 'E12', 'E13')] });
  const release = { do: 'route.release', from: 'E12' };
  const throwP1 = { do: 'point.move', point: 'P1', position: 'diverging' };

  it('frees a route at once when the train can stop short of it', () => {
    const exercise = runTo(approaching(), 20);
    exercise.give('signaller', release);
    expect(runTo(exercise, 21).give('signaller', throwP1)).toBeUndefined();
    expect(trainIn(exercise.runFor()).vehicle.odometer).toBeLessThan(1_720_000);
    expect(exercise.history.notable).toEqual([]);
  });

  it('keeps it locked until a train that cannot stop short has stopped', () => {
    const exercise = approaching();
    const { vehicle } = trainIn(exercise);
    runUntil(exercise, () => vehicle.odometer > 1_650_000).give('signaller', release);
    exercise.step();
    while (!vehicle.standsStill) {
      expect(exercise.give('signaller', throwP1)?.rule).toBe('ORS:Def.172');
      exercise.step();
    }
    expect(kinds(exercise.runFor().history.notable)).toEqual(['emergency-brake']);
    expect([lockedEdges(exercise), exercise.monitor.hazards]).toEqual([[], []]);
  });
});

describe('technical protection', () => {
  it('ORS:Def.251 keeps trains and routes out of a blocked section until it is lifted', () => {
    const script = [
      signaller(0, 'section.block', { section: 'T13' }),
      route(1, 'W14', 'W13'),
      signaller(300, 'section.unblock', { section: 'T13' }),
    ];
    const exercise = runTo(start({ scripted, trains: [east(0.28, { to: 'Østby' })], script }), 299);
    expect(trainIn(exercise).vehicle.head.edge.section.id).toBe('T12');
    expect(exercise.outcomes.get(1).rule).toBe('ORS:Def.251');
    expect(trainIn(exercise.runFor()).working.finished).toBe(true);
  });

  it('ORS:Def.253 keeps electric trains out of a blocked segment', () => {
    const { trains } = play({
      scripted,
      trains: [west(5.72, { to: 'Vestby' })],
      script: [signaller(0, 'power.block-electric', { segment: 'K1' })],
    });
    expect(trains['2'].km).toBeCloseTo(3.005, 2);
  });

  it('ORS:Def.105 ends authorities before a section that shows occupied, in either direction', () => {
    const script = [fault(0, 'axle-counter', { section: 'T13' }), fault(0, 'axle-counter', { section: 'T21' })];
    const { trains } = play({ scripted, trains: [east(0.28, { to: 'Østby' }), west(5.72, { to: 'Vestby' })], script });
    expect([trains['1'].km, trains['2'].km].map(Math.round)).toEqual([3, 2]);
  });
});

it('lets a driver work only their own train', () => {
  expect(() =>
    start({ trains: [east(1.5)], script: [{ ...driver(0, 'train.drive', { speed: 10 }), by: 'driver:2' }] }),
  ).toThrow(/script\[0\].*only their own train/);
});
