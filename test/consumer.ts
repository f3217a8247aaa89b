// Compiled by scripts/check-package.js against the installed package's declarations. It is never run.
import { check, InputError, run, start, type Command, type Report, type Scenario } from 'sporklar';

const scenario = {
  format: 1,
  network: 'practice-line',
  start: '2026-03-02T08:00:00',
  duration: 60,
  trains: [{ id: '10101', stock: 'SA', track: '1', km: 0.95, heading: 'east' }],
  script: [{ at: 0, by: 'instructor', do: 'fault.start', fault: 'data-radio', train: '10101' }],
} as const satisfies Scenario;

const running = await start(scenario, { seats: ['signaller'], onNote: (note) => note.length });
const stop: Command = { do: 'train.stop', train: '10101' };
const answer = running.send('signaller', stop);
export const said: string =
  answer.outcome === 'refused' ? answer.reason : answer.findings.map(({ rule }) => rule).join();
export const report: Report = await run(running.recording());
export const percent: number = check('brakes', { vehicles: [{ weight: 60, brakeWeight: 50, length: 14, brake: 'P' }] })
  .values.brakePercent;
export const placeOf = (error: unknown): string | undefined =>
  error instanceof InputError ? error.where.place : undefined;

// @ts-expect-error There is no such command.
running.send('signaller', { do: 'train.halt', train: '10101' });
// @ts-expect-error The train is missing.
running.send('signaller', { do: 'train.stop' });
// @ts-expect-error A script line needs its time.
await run({ ...scenario, script: [{ by: 'signaller', ...stop }] });
// @ts-expect-error That is the plan of another check.
check('lookout', { line: 'storebaelt', train: { kind: 'freight' } });
// @ts-expect-error The clock is moved with `advance`.
running.time = 10;
