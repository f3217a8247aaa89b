import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { buildApp } from './app.ts';

const data = mkdtempSync(join(tmpdir(), 'sporklar-'));
let app;
beforeAll(async () => (app = await (await buildApp(data)).ready()));
afterAll(async () => {
  await app.close();
  rmSync(data, { recursive: true });
});

async function begin(guided = true) {
  const response = await app.inject({
    method: 'POST',
    url: '/api/exercises',
    payload: { scenario: 'axle-counter-fault', guided },
  });
  return {
    url: `/api/exercises/${response.json().id}`,
    headers: { cookie: response.headers['set-cookie'].split(';')[0] },
  };
}

async function attend({ url, headers }) {
  const heard = [];
  const socket = await app.injectWS(
    `${url}/socket`,
    { headers },
    {
      onInit: (opened) =>
        opened
          .on('message', (message) => heard.push(JSON.parse(message)))
          .on('close', (code) => heard.push({ type: 'closed', code })),
    },
  );
  const next = (type) =>
    vi.waitUntil(
      () =>
        heard.some((message) => message.type === type) &&
        heard.splice(
          heard.findIndex((message) => message.type === type),
          1,
        )[0],
      5000,
    );
  const command = (given, anyway) => (
    socket.send(JSON.stringify({ type: 'command', id: 1, command: given, anyway })),
    next('result')
  );
  return { socket, next, command };
}

it('answers health and its description to anyone, and lists exercises only to their owner', async () => {
  expect((await app.inject('/api/health')).json()).toEqual({ status: 'ok' });
  expect((await app.inject('/api/openapi.json')).json().paths).toHaveProperty(['/api/exercises', 'post']);
  const [mine] = [await begin(), await begin()];
  for (const headers of [{}, { cookie: 'sporklar=guess' }])
    expect((await app.inject({ url: '/api/exercises', headers })).statusCode).toBe(401);
  expect((await app.inject({ url: '/api/exercises', headers: mine.headers })).json()).toMatchObject([
    { scenario: 'axle-counter-fault', over: false },
  ]);
});

it("keeps one guest from another's desk and recording", async () => {
  const [mine, theirs] = [await begin(), await begin()];
  expect(await (await attend({ url: theirs.url, headers: mine.headers })).next('closed')).toMatchObject({ code: 4404 });
  expect((await app.inject({ url: `${theirs.url}/recording`, headers: mine.headers })).statusCode).toBe(404);
});

it('starts only built-in exercises, and only for its own pages', async () => {
  const post = async (scenario, headers) =>
    (await app.inject({ method: 'POST', url: '/api/exercises', payload: { scenario }, headers })).statusCode;
  expect([
    await post('content/exercises/overrun.yaml'),
    await post('overrun', { origin: 'http://elsewhere.example' }),
  ]).toEqual([400, 403]);
});

it("takes the signaller's commands only, and explains what it refuses", async () => {
  const { command, socket, next } = await attend(await begin());
  expect((await command({ do: 'fault.start', fault: 'data-radio', train: '10101' })).refusal.reason.en).toBe(
    'The role signaller cannot give fault.start.',
  );
  expect((await command({ do: 'point.lock', point: 'P9' })).refusal.reason.en).toBe('There is no point "P9".');
  expect((await command({ do: 'point.lock' })).refusal.reason.en).toMatch(/command\.point/);
  socket.send('{');
  expect((await next('error')).message.en).toBe('The message is not JSON.');
});

it('warns before a breach in guided mode only', async () => {
  const stop = { do: 'train.stop', train: '10101' };
  const guided = await attend(await begin());
  expect((await guided.command(stop)).warnings).toMatchObject([{ rule: 'ORS:Def.49' }]);
  expect(await guided.command(stop, true)).toEqual({ type: 'result', id: 1 });
  expect(await (await attend(await begin(false))).command(stop)).toEqual({ type: 'result', id: 1 });
});

it('ends with a debrief, and keeps the recording', async () => {
  const exercise = await begin(false);
  const { command, socket, next } = await attend(exercise);
  await command({ do: 'train.stop', train: '10101' });
  socket.send(JSON.stringify({ type: 'end' }));
  expect((await next('debrief')).debrief.findings).toMatchObject([{ rule: 'ORS:Def.49' }]);
  expect(
    (await app.inject({ url: `${exercise.url}/recording`, headers: exercise.headers })).json().script,
  ).toMatchObject([{ do: 'train.stop' }]);
  expect(readdirSync(join(data, 'recordings'))).toHaveLength(1);
});

it('closes a socket that sends too fast', async () => {
  const { socket, next } = await attend(await begin());
  for (let count = 0; count < 120; count++) socket.send('{}');
  expect(await next('closed')).toMatchObject({ code: 1008 });
});
