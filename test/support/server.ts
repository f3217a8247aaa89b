import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import WebSocket from 'ws';
import { patched } from '../../src/kernel/patch.ts';
import { buildApp } from '../../src/server/app.ts';
import { openDatabase } from '../../src/server/store/database.ts';
import { Store } from '../../src/server/store/store.ts';

export const PASSWORD = 'ten letters or more';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'sporklar-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** A server in this process, on a free loopback port, for one test. */
export async function startServer(data = scratchFolder(), options = {}) {
  const db = openDatabase(data);
  const store = new Store(db);
  const app = await buildApp(store, { quiet: true, ...options });
  const address = await app.listen({ port: 0, host: '127.0.0.1' });
  const stop = () => app.close().then(() => db.open && db.close());
  onTestFinished(stop);
  return { app, db, store, data, address, stop, invitation: store.people.invite() };
}

/** The built program as a process of its own, for one test. */
export async function spawnServer(data = scratchFolder(), port = 0) {
  const child = spawn(process.execPath, ['dist/cli/main.js', 'serve', '--port', String(port), '--data', data], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const kill = () => child.kill('SIGKILL') && exited;
  onTestFinished(kill);
  const printed = String((await once(child.stdout, 'data'))[0]);
  const address = /http\S+/.exec(printed)[0];
  return {
    data,
    address,
    printed,
    kill,
    invitation: /invitation\/(\S+)/.exec(printed)?.[1],
    restart: () => spawnServer(data, new URL(address).port),
  };
}

/** One person's browser or script. */
export class Client {
  constructor({ address }, cookie = '') {
    Object.assign(this, { address, cookie });
  }

  async call(method, path, body, headers = {}) {
    const response = await fetch(`${this.address}/api/${path}`, {
      method,
      headers: {
        cookie: this.cookie,
        connection: 'close',
        ...(body && { 'content-type': 'application/json' }),
        ...headers,
      },
      body: body && JSON.stringify(body),
    });
    this.cookie = response.headers.get('set-cookie')?.split(';')[0] ?? this.cookie;
    const text = await response.text();
    return {
      status: response.status,
      headers: response.headers,
      text,
      body: /^[[{]/.test(text) ? JSON.parse(text) : undefined,
    };
  }

  get = async (path) => (await this.call('GET', path)).body;
  post = async (path, body) => (await this.call('POST', path, body)).body;

  /** Opens a socket, and waits for the first state or for the server to turn it away. */
  async attend(id, { query = '', ...options } = {}) {
    const desk = new Desk(
      new WebSocket(`${this.address.replace('http', 'ws')}/api/exercises/${id}/socket${query}`, {
        headers: { cookie: this.cookie },
        ...options,
      }),
    );
    await desk.until(() => desk.state || desk.closed);
    return desk;
  }
}

let requests = 0;

class Desk {
  radio = [];
  log = [];
  errors = [];
  /** Everything that the server has sent, as it came. */
  received = [];
  #waiting = new Map();

  constructor(socket) {
    this.socket = socket;
    socket.on('message', (data) => this.#hear(JSON.parse(data)));
    socket.on('error', (error) => this.errors.push(error.message));
    socket.on('close', (code) => {
      this.closed = code;
      for (const resolve of this.#waiting.values()) resolve(undefined);
    });
    onTestFinished(() => socket.terminate());
  }

  #hear(message) {
    this.received.push(message);
    if (message.type === 'setting') this.setting = message.setting;
    if (message.type === 'error') this.errors.push(message.message.en);
    if (message.type === 'over') this.over = true;
    if (message.type === 'result') this.#waiting.get(message.id)?.(message);
    if (message.type !== 'state' && message.type !== 'patch') return;
    const before = message.whole ? { radio: [], log: [] } : this;
    this.state = message.patch ? patched(before.state, message.patch) : { ...before.state, ...message.changes };
    this.radio = [...before.radio, ...message.radio];
    this.log = [...before.log, ...message.log];
  }

  /** Resolves to the result, or to nothing if the socket closes first. */
  ask(type, fields = {}) {
    const request = { type, id: `r${++requests}`, ...fields };
    if (this.closed) return Promise.resolve(undefined);
    this.socket.send(JSON.stringify(request));
    return new Promise((resolve) => this.#waiting.set(request.id, resolve));
  }

  give = (name, fields = {}, more = {}) => this.ask('command', { command: { do: name, ...fields }, ...more });
  until = (condition) => vi.waitUntil(() => condition(this.state), { timeout: 60_000, interval: 10 });

  /** Runs fast until the condition holds, and pauses. */
  async runUntil(condition) {
    while (!condition(this.state)) {
      await this.ask('pace', { pace: 60 });
      await this.until((state) => condition(state) || state.pace !== 60);
    }
    await this.ask('pace', { pace: 0 });
  }

  async end() {
    await this.ask('end');
    await this.until(() => this.over);
  }
}

export const why = (result) => result.refusal?.reason.en;

export async function instructorOn(server) {
  const client = new Client(server);
  client.me = await client.post('invitations/accept', {
    token: server.invitation,
    name: 'Instructor',
    password: PASSWORD,
  });
  return client;
}

export async function traineeIn(server, { code }, name) {
  const client = new Client(server);
  await client.post('join', { code, name });
  client.me = (await client.get('me')).person;
  return client;
}

/** A class in exam mode, with a trainee in each of these seats. `desks` has their sockets in the same order. */
export async function classOn(server, seats = [], scenario = 'data-radio-on-the-line') {
  const instructor = await instructorOn(server);
  const exercise = await instructor.post('exercises', { scenario, class: true, guided: false });
  const lead = await instructor.attend(exercise.id);
  const [trainees, desks] = [[], []];
  for (const [index, seat] of seats.entries()) {
    trainees.push(await traineeIn(server, exercise, `Trainee ${index + 1}`));
    desks.push(await trainees[index].attend(exercise.id));
    await desks[index].ask('seat', { seat });
  }
  return { instructor, exercise, id: exercise.id, lead, trainees, desks };
}
