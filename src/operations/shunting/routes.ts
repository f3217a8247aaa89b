import { refuse, type Outcome } from '../../kernel/refusal.ts';
import type { Ms } from '../../kernel/units.ts';
import { withCoupled, type Edge } from '../../network/network.ts';
import type { Train } from '../../signalling/train.ts';
import type { Move } from '../moves.ts';
import type { Railway } from '../railway.ts';
import { enclosureOver, enclosuresOf, trackOf, type Ends } from './enclosures.ts';

/** A route for one shunting movement under ETCS (ORF:3345). */
export interface ShuntingRoute {
  readonly move: Move;
  /** How the shunter asked for it. The signaller can also set one unasked. */
  askedBy: 'handheld' | 'radio' | undefined;
  state: 'asked' | 'approved' | 'rejected' | 'set' | 'released';
  /** When it came into that state. */
  since: Ms;
  /** An approved route is not set before this. */
  from: Ms;
}

/** What a route holds: the track from the vehicle's tail to the movement's end. Hand points are no part of it. */
export const heldFor = (move: Move): Edge[] =>
  trackOf(move)
    .filter(({ edge, endsAt }) => endsAt > move.train.vehicle.tail && edge.section.zone?.kind !== 'shunting-area')
    .map(({ edge }) => edge);

export class ShuntingRoutes {
  /** Every request, the oldest first. Only a movement's latest one counts. */
  readonly all: ShuntingRoute[] = [];
  /** A movement from one area to another is arranged by their managers, as SSB-118-2021:6.3 has it. */
  managersArrange = false;
  /** The areas at each finished movement's ends, as they were then. */
  readonly ended = new Map<Move, Ends>();

  constructor(private readonly railway: Railway) {}

  of(move: Move | undefined): ShuntingRoute | undefined {
    return this.all.findLast((route) => route.move === move);
  }

  get standing(): ShuntingRoute[] {
    return this.all.filter(({ state, move }) => state === 'set' && !move.finished);
  }

  isSetFor(train: Train): boolean {
    return this.standing.some(({ move }) => move.train === train);
  }

  ask(move: Move, askedBy: ShuntingRoute['askedBy']): ShuntingRoute {
    const { now } = this.railway;
    const last = this.of(move);
    if (last?.state === 'set') {
      move.permitted ||= askedBy === 'handheld';
      return Object.assign(last, { askedBy });
    }
    if (last) last.state = 'rejected';
    const route: ShuntingRoute = { move, askedBy, state: 'asked', since: now, from: now };
    this.all.push(route);
    return route;
  }

  settle(route: ShuntingRoute, state: ShuntingRoute['state']): void {
    const { signalling, now } = this.railway;
    const { move } = route;
    if (state === 'set')
      for (const { leg } of heldFor(move)) if (leg) signalling.interlocking.points.move(leg.point, leg.position, now);
    Object.assign(route, { state, since: now });
    // The handheld's "approved" is the shunter's permission (ORF:3349).
    if (route.askedBy === 'handheld') move.permitted = state === 'set';
    if (state === 'rejected') move.permitted = false;
    this.protect();
  }

  /** Why the signalling cannot set a route for this movement now (ORF:3347). */
  conflict(move: Move): Outcome {
    const { railway } = this;
    const { protection, interlocking, trains } = railway.signalling;
    const { vehicle } = move.train;
    const { from, to } = enclosuresOf(railway, move);
    const edges = heldFor(move);
    const taken = new Set([
      ...[...interlocking.waiting].flatMap((route) => [...route.edges, ...route.overlap]),
      ...trains.flatMap(({ path, overlap, vehicle: other }) =>
        other === vehicle
          ? []
          : [...path.filter(({ endsAt }) => endsAt > other.odometer).map(({ edge }) => edge), ...overlap],
      ),
      ...this.standing.flatMap((other) => (other.move === move ? [] : heldFor(other.move))),
    ]);
    const routed = edges.find((edge) => taken.has(edge))?.section.id;
    if (routed !== undefined)
      return refuse(`En anden rute er låst i afsnit ${routed}.`, `Another route is locked in section ${routed}.`);
    const closed = edges.find(({ section }) => {
      const id = enclosureOver(railway, section)?.id;
      if (id !== undefined) return id !== from?.id && id !== to?.id;
      return section !== move.start && (section.zone !== undefined || protection.keepsOut(section, vehicle));
    })?.section.id;
    if (closed !== undefined) return refuse(`Afsnit ${closed} er spærret.`, `Section ${closed} is blocked.`);
    if ((railway.world.firstObstacle(move.course.path, vehicle) ?? Infinity) < move.course.end)
      return refuse('Der holder et køretøj i rangerruten.', 'A vehicle stands in the shunting route.');
    return edges
      .flatMap(({ leg }) => leg ?? [])
      .map(({ point, position }) =>
        interlocking.points.faulty(point)
          ? refuse(`Sporskifte ${point.id} er ikke i kontrol.`, `Point ${point.id} has no detection.`)
          : interlocking.points.hindrance(point, position),
      )
      .find(Boolean);
  }

  update(): void {
    const { signalling, moves, now } = this.railway;
    for (const route of this.all) {
      const { move, state, from } = route;
      if (move.finished && state !== 'released' && state !== 'rejected') route.state = 'released';
      else if (state === 'approved' && now >= from && !this.conflict(move)) this.settle(route, 'set');
    }
    if (this.all.length > 0) this.protect();
    for (const train of signalling.trains) {
      const move = train.etcs && moves.last(train);
      if (!move?.finished) continue;
      const { vehicle, mode } = train;
      this.ended.set(move, enclosuresOf(this.railway, move));
      // Out of SH, ETCS takes the end with the open desk as the front again.
      if (!vehicle.propelling || !vehicle.standsStill || mode === 'SH') continue;
      signalling.reverse(train);
      vehicle.propelling = false;
    }
  }

  private protect(): void {
    const { protection, interlocking } = this.railway.signalling;
    protection.shuntingRoutes.clear();
    interlocking.points.heldForShunting.clear();
    for (const edge of this.standing.flatMap(({ move }) => heldFor(move))) {
      protection.shuntingRoutes.add(edge);
      for (const point of edge.leg ? withCoupled(edge.leg.point) : []) interlocking.points.heldForShunting.add(point);
    }
  }
}
