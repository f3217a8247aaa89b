// Measures Sporklar, and prints each figure beside its goal. docs/figures.md says how each is measured.
// Exits with 1 if a goal is missed or a part cannot be run.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, program } from 'commander';

const PARTS = ['day', 'scaling', 'start-up', 'rewind', 'panning', 'classes'];

program
  .name('npm run bench --')
  .addArgument(new Argument('[parts...]', 'what to measure; by default everything').choices(PARTS))
  .option('--timetable <feed>', 'a GTFS feed of the S-bane for the day, in place of the built-in pattern')
  .option('--date <date>', 'the day of that feed', '2023-08-23')
  .option('--quick', 'shorten the parts that use a server')
  .parse();

const rounded = (value) =>
  value.toLocaleString('en', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });

function print({ what, value, unit, atMost, atLeast }) {
  const isMet = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const goal =
    atMost !== undefined ? `at most ${rounded(atMost)}` : atLeast !== undefined && `at least ${rounded(atLeast)}`;
  const verdict = goal ? `${goal.padEnd(15)}${isMet ? 'met' : 'MISSED'}` : '';
  console.log(`  ${what.padEnd(68)}${rounded(value).padStart(8)} ${unit.padEnd(15)}${verdict}`.trimEnd());
  if (!isMet) process.exitCode = 1;
}

console.log(
  `Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`,
);
const folder = mkdtempSync(join(tmpdir(), 'sporklar-bench-'));
for (const part of program.args.length > 0 ? program.args : PARTS) {
  console.log(`\n${part}`);
  try {
    const { default: measure } = await import(`./${part}.js`);
    for await (const figure of await measure({ ...program.opts(), folder })) print(figure);
  } catch (error) {
    console.log(`  Not measured: ${error.message}`);
    process.exitCode = 1;
  }
}
rmSync(folder, { recursive: true });
