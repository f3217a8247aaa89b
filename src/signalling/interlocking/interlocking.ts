import { refuse, type Outcome } from '../../kernel/refusal.ts';
import type { Mm, Ms } from '../../kernel/units.ts';
import { opposite } from '../../network/network.ts';
import { startOf } from '../../network/path.ts';
import type { World } from '../../world/world.ts';
import type { Detection } from '../detection.ts';
import type { Protection } from '../protection.ts';
import type { Train } from '../train.ts';
import { PointControl } from './points.ts';
import type { Route } from './routes.ts';
import { TrackLocks } from './track-locks.ts';

/** Locks routes, and frees them again. Every lock belongs either to a train's path or to a waiting route. */
export class Interlocking {
  readonly locks: TrackLocks;
  readonly points: PointControl;
  /** Routes set by hand that no train has taken up yet. */
  readonly waiting = new Set<Route>();

  constructor(
    world: World,
    detection: Detection,
    private readonly protection: Protection,
  ) {
    this.locks = new TrackLocks(world.network.edges.length);
    this.points = new PointControl(world.blades, this.locks, detection);
  }

  /** Why the route cannot be locked now. A vehicle in it is no reason: moving block keeps trains apart. */
  conflict(route: Route, train?: Train): Outcome {
    const inside = train?.vehicle.head.edge.section;
    const closed = this.protection.closesAnything
      ? route.edges.find(({ section }) => section !== inside && this.protection.keepsOut(section, train?.vehicle))
      : undefined;
    const zone = route.edges.find(({ section }) => section.zone && section !== inside)?.section.zone;
    if (zone)
      return refuse(
        `${zone.id} styres ikke af signalsystemet.`,
        `The signalling does not control ${zone.id}.`,
        'ORS:Def.509',
      );
    if (closed)
      return refuse(
        `Afsnit ${closed.section.id} er spærret.`,
        `Section ${closed.section.id} is blocked.`,
        'ORS:Def.251',
      );
    for (const edge of route.withOverlap) {
      if (this.locks.count(edge, opposite(route.direction)) > 0) {
        const { id } = edge.section;
        return refuse(
          `En modsat rute er låst i afsnit ${id}.`,
          `An opposing route is locked in section ${id}.`,
          'ORS:Def.172',
        );
      }
      if (this.protection.shuntingRoutes.size > 0 && this.protection.shuntingRoutes.has(edge))
        return refuse(
          `En rangerrute er låst i afsnit ${edge.section.id}.`,
          `A shunting route is locked in section ${edge.section.id}.`,
        );
      const hindrance = edge.leg && this.points.hindrance(edge.leg.point, edge.leg.position);
      if (hindrance) return hindrance;
    }
    return undefined;
  }

  /** Sets a route for whichever train comes to its marker first. */
  setWaiting(route: Route, now: Ms): Outcome {
    const refusal = this.waiting.has(route) ? undefined : this.conflict(route);
    if (refusal || this.waiting.has(route)) return refusal;
    this.secure(route, now);
    this.waiting.add(route);
    return undefined;
  }

  releaseWaiting(route: Route): void {
    if (this.waiting.delete(route)) this.locks.drop(route.withOverlap, route.direction);
  }

  /** Adds a route to a train's path. It must start where the path ends, or at the train's front if there is none. */
  extend(train: Train, route: Route, now: Ms): Outcome {
    const refusal = this.waiting.has(route) ? undefined : this.conflict(route, train);
    if (refusal) return refusal;
    this.secure(route, now);
    this.locks.drop(train.overlap, route.direction);
    train.overlap = route.overlap;
    train.survey = undefined;
    this.releaseWaiting(route);
    let endsAt = train.path.at(-1)?.endsAt ?? startOf(train.vehicle.head);
    for (const edge of route.edges) train.path.push({ edge, endsAt: (endsAt += edge.length), route });
    return undefined;
  }

  /** Frees what the train has left: edge by edge if it reports its position, else section by section. */
  releaseBehind(train: Train): void {
    const { path, vehicle } = train;
    for (let first = path[0]; first && first.endsAt <= vehicle.tail; first = path[0]) {
      if (!train.reports && first.edge.section === vehicle.body[0]?.edge.section) break;
      this.locks.drop([first.edge], vehicle.direction);
      path.shift();
      train.survey = undefined;
    }
    // A train that has run out of its path, on a written order or by sliding, starts afresh from where it is.
    const passed = vehicle.odometer > (path.at(-1)?.endsAt ?? -Infinity);
    const sliding = train.emergencyBrake !== undefined && !vehicle.standsStill;
    if (passed && !sliding) this.releaseFrom(train, -Infinity);
  }

  /** Frees the train's path from a reading onwards. The route that is then last gets its overlap back. */
  releaseFrom(train: Train, reading: Mm): void {
    const { path, vehicle } = train;
    const kept =
      reading > vehicle.odometer || reading === vehicle.head.endsAt
        ? path.filter(({ endsAt }) => endsAt <= reading)
        : [];
    const overlap = kept.at(-1)?.route.overlap ?? [];
    this.locks.take(overlap, vehicle.direction);
    this.locks.drop([...path.splice(kept.length).map(({ edge }) => edge), ...train.overlap], vehicle.direction);
    train.overlap = overlap;
    train.withdrawnFrom = train.survey = undefined;
  }

  private secure({ withOverlap, direction }: Route, now: Ms): void {
    for (const { leg } of withOverlap) if (leg) this.points.move(leg.point, leg.position, now);
    this.locks.take(withOverlap, direction);
  }
}
