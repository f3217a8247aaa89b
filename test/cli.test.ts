import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'sporklar-'));
afterAll(() => rmSync(folder, { recursive: true }));

const sporklar = (...args) =>
  spawnSync(process.execPath, [resolve('dist/cli/main.js'), ...args], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
function file(name, content) {
  writeFileSync(join(folder, name), content);
  return name;
}
const HEAD = 'format: 1\nnetwork: practice-line\nstart: 2026-03-02T08:00:00\nduration: 60\n';
const TRAIN = '{ id: 010, stock: SA, track: 1, km: 0.28, heading: east }';

it('prints a debrief, and exits with 0 when nothing is found', () => {
  const { status, stdout } = sporklar('run', 'lost-timetable');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/✓ 08:01:\d\d {2}ORS:PS\.25 .*No findings\./s)]);
  expect(sporklar('run', 'lost-timetable', '--lang', 'da').stdout).toContain('Ingen regelbrud.');
});

it('heads each procedure of a debrief with what it is about', () => {
  const script = 'script: [{ at: 0, by: instructor, do: fault.start, fault: axle-counter, section: T13 }]';
  expect(sporklar('run', file('section.yaml', HEAD + script)).stdout).toMatch(/^ORS:PS\.323 .*, section T13$/m);
  expect(sporklar('run', 'wind-on-the-west-bridge').stdout).toMatch(/ Strong wind on the West Bridge$/m);
});

it('tells the Swedish control centre from the station master in a debrief', () => {
  expect(sporklar('run', 'trains-from-peberholm').stdout).toMatch(
    /DLC Malmö: Say: “May the train be sent.*Station master: /s,
  );
});

it('exits with 1 for a lapse, and records a run that stands on its own', () => {
  const lapsed = sporklar(
    'run',
    'data-radio-on-the-line',
    '--lapse',
    'ORS:PS.393',
    '--seed',
    '7',
    '--record',
    'run.yaml',
    '--json',
  );
  const { findings, digest } = JSON.parse(lapsed.stdout);
  expect([lapsed.status, findings[0].rule]).toEqual([1, 'ORS:PS.393']);
  expect(readFileSync(join(folder, 'run.yaml'), 'utf8')).not.toMatch(/lapse|PS\.393/);
  expect(JSON.parse(sporklar('run', 'run.yaml', '--json').stdout)).toMatchObject({ findings, digest });
});

it('runs a service day from GTFS, past midnight', () => {
  mkdirSync(join(folder, 'feed'));
  file('feed/stops.txt', 'stop_id,stop_name\nv,Vestby\nø,Østby\n');
  file('feed/routes.txt', 'route_id,route_short_name,route_type\nr,R,2\n');
  file('feed/trips.txt', 'route_id,service_id,trip_id\nr,s,a\nr,s,b\n');
  file('feed/calendar_dates.txt', 'service_id,date,exception_type\ns,20260302,1\n');
  file(
    'feed/stop_times.txt',
    'trip_id,arrival_time,departure_time,stop_id,stop_sequence\na,23:57:00,23:57:00,v,1\na,24:03:00,24:03:00,ø,2\nb,24:10:00,24:10:00,ø,1\nb,24:17:00,24:17:00,v,2\n',
  );
  const { status, stdout } = sporklar(
    'run',
    '--network',
    'practice-line',
    '--timetable',
    'feed',
    '--date',
    '2026-03-02',
    '--json',
  );
  expect([status, JSON.parse(stdout).timetable]).toEqual([
    0,
    { trips: 2, completed: 2, departures: 2, departuresWithin3Min: 1 },
  ]);
});

it('keeps the zeros of an id that is not quoted', () => {
  expect(
    JSON.parse(sporklar('run', file('zeros.yaml', `${HEAD}trains: [${TRAIN}]`), '--json').stdout).trains,
  ).toHaveProperty('010');
});

it('lists the rules and says a number', () => {
  expect(JSON.parse(sporklar('rules', '--json').stdout).find(({ id }) => id === 'ORS:PS.390')).toMatchObject({
    status: 'judged',
    exercise: 'data-radio-at-noerreport',
  });
  expect(sporklar('say', 'km', '23,1').stdout).toBe('kilometer to-tre-komma-et\n');
});

describe('bad input exits with 2 and names the file, the place and the cause', () => {
  const network = readFileSync('content/networks/practice-line.yaml', 'utf8').replace(
    'to: P2.diverging',
    'to: P2.straight',
  );
  it.each([
    [['run', 'nothing.yaml'], /"nothing.yaml" is neither a file nor a built-in exercise/],
    [
      ['run', file('a.yaml', `${HEAD}trains: [${TRAIN.replace('0.28', '9')}]`)],
      /a\.yaml: line 5:\d+, train 010: there is no km 9 on track "1"/,
    ],
    [
      ['run', file('b.yaml', `${HEAD}trains: [${TRAIN}, ${TRAIN.replace('010', '11')}]`)],
      /b\.yaml: line 5:\d+, train 11: train 010 is there/,
    ],
    [
      ['run', file('c.yaml', `${HEAD}script: [{ at: 0, by: signaller, do: point.lock, point: P7 }]`)],
      /c\.yaml: line 5:\d+, script\[0\] \(point\.lock\): There is no point "P7"/,
    ],
    [
      ['run', file('d.yaml', `${HEAD}script:\n  - { at: 0, by: signaller, do: route.sett }`)],
      /d\.yaml: line 6.*route\.set/,
    ],
    [
      ['run', file('e.yaml', HEAD.replace('practice-line', file('net.yaml', network)))],
      /net\.yaml: line \d+:5, link P1\.diverging – P2\.straight: .*wrong leg/,
    ],
    [['run', 'overrun', '--lapse', 'PS.390'], /--lapse: "PS\.390" is not a judged/],
    [['run', 'overrun', '--record', 'no/such/folder.yaml'], /folder\.yaml: the recording cannot be written/],
    [['run', '--network', 's-bane', '--date', '2026-02-30'], /--date: "2026-02-30" is not a date/],
    [['run', 'overrun', '--seed', 'x'], /whole number/],
    [['say', 'time', '25:00'], /25:00/],
  ])('%j', (args, message) => {
    expect(sporklar(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
});
