import { seconds, type Ms } from '../../kernel/units.ts';
import type { Station } from '../../network/network.ts';
import type { Route } from '../interlocking/routes.ts';
import type { Hop, Itinerary } from '../route-setting/itinerary.ts';

/** The shortest stop at a platform. */
const DWELL: Ms = seconds(15);

export interface Stop {
  readonly station: Station;
  /** In the run's own time. Undefined for a train that runs as soon as it can. */
  readonly arrival: Ms | undefined;
  readonly departure: Ms | undefined;
}

/** One train's entry in the online timetable (ORS:Def.80): its plan, and how far it has got. */
export class Working {
  /** The stop that the train stands at or is heading for. */
  next = 0;
  /** Set while it stands at that stop. */
  arrivedAt: Ms | undefined = undefined;
  arrivals = 0;
  /** How late it was when it last arrived or left. */
  late: Ms = 0;
  /** The working that its train turns into, and the one that it is to get its train from. */
  followedBy: Working | undefined = undefined;
  follows: Working | undefined = undefined;
  /** Lost from the signalling, though the driver still has it on paper. */
  lost = false;

  constructor(
    readonly number: string,
    readonly line: string | undefined,
    readonly stops: readonly Stop[],
    public itinerary: Itinerary,
    /** When a train that starts between stations is due away. */
    readonly since: Ms = 0,
  ) {}

  get stop(): Stop | undefined {
    return this.stops[this.next];
  }

  /** The index of the stop that the train makes next, once it has left the one it may be standing at. */
  get ahead(): number {
    return this.next + (this.arrivedAt === undefined ? 0 : 1);
  }

  /** Those of `routes` that lead on through the plan. A stop that can no longer be reached is left out. */
  waysOn(routes: readonly Route[]): readonly Hop[] {
    for (let stop = this.ahead; stop < this.stops.length; stop++) {
      const hops = this.itinerary.hops(routes, stop);
      if (hops.length > 0) return hops;
    }
    return [];
  }

  /** The working that was to follow this one will get a train of its own. */
  unchain(): void {
    if (this.followedBy) this.followedBy.follows = undefined;
    this.followedBy = undefined;
  }

  get finished(): boolean {
    return this.ahead >= this.stops.length;
  }

  /** Whether it has called at every stop, rather than run past some. */
  get completed(): boolean {
    return this.finished && this.arrivals === this.stops.length - 1;
  }

  /** When the train is due to move on. */
  get dueAway(): Ms {
    return this.arrivedAt === undefined
      ? this.since
      : Math.max(this.arrivedAt + DWELL, this.stop?.departure ?? -Infinity);
  }

  /** How late the train is now, counting a stop that it should already have left. */
  lateness(now: Ms): Ms {
    const due = this.stop?.departure;
    if (due === undefined || this.finished) return this.late;
    return Math.max(this.arrivedAt === undefined ? this.late : 0, now - due);
  }
}
