// Measures the built server on loopback: `node scripts/benchmark-server.js [classes]`.
// Every class is the S-bane's rush hour in real time, with an instructor, a signaller and a driver.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import WebSocket from 'ws';

const CLASSES = Number(process.argv[2] ?? 10);
const SECONDS = 30;

const data = mkdtempSync(join(tmpdir(), 'sporklar-'));
const server = spawn(process.execPath, ['dist/cli/main.js', 'serve', '--port', '0', '--data', data], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
const printed = String(await once(server.stdout, 'data'));
const [address] = /http\S+/.exec(printed);

async function post(path, body, cookie = '') {
  const response = await fetch(`${address}/api/${path}`, {
    method: 'POST',
    headers: { cookie, 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  return { ...(await response.json()), cookie: response.headers.get('set-cookie')?.split(';')[0] };
}

async function attend(id, cookie) {
  const socket = new WebSocket(`${address.replace('http', 'ws')}/api/exercises/${id}/socket`, { headers: { cookie } });
  const desk = { socket, state: {}, bytes: 0, requests: 0 };
  socket.on('message', (written) => {
    const message = JSON.parse(written);
    desk.bytes += written.length;
    Object.assign(desk.state, message.changes);
    socket.emit(`got ${message.type}`);
  });
  desk.ask = (type, fields) => {
    socket.send(JSON.stringify({ type, id: ++desk.requests, ...fields }));
    return once(socket, 'got result');
  };
  await once(socket, 'got state');
  return desk;
}

async function timed(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

try {
  const instructor = await post('invitations/accept', {
    token: /invitation\/(\S+)/.exec(printed)[1],
    name: 'Benchmark',
    password: 'benchmark password',
  });
  const classes = [];
  for (let count = 0; count < CLASSES; count++) {
    const { id, code } = await post(
      'exercises',
      { scenario: 'data-radio-at-noerreport', class: true },
      instructor.cookie,
    );
    const desks = [await attend(id, instructor.cookie)];
    for (const seat of ['signaller', 'driver:10125']) {
      desks.push(await attend(id, (await post('join', { code, name: seat })).cookie));
      await desks.at(-1).ask('seat', { seat });
    }
    classes.push(desks);
  }

  const latencies = [];
  for (const desk of classes.flat()) desk.bytes = 0;
  await Promise.all(
    classes.map(async ([lead, signaller], index) => {
      await lead.ask('pace', { pace: 1 });
      await sleep((index * 1000) / CLASSES);
      for (const until = performance.now() + SECONDS * 1000; performance.now() < until; await sleep(970))
        latencies.push(
          await timed(() => signaller.ask('command', { command: { do: 'log.write', text: 'Benchmark' } })),
        );
      await lead.ask('pace', { pace: 0 });
    }),
  );
  latencies.sort((a, b) => a - b);
  const at = (share) => latencies[Math.floor(latencies.length * share)].toFixed(0);
  const memory = spawnSync('ps', ['-o', 'rss=', '-p', String(server.pid)], { encoding: 'utf8' }).stdout / 1024;
  const [[lead, ...trainees]] = classes;
  console.log(
    `${CLASSES} classes: a command is acknowledged in ${at(0.5)} ms (median), ${at(0.99)} ms (99 %); ${memory.toFixed(0)} MB`,
  );
  console.log(
    `kB/s to instructor, signaller, driver: ${classes[0].map(({ bytes }) => (bytes / SECONDS / 1000).toFixed(0)).join(', ')}`,
  );

  for (const desk of trainees) await desk.ask('seat', { seat: null });
  await lead.ask('pace', { pace: 60 });
  while (lead.state.now < 1700) await once(lead.socket, 'got state');
  console.log(`Rewinding to minute 28: ${(await timed(() => lead.ask('rewind', { to: 1680 }))).toFixed(0)} ms`);
  const over = once(lead.socket, 'got over');
  console.log(`Making its debrief: ${(await timed(() => lead.ask('end').then(() => over))).toFixed(0)} ms`);
  spawnSync(process.execPath, ['dist/cli/main.js', 'backup', join(data, 'copy.db'), '--data', data]);
  console.log(`Backup: ${(statSync(join(data, 'copy.db')).size / 1e6).toFixed(1)} MB`);
} finally {
  server.kill();
  await once(server, 'exit');
  rmSync(data, { recursive: true });
}
