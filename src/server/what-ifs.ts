import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import type { Enquiry } from '../analysis/what-if/enquiry.ts';
import { Pool } from '../workers/pool.ts';
import { whatIf, type WhatIf, type WhatIfOptions } from '../workers/what-if.ts';
import type { Aside } from './aside.ts';

/** Finished analyses are kept in memory only, and the oldest goes when there are more. */
const WHAT_IFS_KEPT = 20;

export interface Analysis {
  readonly id: string;
  readonly owner: string;
  readonly enquiry: Enquiry;
  readonly pool: Pool;
  state: 'running' | 'done' | 'failed';
  share: number;
  result: WhatIf | undefined;
}

/** A server's what-if analyses. One runs at a time, on threads of its own, and leaves a core for the classes. */
export class WhatIfs {
  private readonly all = new Map<string, Analysis>();

  constructor(
    private readonly aside: Aside,
    private readonly onBug: (error: unknown) => void,
  ) {}

  get running(): Analysis | undefined {
    return [...this.all.values()].find(({ state }) => state === 'running');
  }

  start(owner: string, enquiry: Enquiry, options: WhatIfOptions): Analysis {
    const pool = new Pool(Math.max(1, availableParallelism() - 1), { givesWay: this.aside.anyRunning() });
    const analysis: Analysis = {
      id: randomUUID(),
      owner,
      enquiry,
      pool,
      state: 'running',
      share: 0,
      result: undefined,
    };
    this.all.set(analysis.id, analysis);
    for (const id of [...this.all.keys()].slice(0, -WHAT_IFS_KEPT)) this.all.delete(id);
    void this.carryOut(analysis, options);
    return analysis;
  }

  find(id: string): Analysis | undefined {
    return this.all.get(id);
  }

  private async carryOut(analysis: Analysis, options: WhatIfOptions): Promise<void> {
    const { enquiry, pool } = analysis;
    try {
      const bases = await this.aside.do('bases', enquiry);
      analysis.result = await whatIf(enquiry, bases, options, pool.run, (done, all) => (analysis.share = done / all));
      analysis.state = 'done';
    } catch (error) {
      analysis.state = 'failed';
      this.onBug(error);
    } finally {
      pool.stop();
    }
  }
}
