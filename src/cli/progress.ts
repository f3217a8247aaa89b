import type { Exercise } from '../exercise/exercise.ts';
import { timeOfDay } from '../kernel/clock.ts';
import { minutes, seconds } from '../kernel/units.ts';

const WIDTH = 30;
const QUIET_MS = 500;

/** Runs an exercise to its end. A run that takes a while shows a bar on a terminal, and otherwise a line per tenth. */
export function runWithProgress(exercise: Exercise): void {
  const { stderr } = process;
  const { railway, scenario } = exercise;
  const began = performance.now();
  let shown = -1;
  while (!exercise.over) {
    exercise.runFor(minutes(1));
    const share = Math.min(1, exercise.now / seconds(scenario.duration));
    const stage = Math.floor(share * (stderr.isTTY ? 200 : 10));
    if (stage === shown || performance.now() - began < QUIET_MS) continue;
    shown = stage;
    const bar = '█'.repeat(Math.round(share * WIDTH)).padEnd(WIDTH, '░');
    const line = `${bar} ${String(Math.round(share * 100)).padStart(3)} %  ${timeOfDay(railway.start + exercise.now).slice(0, 5)}  ${railway.signalling.trains.length} trains`;
    stderr.write(stderr.isTTY ? `\r\x1b[K${line}` : `${line}\n`);
  }
  if (shown >= 0 && stderr.isTTY) stderr.write('\r\x1b[K');
}
