import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../kernel/input-error.ts';
import { copyFrom } from './bytes.ts';

const { bytes, book } = workerData as { bytes: Uint8Array; book: string | undefined };
try {
  parentPort?.postMessage({ copy: await copyFrom(bytes, book) });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  parentPort?.postMessage({ problem: error.text });
}
