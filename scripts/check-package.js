// Packs Sporklar, installs the tarball in a temporary folder, and uses it there as a user would.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const folder = mkdtempSync(join(tmpdir(), 'sporklar-package-'));
const program = join(folder, 'node_modules/.bin/sporklar');

async function output(command, args, cwd = folder) {
  const { stdout } = await promisify(execFile)(command, args, { cwd, timeout: 300_000, maxBuffer: 1e8 });
  return stdout;
}

async function install() {
  const [packed] = JSON.parse(await output('npm', ['pack', '--json', '--pack-destination', folder], '.'));
  const belongs = /^(dist\/(cli|types|web)\/|content\/|docs\/|schemas\/|(package\.json|README\.md|LICENSE)$)/;
  const paths = packed.files.map(({ path }) => path);
  assert.deepEqual(
    paths.filter((path) => !belongs.test(path)),
    [],
  );
  for (const needed of ['LICENSE', 'schemas/scenario.schema.json', 'dist/cli/licences.txt', 'dist/web/licences.txt'])
    assert.ok(paths.includes(needed), needed);

  // With the checkout's lock file npm takes the same versions, from its cache, and leaves out all that the tarball
  // does not ask for. So SQLite, which takes minutes to compile, can be borrowed from the checkout.
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
  cpSync('package-lock.json', join(folder, 'package-lock.json'));
  await output('npm', ['install', packed.filename, '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund']);
  const binding = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
  cpSync(binding, join(folder, binding));
  return `${paths.length} files, ${(packed.size / 1e6).toFixed(1)} MB`;
}

async function checkRun() {
  const report = JSON.parse(await output(program, ['run', 'data-radio-on-the-line', '--json']));
  assert.deepEqual(report.findings, []);
  assert.ok(report.procedures.some(({ tasks }) => tasks.some(({ rule }) => rule === 'ORS:PS.390')));
}

async function checkServe() {
  const server = spawn(program, ['serve', '--port', '0'], { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  try {
    const [printed] = await Promise.race([once(createInterface(server.stdout), 'line'), exited]);
    const [address] = /http\S+/.exec(printed) ?? assert.fail('the server printed no address');
    await useServer(address);
  } finally {
    server.kill();
    await exited;
  }
}

async function useServer(address) {
  let cookie = '';
  async function call(path, body) {
    const headers = { 'content-type': 'application/json', cookie };
    const response = await fetch(new URL(path, address), { headers, ...(body && { method: 'POST', body }) });
    assert.ok(response.ok, `${path} answered ${response.status}`);
    cookie ||= response.headers.getSetCookie()[0]?.split(';')[0] ?? '';
    return response.text();
  }

  const assets = [...(await call('/')).matchAll(/(?:src|href)="(\.\/assets\/[^"]+)"/g)].map(([, path]) => path);
  assert.ok(assets.some((path) => path.endsWith('.js')));
  for (const path of assets) await call(path);
  assert.match(await call('/api/rules/ORS:PS.390'), /"judged"/);

  const enquiry = { procedure: 'SSB-2023-508:3', variants: 1, pairs: false };
  let analysis = JSON.parse(await call('/api/what-if', JSON.stringify(enquiry)));
  for (let tries = 0; analysis.state === 'running' && tries < 500; tries++) {
    await sleep(200);
    analysis = JSON.parse(await call(`/api/what-if/${analysis.id}`));
  }
  assert.equal(analysis.state, 'done');
  assert.ok(analysis.result.rows.length > 0);
}

/** The manual's example prints what the manual says, and it and test/consumer.ts compile with nothing else there. */
async function checkLibrary() {
  const [, example, prints] = /```js\n(.*?)```.*?```text\n(.*?)```/s.exec(readFileSync('docs/node.md', 'utf8'));
  for (const name of ['example.js', 'typed-example.ts']) writeFileSync(join(folder, name), example);
  assert.equal(await output(process.execPath, ['example.js']), prints);

  cpSync('test/consumer.ts', join(folder, 'consumer.ts'));
  const strict = [
    '--strict',
    '--exactOptionalPropertyTypes',
    '--skipDefaultLibCheck',
    '--noEmit',
    '--target',
    'es2022',
  ];
  const tsc = [resolve('node_modules/typescript/bin/tsc'), ...strict, 'typed-example.ts', 'consumer.ts'];
  await output(process.execPath, [...tsc, '--module', 'nodenext']);
  await output(process.execPath, [...tsc, '--module', 'esnext', '--moduleResolution', 'bundler']);
}

try {
  const size = await install();
  // Each is left to finish, so that no server outlives a failure of another.
  const results = await Promise.allSettled([checkRun(), checkServe(), checkLibrary()]);
  const failed = results.find(({ status }) => status === 'rejected');
  if (failed) throw failed.reason;
  console.log(`The package (${size}) installs, runs, serves and can be imported.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
