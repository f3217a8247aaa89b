import { InputError } from '../kernel/input-error.ts';
import { perform, type Inputs, type Jobs, type ResultOf } from '../workers/jobs.ts';
import { Pool } from '../workers/pool.ts';
import { tryAgain } from './problem.ts';
import { nextTurn } from './rooms/in-slices.ts';

/** Work that would hold the server up for long enough to be felt. While a clock runs, a thread of its own does it. */
export class Aside {
  private pool: Pool | undefined;
  private underWay = 0;

  constructor(readonly anyRunning: () => boolean) {}

  async do<Name extends keyof Jobs>(name: Name, ...inputs: Inputs<Name>): Promise<ResultOf<Name>> {
    if (!this.anyRunning()) return (await perform(name, inputs)) as ResultOf<Name>;
    this.underWay++;
    try {
      const result = await (this.pool ??= new Pool(1, { givesWay: true })).run(name, ...inputs);
      if (result === undefined) throw tryAgain();
      // Taking the result in was a turn's work already.
      await nextTurn();
      return result;
    } catch (error) {
      // A bug takes the thread with it, and the other jobs must not wait for that for ever.
      if (!(error instanceof InputError)) this.stop();
      throw error;
    } finally {
      if (--this.underWay === 0) this.stop();
    }
  }

  private stop(): void {
    this.pool?.stop();
    this.pool = undefined;
  }
}

/** Like `once`, but a failure is not kept. */
export function onceAsync<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () =>
    (made ??= make().catch((error: unknown) => {
      made = undefined;
      throw error;
    }));
}
