// Times two small commands, from starting the process to its end.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, sporklar } from './timing.js';

const RUNS = 11;
const PLAN = { lineSpeed: 100, clearingTime: 5, workers: 2, sightAvailable: 2000, warning: 'horn' };

export default function measure({ folder }) {
  const plan = join(folder, 'lookout.yaml');
  writeFileSync(plan, JSON.stringify(PLAN));
  return [
    ['say', 'km', '12.3'],
    ['check', 'lookout', plan],
  ].map((args) => ({
    what: `sporklar ${args[0]}, median of ${RUNS}`,
    value: 1000 * median(Array.from({ length: RUNS }, () => sporklar(...args).seconds)),
    unit: 'ms',
    atMost: 300,
  }));
}
