import { Problem } from '../problem.ts';

const WRONG_GUESSES_A_MINUTE = 10;
const MINUTE_MS = 60_000;

/** Limits guessing at a kind of secret. Only wrong guesses count, so a whole class can come in from one address. */
export class Guesses {
  private readonly wrong = new Map<string, { since: number; count: number }>();

  /** Gives what `guess` found, or nothing if it was wrong. */
  async attempt<T>(address: string, guess: () => T | undefined | Promise<T | undefined>): Promise<T | undefined> {
    const now = Date.now();
    for (const [other, { since }] of this.wrong) if (now - since >= MINUTE_MS) this.wrong.delete(other);
    const tally = this.wrong.get(address) ?? { since: now, count: 0 };
    if (tally.count >= WRONG_GUESSES_A_MINUTE)
      throw new Problem(429, 'For mange forkerte forsøg. Vent et minut.', 'Too many wrong attempts. Wait a minute.');
    // It counts until it proves right, or many at once would all get through.
    tally.count++;
    this.wrong.set(address, tally);
    const found = await guess();
    if (found !== undefined) tally.count--;
    return found;
  }
}
