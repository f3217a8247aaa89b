import { parentPort, workerData } from 'node:worker_threads';
import { readingOf } from './read.ts';
import type { UploadJob } from './upload.ts';

parentPort?.postMessage(await readingOf(workerData as UploadJob));
