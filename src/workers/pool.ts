import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { InputError } from '../kernel/input-error.ts';
import type { RunJob } from './jobs.ts';

/** The built program lies as deep in the package as this file does. */
const WORKER = new URL('../../dist/cli/worker.js', import.meta.url);

interface Answer {
  readonly result?: unknown;
  readonly refused?: Pick<InputError, 'problem' | 'where'>;
}

/** Worker threads that take jobs in the order given, until they are stopped. */
export class Pool {
  private readonly workers: Worker[] = [];
  private readonly idle: Worker[] = [];
  private readonly waiting: ((worker: Worker | undefined) => void)[] = [];
  private readonly stopping = new AbortController();

  /** With `givesWay`, they get what the rest of the program leaves of the processor. */
  constructor(
    private readonly threads: number,
    private readonly options: { readonly givesWay?: boolean } = {},
  ) {}

  get stopped(): boolean {
    return this.stopping.signal.aborted;
  }

  readonly run = (async (name, ...inputs) => {
    const worker = await this.take();
    if (!worker) return undefined;
    worker.postMessage({ name, inputs });
    const answer = await this.answerFrom(worker);
    if (!answer) return undefined;
    const next = this.waiting.shift();
    if (next) next(worker);
    else this.idle.push(worker);
    if (answer.refused) throw new InputError(answer.refused.problem, answer.refused.where);
    return answer.result;
  }) as RunJob;

  stop(): void {
    this.stopping.abort();
    for (const next of this.waiting.splice(0)) next(undefined);
    for (const worker of this.workers.splice(0)) void worker.terminate();
  }

  private async answerFrom(worker: Worker): Promise<Answer | undefined> {
    try {
      const [answer] = (await once(worker, 'message', { signal: this.stopping.signal })) as [Answer];
      return answer;
    } catch (error) {
      if (this.stopped) return undefined;
      throw error;
    }
  }

  private take(): Worker | undefined | Promise<Worker | undefined> {
    if (this.stopped) return undefined;
    if (this.idle.length > 0) return this.idle.pop();
    if (this.workers.length >= this.threads) return new Promise((resolve) => this.waiting.push(resolve));
    const worker = new Worker(WORKER, { workerData: this.options });
    this.workers.push(worker);
    return worker;
  }
}
