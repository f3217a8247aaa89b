import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PROGRAM } from '../timing.js';
import { Desk } from './desk.js';

const PROBE = new URL('probe.js', import.meta.url).href;

/** The built program, serving on loopback from a folder of its own. */
class Server {
  data = mkdtempSync(join(tmpdir(), 'sporklar-'));

  async start() {
    this.child = fork(PROGRAM, ['serve', '--port', '0', '--data', this.data], {
      execArgv: ['--import', PROBE],
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    });
    this.exited = once(this.child, 'exit');
    const printed = String(await this.unlessItExits(once(this.child.stdout, 'data')));
    [this.address] = /http\S+/.exec(printed);
    const token = /invitation\/(\S+)/.exec(printed)?.[1];
    if (token)
      this.instructor = (
        await this.call('invitations/accept', { token, name: 'Benchmark', password: 'a benchmark password' })
      ).cookie;
  }

  async stop() {
    if (this.child.connected) this.child.disconnect();
    await this.exited;
  }

  unlessItExits(waiting) {
    return Promise.race([waiting, this.exited.then(() => Promise.reject(new Error('The server has stopped')))]);
  }

  /** A POST if there is a body. It is the instructor's, unless another cookie is given. */
  async call(path, body, cookie = this.instructor ?? '') {
    const response = await fetch(`${this.address}/api/${path}`, {
      headers: { cookie, 'content-type': 'application/json' },
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
    });
    const answer = await response.json();
    if (!response.ok) throw new Error(`${path}: ${answer.message}`);
    return { ...answer, cookie: response.headers.get('set-cookie')?.split(';')[0] };
  }

  attend({ id }, cookie = this.instructor) {
    return Desk.open(`${this.address.replace('http', 'ws')}/api/exercises/${id}/socket?patches`, cookie);
  }

  async joinAs(exercise, name) {
    return this.attend(exercise, (await this.call('join', { code: exercise.code, name }, '')).cookie);
  }

  /** Its processor time and longest stall since the last reading, and its memory now. */
  async reading() {
    this.child.send('reading');
    return (await this.unlessItExits(once(this.child, 'message')))[0];
  }
}

export async function withServer(work) {
  if (!existsSync(PROGRAM)) throw new Error('Sporklar is not built; run npm run build');
  const server = new Server();
  try {
    await server.start();
    return await work(server);
  } finally {
    await server.stop();
    rmSync(server.data, { recursive: true });
  }
}
