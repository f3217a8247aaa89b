import { constants, getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../kernel/input-error.ts';
import { perform, type Jobs } from './jobs.ts';

// Only on Linux does a thread have a priority of its own.
if ((workerData as { givesWay?: boolean }).givesWay && process.platform === 'linux')
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

interface Job {
  readonly name: keyof Jobs;
  readonly inputs: unknown[];
}

async function answer({ name, inputs }: Job): Promise<void> {
  try {
    parentPort?.postMessage({ result: await perform(name, inputs) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    parentPort?.postMessage({ refused: { problem: error.problem, where: error.where } });
  }
}

parentPort?.on('message', (job: Job) => void answer(job));
