import { performance } from 'node:perf_hooks';

/** The shares of its time that the server is busy, above which it saves and below which it spends again. */
const [BUSY, AT_EASE] = [0.5, 0.2];
const LONGEST_STRIDE = 4;
const LOOKS_EVERY_MS = 1000;
const BETWEEN_CHORES_MS = 500;

/**
 * Most of a server's work is the desks that show a whole network. When it is busy, they are updated at every second or
 * fourth step, so that the clocks, the cabs and the commands do not suffer.
 */
export class Thrift {
  private steps = 1;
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

  /** How many steps there are from one such update to the next. */
  get stride(): number {
    const now = this.measure();
    const [active, idle] = [now.active - this.last.active, now.idle - this.last.idle];
    if (active + idle < LOOKS_EVERY_MS) return this.steps;
    this.last = now;
    const share = active / (active + idle);
    if (share > BUSY) this.steps = Math.min(LONGEST_STRIDE, this.steps * 2);
    if (share < AT_EASE) this.steps = Math.max(1, this.steps / 2);
    return this.steps;
  }
}
