import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { BRANCH } from '../../test/support/own-files.ts';
import { Exercise } from '../exercise/exercise.ts';
import { readScenario, readServiceDay } from './scenario-reader.ts';

const folder = mkdtempSync(join(tmpdir(), 'sporklar-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
const HEAD = 'format: 1\nnetwork: practice-line\nstart: 2026-03-02T08:00:00\nduration: 60\n';
const PATTERN = `format: 1
stock: SA
services:
  - { line: A, firstNumber: 101, first: 8:00, last: 8:20, every: 20, calls: [[Vestby, 0], [Østby, 6:30]] }
  - { line: A, firstNumber: 102, first: 8:10, last: 8:10, every: 20, calls: [[Østby, 0], [Midtby, 3]] }`;
const STOCK =
  '{ id: MF, length: 59, weight: 97, power: 1.2e3, maxSpeed: 180, acceleration: 1.000, braking: 1.200, electric: no }';

const scenario = async (lines: string) => (await readScenario(file('a.yaml', HEAD + lines))).scenario;
const day = (timetable: string, network = 'practice-line') =>
  readServiceDay(network, timetable, '2026-03-02', () => undefined);

describe('a scenario', () => {
  it('takes three decimals where they cannot be thousands', async () => {
    const { trains, stock } = await scenario(
      `stock: [${STOCK}]\ntrains: [{ id: 1, stock: MF, track: 1, km: 1.800, heading: east }]`,
    );
    expect([trains[0].km, stock[0].braking]).toEqual([1.8, 1.2]);
  });

  it('finds a timetable by a Windows path, under the name that Notepad gave it', async () => {
    mkdirSync(join(folder, 'plans'));
    file('plans/day.yaml.txt', PATTERN.replace('SA', 'MF'));
    const { timetable } = await scenario(`stock: [${STOCK}]\ntimetable: plans\\day.yaml.txt`);
    expect([timetable.stock, timetable.trips.map(({ number }) => number)]).toEqual(['MF', ['101', '103', '102']]);
  });

  const startingAt = async (start: string) =>
    (await readScenario(file('a.yaml', HEAD.replace('2026-03-02T08:00:00', start)))).scenario.start;

  it.each([
    ['02.03.2026 8.00', '2026-03-02 8.00'],
    ['2/3-2026 kl. 8.00', '2026-03-02 8.00'],
    ['2. marts 2026 kl. 08:00', '2026-03-02 08:00'],
    ['31 Oct 2026 08:00:00', '2026-10-31 08:00:00'],
    ['31/03/2026 08:00', '2026-03-31 08:00'],
    ['2026/03/02T08:00', '2026-03-02 08:00'],
    ['02.03.2026', '2026-03-02'],
  ])('starts at %s', async (written, start) => expect(await startingAt(written)).toBe(start));

  it.each([
    ['02/03/2026 08:00', 'unclear whether the day or the month comes first'],
    ['2. mandag 2026', 'expected a Danish local time'],
    ['30.02.2026 08:00', 'expected a Danish local time'],
  ])('refuses to start at %s', (written, cause) => expect(startingAt(written)).rejects.toThrow(cause));

  it('refuses the same stock twice', () =>
    expect(scenario(`stock: [${STOCK}, ${STOCK}]`)).rejects.toThrow(/a\.yaml: line 5:\d+, stock: "MF" is given twice/));

  it.each([
    [
      'trains:\n  - id: 1\n    stock: SA\n    track: 1\n    km: 95\n    heading: east',
      'line 9:5, train 1: there is no km 95',
    ],
    [
      'script:\n  - { at: 0, by: signaller, do: route.release, from: E19 }',
      'line 6:5, script[0] (route.release): There is no',
    ],
    ['seed: 2\noverlays: [SSB-0]', 'line 6:1, overlays: there is no overlay'],
    ['timetable: lost.yaml', 'line 5:1, timetable: "lost.yaml" is neither'],
  ])('gives the line of a fault in its set-up (%#)', async (lines, message) => {
    const setUp = readScenario(file('a.yaml', HEAD + lines)).then(({ scenario, placing }) =>
      placing(() => new Exercise(scenario)),
    );
    await expect(setUp).rejects.toThrow(`a.yaml: ${message}`);
  });

  it('gives the line of a fault in its network, in a file or in place', async () => {
    const network = BRANCH.replace('km: 0.35', 'km: 350');
    const named = HEAD.replace('practice-line', file('branch.yaml', network));
    await expect(readScenario(file('a.yaml', named))).rejects.toThrow(/branch\.yaml: line 15:\d+, marker E1: km 350/);
    const inPlace = `${HEAD.replace('network: practice-line\n', '')}network:\n${network.replace(/^/gm, '  ')}`;
    await expect(readScenario(file('a.yaml', inPlace))).rejects.toThrow(/a\.yaml: line 19:\d+, marker E1: km 350/);
  });

  it('notes a script line after the end', async () => {
    const notes = [];
    const script = [60, 61].map((at) => `{ at: ${at}, by: signaller, do: log.write, text: x }`);
    await readScenario(file('a.yaml', `${HEAD}script: [${script.join()}]`), (note) => notes.push(note));
    expect(notes).toEqual([expect.stringContaining('script[1] comes after the end')]);
  });
});

describe('a service pattern', () => {
  it('may name stations and stock in any letter case', async () => {
    const { timetable } = await day(file('p.yaml', PATTERN.replace('SA', 'sa').replaceAll('Østby', 'ØSTBY')));
    expect(timetable).toEqual((await day(file('p.yaml', PATTERN))).timetable);
    expect(timetable.trips[0].calls[1]).toEqual({ station: 'Østby', arrival: 29_190, departure: 29_190 });
  });

  it('may name a station by its alias', async () => {
    const { timetable } = await day(
      file('p.yaml', PATTERN.replace(/Østby/g, 'København Syd').replace(/Vestby|Midtby/g, 'Køge')),
      's-bane',
    );
    expect(timetable.trips[0].calls[1].station).toBe('Ny Ellebjerg');
  });

  it.each([
    ['Midtby', 'Mitby', /p\.yaml: line 5:\d+, .*practice-line has no station "Mitby"; did you mean "Midtby"\?/],
    ['SA', 'IC3', /p\.yaml: line 2:1, stock: there is no stock "IC3"/],
    ['Midtby', 'Østby', /p\.yaml: line 5:5, services\[1\] \(A\): it calls at Østby twice in a row/],
    ['102', '103', /p\.yaml: line 5:5, services\[1\] \(A\): services\[0\] \(A\) also has a train 103/],
    ['first: 8:10, last: 8:10', 'first: 80:10, last: 80:10', /p\.yaml: its day lasts over 48 hours/],
  ])('names the place where %s is %s', async (right, wrong, message) => {
    await expect(day(file('p.yaml', PATTERN.replace(right, wrong)))).rejects.toThrow(message);
  });
});

it('asks for a timetable where the network has none', () =>
  expect(day('practice-line')).rejects.toThrow('--timetable: network practice-line has no timetable of its own'));
