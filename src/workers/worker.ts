import { parentPort } from 'node:worker_threads';
import { InputError } from '../kernel/input-error.ts';
import { perform, type Jobs } from './jobs.ts';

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
