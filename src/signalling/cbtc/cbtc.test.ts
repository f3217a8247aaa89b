import { describe, expect, it } from 'vitest';
import {
  driver,
  east,
  fault,
  kinds,
  order,
  play,
  PRACTICE_LINE,
  route,
  runTo,
  runUntil,
  signaller,
  start,
  trainIn,
} from '../../../test/support/play.ts';
import { kmh, toKmh } from '../../kernel/units.ts';

const through = east(0.28, { to: 'Østby' });
const byHand = { scripted: ['signaller', 'driver'] };
const mode = (at, name) => driver(at, 'train.mode', { mode: name });

/** The top speed while any part of the train was between two kilometres, and where it first went faster again. */
function speedThrough(fields, fromKm, toKm) {
  const exercise = start({ trains: [through], ...fields });
  const { vehicle } = trainIn(exercise);
  const km = (reading) => 0.28 + reading / 1e6;
  let top = 0;
  runUntil(exercise, () => {
    if (km(vehicle.odometer) > fromKm && km(vehicle.tail) < toKm) top = Math.max(top, vehicle.speed);
    return km(vehicle.tail) > toKm + 0.1;
  });
  return { top: toKmh(top), after: toKmh(vehicle.speed) };
}

describe('speed limits hold from the front reaching them until the tail has cleared them', () => {
  it('ORS:Def.77 a temporary restriction', () => {
    const { top, after } = speedThrough(
      { restrictions: [{ id: 'H', track: '1', fromKm: 1.5, toKm: 1.6, speed: 30, state: 'active' }] },
      1.5,
      1.6,
    );
    expect(top).toBe(30);
    expect(after).toBeGreaterThan(40);
  });

  it('a line speed', () => {
    expect(
      speedThrough(
        { network: { ...PRACTICE_LINE, speeds: [{ track: '1', fromKm: 4.2, toKm: 4.4, speed: 50 }] } },
        4.2,
        4.4,
      ).top,
    ).toBe(50);
  });

  it('but not a restriction that is only planned', () => {
    expect(
      speedThrough(
        { restrictions: [{ id: 'H', track: '1', fromKm: 1.5, toKm: 1.6, speed: 30, state: 'planned' }] },
        1.5,
        1.6,
      ).top,
    ).toBe(90);
  });
});

it('climbs more slowly, and still stops at the platform on a steep fall', () => {
  const on = (permille) => ({
    network: { ...PRACTICE_LINE, gradients: [{ track: '1', fromKm: 0, toKm: 6, permille }] },
    trains: [through],
  });
  const speedAfter20s = (permille) => trainIn(runTo(start(on(permille)), 20)).vehicle.speed;
  expect(speedAfter20s(30)).toBeLessThan(speedAfter20s(0) - kmh(10));
  expect(play(on(-35))).toMatchObject({ events: [], hazards: [], trains: { 1: { km: 5.89 } } });
});

it('ORS:Def.496 lets a train follow another through the same section, and keeps a gap when that one stops', () => {
  const { trains, hazards, events } = play({ trains: [through, east(0.5, { id: '3', to: 'Midtby' })] });
  expect(trains['3'].km).toBe(2.89);
  expect(trains['1'].km).toBeCloseTo(2.89 - 0.08378 - 0.025, 2);
  expect([hazards, events]).toEqual([[], []]);
});

describe('ORS:Def.153 overspeed', () => {
  it('warns at 2 km/h over, and applies the service brake later, which lets go at the permitted speed', () => {
    const exercise = start({ ...byHand, trains: [through], script: [driver(1, 'train.drive', { speed: 120 })] });
    const train = trainIn(exercise);
    const speedWhen = (condition) => toKmh(runUntil(exercise, condition) && train.vehicle.speed);
    expect(speedWhen(() => train.overspeedWarning)).toBeCloseTo(92.7, 0);
    expect(speedWhen(() => train.serviceBrakeSince)).toBeCloseTo(95.2, 0);
    expect(Math.abs(speedWhen(() => !train.serviceBrakeSince) - 90)).toBeLessThan(1);
    expect(train.emergencyBrake).toBeUndefined();
  });

  it('applies the emergency brake at 7 km/h over, and holds it to a standstill', () => {
    const script = [
      mode(0, 'RM25'),
      driver(1, 'train.drive', { speed: 60 }),
      driver(9, 'brake.release'),
      driver(60, 'brake.release'),
    ];
    const { events, trains, outcomes } = play({ ...byHand, trains: [east(0.28)], script });
    expect(kinds(events)).toEqual(['overspeed-warning', 'service-brake', 'emergency-brake']);
    expect(outcomes.slice(2)).toEqual(['refused', 'accepted']);
    expect(trains['1'].speed).toBe(0);
  });
});

it('ORS:Def.40 ORS:Def.68 stops a driver short of the end of authority from any speed, however often he tries', () => {
  for (const speed of [5, 30, 60, 90]) {
    const tries = [400, 500, 600].flatMap((at) => [driver(at, 'brake.release'), driver(at, 'train.drive', { speed })]);
    const script = [route(0, 'E12', 'E13'), driver(1, 'train.drive', { speed }), ...tries];
    const { trains, hazards } = play({ ...byHand, duration: 1200, trains: [east(1.99)], script });
    expect(trains['1'].km).toBeGreaterThan(2.9);
    expect(trains['1'].km).toBeLessThanOrEqual(3);
    expect(hazards).toEqual([]);
  }
});

describe('modes', () => {
  it('ORS:Def.1 ORS:Def.4 AM gives way to SM at the controller and at a scheduled stop', () => {
    const script = [mode(2, 'AM'), driver(20, 'train.drive', { speed: 50 }), mode(30, 'AM')];
    const exercise = start({ scripted: ['driver'], trains: [east(0.28, { to: 'Midtby' })], script });
    expect([1, 10, 25, 40, 300].map((second) => trainIn(runTo(exercise, second)).mode)).toEqual([
      'SM',
      'AM',
      'SM',
      'AM',
      'SM',
    ]);
  });

  it('ORS:Def.10 ORS:Def.318 RM starts at 25 km/h, at a standstill, and can be raised to 40', () => {
    const script = [
      mode(0, 'RM40'),
      mode(0, 'RM25'),
      mode(0, 'RM40'),
      driver(1, 'train.drive', { speed: 40, toKm: 0.9 }),
      mode(20, 'RM25'),
    ];
    const { outcomes, trains, events } = play({ ...byHand, trains: [east(0.28)], script });
    expect(outcomes).toEqual(['refused', 'accepted', 'accepted', 'accepted', 'refused']);
    expect([trains['1'].exactMode, trains['1'].topSpeed, trains['1'].km, events]).toEqual(['RM40', 40, 0.9, []]);
  });

  it('ORS:Def.481 RM gives way to SM by itself once supervision is possible, and that ends the order', () => {
    const script = [fault(0, 'data-radio', { train: '1', clearsAfter: 200 }), ...order(10, { from: 'E11', to: 'E12' })];
    const { trains, exercise } = play({ scripted: ['signaller'], trains: [east(0.95, { to: 'Østby' })], script });
    expect([trains['1'].km, exercise.railway.orders.all[0].ended]).toEqual([5.89, 'supervised']);
  });

  it('ORS:Def.346 ORS:Def.785 CM must be offered, is confirmed at 25 km/h at most, and closes up to the train ahead', () => {
    const trains = [through, east(2.88, { id: '3' })];
    const offer = (at) => signaller(at, 'train.offer-cm', { train: '1' });
    const early = play({
      ...byHand,
      trains,
      script: [mode(2, 'AM'), offer(3), mode(100, 'CM'), offer(100), mode(100, 'CM')],
    });
    expect(early.script.map(({ reason }) => reason)).toEqual([
      undefined,
      "No train stands in this train's route.",
      'CM has not been offered.',
      undefined,
      'The train is above 25 km/h.',
    ]);
    const { trains: after, hazards } = play({ trains, script: [offer(100)] });
    expect([after['1'].mode, after['1'].km, hazards]).toEqual(['CM', 2.793, []]);
  });
});

describe('ORS:Def.29 the emergency brake', () => {
  it('ORS:Def.47 is applied by a stop order, and the train moves again only once both are lifted', () => {
    const script = [
      signaller(30, 'train.stop', { train: '1' }),
      signaller(100, 'train.lift-stop', { train: '1' }),
      signaller(200, 'brake.release', { train: '1' }),
    ];
    const exercise = start({ scripted: ['signaller'], trains: [through], script });
    expect([25, 99, 199, 220].map((second) => trainIn(runTo(exercise, second)).vehicle.standsStill)).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });

  it('is applied when a moving train loses its data radio, and not to one that stands', () => {
    const lost = (at) =>
      play({ scripted: ['signaller'], trains: [through], script: [fault(at, 'data-radio', { train: '1' })] });
    expect([lost(30).events, lost(0).events]).toEqual([
      [{ kind: 'emergency-brake', at: 30, train: '1', cause: 'data-radio' }],
      [],
    ]);
  });

  it('ORS:Def.100 is applied to trains in the neighbouring section when one is isolated', () => {
    const { events } = play({
      scripted: ['signaller'],
      trains: [east(1.1, { id: '3', to: 'Østby' }), east(0.28)],
      script: [driver(10, 'train.isolate')],
    });
    expect(events).toEqual([{ kind: 'emergency-brake', at: 10, train: '3', cause: 'isolation-nearby' }]);
  });
});

it('ORS:Def.159 holds a train that is marked as failed until the marking is removed', () => {
  const script = [
    signaller(0, 'train.mark-failed', { train: '1' }),
    signaller(100, 'train.unmark-failed', { train: '1' }),
  ];
  const exercise = start({ scripted: ['signaller'], trains: [through], script });
  expect([99, 110].map((second) => trainIn(runTo(exercise, second)).vehicle.odometer > 0)).toEqual([false, true]);
});

it('ORS:Def.13 refuses a train number that is in use, and frees the old one', () => {
  const renumber = (train, number) => signaller(0, 'train.renumber', { train, number });
  const { outcomes } = play({
    trains: [east(0.5), east(1.5, { id: '3' })],
    script: [renumber('1', '3'), renumber('1', '5'), renumber('3', '1')],
  });
  expect(outcomes).toEqual(['refused', 'accepted', 'accepted']);
});
