import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { east, fault, scenarioWith, west } from '../../../test/support/play.ts';
import { readScenario } from '../../formats/scenario-reader.ts';
import { toKmh } from '../../kernel/units.ts';
import { reportOf } from '../report.ts';
import { resultsOf } from '../review/results.ts';
import { standing } from './journal.ts';
import { replaying } from './lesson.ts';

const sit = (at, holder, seat) => ({ at: at * 1000, person: holder, deed: { kind: 'seat', holder, seat } });
const give = (at, person, seat, command) => ({ at: at * 1000, person, deed: { kind: 'command', seat, command } });

function replay(scenario, journal, until = Infinity) {
  const run = replaying(scenario, journal, until * 1000);
  for (;;) {
    const { done, value } = run.next();
    if (done) return value;
  }
}
const blame = ({ exercise, personOf }) =>
  exercise.judge.findings.map((finding) => [finding.rule, personOf.get(finding)]);

describe('a seat that changes hands', () => {
  it('lets the computer finish the procedure by the book, whenever people come and go', async () => {
    const { scenario } = await readScenario('data-radio-on-the-line');
    const anyVisits = fc.array(
      fc.tuple(
        fc.integer({ min: 1, max: 150 }),
        fc.integer({ min: 0, max: 12 }),
        fc.constantFrom('signaller', 'driver:10101'),
      ),
      { maxLength: 6 },
    );
    fc.assert(
      fc.property(anyVisits, (visits) => {
        let now = 0;
        const journal = visits.flatMap(([wait, stay, seat]) => [
          sit((now += wait), 'a', seat),
          sit((now += stay), 'a', null),
        ]);
        const { findings, hazards, trains } = reportOf(replay(scenario, journal).exercise);
        expect([findings, hazards, trains['10101'].km > 5.7]).toEqual([[], [], true]);
      }),
      { numRuns: 25 },
    );
  });

  it('has the computer take a train in hand that was left under full power', () => {
    const journal = [
      sit(0, 'a', 'driver:1'),
      give(1, 'a', 'driver:1', { do: 'train.drive', train: '1', speed: 400, effort: 100 }),
      sit(10, 'a', null),
    ];
    const { events, trains } = reportOf(
      replay(scenarioWith({ trains: [east(0.28, { to: 'Østby' })] }), journal).exercise,
    );
    expect([events, trains['1'].km > 5.7]).toEqual([[], true]);
  });

  it('follows a train through a new number, and is lost when the train leaves service', () => {
    const calls = (stations, from) =>
      stations.map((station, index) => ({ station, arrival: from + index * 180, departure: from + index * 180 }));
    const trips = [
      { number: '1', line: 'L', calls: calls(['Midtby', 'Østby'], 28_830) },
      { number: '2', line: 'L', calls: calls(['Østby', 'Midtby'], 29_300) },
    ];
    const scenario = scenarioWith({ duration: 1200, timetable: { stock: 'SA', trips } });
    const start = (at, train) => give(at, 'a', `driver:${train}`, { do: 'train.mode', train, mode: 'AM' });
    const journal = [sit(1, 'a', 'driver:1'), start(35, '1'), start(505, '2')];
    expect([100, 500, 1200].map((second) => replay(scenario, journal, second).seating.of('a')?.post.number)).toEqual([
      '1',
      '2',
      undefined,
    ]);
  });
});

describe('findings', () => {
  const failure = scenarioWith({
    duration: 200,
    trains: [east(0.95, { to: 'Østby' })],
    script: [fault(0, 'data-radio', { train: '1' })],
  });

  it('fall on whoever left the task undone', () => {
    expect(blame(replay(failure, [sit(0, 'a', 'signaller')]))).toEqual([['ORS:CS.46', 'a']]);
    expect(blame(replay(failure, [sit(0, 'a', 'signaller'), sit(30, 'a', null), sit(30, 'b', 'signaller')]))).toEqual([
      ['ORS:CS.46', 'b'],
    ]);
  });

  it('do not fall on someone who took over as the time ran out', () => {
    const lesson = replay(failure, [sit(0, 'a', 'signaller'), sit(115, 'a', null), sit(115, 'b', 'signaller')]);
    expect(blame(lesson)).toEqual([['ORS:CS.46', undefined]]);
    expect(resultsOf(lesson).map(({ rules }) => rules)).toEqual([[], []]);
  });

  it('from a lapse at one train fall on the computer, and at that train only', () => {
    const both = scenarioWith({ trains: [east(0.28, { to: 'Østby' }), west(5.72, { to: 'Vestby' })] });
    const lesson = replay(both, [
      sit(0, 'a', 'signaller'),
      { at: 0, person: 'i', deed: { kind: 'lapse', rule: 'ORS:Def.6', train: '2', on: true } },
    ]);
    expect(lesson.exercise.judge.findings[0]).toMatchObject({ rule: 'ORS:Def.6', by: 'driver:2' });
    expect(blame(lesson)[0]).toEqual(['ORS:Def.6', undefined]);
  });
});

it('gives the lever its share of the power and the brake, and holds the speed in neutral', () => {
  const lever = (at, speed, effort) => give(at, 'a', 'driver:1', { do: 'train.drive', train: '1', speed, effort });
  const journal = [sit(0, 'a', 'driver:1'), lever(1, 400, 40), lever(21, 38, 0), lever(31, 0, 40)];
  const scenario = scenarioWith({ trains: [east(0.28, { to: 'Østby' })] });
  const speeds = [21, 31, 41].map((second) =>
    toKmh(replay(scenario, journal, second).exercise.railway.world.vehicles[0].speed),
  );
  // 40 % of 1.3 m/s² for 20 s, and then of 1.0 m/s² for 10 s.
  expect(speeds).toEqual([37.4, 37.4, 23]);
});

it('takes back what came after a rewind, again and again', () => {
  const rewind = (at, to) => ({ at: at * 1000, deed: { kind: 'rewind', to: to * 1000 } });
  const journal = [
    sit(1, 'a', null),
    sit(5, 'b', null),
    sit(9, 'c', null),
    rewind(10, 5),
    sit(6, 'd', null),
    rewind(8, 2),
    sit(3, 'e', null),
  ];
  expect(
    [4, 5, 7].map((count) =>
      standing(journal.slice(0, count))
        .map(({ person }) => person)
        .join(''),
    ),
  ).toEqual(['ab', 'abd', 'ae']);
});
