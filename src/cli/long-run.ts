import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Scenario } from '../exercise/scenario.ts';
import { scenarioText } from '../formats/scenario-writer.ts';
import { Pool } from '../workers/pool.ts';
import type { OnProgress } from '../workers/what-if.ts';
import { ProgressBar } from './progress.ts';
import { writing } from './writing.ts';

export interface LongRunOptions {
  readonly threads?: number;
  readonly out?: string;
  readonly json?: boolean;
}

/** Runs something on worker threads, with a bar. The first Ctrl-C stops it, and what it has so far is kept. */
export async function onThreads<T>(
  { threads = availableParallelism(), out }: LongRunOptions,
  work: (pool: Pool, onProgress: OnProgress) => Promise<T>,
): Promise<T> {
  if (out) writing(out, () => mkdirSync(out, { recursive: true }));
  const pool = new Pool(Math.max(1, threads));
  const bar = new ProgressBar();
  const stop = () => pool.stop();
  process.once('SIGINT', stop);
  try {
    return await work(pool, (done, all) => bar.show(done / all, `${done}/${all}`));
  } finally {
    process.off('SIGINT', stop);
    bar.clear();
    pool.stop();
  }
}

/** Writes a scenario into the folder of `--out`, if there is one, and gives its path. */
export function keep({ out }: LongRunOptions, name: string, scenario: Scenario): string | undefined {
  const file = out && join(out, `${name.replaceAll(/[^\w.-]+/g, '-')}.json`);
  if (file) writing(file, () => writeFileSync(file, scenarioText(scenario)));
  return file;
}
