import type { Exercise } from '../exercise/exercise.ts';
import { minutes, seconds, toSeconds, type Mm, type Ms } from '../kernel/units.ts';
import type { Stretch } from '../network/network.ts';
import { kmOf } from '../network/place.ts';
import type { Order } from '../operations/orders/orders.ts';
import type { Progress } from '../rules/engine/casebook.ts';
import type { Train } from '../signalling/train.ts';
import type { Vehicle } from '../world/vehicle.ts';

export type TroubleKind = 'hazard' | 'finding' | 'deadlock' | 'endless';

/** Something that should not come of working by the book. `what` is a kind of hazard, a rule or a procedure. */
export interface Trouble {
  readonly kind: TroubleKind;
  readonly what: string;
  readonly detail: string;
}

/** Longer than any train stands, or any procedure stays open, while people work by the book. */
const STUCK_AFTER: Ms = minutes(45);

/** A train that has had this many orders from one spot is getting nowhere. */
const MOST_ORDERS = 4;

/** The first order from a spot where its train has had too many. */
function givenTooOften(orders: readonly Order[]): Order | undefined {
  const counts = new Map<Train, Map<Order['start'], number>>();
  for (const { train, start } of orders) {
    const bySpot = counts.get(train) ?? new Map<Order['start'], number>();
    counts.set(train, bySpot.set(start, (bySpot.get(start) ?? 0) + 1));
  }
  return orders.find(({ train, start }) => (counts.get(train)?.get(start) ?? 0) > MOST_ORDERS);
}

const isInAny = (stretches: readonly Stretch[], { front }: Vehicle): boolean =>
  stretches.some(({ track, from, to }) => track === front.edge.track && from < kmOf(front) && kmOf(front) < to);

/** Follows a run in which everybody works by the book, and tells what is wrong with it. */
export class Watch {
  private readonly moved = new Map<Train, { odometer: Mm; at: Ms }>();
  private readonly sliding = new Set<Vehicle>();
  private stuck: Train[] = [];
  private isLineShut = false;
  private arrivedAt: Ms | undefined = undefined;

  constructor(private readonly exercise: Exercise) {}

  get underWay(): Train[] {
    return this.exercise.railway.signalling.trains.filter(({ working }) => working && !working.finished);
  }

  /** The tasks that somebody still owes. */
  private get owed(): Progress[] {
    return this.exercise.judge.casebook.open.flatMap(({ tasks }) =>
      tasks.filter(({ openSince }) => openSince !== undefined),
    );
  }

  /** Nothing more will come of it. */
  get isSettled(): boolean {
    const { exercise, arrivedAt } = this;
    if (exercise.over || this.stuck.length > 0 || this.isLineShut) return true;
    return arrivedAt !== undefined && (this.owed.length === 0 || exercise.now > arrivedAt + STUCK_AFTER);
  }

  /** Called once a second. */
  look(): void {
    const { world, signalling, radio, now } = this.exercise.railway;
    const { underWay } = this;
    this.arrivedAt = underWay.length === 0 ? (this.arrivedAt ?? now) : undefined;
    for (const { vehicle, supervised } of signalling.trains)
      if (supervised && world.slippery.has(vehicle.head.edge.section)) this.sliding.add(vehicle);
    if (now % minutes(1) !== seconds(1)) return;
    for (const train of signalling.trains)
      if (this.moved.get(train)?.odometer !== train.vehicle.odometer)
        this.moved.set(train, { odometer: train.vehicle.odometer, at: now });
    const stuck = underWay.filter((train) => now - (this.moved.get(train)?.at ?? now) > STUCK_AFTER);
    // Nothing takes away a cancelled train, or one that was braked to a stand in a neutral section.
    const isStranded = ({ vehicle }: Train) => vehicle.stock.electric && isInAny(world.wire.wiring.neutral, vehicle);
    const staysForGood = (train: Train) => radio.confirmed(train, 'cancelled') ?? isStranded(train);
    this.isLineShut =
      stuck.length > 0 &&
      signalling.trains.some(staysForGood) &&
      stuck.every((train) => train.authority?.limit === 'vehicle' || isStranded(train));
    this.stuck = this.isLineShut ? [] : stuck;
  }

  get trouble(): Trouble[] {
    const { railway, judge, monitor, history } = this.exercise;
    // Supervision cannot stop a train on slippery rails. What it then runs past or into is the fault's own doing.
    const slid = monitor.hazards.filter(({ vehicles }) => vehicles.some((vehicle) => this.sliding.has(vehicle)));
    const isWrecked = slid.some(({ vehicles }) => vehicles.some(({ wreck }) => wreck));
    const trailed = history.acts.filter(({ command }) => 'fault' in command && command.fault === 'point-trailed');
    const staged = [
      ...slid,
      ...monitor.hazards.filter(({ kind }) => kind === 'trailed-point').slice(0, trailed.length),
    ];
    const repeated = givenTooOften(railway.orders.all);
    const isOverdue = railway.now > (this.arrivedAt ?? Infinity) + STUCK_AFTER;
    const trouble = (kind: TroubleKind, what: string, detail: string): Trouble => ({ kind, what, detail });
    return [
      ...monitor.hazards
        .filter((hazard) => !staged.includes(hazard))
        .map(({ kind, at, place }) => trouble('hazard', kind, `in ${place} at ${toSeconds(at)} s`)),
      ...judge.findings.map(({ rule, at, text }) => trouble('finding', rule, `at ${toSeconds(at)} s: ${text.en}`)),
      ...(repeated ? [trouble('endless', 'orders', `to train ${repeated.train.number}`)] : []),
      ...(isOverdue ? this.owed : []).map(({ situation, task }) =>
        trouble('endless', situation.procedure.id || situation.procedure.title.en, task.label.en),
      ),
      ...(isWrecked ? [] : this.stuck).map(({ number }) =>
        trouble('deadlock', 'train', `train ${number} stands for good`),
      ),
    ];
  }
}
