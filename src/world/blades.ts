import { present } from '../kernel/invariant.ts';
import { seconds, type Ms } from '../kernel/units.ts';
import { exitOf, type Direction, type Edge, type Network, type Point, type PointPosition } from '../network/network.ts';
import type { Vehicle } from './vehicle.ts';

const THROW_TIME: Ms = seconds(5);

export interface BladeState {
  /** Where the blades lie, or are on their way to. */
  position: PointPosition;
  movingUntil: Ms | undefined;
  /** Run through from the wrong leg, and so damaged (ORS:Def.82). */
  trailed: boolean;
  detectionFailed: boolean;
  /** Held by a clamp (ORS:Def.119), which the point machine cannot overcome. */
  clamped: boolean;
  /** Its machine cannot move it, though a hand crank can (ORS:Def.498). */
  stuck: boolean;
  trailedBy: Vehicle | undefined;
  thrownAt: Ms;
}

/** Where the blades of every point really lie. */
export class Blades {
  /** The points that have ever been run through, in the network's order. They may have been repaired since. */
  everTrailed: readonly Point[] = [];
  private readonly states: BladeState[];
  private moving: BladeState[] = [];

  constructor(network: Network) {
    this.states = Array.from(network.points, () => ({
      position: 'straight',
      movingUntil: undefined,
      trailed: false,
      detectionFailed: false,
      clamped: false,
      stuck: false,
      trailedBy: undefined,
      thrownAt: -Infinity,
    }));
  }

  of(point: Point): BladeState {
    return present(this.states[point.index], 'point');
  }

  throw(point: Point, position: PointPosition, now: Ms): void {
    const state = this.of(point);
    if (state.position === position || state.clamped || state.stuck) return;
    state.thrownAt = now;
    if (state.movingUntil === undefined) this.moving.push(state);
    state.position = position;
    state.movingUntil = now + THROW_TIME;
  }

  trail(point: Point, by: Vehicle | undefined): void {
    Object.assign(this.of(point), { trailed: true, trailedBy: by, stuck: true });
    this.everTrailed = [...new Set([...this.everTrailed, point])].sort((a, b) => a.index - b.index);
  }

  update(now: Ms): void {
    if (this.moving.length === 0) return;
    for (const state of this.moving) if (now >= (state.movingUntil ?? 0)) state.movingUntil = undefined;
    this.moving = this.moving.filter((state) => state.movingUntil !== undefined);
  }

  /** The edge that a vehicle runs on to, as the points lie. */
  after(edge: Edge, direction: Direction): Edge | undefined {
    const { onward } = exitOf(edge, direction);
    const facing = onward.length > 1 ? onward[0]?.leg?.point : undefined;
    return facing ? facing.legs[this.of(facing).position] : onward[0];
  }
}
