import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from './support/server.ts';

it("makes the manual's railway, keeps a file that was edited, and prints the command that runs it", () => {
  const cwd = scratchFolder();
  const sporklar = (...args) =>
    spawnSync(process.execPath, [resolve('dist/cli/main.js'), ...args], { cwd, encoding: 'utf8' });
  writeFileSync(join(cwd, 'stations.csv'), /```csv\n(.*?)```/s.exec(readFileSync('docs/networks.md', 'utf8'))[1]);
  writeFileSync(join(cwd, 'line.yaml'), '# edited');
  const make = ['network', 'new', 'stations.csv', '--out', 'line.yaml', '--pattern', 'trains.yaml'];

  const refused = sporklar(...make);
  expect([refused.status, refused.stderr]).toEqual([
    2,
    'sporklar: line.yaml: the file exists; add --force to replace it\n',
  ]);
  const [, command] = /Run a day with: sporklar (.*)/.exec(sporklar(...make, '--force').stdout);
  const { status, stdout } = sporklar(...command.split(' '));
  expect([status, stdout]).toEqual([0, expect.stringContaining('194 of 194 trips completed')]);
});
