import { STEP, type Ms } from '../../kernel/units.ts';

/** After a stall, such as a laptop's sleep, an exercise goes on from where it was rather than racing to catch up. */
const LONGEST_BEAT: Ms = 2000;
/** However many multiples of this are taken, their fractions lie about evenly apart. */
const GOLDEN_RATIO = 0.618_034;

interface Beat {
  due: number;
  /** Says whether it is to be called again. */
  readonly hear: (elapsed: Ms) => boolean;
}

/** Calls each listener once a step of wall-clock time. They take turns, so a request never waits for more than one. */
export class Metronome {
  private readonly beats = new Set<Beat>();
  private started = 0;
  private stopped = false;
  private cancel: (() => void) | undefined;

  keepCalling(hear: Beat['hear']): void {
    const phase = ((this.started++ * GOLDEN_RATIO) % 1) * STEP;
    this.beats.add({ due: Math.ceil(performance.now() / STEP) * STEP + phase, hear });
    this.wait();
  }

  stop(): void {
    this.stopped = true;
    this.cancel?.();
  }

  private wait(): void {
    this.cancel?.();
    const next = [...this.beats].reduce<Beat | undefined>(
      (first, beat) => (first && first.due <= beat.due ? first : beat),
      undefined,
    );
    if (!next || this.stopped) return;
    const delay = Math.ceil(next.due - performance.now());
    if (delay > 0) {
      const timer = setTimeout(() => this.strike(next), delay);
      this.cancel = () => clearTimeout(timer);
    } else {
      const immediate = setImmediate(() => this.strike(next));
      this.cancel = () => clearImmediate(immediate);
    }
  }

  private strike(beat: Beat): void {
    const elapsed = STEP * (1 + Math.floor(Math.max(0, performance.now() - beat.due) / STEP));
    beat.due += elapsed;
    if (!beat.hear(Math.min(LONGEST_BEAT, elapsed))) this.beats.delete(beat);
    this.wait();
  }
}
