import { present } from '../../kernel/invariant.ts';
import { minutes, seconds, type Ms } from '../../kernel/units.ts';
import type { Stock } from '../../world/stock.ts';
import type { Vehicle } from '../../world/vehicle.ts';
import { routesFrom } from '../interlocking/routes.ts';
import type { Signalling } from '../signalling.ts';
import { firstDeparture } from '../timetable/plan-workings.ts';
import type { Working } from '../timetable/working.ts';
import type { Train } from '../train.ts';
import { isServedAutomatically, waitsFor } from './set-routes.ts';

const ENTERS_BEFORE: Ms = seconds(45);
/** After its last arrival a train takes this long to empty, and then turns round or leaves service. */
const EMPTYING: Ms = seconds(30);
/** A trip whose train is this late gets a fresh one. */
const WAITS_FOR_ITS_TRAIN: Ms = minutes(15);
/** A train that cannot leave its first platform for this long gives the platform up to one that needs it. */
const YIELDS_AFTER: Ms = seconds(60);

/**
 * Puts trains into service, turns them round and takes them out again. Depots are not laid out: a train enters and
 * leaves service at a platform.
 */
export class Service {
  /** Workings that have no train yet, in order of departure, with the time from which each may get one. */
  private unstarted: { readonly working: Working; readonly from: Ms }[];

  constructor(
    private readonly signalling: Signalling,
    readonly workings: readonly Working[],
    /** What every timetabled train is formed of. */
    private readonly stock: Stock | undefined,
  ) {
    this.unstarted = workings.map((working) => ({ working, from: firstDeparture(working) - ENTERS_BEFORE }));
    for (const { itinerary, follows } of workings) {
      // A train that turns round starts from wherever it came in, which may be the wrong line.
      const turnedAt = (follows?.itinerary.termini ?? []).flatMap(({ stoppingMarks }) => stoppingMarks);
      for (const { edge, direction } of [...itinerary.origins, ...turnedAt])
        signalling.twoWay.note(itinerary, itinerary.hops(routesFrom(edge, direction), 1));
    }
  }

  /** A train that is given the number of a trip not yet started runs that trip, if it stands at its first station. */
  takeOverTrip(train: Train): undefined {
    const working = this.unstarted.find((entry) => entry.working.number === train.number)?.working;
    if (!working || train.vehicle.head.edge.platform?.station !== working.stop?.station) return;
    train.working?.unchain();
    this.assign(train, working);
  }

  update(): void {
    const { now, trains } = this.signalling;
    for (const train of trains.filter(
      ({ working }) => working?.line !== undefined && (working.finished || working.next === 0),
    ))
      if (train.working && train.vehicle.standsStill) this.attendTo(train, train.working);

    const notDue = this.unstarted.findIndex(({ working }) => firstDeparture(working) - ENTERS_BEFORE > now);
    for (const { working, from } of this.unstarted.slice(0, notDue < 0 ? Infinity : notDue)) {
      const hasTrainComing = working.follows && now < firstDeparture(working) + WAITS_FOR_ITS_TRAIN;
      if (now >= from && !hasTrainComing) this.enter(working);
    }
  }

  private attendTo(train: Train, working: Working): void {
    const { signalling } = this;
    if (train.ordered || train.emergencyBrake) return;
    if (!working.finished) return this.breakDeadlock(train, working);
    if (signalling.now < (working.arrivedAt ?? -Infinity) + EMPTYING) return;

    const next = working.followedBy;
    const canTurn = train.reports && train.vehicle.head.edge.platform?.deadEnd === train.vehicle.direction;
    if (next && canTurn && !signalling.train(next.number)) {
      signalling.reverse(train);
      signalling.renumber(train, next.number);
      this.assign(train, next);
      signalling.emit({ kind: 'turned', train: train.number, was: working.number });
    } else {
      working.unchain();
      signalling.remove(train);
    }
  }

  /** Trains can wait for each other in a circle only through one that has yet to start, so that one gives way. */
  private breakDeadlock(train: Train, working: Working): void {
    const { signalling } = this;
    const stuck =
      working.arrivedAt !== undefined && train.path.length === 0 && signalling.now > working.dueAway + YIELDS_AFTER;
    if (!stuck || !train.automatic || working.lost || train.vehicle.condition.defect) return;
    if (!this.standsInTheWay(train.vehicle)) return;
    signalling.remove(train);
    this.unstarted = [{ working, from: signalling.now + YIELDS_AFTER }, ...this.unstarted];
  }

  /** Whether a train that is overdue waits for the track that this vehicle has, or is about to be put on. */
  private standsInTheWay(vehicle: Vehicle): boolean {
    const { signalling } = this;
    const platform = vehicle.body.map(({ edge }) => edge);
    return signalling.trains.some(
      (other) =>
        other.vehicle !== vehicle &&
        other.vehicle.standsStill &&
        isServedAutomatically(other) &&
        signalling.now > (other.working?.dueAway ?? Infinity) + YIELDS_AFTER &&
        waitsFor(signalling, other, platform),
    );
  }

  private enter(working: Working): void {
    const { signalling } = this;
    if (signalling.train(working.number)) return;
    for (const place of working.itinerary.origins) {
      const vehicle = signalling.world.build(present(this.stock, 'stock for the timetable'), place);
      if (!vehicle || !signalling.hasRoomFor(vehicle) || this.standsInTheWay(vehicle)) continue;
      return this.assign(signalling.add(working.number, vehicle), working);
    }
  }

  private assign(train: Train, working: Working): void {
    const index = this.unstarted.findIndex((entry) => entry.working === working);
    if (index >= 0) this.unstarted.splice(index, 1);
    working.follows?.unchain();
    train.working = working;
    working.arrivedAt = this.signalling.now;
  }
}
