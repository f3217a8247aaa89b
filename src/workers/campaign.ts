import type { CampaignRun, Ground } from '../analysis/campaign.ts';
import { emptyScenario } from '../exercise/empty-scenario.ts';
import { builtInStock, readNetwork } from '../formats/scenario-reader.ts';
import { present } from '../kernel/invariant.ts';
import { OVERLAYS } from '../rules/in-force/overlays.ts';
import type { RunJob } from './jobs.ts';
import type { OnProgress } from './what-if.ts';

/** The runs that a thread is given at a time. */
const BATCH = 10;
const ORDINARY_DAY = '2026-03-02';

/** A network on an ordinary day, with the overlays switched on that it needs. */
export function groundFor(name: string): Ground {
  const network = readNetwork(name);
  const overlays = OVERLAYS.filter(({ networks, switched }) => switched && networks?.includes(network.name));
  return {
    ...emptyScenario({ network, stock: builtInStock(), start: `${ORDINARY_DAY}T08:00:00`, duration: 0 }),
    overlays: overlays.map(({ id }) => id),
  };
}

/** The networks take the seeds in turn, a batch at a time. */
export async function campaign(
  grounds: readonly Ground[],
  { runs, seed }: { readonly runs: number; readonly seed: number },
  run: RunJob,
  onProgress: OnProgress = () => undefined,
): Promise<CampaignRun[]> {
  const size = Math.min(BATCH, Math.ceil(runs / grounds.length));
  let done = 0;
  const batches = Array.from({ length: Math.ceil(runs / size) }, async (_, batch) => {
    const seeds = Array.from(
      { length: Math.min(size, runs - batch * size) },
      (_, index) => seed + batch * size + index,
    );
    const results = (await run('campaign', present(grounds[batch % grounds.length], 'network'), seeds)) ?? [];
    onProgress((done += results.length), runs);
    return results;
  });
  return (await Promise.all(batches)).flat();
}
