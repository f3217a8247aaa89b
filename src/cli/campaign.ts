import { figuresFor } from '../analysis/campaign.ts';
import { builtInNames } from '../formats/built-in.ts';
import { rejectAt } from '../kernel/input-error.ts';
import { campaign, groundFor } from '../workers/campaign.ts';
import { keep, onThreads, type LongRunOptions } from './long-run.ts';
import { asJson, columns } from './print.ts';

export interface CampaignFlags extends LongRunOptions {
  readonly network: readonly string[];
  readonly runs: number;
  readonly seed: number;
}

export async function runCampaign(flags: CampaignFlags): Promise<void> {
  if (flags.runs < 1) rejectAt('--runs', 'expected at least 1');
  const grounds = (flags.network.length > 0 ? flags.network : builtInNames('network')).map(groundFor);
  const runs = await onThreads(flags, (pool, onProgress) => campaign(grounds, flags, pool.run, onProgress));
  const { failures, networks, ...all } = figuresFor(runs);
  const listed = failures.map(({ scenario, ...failure }) => ({
    ...failure,
    file: keep(flags, `${failure.network}-${failure.seed}`, scenario),
  }));
  const stopped = runs.length < flags.runs;
  process.exitCode = failures.length > 0 ? 1 : 0;
  if (flags.json) {
    console.log(asJson({ format: 1, ...all, stopped, networks, failures: listed }));
    return;
  }

  if (stopped) console.log('Stopped before the end.\n');
  const rows = [...networks, { network: 'all', ...all }];
  console.log(
    columns([
      ['network', 'runs', 'faults', 'hours', 'hazards', 'false findings', 'deadlocks', 'endless'],
      ...rows.map((row) => Object.values(row)),
    ]),
  );
  if (listed.length > 0) console.log();
  for (const { network, seed, kind, what, detail, file } of listed)
    console.log(`${network}, seed ${seed}: ${kind} (${what}), ${detail}${file ? `\n  sporklar run ${file}` : ''}`);
}
