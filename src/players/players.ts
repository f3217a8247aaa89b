import { Random } from '../kernel/random.ts';
import type { Command } from '../operations/commands/command.ts';
import type { Railway } from '../operations/railway.ts';
import { covers, DESK_ROLES, seatOf, type DeskRole, type Seat } from '../operations/seats.ts';
import type { Casebook } from '../rules/engine/casebook.ts';
import type { Train } from '../signalling/train.ts';
import { Lapses } from './lapses.ts';
import { Player, type Cast } from './player.ts';

/** A desk, or a train's cab. Unlike a seat's name, it stays the same when the train gets a new number. */
export type Post = DeskRole | Train;

/** The computer, in every seat that nobody else has. */
export class Players {
  /** The seats that a script plays. */
  scripted: readonly Seat[] = [];
  readonly lapses = new Lapses();
  private readonly cast: Cast;
  private readonly desks: readonly (readonly [DeskRole, Player])[];
  private readonly drivers = new WeakMap<Train, Player>();
  private readonly manned = new Set<Post>();

  constructor(railway: Railway, casebook: Casebook, seed: number) {
    this.cast = { railway, casebook, random: new Random(seed), lapses: this.lapses };
    this.desks = DESK_ROLES.map((role) => [role, new Player(this.cast, role)]);
  }

  /** Players keep no plan of their own, so a post can change hands at any point in a procedure. */
  handOver(post: Post, to: 'person' | 'computer'): void {
    if (to === 'person') this.manned.add(post);
    else if (this.manned.delete(post) && typeof post !== 'string') this.driverOf(post).takeOver();
  }

  /** Lets each player act. Called once a second. */
  play(give: (by: Seat, command: Command) => void): void {
    const { railway, casebook, lapses } = this.cast;
    const isFree = (seat: Seat, post: Post) =>
      !this.manned.has(post) && !this.scripted.some((named) => covers(named, seat));
    for (const [seat, player] of this.desks) {
      const command = isFree(seat, seat) ? player.decide() : undefined;
      if (command) give(seat, command);
    }
    const allQuiet = casebook.open.length + railway.orders.valid.size + lapses.active.length === 0;
    for (const train of railway.signalling.trains) {
      // With nothing going on, a driver has nothing to do while AM runs the train or the doors are open.
      const resting =
        train.mode === 'AM' ||
        (train.mode === 'SM' && train.vehicle.standsStill && railway.now < (train.working?.dueAway ?? 0));
      if (allQuiet && resting && !train.cmOffered && !railway.radio.hasAgreedToStay(train)) continue;
      const seat = seatOf('driver', train);
      const command = isFree(seat, train) ? this.driverOf(train).decide() : undefined;
      if (command) give(seat, command);
    }
  }

  private driverOf(train: Train): Player {
    let driver = this.drivers.get(train);
    if (!driver) this.drivers.set(train, (driver = new Player(this.cast, 'driver', train)));
    return driver;
  }
}
