import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { BRANCH, SHUTTLE } from './support/own-files.ts';
import { Client, scratchFolder, startServer } from './support/server.ts';

function sporklar(files, ...words) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return new Promise((done) =>
    execFile(process.execPath, [resolve('dist/cli/main.js'), ...words], { cwd }, (error, stdout, stderr) =>
      done({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

it('checks a timetable on the network beside it, and goes on after a bad file', async () => {
  const files = { 'a.yaml': SHUTTLE.replace('Åby', 'Oby'), 'b.yaml': BRANCH };
  expect(await sporklar(files, 'validate', 'a.yaml', 'b.yaml')).toEqual({
    status: 2,
    stdout: 'a.yaml: not a valid service pattern: 1 fault\nb.yaml: a valid network\n',
    stderr: 'a.yaml: line 4:85, services[0].calls[0][0]: network branch has no station "Oby"; did you mean "Åby"?\n',
  });
});

it('answers in JSON, for the kind that is named', async () => {
  const { status, stdout } = await sporklar({}, 'validate', '--json', '--kind', 'exercise', 'overrun');
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { valid: true, files: [{ kind: 'scenario', faults: [] }] }]);
});

it('passes the exercise that the manual walks through', async () => {
  const [, lesson] = /```yaml\n(.*?)```/s.exec(readFileSync('docs/scenarios.md', 'utf8'));
  expect(await sporklar({ 'a.yaml': lesson }, 'validate', 'a.yaml')).toMatchObject({ status: 0, stderr: '' });
});

it('prints and serves the schema that is shipped', async () => {
  const shipped = readFileSync('schemas/network.schema.json', 'utf8');
  const client = new Client(await startServer());
  expect((await sporklar({}, 'schema', 'network')).stdout).toBe(shipped);
  expect((await client.call('GET', 'schemas/network.schema.json')).text).toBe(shipped);
  expect((await client.call('GET', 'schemas/package.json')).status).toBe(404);
});
