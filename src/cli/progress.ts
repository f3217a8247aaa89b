import type { Exercise } from '../exercise/exercise.ts';
import { counted } from '../kernel/listing.ts';
import { minutes, seconds } from '../kernel/units.ts';

const WIDTH = 30;
const QUIET_MS = 500;

/** Work that takes a while shows a bar on a terminal, and otherwise a line per tenth. */
export class ProgressBar {
  private readonly began = performance.now();
  private shown = -1;

  show(share: number, words: string): void {
    const { stderr } = process;
    const stage = Math.floor(share * (stderr.isTTY ? 200 : 10));
    if (stage === this.shown || performance.now() - this.began < QUIET_MS) return;
    this.shown = stage;
    const bar = '█'.repeat(Math.round(share * WIDTH)).padEnd(WIDTH, '░');
    const line = `${bar} ${String(Math.round(share * 100)).padStart(3)} %  ${words}`;
    stderr.write(stderr.isTTY ? `\r\x1b[K${line}` : `${line}\n`);
  }

  clear(): void {
    if (this.shown >= 0 && process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}

export function runWithProgress(exercise: Exercise): void {
  const { railway, scenario } = exercise;
  const bar = new ProgressBar();
  while (!exercise.over) {
    exercise.runFor(minutes(1));
    const clock = railway.clockAt(exercise.now);
    bar.show(
      Math.min(1, exercise.now / seconds(scenario.duration)),
      `${clock}  ${counted(railway.signalling.trains.length, 'train')}`,
    );
  }
  bar.clear();
}
