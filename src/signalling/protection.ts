import type { MmPerS, MmPerS2 } from '../kernel/units.ts';
import type { Edge, Marker, PowerSegment, Section, Stretch } from '../network/network.ts';
import type { Vehicle } from '../world/vehicle.ts';
import type { Route } from './interlocking/routes.ts';
import type { Train } from './train.ts';

/** A temporary speed restriction (ORS:Def.77). */
export interface Restriction extends Stretch {
  readonly id: string;
  readonly speed: MmPerS;
  /** What the cab display says of it. */
  readonly reason?: string | undefined;
  state: 'proposed' | 'rejected' | 'planned' | 'active' | 'removed';
}

/** The four braking values that can be chosen for slippery rails (ORS:Def.7). The figures are our assumption. */
export const ADHESION_LEVELS: readonly MmPerS2[] = [700, 600, 450, 350];

/** The limits that people have put into the signalling (ORS:Def.251). */
export class Protection {
  readonly blocked = new Set<Section>();
  /** ORS:Def.253 */
  readonly blockedForElectric = new Set<PowerSegment>();
  /** The one vehicle that a blocked section is kept for. */
  readonly reserved = new Map<Section, Vehicle>();
  /** Those that a block on a whole line lets through it. */
  readonly admitted = new Map<Section, ReadonlySet<Vehicle>>();
  /** From 1 to 4, an index into `ADHESION_LEVELS` counted from 1. */
  readonly adhesion = new Map<Section, number>();
  /** Out of service for work. Unlike a block, this is not the signaller's to lift. */
  readonly possessed = new Set<Section>();
  /** The main line's temporary shunting areas, and the track that its shunting routes hold. */
  readonly shuntingAreas = new Set<Section>();
  readonly shuntingRoutes = new Set<Edge>();
  /** ORF:3919 */
  readonly radioHoles = new Set<Section>();
  readonly activeRestrictions: Restriction[] = [];
  /** The signals that automatic route setting leaves to be cleared by hand. */
  readonly workedByHand = new Set<Marker>();
  /** What else keeps automatic route setting from giving a train a route, such as a place's own separation. */
  readonly gates: ((train: Train, route: Route) => boolean)[] = [];

  holdsBack(train: Train, route: Route): boolean {
    if (this.workedByHand.size > 0 && route.from && this.workedByHand.has(route.from)) return true;
    return this.gates.length > 0 && this.gates.some((isShut) => isShut(train, route));
  }

  electricBlockOn(section: Section): PowerSegment | undefined {
    for (const segment of this.blockedForElectric) if (segment.sections.has(section)) return segment;
    return undefined;
  }

  private isKeptFor(section: Section, vehicle: Vehicle): boolean {
    return this.reserved.get(section) === vehicle || this.admitted.get(section)?.has(vehicle) === true;
  }

  /** Whether any train is kept out of any section. */
  get closesAnything(): boolean {
    const { possessed, shuntingAreas, shuntingRoutes, blocked, blockedForElectric } = this;
    return possessed.size + shuntingAreas.size + shuntingRoutes.size + blocked.size + blockedForElectric.size > 0;
  }

  /** Whether such a train is kept from entering. One that is already inside may leave. */
  keepsOut(section: Section, vehicle: Vehicle | undefined): boolean {
    if (this.possessed.size > 0 && this.possessed.has(section)) return true;
    if (this.shuntingAreas.size > 0 && this.shuntingAreas.has(section)) return true;
    if (this.shuntingRoutes.size > 0 && section.edges.some((edge) => this.shuntingRoutes.has(edge))) return true;
    if (this.blocked.size > 0 && this.blocked.has(section) && !(vehicle && this.isKeptFor(section, vehicle)))
      return true;
    return (
      this.blockedForElectric.size > 0 &&
      vehicle?.stock.electric === true &&
      this.electricBlockOn(section) !== undefined
    );
  }
}
