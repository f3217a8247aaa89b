import { describe, expect, it } from 'vitest';
import { east, fault, order, play, route, signaller, west } from '../../../../test/support/play.ts';

// Train 1 stands without data radio at E12. The area is T12, with P1, and the section beyond is T13.
// km   1      2   2.4        3      3.6  4      5
// 1    +====1>+===P1=========+======P4===+======+
//                   \              /
// 2    +======+======P2======+====P3=====+======+
const silent = fault(0, 'data-radio', { train: '1' });
const lock = (point) => signaller(1, 'point.lock', { point });
const past = (fields) => order(5, { from: 'E12', to: 'E13', ...fields });

function breaches(rule, script, others = [], more = {}) {
  const { findings } = play({
    scripted: ['signaller', 'driver:9'],
    duration: 110,
    trains: [east(1.95), ...others],
    script,
    ...more,
  });
  return findings.filter((finding) => finding.rule === rule).map(({ text }) => text);
}
const securing = (script, others) => breaches('ORS:PS.390', [silent, ...script], others);
const other = (heading, km, track = '1') => ({ id: '9', stock: 'SA', track, km, heading });

describe('ORS:PS.390 condition 1: points', () => {
  it('are secured by a local lock at either end of the crossover, or by a route for the train', () => {
    for (const secure of [lock('P1'), lock('P2'), route(1, 'E12', 'E13')])
      expect(securing([secure, ...past()])).toEqual([]);
  });

  it("are not secured by nothing, or by another train's route over the far end", () => {
    for (const script of [[], [route(1, 'W23', 'W22')]])
      expect(securing([...script, ...past()])).toEqual(['Point P1 is not locked (condition 1).']);
  });

  it('must lie the way that the order goes', () => {
    expect(securing([lock('P1'), ...past({ to: 'E23' })])).toEqual([
      'Point P1 lies the wrong way (condition 1).',
      'Point P2 lies the wrong way (condition 1).',
    ]);
    expect(
      securing([
        signaller(0, 'point.move', { point: 'P1', position: 'diverging' }),
        lock('P1'),
        ...past({ to: 'E23' }),
      ]),
    ).toEqual([]);
  });

  it('are judged the same westwards', () => {
    const script = [fault(0, 'data-radio', { train: '2' }), ...order(5, { train: '2', from: 'W24', to: 'W23' })];
    expect(breaches('ORS:PS.390', script, [west(4.05)])).toEqual(['Point P3 is not locked (condition 1).']);
    expect(breaches('ORS:PS.390', [lock('P3'), ...script], [west(4.05)])).toEqual([]);
  });
});

describe('ORS:PS.390 conditions 2 to 5: other trains', () => {
  const withOther = (train, routes = [], fields = {}) => securing([...routes, lock('P1'), ...past(fields)], [train]);

  it('2: one in the area, unless the order is into an occupied track', () => {
    expect(withOther(other('east', 2.9))).toEqual(['The area is not clear: train 9 is in it (condition 2).']);
    expect(withOther(other('east', 2.9), [], { occupied: true })).toEqual([]);
  });

  it('3: one with an authority in the area, but not one that follows', () => {
    expect(withOther(other('east', 2.9), [route(0, 'E13', 'E14')], { occupied: true })).toEqual([
      'Train 9 has permission to run in the area (condition 3).',
    ]);
    expect(withOther(other('east', 0.9), [route(0, 'E11', 'E12')])).toEqual([]);
  });

  it('4: one with an authority into the section beyond, from the far end or the other track', () => {
    const into = ['Train 9 has permission to run into the section beyond (condition 4).'];
    expect(withOther(other('west', 4.05), [route(0, 'W14', 'W13')])).toEqual(into);
    expect(withOther(other('east', 2.95, '2'), [route(0, 'E23', 'E14')])).toEqual(into);
    expect(withOther(other('west', 4.05, '2'), [route(0, 'W24', 'W23')])).toEqual([]);
  });

  it('5: one in the section beyond with an authority towards the area, but not one that stands or leaves', () => {
    expect(withOther(other('west', 3.8), [signaller(0, 'train.route', { train: '9', to: 'W13' })])).toEqual([
      'Train 9 has permission to run towards the area in the section beyond (condition 5).',
    ]);
    expect(withOther(other('west', 3.8))).toEqual([]);
    expect(withOther(other('east', 3.8), [route(0, 'E14', 'E15')])).toEqual([]);
  });

  it("counts another train's written order as a permission", () => {
    const first = [
      fault(0, 'data-radio', { train: '9' }),
      lock('P4'),
      ...order(2, { train: '9', from: 'W14', to: 'W13' }, '100'),
    ];
    expect(withOther(other('west', 4.05), first)).toEqual([
      'Train 9 has permission to run into the section beyond (condition 4).',
    ]);
  });
});

it('ORS:PS.390 an order is the last resort, and reaches past a marker only if the driver can see it', () => {
  expect(breaches('ORS:PS.390', [lock('P1'), ...past()])).toEqual([
    'The signalling could still have given the train an authority.',
  ]);
  const far = (fields) =>
    breaches(
      'ORS:PS.390',
      [fault(0, 'data-radio', { train: '2' }), ...order(5, { train: '2', ...fields })],
      [west(5.6)],
    );
  expect(far({ from: 'W25', to: 'W24' })).toEqual(['The order reaches past a marker that the driver cannot see.']);
  expect(far({ from: '5.6', to: 'W25' })).toEqual([]);
});

it('ORS:PS.391 allows for a block on electric trains and a faulty staff crossing in the area only', () => {
  const given = (before, fields) => breaches('ORS:PS.391', [silent, before, ...past(fields)]).length;
  const block = (segment) => signaller(0, 'power.block-electric', { segment });
  const broken = (crossing) => fault(0, 'staff-crossing', { crossing });
  expect([given(block('K1')), given(block('K2'))]).toEqual([1, 0]);
  expect([given(broken('X1')), given(broken('X1'), { unprotectedCrossing: true }), given(broken('X2'))]).toEqual([
    1, 0, 0,
  ]);
});

it('ORS:PS.393 states the lowest restriction under 40 km/h in the area, a section that shows occupied, and the endpoint', () => {
  const slow = (speed, fromKm = 2.2, track = '1') => ({
    id: `H${fromKm}`,
    track,
    fromKm,
    toKm: fromKm + 0.1,
    speed,
    state: 'active',
  });
  const given = (restrictions, fields, before = []) =>
    breaches('ORS:PS.393', [silent, ...before, ...past(fields)], [], { restrictions }).length;
  expect([
    given([slow(30), slow(10, 2.6)], { maxSpeed: 30 }),
    given([slow(30), slow(10, 2.6)], { maxSpeed: 10 }),
  ]).toEqual([1, 0]);
  expect([given([slow(40)]), given([slow(20, 3.2)]), given([slow(20, 2.2, '2')])]).toEqual([0, 0, 0]);
  const miscount = [fault(0, 'axle-counter', { section: 'T12' })];
  expect([given([], {}, miscount), given([], { occupied: true }, miscount)]).toEqual([1, 0]);
  expect([given([], { to: undefined }), given([], { to: 'W11' })]).toEqual([1, 1]);
});

it('ORS:PS.394 keeps the point locked until the train has passed it, and other trains out', () => {
  const later = (line, others) =>
    breaches('ORS:PS.394', [silent, lock('P1'), ...past(), line], others, { duration: 200 }).length;
  const unlock = (at) => signaller(at, 'point.unlock', { point: 'P2' });
  expect([later(unlock(60)), later(unlock(125))]).toEqual([1, 0]);
  expect([
    later(route(60, 'W14', 'W13'), [other('west', 4.05)]),
    later(route(60, 'W24', 'W23'), [other('west', 4.05, '2')]),
  ]).toEqual([1, 0]);
});

it('ORS:CS.22 lets an authorisation number be used again after midnight', () => {
  const twice = (start) =>
    breaches('ORS:CS.22', [...order(0, { form: 'hold' }), ...order(60, { form: 'hold' })], [], { start }).length;
  expect([twice('2026-03-02T23:50:00'), twice('2026-03-02T23:59:00')]).toEqual([1, 0]);
});
