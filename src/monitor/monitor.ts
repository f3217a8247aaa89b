import { kmh, metres, seconds, type Mm, type MmPerS, type Ms } from '../kernel/units.ts';
import { exitOf, type Edge, type LevelCrossing, type Point, type Stretch } from '../network/network.ts';
import { anyClash, clash, spanOn, spanTouches, type Span } from '../network/path.ts';
import { meetingOn } from '../world/lineside.ts';
import type { Vehicle } from '../world/vehicle.ts';
import type { World } from '../world/world.ts';
import { Footprints, type Footprint, type Permit } from './footprints.ts';

export type HazardKind =
  | 'collision'
  | 'derailment'
  | 'trailed-point'
  | 'overrun'
  | 'overspeed'
  | 'authority-conflict'
  | 'person-endangered'
  | 'dead-section'
  | 'loose-point';

export interface Hazard {
  readonly kind: HazardKind;
  readonly at: Ms;
  readonly vehicles: readonly Vehicle[];
  /** The point or section where it happened. */
  readonly place: string;
}

/** A little more than the margin at which supervision would have applied the emergency brake. */
const OVERSPEED_MARGIN = kmh(7.5);
/** The speed at which a driver could still stop for what is on a crossing. */
const OVER_AN_OPEN_CROSSING = kmh(10);
const OVERRUN_MARGIN: Mm = metres(0.5);
const FURTHEST_MARKER: Mm = metres(20_000);

interface Claim {
  readonly span: Span;
  readonly vehicle: Vehicle;
}
const NO_CLAIMS: readonly Claim[] = [];

function nextMarker({ blades }: World, { head, direction, odometer }: Vehicle): Mm {
  let { edge, endsAt } = head;
  while (!exitOf(edge, direction).marker) {
    const next = endsAt < odometer + FURTHEST_MARKER && blades.after(edge, direction);
    if (!next) return Infinity;
    [edge, endsAt] = [next, endsAt + next.length];
  }
  return endsAt;
}

function breaksAny(limits: readonly (Stretch & { speed: MmPerS })[], vehicle: Vehicle, speed: MmPerS): boolean {
  for (const limit of limits)
    if (speed > limit.speed) for (const span of vehicle.spans) if (spanTouches(span, limit)) return true;
  return false;
}

function standsIn({ body, direction, tail, odometer }: Vehicle, span: Span): boolean {
  for (const piece of body) {
    const occupied = spanOn(piece, direction, tail, odometer);
    if (occupied && clash(span, occupied)) return true;
  }
  return false;
}

/**
 * Reads the world's truth against the basic principles of ORS:SI.42. It knows nothing of routes, modes or rules, so
 * a mistake in the signalling or in the judge cannot hide a hazard from it.
 */
export class Monitor {
  readonly hazards: Hazard[] = [];
  /** Hazards that held at the last look. One that lasts is recorded once. */
  private standing = new Set<string>();
  private seen = new Set<string>();
  private readonly footprints: Footprints;
  /** The parts of each edge that permits cover, in the look that is under way. */
  private readonly claims = new Map<Edge, Claim[]>();
  /** The points that were run through on purpose, and have not been repaired since. */
  private readonly trailedOnPurpose = new Set<Point>();

  private now: Ms = 0;

  constructor(
    private readonly world: World,
    private readonly restrictions: readonly (Stretch & { speed: MmPerS })[],
  ) {
    this.footprints = new Footprints(world.network.edges.length);
  }

  look(now: Ms, permitOf: (vehicle: Vehicle) => Permit | undefined): void {
    this.now = now;
    if (this.claims.size > 0) this.claims.clear();
    const { wire, safeguards, blades, vehicles } = this.world;
    this.footprints.follow(vehicles, permitOf);
    for (const print of this.footprints.all) {
      const { vehicle, permit } = print;
      if (vehicle.wreck) this.noteWreck(vehicle, vehicle.wreck);
      if (!vehicle.standsStill && this.isTooFast(print)) this.note('overspeed', [vehicle]);
      if (vehicle.odometer > this.boundary(print) + OVERRUN_MARGIN) this.note('overrun', [vehicle]);
      if (permit && this.footprints.isShared(print)) this.checkPermit(vehicle, permit);
      if (this.endangersPeople(vehicle)) this.note('person-endangered', [vehicle]);
      if (wire.dead.size > 0) this.checkWire(print);
      if (safeguards.unheld.size > 0 && !vehicle.standsStill) this.checkLoosePoints(vehicle);
    }
    for (const crowd of this.world.tunnels.crowds.values())
      if (crowd.isInRoadTraffic) this.note('person-endangered', [], crowd.structure?.name);
    for (const segment of wire.shorted) this.note('person-endangered', [], segment.id);
    for (const segment of wire.manned) if (!wire.dead.has(segment)) this.note('person-endangered', [], segment.id);
    for (const { segment } of wire.rescuers)
      if (!wire.dead.has(segment)) this.note('person-endangered', [], segment.id);
    for (const point of blades.everTrailed) this.checkTrailedPoint(point, permitOf);
    [this.standing, this.seen] = [this.seen, this.standing];
    if (this.seen.size > 0) this.seen.clear();
  }

  private checkTrailedPoint(point: Point, permitOf: (vehicle: Vehicle) => Permit | undefined): void {
    const { trailed, trailedBy } = this.world.blades.of(point);
    if (trailedBy && permitOf(trailedBy)?.mayTrail === point.id) this.trailedOnPurpose.add(point);
    if (!trailed) this.trailedOnPurpose.delete(point);
    else if (!this.trailedOnPurpose.has(point)) this.note('trailed-point', [], point.id);
  }

  /** Principles 8 and 9. */
  private endangersPeople(vehicle: Vehicle): boolean {
    const { people } = this.world;
    if (vehicle.condition.defect?.impact?.with === 'person') return true;
    if (this.world.network.levelCrossings.size > 0 && this.rushesOverAnOpenCrossing(vehicle)) return true;
    if (people.size === 0 || vehicle.standsStill) return false;
    const own = vehicle.spans;
    for (const { spans, safeBelow = 0 } of people) if (vehicle.speed > safeBelow && anyClash(spans, own)) return true;
    return false;
  }

  /** Once its front has crossed, a train is plain for the road to see. */
  private rushesOverAnOpenCrossing({ body, direction, odometer, speed }: Vehicle): boolean {
    const { network, closedCrossings, safeguards } = this.world;
    const isJustReached = (track: string, km: Mm) => {
      const at = meetingOn(body, direction, { track, km });
      return at !== undefined && at <= odometer && at >= odometer - speed;
    };
    const isOpen = (crossing: LevelCrossing) => !closedCrossings.has(crossing) && !safeguards.barredRoads.has(crossing);
    return (
      speed > OVER_AN_OPEN_CROSSING + OVERSPEED_MARGIN &&
      ([...network.levelCrossings.values()].some(
        (crossing) => isOpen(crossing) && crossing.tracks.some((track) => isJustReached(track, crossing.km)),
      ) ||
        [...safeguards.unwarned].some(
          (crossing) => !safeguards.guarded.has(crossing) && isJustReached(crossing.track, crossing.km),
        ))
    );
  }

  /** Blades that nothing holds can part under a vehicle that meets them facing. */
  private checkLoosePoints(vehicle: Vehicle): void {
    const { safeguards, blades } = this.world;
    for (const { edge } of vehicle.body) {
      const point = edge.leg?.point;
      if (point?.opens === vehicle.direction && safeguards.unheld.has(point) && !blades.of(point).clamped)
        this.note('loose-point', [vehicle], point.id);
    }
  }

  /** A train that the power goes off over has run into nothing. One that runs in carries the current in with it. */
  private checkWire(print: Footprint): void {
    const { wire } = this.world;
    const { vehicle, underWire: last } = print;
    const segment = vehicle.stock.electric ? wire.deadOver(vehicle) : undefined;
    print.underWire = { at: this.now, segment, dead: new Set(wire.dead) };
    if (
      !segment ||
      last?.at !== this.now - seconds(1) ||
      last.segment === segment ||
      !last.dead.has(segment) ||
      vehicle.standsStill
    )
      return;
    this.note('dead-section', [vehicle], segment.id);
    if (vehicle.pantographsUp && wire.hasPeople(segment)) this.note('person-endangered', [vehicle], segment.id);
  }

  private noteWreck(vehicle: Vehicle, how: 'collision' | 'derailment'): void {
    const { spans } = vehicle;
    this.note(
      how,
      this.world.vehicles.filter((other) => other.spans.some((a) => spans.some((b) => clash(a, b)))),
    );
  }

  private isTooFast({ vehicle, lineSpeed }: Footprint): boolean {
    const speed = vehicle.speed - OVERSPEED_MARGIN;
    return (
      speed > lineSpeed ||
      breaksAny(this.restrictions, vehicle, speed) ||
      breaksAny(this.world.weakTrack, vehicle, speed)
    );
  }

  /** How far the vehicle may go (principle 2): to the end of its permit, or else to the next marker. */
  private boundary(print: Footprint): Mm {
    const { vehicle, permit } = print;
    const known = print.heading === vehicle.direction ? print.boundary : undefined;
    print.heading = vehicle.direction;
    if (permit) return (print.boundary = permit.end);
    if (known !== undefined && (vehicle.standsStill || vehicle.odometer > known)) return known;
    return (print.boundary = nextMarker(this.world, vehicle));
  }

  /** Principles 1 and 3: nothing else stands on, or may move on to, the track that a vehicle is permitted. */
  private checkPermit(vehicle: Vehicle, permit: Permit): void {
    for (const piece of permit.path) {
      const span =
        this.footprints.isSharedOn(piece.edge) && spanOn(piece, vehicle.direction, vehicle.odometer, permit.end);
      if (!span) continue;
      this.checkEdge(span.edge, span, vehicle, permit);
      if (span.edge.leg) this.checkEdge(span.edge.leg.fouls, span, vehicle, permit);
      const claims = this.claims.get(span.edge);
      if (claims) claims.push({ span, vehicle });
      else this.claims.set(span.edge, [{ span, vehicle }]);
    }
  }

  private checkEdge(edge: Edge, span: Span, vehicle: Vehicle, permit: Permit): void {
    for (const claim of this.claims.get(edge) ?? NO_CLAIMS)
      if (claim.vehicle !== vehicle && clash(span, claim.span))
        this.note('authority-conflict', [vehicle, claim.vehicle], edge.section.id);
    if (permit.mayCloseUp) return;
    for (const other of this.world.on(edge))
      if (other !== vehicle && standsIn(other, span))
        this.note('authority-conflict', [vehicle, other], edge.section.id);
  }

  private note(kind: HazardKind, vehicles: readonly Vehicle[], place = vehicles[0]?.head.edge.section.id ?? ''): void {
    const key = `${kind} ${
      vehicles
        .map(({ id }) => id)
        .sort()
        .join() || place
    }`;
    if (!this.standing.has(key) && !this.seen.has(key)) this.hazards.push({ kind, at: this.now, vehicles, place });
    this.seen.add(key);
  }
}
