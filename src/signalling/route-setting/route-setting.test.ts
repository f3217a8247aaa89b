import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { east, fault, play, PRACTICE_LINE, runTo, signaller, start, trainIn } from '../../../test/support/play.ts';
import { readServiceDay } from '../../formats/scenario-reader.ts';

const EIGHT = 8 * 3600;
const trip = (number, minute, stations, minutesApart = 3) => ({
  number: String(number),
  line: 'L',
  calls: stations.map((station, index) => ({
    station,
    arrival: EIGHT + (minute + index * minutesApart) * 60,
    departure: EIGHT + (minute + index * minutesApart) * 60,
  })),
});
const EASTWARDS = ['Vestby', 'Midtby', 'Østby'];
const timetable = (trips) => ({ stock: 'SA', trips });

//  Vestby            Midtby             Østby
//  |==1======P1=======1=======P2=======1==|      one platform at each end
//              \======L======/
const pair = (track, km) => ['east', 'west'].map((faces) => ({ id: `${faces}-${track}-${km}`, track, km, faces }));
const singleTrack = (directions) => ({
  format: 1,
  name: 'single-track',
  tracks: [
    { id: '1', fromKm: 0, toKm: 6, speed: 90 },
    { id: 'L', fromKm: 2.5, toKm: 3.3, speed: 60, normal: directions ? 'west' : undefined },
  ],
  directions: directions ? [{ track: '1', fromKm: 2.45, toKm: 3.35, normal: 'east' }] : [],
  points: [
    { id: 'P1', track: '1', km: 2.4, opens: 'east' },
    { id: 'P2', track: '1', km: 3.4, opens: 'west' },
  ],
  links: [
    { from: 'P1.diverging', to: 'L.west', speed: 50 },
    { from: 'L.east', to: 'P2.diverging', speed: 50 },
  ],
  bufferStops: [
    { id: 'W', track: '1', end: 'west' },
    { id: 'E', track: '1', end: 'east' },
  ],
  markers: [
    ...[0.35, 1.2, 2.2, 2.75, 3.05, 3.6, 4.6, 5.65].flatMap((km) => pair('1', km)),
    ...pair('L', 2.75),
    ...pair('L', 3.05),
  ],
  stations: [
    { name: 'Vestby', code: 'V', platforms: [{ track: '1', fromKm: 0.1, toKm: 0.3 }] },
    { name: 'Midtby', code: 'M', platforms: ['1', 'L'].map((track) => ({ track, fromKm: 2.8, toKm: 3 })) },
    { name: 'Østby', code: 'Ø', platforms: [{ track: '1', fromKm: 5.7, toKm: 5.9 }] },
  ],
});

describe('ORS:Def.485 automatic route setting', () => {
  const anyTrips = fc.array(
    fc.record({ minute: fc.integer({ min: 1, max: 40 }), eastwards: fc.boolean(), from: fc.nat(1), to: fc.nat(1) }),
    { minLength: 4, maxLength: 14 },
  );

  it.each([
    ['single track with a passing loop', singleTrack(true)],
    ['single track whose loop has no normal directions', singleTrack(false)],
    ['the practice line, whose termini have no crossovers', PRACTICE_LINE],
  ])('completes any timetable, however impossible its times, on %s', (_, network) => {
    fc.assert(
      fc.property(anyTrips, (wishes) => {
        const trips = wishes.map(({ minute, eastwards, from, to }, index) =>
          trip(index + 1, minute, (eastwards ? EASTWARDS : EASTWARDS.toReversed()).slice(from, from ? 3 : 3 - to)),
        );
        const report = play({ network, duration: 4 * 3600, timetable: timetable(trips) });
        expect([report.timetable.completed, report.hazards, report.findings, report.events]).toEqual([
          trips.length,
          [],
          [],
          [],
        ]);
        expect(
          report.exercise.railway.network.edges.filter((edge) =>
            report.exercise.railway.signalling.interlocking.locks.heldTowards(edge),
          ),
        ).toEqual([]);
      }),
      { numRuns: Number(process.env.RUNS ?? 30) },
    );
  });

  it('lets two trains cross at the loop on time', () => {
    const report = play({
      network: singleTrack(true),
      duration: 900,
      timetable: timetable([trip(1, 1, EASTWARDS), trip(2, 1, EASTWARDS.toReversed())]),
    });
    expect([report.timetable.completed, report.delay.trains]).toEqual([2, []]);
  });

  it('leaves a train alone once it is switched off for it', () => {
    const script = [
      signaller(0, 'train.automatic', { train: '1', on: false }),
      signaller(100, 'train.automatic', { train: '1', on: true }),
    ];
    const exercise = start({ trains: [east(0.28, { to: 'Østby' })], script });
    expect([99, 120].map((second) => trainIn(runTo(exercise, second)).path.length > 0)).toEqual([false, true]);
  });
});

describe('ORS:Def.80 the online timetable', () => {
  const thereAndBack = {
    duration: 1800,
    timetable: timetable([trip(1, 1, EASTWARDS), trip(2, 12, EASTWARDS.toReversed())]),
  };

  it('turns a train into its next trip, under the new number', () => {
    const exercise = start(thereAndBack);
    const { vehicle } = trainIn(runTo(exercise, 120), '1');
    expect(trainIn(runTo(exercise, 600), '2').vehicle).toBe(vehicle);
    expect(vehicle.direction).toBe('west');
  });

  it('gives the return trip another train when this one is expected to stay failed', () => {
    const report = play({ ...thereAndBack, script: [fault(90, 'train', { train: '1', minutes: 60 })] });
    expect(report.timetable).toMatchObject({ trips: 2, completed: 1 });
  });

  it('lets a renumbered train take over a trip that has not started', () => {
    const report = play({
      duration: 1200,
      timetable: timetable([trip(7, 5, EASTWARDS)]),
      trains: [east(0.29)],
      script: [signaller(10, 'train.renumber', { train: '1', number: '7' })],
    });
    expect([report.timetable.completed, report.trains]).toEqual([1, {}]);
  });

  it('names a trip that the network cannot carry', () => {
    expect(() => start({ timetable: timetable([trip(9, 1, ['Midtby', 'Vestby', 'Østby'])]) })).toThrow(
      /trip 9: no track leads through its stations in order/,
    );
  });
});

it("runs the S-bane's own morning on time, with all seven lines", async () => {
  const day = await readServiceDay('s-bane', 's-bane', '2026-03-02', () => undefined);
  const report = play({ ...day, duration: 4 * 3600 });
  expect(new Set(day.timetable.trips.map(({ line }) => line)).size).toBe(7);
  expect([report.findings, report.hazards, report.events, report.delay.trains]).toEqual([[], [], [], []]);
  expect(report.timetable.completed).toBeGreaterThan(250);
});
