import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { check, InputError, run, start } from '../src/sdk/index.ts';
import { scratchFolder } from './support/server.ts';

const scenario = {
  format: 1,
  network: 'practice-line',
  start: '2026-03-02T08:00:00',
  duration: 90,
  trains: [{ id: '10101', stock: 'SA', track: '1', km: 0.95, heading: 'east' }],
};
const route = { do: 'route.set', from: 'E11', to: 'E12' };
const lookout = { lineSpeed: 110, clearingTime: 5, workers: 3, sightAvailable: 470, warning: 'horn' };

describe('a run', () => {
  it('is the same from an object and from its file', async () => {
    const scripted = { ...scenario, script: [{ at: 0, by: 'signaller', ...route }] };
    const file = join(scratchFolder(), 'scenario.json');
    writeFileSync(file, JSON.stringify(scripted));
    const report = await run(scripted);
    expect(report.trains['10101'].km).toBeGreaterThan(1.5);
    expect(await run(file)).toStrictEqual(report);
  });

  it('moves in quarters of a second, and stops at its end', async () => {
    const running = await start(scenario);
    running.advance(1.1);
    expect([running.time, running.over]).toEqual([1.25, false]);
    running.advance(1000);
    expect([running.time, running.over]).toEqual([90, true]);
    expect(running.send('signaller', route)).toEqual({ outcome: 'refused', reason: 'The run is over.' });
  });

  it('gives a refusal with its rule, in the language asked for', async () => {
    const running = await start(scenario, { language: 'da' });
    running.send('signaller', { do: 'point.lock', point: 'P1' });
    expect(running.send('signaller', { do: 'point.move', point: 'P1', position: 'diverging' })).toEqual({
      outcome: 'refused',
      reason: expect.stringContaining('aflås'),
      rule: expect.stringMatching(/^ORS:/),
    });
  });

  it('carries out a command that breaks a rule, and gives the finding', async () => {
    const running = await start(scenario);
    running.send('instructor', { do: 'fault.start', fault: 'axle-counter', section: 'T10' });
    running.advance(2);
    const { outcome, findings } = running.send('signaller', { do: 'section.reset', section: 'T10' });
    expect(outcome).toBe('accepted');
    expect(findings).toMatchObject([{ by: 'signaller', at: 2 }]);
    expect(running.report().findings).toEqual(findings);
  });

  it('keeps the computer out of the seats that are asked for', async () => {
    const trains = [{ ...scenario.trains[0], to: 'Østby' }];
    const kmWith = async (seats) => (await run({ ...scenario, trains }, { seats })).trains['10101'].km;
    expect(await kmWith(['driver:10101'])).toBe(0.95);
    expect(await kmWith([])).toBeGreaterThan(1.5);
  });

  it('is not changed by reports on the way, and replays from its recording', async () => {
    const [watched, plain] = [await start(scenario), await start(scenario)];
    for (const each of [watched, plain]) each.send('signaller', route);
    while (!watched.over) {
      watched.report().events.push('meddling');
      watched.advance(10);
    }
    plain.advance();
    expect(watched.report()).toStrictEqual(plain.report());
    expect((await run(watched.recording())).digest).toBe(plain.report().digest);
  });

  it('tells of a script line that is never played', async () => {
    const onNote = vi.fn();
    await start({ ...scenario, script: [{ at: 100, by: 'signaller', ...route }] }, { onNote });
    expect(onNote).toHaveBeenCalledWith(expect.stringContaining('script[0] comes after the end'));
  });
});

it.each([
  ['lookout', lookout, { sightRequired: 500 }],
  ['clearance', { lineSpeed: 110, subject: 'person', toRail: 3 }, { requiredToRail: 1.75 }],
  ['brakes', { vehicles: [{ weight: 60, brakeWeight: 45, length: 14, brake: 'P' }] }, { brakePercent: 75 }],
  ['passage', { line: 'storebaelt', wind: 22, train: { kind: 'freight' } }, { maxSpeed: 80 }],
])('makes the %s check', (kind, plan, values) => {
  expect(check(kind, plan).values).toMatchObject(values);
});

it.each([
  [() => run('no-such-exercise'), 'is neither a file nor a built-in exercise'],
  [() => run(undefined), 'scenario: this field is missing'],
  [() => run({ ...scenario, duration: -1 }), 'scenario.duration: must be at least 0'],
  [() => run({ ...scenario, network: 'nowhere' }), 'scenario: network: "nowhere" is neither'],
  [() => run(scenario, { sede: 1 }), 'options: unknown field "sede"; did you mean "seed"?'],
  [() => run(scenario, { lapses: ['PS.0'] }), 'options.lapses: "PS.0" is not a judged'],
  [async () => (await start(scenario)).advance(NaN), 'seconds: must be a number'],
  [async () => (await start(scenario)).send('pilot', route), 'seat: expected one of'],
  [async () => (await start(scenario)).send('signaller', { do: 'route.set', from: 'E11' }), 'command.to: this field'],
  [async () => check('lookup', lookout), 'kind: must be one of'],
  [async () => check('lookout', { ...lookout, visibility: NaN }), 'plan.visibility: must be a number'],
])('names bad input, case %#', async (call, message) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});
