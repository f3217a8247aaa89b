import { present } from '../../kernel/invariant.ts';

import { performance } from 'node:perf_hooks';

/** The shares of its time that the server is busy, above which it saves and below which it spends again. */
const [BUSY, AT_EASE] = [0.5, 0.2];
/** The steps from one update to the next, from the most generous on. Cabs are the last to be saved on. */
const STRIDES = [
  { all: 1, vehicles: 1 },
  { all: 2, vehicles: 1 },
  { all: 4, vehicles: 1 },
  { all: 4, vehicles: 2 },
] as const;
const LOOKS_EVERY_MS = 1000;
const BETWEEN_CHORES_MS = 500;

/**
 * Most of a server's work is the desks that show a whole network. When it is busy, they are updated at every second or
 * fourth step, so that the clocks and the commands do not suffer.
 */
export class Thrift {
  private level = 0;
  private lastChore = -Infinity;
  private last: { active: number; idle: number };

  constructor(private readonly measure = () => performance.eventLoopUtilization()) {
    this.last = measure();
  }

  /** Classes that began together have their chores due together. One may do its own now, and the others a little later. */
  allowsAChore(): boolean {
    const { active, idle } = this.measure();
    if (active + idle < this.lastChore + BETWEEN_CHORES_MS) return false;
    this.lastChore = active + idle;
    return true;
  }

  get strides(): { readonly all: number; readonly vehicles: number } {
    const now = this.measure();
    const [active, idle] = [now.active - this.last.active, now.idle - this.last.idle];
    if (active + idle >= LOOKS_EVERY_MS) {
      this.last = now;
      const share = active / (active + idle);
      if (share > BUSY) this.level = Math.min(STRIDES.length - 1, this.level + 1);
      if (share < AT_EASE) this.level = Math.max(0, this.level - 1);
    }
    return present(STRIDES[this.level], 'stride');
  }
}
