import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import WebSocket from 'ws';

/** As docs/api.md gives it. */
function patched(value, patch) {
  if (typeof patch !== 'object' || patch === null) return patch;
  if (Array.isArray(patch)) return patch[0];
  const { splice, ...items } = patch;
  if (Array.isArray(value)) for (const edit of splice ?? []) value.splice(...edit);
  for (const [key, inner] of Object.entries(Array.isArray(value) ? items : patch)) {
    value[key] = patched(value[key], inner);
    if (value[key] === undefined) delete value[key];
  }
  return value;
}

/** One socket to an exercise, which keeps its state up to date as a browser does. */
export class Desk {
  bytes = 0;
  updates = 0;
  #waiting = new Map();

  static async open(address, cookie) {
    const desk = new Desk(new WebSocket(address, { headers: { cookie } }));
    await desk.next('state');
    return desk;
  }

  constructor(socket) {
    this.socket = socket;
    this.closed = once(socket, 'close').then(([code]) => Promise.reject(new Error(`A socket closed with ${code}`)));
    this.closed.catch((error) => this.#waiting.forEach(({ reject }) => reject(error)));
    socket.on('message', (data) => {
      const message = JSON.parse(data);
      this.bytes += data.length;
      if (message.type === 'patch') this.updates++;
      if (message.type === 'setting') this.setting = message.setting;
      if (message.type === 'state') this.state = { ...(!message.whole && this.state), ...message.changes };
      if (message.type === 'patch') this.state = patched(this.state, message.patch);
      if (message.type === 'result') this.#waiting.get(message.id).resolve(message);
      socket.emit(`got ${message.type}`);
    });
  }

  next(type) {
    return Promise.race([once(this.socket, `got ${type}`), this.closed]);
  }

  /** The result, with the milliseconds that it `took`. */
  async ask(type, fields) {
    if (this.socket.readyState !== WebSocket.OPEN) return this.closed;
    const [id, began] = [randomUUID(), performance.now()];
    this.socket.send(JSON.stringify({ type, id, ...fields }));
    const result = await new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
    this.#waiting.delete(id);
    return { ...result, took: performance.now() - began };
  }

  give(command) {
    return this.ask('command', { command, anyway: true });
  }
}
