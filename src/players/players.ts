import { Random } from '../kernel/random.ts';
import type { Outcome } from '../kernel/refusal.ts';
import type { Command } from '../operations/commands/command.ts';
import type { Railway } from '../operations/railway.ts';
import { covers, seatOf, type Desk, type Seat } from '../operations/seats.ts';
import type { Casebook } from '../rules/engine/casebook.ts';
import type { Train } from '../signalling/train.ts';
import { Lapses } from './lapses.ts';
import { Player, type Cast } from './player.ts';

/** A desk, or a train's cab. Unlike a seat's name, it stays the same when the train gets a new number. */
export type Post = Desk | Train;

/** The computer, in every seat that nobody else has. */
export class Players {
  /** The seats that a script plays. */
  scripted: readonly Seat[] = [];
  readonly lapses = new Lapses();
  private readonly cast: Cast;
  private readonly desks: readonly (readonly [Desk, Player])[];
  private readonly drivers = new Map<Train, Player>();
  private readonly manned = new Set<Post>();

  constructor(railway: Railway, casebook: Casebook, seed: number) {
    this.cast = { railway, casebook, random: new Random(seed), lapses: this.lapses };
    this.desks = railway.control.desks.map((desk) => [desk, new Player(this.cast, desk)]);
  }

  /** Players keep no plan of their own, so a post can change hands at any point in a procedure. */
  handOver(post: Post, to: 'person' | 'computer'): void {
    if (to === 'person') this.manned.add(post);
    else if (this.manned.delete(post) && typeof post !== 'string') this.driverOf(post).takeOver();
  }

  /** Lets each player act. Called once a second. */
  play(give: (by: Seat, command: Command) => Outcome): void {
    const { railway, casebook, lapses } = this.cast;

    const allQuiet = !railway.eventful && casebook.open.length + lapses.active.length === 0;
    if (!allQuiet) for (const [seat, player] of this.desks) if (this.isFree(seat, seat)) player.act(seat, give);
    for (const train of railway.signalling.trains) {
      // With nothing going on, a driver has nothing to do while AM runs the train or the doors are open.
      const resting =
        train.mode === 'AM' ||
        (train.mode === 'SM' && train.vehicle.standsStill && railway.now < (train.working?.dueAway ?? 0));
      if (allQuiet && resting) continue;
      const seat = seatOf('driver', train);
      if (this.isFree(seat, train)) this.driverOf(train).act(seat, give);
    }
  }

  private isFree(seat: Seat, post: Post): boolean {
    return !this.manned.has(post) && !this.scripted.some((named) => covers(named, seat));
  }

  private driverOf(train: Train): Player {
    let driver = this.drivers.get(train);
    if (!driver) this.drivers.set(train, (driver = new Player(this.cast, 'driver', train)));
    return driver;
  }
}
