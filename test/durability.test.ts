import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { classOn, Client, PASSWORD, scratchFolder, spawnServer, why } from './support/server.ts';

const sporklar = (...args) =>
  spawnSync(process.execPath, ['dist/cli/main.js', ...args], { encoding: 'utf8', timeout: 30_000 });
const notes = (desk) => desk.log.map(({ words }) => words).filter((words) => typeof words === 'string');

it('loses no acknowledged command to SIGKILL, and applies a resent one once', async () => {
  let server = await spawnServer();
  const { id, instructor, trainees } = await classOn(server, ['signaller']);
  const sent = [];
  const write = (desk, text) => desk.give('log.write', { text }, { id: text });

  for (const killAfter of [1, 7, 13]) {
    const [lead, desk] = [await instructor.attend(id), await trainees[0].attend(id)];
    const { now } = lead.state;
    await lead.ask('pace', { pace: 10 });
    await lead.until((state) => state.now > now);
    const batch = Array.from({ length: 20 }, (_, index) => `note ${sent.length + index}`);
    const results = batch.map((text) => write(desk, text));
    await results[killAfter - 1];
    await server.kill();
    const acknowledged = (await Promise.all(results)).flatMap((result) => result?.id ?? []);
    expect(acknowledged.length).toBeGreaterThanOrEqual(killAfter);

    server = await server.restart();
    const back = await trainees[0].attend(id);
    expect(back.state).toMatchObject({ seat: 'signaller', pace: 0, notice: null });
    expect(notes(back)).toEqual(expect.arrayContaining([...sent, ...acknowledged]));
    for (const text of batch) expect(why(await write(back, text))).toBeUndefined();
    sent.push(...batch);
    expect(notes(back)).toEqual(sent);
  }
});

it('resumes every exercise exactly where it was, rewound or not', async () => {
  const server = await spawnServer();
  const { id, instructor, lead, trainees, desks } = await classOn(server, ['driver:10125'], 'data-radio-at-noerreport');
  await lead.ask('lapse', { rule: 'ORS:CS.32' });
  await lead.runUntil(({ now }) => now > 60);
  await lead.ask('rewind', { to: 45 });
  await desks[0].give('radio.report', {
    train: '10125',
    message: { kind: 'fault', km: 40.78, track: '1', part: 'data-radio', minutes: 1 },
  });
  await lead.runUntil(({ now }) => now > 70);
  const guest = new Client(server);
  const own = await guest.post('exercises', { scenario: 'overrun' });
  const alone = await guest.attend(own.id);
  await alone.give('point.lock', { point: 'P3' });
  await desks[0].until(({ pace }) => pace === 0);
  await server.kill();

  await server.restart();
  const after = [await instructor.attend(id), await trainees[0].attend(id), await guest.attend(own.id)];
  const shown = ({ setting, state, radio, log }) => ({ setting, state, radio, log });
  await vi.waitFor(() => expect(after.map(shown)).toEqual([lead, desks[0], alone].map(shown)));
  expect(after[1].radio.length).toBeGreaterThan(3);
});

it('makes the debrief after a crash that came between the end and its storing', async () => {
  const server = await spawnServer();
  const { id, instructor, lead } = await classOn(server, [], 'data-radio-at-noerreport');
  await lead.runUntil(({ now }) => now > 30);
  await lead.ask('end');
  await server.kill();
  await server.restart();
  const back = await instructor.attend(id);
  await back.until(() => back.over);
  expect((await instructor.get(`exercises/${id}/debrief`)).duration).toBe(lead.state.now);
});

it('backs up a running server to a file that another can start from', async () => {
  const server = await spawnServer();
  const { id, desks, trainees } = await classOn(server, ['signaller']);
  await desks[0].give('log.write', { text: 'before the backup' });
  const restored = scratchFolder();
  const backup = () => sporklar('backup', join(restored, 'sporklar.db'), '--data', server.data);
  expect(backup().status).toBe(0);
  expect(backup()).toMatchObject({ status: 2, stderr: expect.stringContaining('exists already') });
  expect(sporklar('backup', 'x.db', '--data', scratchFolder())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no Sporklar database'),
  });
  expect(notes(await new Client(await spawnServer(restored), trainees[0].cookie).attend(id))).toEqual([
    'before the backup',
  ]);
});

it('listens on loopback, prints a link until there is an instructor, and keeps a second server out', async () => {
  const first = await spawnServer();
  expect(first.address).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(sporklar('serve', '--port', '0', '--data', first.data)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('another Sporklar server'),
  });
  await first.kill();
  const second = await first.restart();
  expect((await new Client(second).call('POST', 'invitations/inspect', { token: first.invitation })).status).toBe(404);
  await classOn(second);
  await second.kill();
  expect((await second.restart()).invitation).toBeUndefined();
});

it('lets an instructor who has forgotten their password choose a new one', async () => {
  const server = await spawnServer();
  const { instructor, id } = await classOn(server);
  const [, token] = /invitation\/(\S+)/.exec(sporklar('invite', 'instructor', '--data', server.data).stdout);
  const again = new Client(server);
  expect(await again.post('invitations/accept', { token, name: 'Instructor', password: `new ${PASSWORD}` })).toEqual(
    instructor.me,
  );
  expect([(await again.attend(id)).state.desk, (await instructor.attend(id)).closed]).toEqual(['instructor', 4401]);
});
