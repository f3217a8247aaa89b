import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const PROGRAM = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const TELL_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('\\n'+process.resourceUsage().maxRSS))`;

/** The value that this share of the values do not exceed. */
export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
export const median = (values) => quantile(values, 0.5);

/** Runs a program to its end, and gives what it printed and the seconds that it took. */
export function timed(program, args) {
  const began = performance.now();
  const { error, status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (error) throw new Error(error.code === 'ENOENT' ? `${program} is not installed` : error.message);
  if (status !== 0) throw new Error(`${program} ended with status ${status}: ${stderr.trim().split('\n')[0]}`);
  return { seconds: (performance.now() - began) / 1000, stdout, stderr };
}

/** The same for the built command line, with its peak memory. */
export function sporklar(...args) {
  const run = timed(process.execPath, ['--import', TELL_MEMORY, PROGRAM, ...args]);
  return { ...run, megabytes: Number(run.stderr.trim().split('\n').at(-1)) / 1024 };
}
