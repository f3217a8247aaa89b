// Installs the dependencies and builds, where either is missing or out of date.
// `npm start` and `npm test` begin here, and so, with --package, do `npm pack` and an install from git.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { inTemporaryClone, undoGlobalLink } from './build/global-link.js';
import { build, outOfDate } from './build/parts.js';

const forPackage = process.argv.includes('--package');
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function install(folder, flags) {
  console.error('Installing dependencies…');
  // The flags of the npm that called us are handed down, and some would leave the folder empty.
  const here = '--global=false --location=project --prefix=. --dry-run=false --json=false';
  const { status } = spawnSync(`npm ci ${flags} ${here} --no-audit --no-fund --loglevel=error`, {
    cwd: folder,
    stdio: ['inherit', process.stderr, process.stderr],
    shell: true,
  });
  if (status !== 0) process.exit(status ?? 1);
}

// npm also runs `prepare` after `npm ci` in the checkout, which is only meant to install.
if (forPackage && process.env.npm_command === 'ci' && process.env.INIT_CWD === process.cwd()) process.exit();

const destination = undoGlobalLink();

// `npm install` runs it too, and may write the lock file last.
const lockIsNewer = !forPackage && changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json');
// A temporary clone is only built, which needs no compiled SQLite.
if (lockIsNewer || destination || !existsSync('node_modules/esbuild'))
  install('.', `--include=dev ${inTemporaryClone ? '--ignore-scripts' : ''}`);

await build(outOfDate(forPackage ? ['cli', 'web', 'types'] : ['cli', 'web']));
if (destination) install(destination, '--include=prod --omit=dev --ignore-scripts');
