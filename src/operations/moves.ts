import { kilometres, metres, toKmh, type Mm, type Ms } from '../kernel/units.ts';
import type { Direction, Edge, Network, Section } from '../network/network.ts';
import { markersOn, pathOver, spansOf, startOf, type PathEdge } from '../network/path.ts';
import { kmOf } from '../network/place.ts';
import { tickOff, upcoming } from '../signalling/agenda.ts';
import { routesBeyond, routesFrom } from '../signalling/interlocking/routes.ts';
import type { Signalling } from '../signalling/signalling.ts';
import type { Train } from '../signalling/train.ts';
import { meetingOn } from '../world/lineside.ts';
import type { Vehicle } from '../world/vehicle.ts';
import type { Course } from './orders/course.ts';

export const SHUNTING_CALLS = ['forward', 'back', 'slow', 'stop'] as const;
export type ShuntingCall = (typeof SHUNTING_CALLS)[number];

/** ORS:Def.24 */
export const SHUNTING_SPEED = 25;
/** A vehicle that stands this close to the end of its movement has got there. */
export const AT_THE_END: Mm = metres(15);
/** A movement that ends this close to where a job was to take the vehicle has done that job. */
const NEAR_ENOUGH: Mm = metres(60);
const MOST_ROUTES = 8;

/** A movement on someone's word instead of an authority or a written order (ORS:Def.356). */
export interface Move {
  /** `entry` is a train's last metres up to a shunting area (ORS:PS.2536). */
  readonly purpose: 'shunt' | 'entry' | 'defective';
  readonly train: Train;
  readonly target: { readonly track: string; readonly km: number };
  readonly course: Course;
  readonly direction: Direction;
  readonly start: Section;
  /** The reading that it starts from. */
  readonly from: Mm;
  /** The vehicle changed its direction for it. */
  reverses: boolean;
  readonly since: Ms;
  /** In km/h. */
  maxSpeed: number;
  /** The signaller has permitted it. */
  permitted: boolean;
  /** How the driver has been told that it will be led. `driver` leaves it to the driver (ORS:PS.2166). */
  led: 'radio' | 'hand' | 'driver' | undefined;
  call: { readonly is: ShuntingCall; readonly at: Ms } | undefined;
  /** The shunter's radio sends its control tone. */
  tone: boolean;
  /** The driver has had the word to move. */
  begun: boolean;
  finished: boolean;
  /** It took the vehicle to where its job was to. */
  didItsJob?: true;
}

/** The way from a vehicle's front to a spot, with the fewest turnouts. */
export function courseTo({ head, direction, odometer }: Vehicle, track: string, km: number): Course | undefined {
  const open = routesFrom(head.edge, direction).map((last) => ({ last, before: [] as PathEdge[], depth: 1 }));
  for (const { last, before, depth } of open) {
    const path = [...before, ...pathOver(last.edges, before.at(-1)?.endsAt ?? startOf(head))];
    const end = meetingOn(path, direction, { track, km: kilometres(km) });
    if (end !== undefined && end > odometer)
      return { path, end, last, passes: markersOn(path, direction).filter(({ at }) => at < end) };
    if (depth < MOST_ROUTES)
      open.push(...routesBeyond(last.to).map((next) => ({ last: next, before: path, depth: depth + 1 })));
  }
  return undefined;
}

/** The edges that are left of a movement. */
export const edgesOf = ({ course, train, direction }: Move): Edge[] =>
  spansOf(course.path, direction, train.vehicle.odometer - 1, course.end).map(({ edge }) => edge);

/** The level crossings between a movement's start and its end, in order. */
export const crossingsOn = ({ course, direction, from }: Move, { levelCrossings }: Network) =>
  [...levelCrossings.values()]
    .flatMap((crossing) =>
      crossing.tracks.flatMap((track) => {
        const at = meetingOn(course.path, direction, { track, km: crossing.km });
        return at !== undefined && at > from && at < course.end ? { crossing, at } : [];
      }),
    )
    .sort((a, b) => a.at - b.at);

/** Whether the driver has the word to move now. A "Tilbage" to a vehicle that is to go ahead is none. */
export function hasTheWord({ purpose, permitted, led, call, direction, train: { vehicle } }: Move): boolean {
  if (direction !== vehicle.direction) return false;
  if (purpose !== 'shunt') return permitted;
  if (!call) return led === 'driver';
  return call.is === 'slow' || call.is === (vehicle.propelling ? 'back' : 'forward');
}

const hasArrived = ({ course, train }: Move): boolean => train.vehicle.odometer >= course.end - AT_THE_END;

export const hearsTone = ({ tone, train }: Move): boolean => tone && !train.vehicle.condition.flaws.has('control-tone');

export class Moves {
  /** A train has at most one that is not finished. */
  readonly current = new Map<Train, Move>();
  private readonly finished = new Map<Train, Move>();

  constructor(private readonly signalling: Signalling) {}

  of(train: Train): Move | undefined {
    return this.current.size > 0 ? this.current.get(train) : undefined;
  }

  /** The train's movement if anyone has allowed it, so that other trains must reckon with it. */
  allowed(train: Train): Move | undefined {
    const move = this.of(train);
    return move && (move.permitted || move.begun) && move.direction === train.vehicle.direction ? move : undefined;
  }

  last(train: Train): Move | undefined {
    return this.of(train) ?? this.finished.get(train);
  }

  begin(
    purpose: Move['purpose'],
    train: Train,
    target: Move['target'],
    course: Course,
    maxSpeed = SHUNTING_SPEED,
  ): Move {
    const replaced = this.of(train);
    if (replaced) this.end(replaced);
    const { direction, head } = train.vehicle;
    const permitted = purpose !== 'shunt';
    const unled = { led: undefined, call: undefined, tone: false, begun: permitted, finished: false };
    const move = {
      purpose,
      train,
      target,
      course,
      direction,
      start: head.edge.section,
      from: train.vehicle.odometer,
      reverses: false,
      since: this.signalling.now,
      // What the DMI allowed before the change to RM goes on applying (ORS:PS.2536).
      maxSpeed: purpose === 'entry' ? Math.min(maxSpeed, Math.round(toKmh(train.ceiling))) : maxSpeed,
      permitted,
      ...unled,
    };
    this.current.set(train, move);
    train.byHand = true;
    return move;
  }

  /** Ends a movement that has begun where the vehicle stands, if it does stand. */
  complete(train: Train): void {
    const move = this.of(train);
    if (!move?.begun || !train.vehicle.standsStill) return;
    const job = move.purpose === 'shunt' ? upcoming(train, 'shunt') : undefined;
    const { front } = train.vehicle;
    const isThere = (track: string, km: Mm) => job?.track === track && Math.abs(kilometres(job.km) - km) <= NEAR_ENOUGH;
    if (
      isThere(front.edge.track, kmOf(front)) ||
      (hasArrived(move) && isThere(move.target.track, kilometres(move.target.km)))
    ) {
      tickOff(train, 'shunt');
      move.didItsJob = true;
    }
    this.end(move);
  }

  end(move: Move): void {
    const { train } = move;
    move.finished = true;
    this.current.delete(train);
    this.finished.set(train, move);
    train.drive = undefined;
    // A route that secured the movement must not become an authority to go on.
    if (move.purpose === 'shunt' && train.path.length > 0) train.withdrawnFrom = train.vehicle.tail;
    // Stock that is not safe and ready stays out of the signalling's hands.
    train.byHand = move.purpose !== 'shunt';
  }

  update(): void {
    for (const move of this.current.values()) {
      const { train, purpose, led, call } = move;
      const { vehicle } = train;
      move.begun ||= hasTheWord(move);
      const isLetGo = purpose !== 'shunt' || led === 'driver' || call?.is === 'stop';
      if (!this.signalling.trainOf.has(vehicle)) this.end(move);
      else if (isLetGo && hasArrived(move)) this.complete(train);
    }
  }
}
