import { Worker } from 'node:worker_threads';
import { text, type Text } from '../kernel/text.ts';

export interface ThreadLimits {
  readonly seconds: number;
  /** By how much reading one file may grow the process. */
  readonly memoryBytes: number;
  /** Stops it, as when the server does. */
  readonly signal?: AbortSignal;
}

const WATCH_MS = 50;
const TOO_MUCH_MEMORY = text('filen kræver for meget hukommelse at læse', 'the file takes too much memory to read');

/**
 * Has a thread of its own read a file, so that no file can stall a class. Gives the one message that the thread
 * sends, or the limit that it was stopped at.
 */
export async function readInThread(
  program: URL,
  workerData: unknown,
  { seconds, memoryBytes, signal }: ThreadLimits,
): Promise<{ answer: unknown; stopped?: undefined } | { stopped: Text }> {
  const [began, held] = [Date.now(), process.memoryUsage.rss()];
  const worker = new Worker(program, { workerData, execArgv: [] });
  let watch: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve, reject) => {
      worker.once('message', (answer: unknown) => resolve({ answer }));
      worker.once('error', (error: NodeJS.ErrnoException) =>
        error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? resolve({ stopped: TOO_MUCH_MEMORY }) : reject(error),
      );
      // Files are unpacked outside the heap, where a thread's own limits do not reach.
      watch = setInterval(() => {
        if (signal?.aborted) resolve({ stopped: text('læsningen blev afbrudt', 'the reading was stopped') });
        if (process.memoryUsage.rss() - held > memoryBytes) resolve({ stopped: TOO_MUCH_MEMORY });
        if (Date.now() - began > seconds * 1000)
          resolve({
            stopped: text(`filen kunne ikke læses på ${seconds} s`, `the file could not be read in ${seconds} s`),
          });
      }, WATCH_MS);
    });
  } finally {
    clearInterval(watch);
    await worker.terminate();
  }
}
