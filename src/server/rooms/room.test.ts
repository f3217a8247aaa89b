import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { classOn, startServer, why } from '../../../test/support/server.ts';

it('gives a socket that takes patches the same states in fewer bytes, through a rewind too', async () => {
  const { id, instructor, lead } = await classOn(await startServer());
  const fine = await instructor.attend(id, { query: '?patches' });
  const bytesTo = ({ received }) =>
    JSON.stringify(received.filter(({ whole, type }) => type === 'patch' || whole === false)).length;
  for (const second of [40, 20]) {
    await (second > lead.state.now ? lead.runUntil(({ now }) => now >= second) : lead.ask('rewind', { to: second }));
    await lead.give('fault.start', { fault: 'axle-counter', section: `T2${second / 10}` });
    await fine.until(({ faults }) => faults.some(({ subject }) => subject.id === `T2${second / 10}`));
    expect([fine.state, fine.radio]).toEqual([lead.state, lead.radio]);
  }
  expect(lead.received.some(({ type }) => type === 'patch')).toBe(false);
  expect(bytesTo(fine)).toBeLessThan(bytesTo(lead));
});

it('stays where it was if a rewind cannot be written', async () => {
  const server = await startServer();
  const { id, instructor, lead } = await classOn(server);
  await lead.runUntil(({ now }) => now >= 20);
  await lead.give('fault.start', { fault: 'axle-counter', section: 'T24' });
  const { now, truth, moments } = lead.state;
  vi.spyOn(server.store.exercises, 'append').mockImplementationOnce(() => {
    throw new server.db.constructor.SqliteError('full', 'SQLITE_FULL');
  });
  expect(why(await lead.ask('rewind', { to: 5 }))).toMatch(/disk is full/);
  expect((await instructor.attend(id)).state).toMatchObject({ now, truth, moments });
});

it('acknowledges a command only once the disk has it, and never if the disk fails', async () => {
  const { lead } = await classOn(await startServer());
  const syncs = [];
  const held = vi.spyOn(fs, 'fsync').mockImplementation((_, done) => void syncs.push(done));
  syncBuiltinESMExports();
  onTestFinished(() => {
    held.mockRestore();
    syncBuiltinESMExports();
  });

  const first = lead.give('fault.start', { fault: 'axle-counter', section: 'T24' });
  await vi.waitUntil(() => syncs.length === 1);
  expect(await Promise.race([first, sleep(50, 'no answer')])).toBe('no answer');
  syncs[0](null);
  expect(await first).toMatchObject({ type: 'result' });

  const second = lead.give('fault.start', { fault: 'axle-counter', section: 'T22' });
  await vi.waitUntil(() => syncs.length === 2);
  syncs[1](new Error('EIO'));
  expect([await second, lead.closed]).toEqual([undefined, 4507]);
});
