import { Random } from '../kernel/random.ts';
import type { RuleId } from '../kernel/refusal.ts';
import type { Command } from '../operations/commands/command.ts';
import type { Railway } from '../operations/railway.ts';
import { covers, seatOf, type Seat } from '../operations/seats.ts';
import type { Casebook } from '../rules/engine/casebook.ts';
import type { Rule } from '../rules/engine/rule.ts';
import type { Train } from '../signalling/train.ts';
import { Player, type Cast } from './player.ts';

const DESK_ROLES = ['signaller', 'coordination-group'] as const;

/** The computer, in every seat that nobody else has. */
export class Players {
  /** The seats that a script or a person plays. */
  taken: readonly Seat[] = [];
  private readonly cast: Cast & { lapses: Set<RuleId> };
  private readonly desks: readonly (readonly [Seat, Player])[];
  private readonly drivers = new WeakMap<Train, Player>();

  constructor(railway: Railway, casebook: Casebook, seed: number) {
    this.cast = { railway, casebook, random: new Random(seed), lapses: new Set(), unspent: new Set() };
    this.desks = DESK_ROLES.map((role) => [role, new Player(this.cast, role)]);
  }

  /** Makes whoever has this rule to keep break it. */
  addLapse(rule: Rule): void {
    this.cast.lapses.add(rule.id);
    if (rule.lapse) this.cast.unspent.add(rule);
  }

  /** Lets each player act. Called once a second. */
  play(give: (by: Seat, command: Command) => void): void {
    const { railway, casebook, unspent } = this.cast;
    const isFree = (seat: Seat) => !this.taken.some((named) => covers(named, seat));
    for (const [seat, player] of this.desks) {
      const command = isFree(seat) ? player.decide() : undefined;
      if (command) give(seat, command);
    }
    const allQuiet = casebook.open.length + railway.orders.valid.size + unspent.size === 0;
    for (const train of railway.signalling.trains) {
      // With nothing going on, a driver has nothing to do while AM runs the train or the doors are open.
      const resting =
        train.mode === 'AM' ||
        (train.mode === 'SM' && train.vehicle.standsStill && railway.now < (train.working?.dueAway ?? 0));
      if (allQuiet && resting && !train.cmOffered && !railway.radio.hasAgreedToStay(train)) continue;
      const seat = seatOf('driver', train);
      const command = isFree(seat) ? this.driverOf(train).decide() : undefined;
      if (command) give(seat, command);
    }
  }

  private driverOf(train: Train): Player {
    let driver = this.drivers.get(train);
    if (!driver) this.drivers.set(train, (driver = new Player(this.cast, 'driver', train)));
    return driver;
  }
}
