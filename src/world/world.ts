import { present } from '../kernel/invariant.ts';
import type { Mm, MmPerS } from '../kernel/units.ts';
import {
  opposite,
  type Direction,
  type Edge,
  type LevelCrossing,
  type Marker,
  type Network,
  type Section,
  type StaffCrossing,
  type Stretch,
} from '../network/network.ts';
import { pathOver, startOf, type Path, type PathEdge } from '../network/path.ts';
import type { Place } from '../network/place.ts';
import { Blades } from './blades.ts';
import type { Equipment, Flaw } from './condition.ts';
import type { Obstruction, Presence } from './lineside.ts';
import { OverheadLine } from './overhead-line.ts';
import { Safeguards } from './safeguards.ts';
import type { Stock } from './stock.ts';
import { Tunnels } from './tunnels.ts';
import { Vehicle } from './vehicle.ts';
import { Wiring } from './wiring.ts';

/** A section where no train can reach the radio block centre. */
export interface RadioHole {
  readonly section: Section;
  /** It comes of work that the coordinator knows of. */
  readonly planned: boolean;
}

/** The truth: where vehicles and point blades really are, and what is really broken. */
export class World {
  readonly vehicles: Vehicle[] = [];
  readonly blades: Blades;
  readonly miscounting = new Set<Section>();
  readonly slippery = new Set<Section>();
  readonly faultyCrossings = new Set<StaffCrossing>();
  /** The level crossings whose barriers are down, and those whose barriers will not come down. */
  readonly closedCrossings = new Set<LevelCrossing>();
  readonly brokenCrossings = new Set<LevelCrossing>();
  readonly radioHoles = new Map<Section, RadioHole>();
  readonly obstructions = new Set<Obstruction>();
  readonly people = new Set<Presence>();
  /** Places where the track is no longer fit for its speed. */
  readonly trackDefects = new Set<{ readonly track: string; readonly km: Mm; readonly speed?: number | undefined }>();
  readonly missingMarkers = new Set<Marker>();
  /** Track that work has left fit only for a lower speed. */
  readonly weakTrack: (Stretch & { readonly speed: MmPerS })[] = [];
  /** The worksites that have a stop board standing at each end (ORS:Def.190). */
  readonly boardedOff = new Set<Stretch>();
  /** ORS:Def.440 */
  readonly speedBoards = new Map<Marker, MmPerS>();
  readonly tunnels = new Tunnels();
  readonly safeguards = new Safeguards();
  readonly wire: OverheadLine;
  /** What has ever failed on any vehicle. Until a tail lamp has, no driver need look at every other train's. */
  readonly everFlawed = new Set<Equipment>();
  /** In m/s. */
  wind = 0;
  private readonly occupants: Vehicle[][];
  /** How many of those there are on each edge, packed for the questions that are asked every step. */
  private readonly counts: Uint16Array;
  private built = 0;

  constructor(readonly network: Network) {
    this.blades = new Blades(network);
    this.wire = new OverheadLine(new Wiring(network));
    this.occupants = network.edges.map(() => []);
    this.counts = new Uint16Array(network.edges.length);
  }

  on(edge: Edge): readonly Vehicle[] {
    return present(this.occupants[edge.index], 'edge');
  }

  /** The number of vehicles on each of the edges with these indices, added up. */
  countOn(indices: readonly number[]): number {
    let count = 0;
    for (const index of indices) count += this.counts[index] ?? 0;
    return count;
  }

  /** Whether a vehicle on this edge has it to itself, along with the leg that it fouls. */
  isAloneOn({ index, leg }: Edge): boolean {
    return this.counts[index] === 1 && (!leg || this.counts[leg.fouls.index] === 0);
  }

  /** A vehicle with its front at `place`, not yet on the track. Undefined if its tail would be past a buffer stop. */
  build(stock: Stock, { edge, direction, toEnd }: Place): Vehicle | undefined {
    const body: PathEdge[] = [{ edge, endsAt: toEnd }];
    for (let last = body[0]; last && startOf(last) > -stock.length; last = body[0]) {
      const behind = this.blades.after(last.edge, opposite(direction));
      if (!behind) return undefined;
      body.unshift({ edge: behind, endsAt: startOf(last) });
    }
    return this.vehicleOn(stock, direction, body);
  }

  vehicleOn(stock: Stock, direction: Direction, body: PathEdge[]): Vehicle {
    return new Vehicle(this.built++, stock, direction, body);
  }

  /** Lays a vehicle out anew as `stock`, with its front `toEnd` short of the last edge's end. Its odometer stays. */
  reform(vehicle: Vehicle, stock: Stock, edges: readonly Edge[], toEnd: Mm): void {
    for (const { edge } of vehicle.body) this.leave(edge, vehicle);
    const start = edges.reduce((reading, { length }) => reading - length, vehicle.odometer + toEnd);
    vehicle.stock = stock;
    vehicle.body = pathOver(edges, start).filter(({ endsAt }) => endsAt > vehicle.tail);
    vehicle.head = present(vehicle.body.at(-1), 'edge under a vehicle');
    for (const { edge } of vehicle.body) this.enter(edge, vehicle);
  }

  impair(vehicle: Vehicle, flaw: Flaw): void {
    vehicle.condition.flaws.set(flaw.equipment, flaw);
    this.everFlawed.add(flaw.equipment);
  }

  /** Stops a vehicle dead with its front at a reading that it has just passed. */
  pullUp(vehicle: Vehicle, reading: Mm): void {
    [vehicle.odometer, vehicle.speed] = [reading, 0];
    while (vehicle.body.length > 1 && startOf(vehicle.head) >= reading) {
      this.leave(vehicle.head.edge, vehicle);
      vehicle.body.pop();
      vehicle.head = present(vehicle.body.at(-1), 'edge under a vehicle');
    }
  }

  add(vehicle: Vehicle): void {
    this.vehicles.push(vehicle);
    for (const { edge } of vehicle.body) this.enter(edge, vehicle);
  }

  remove(vehicle: Vehicle): void {
    this.vehicles.splice(this.vehicles.indexOf(vehicle), 1);
    for (const { edge } of vehicle.body) this.leave(edge, vehicle);
  }

  enter({ index }: Edge, vehicle: Vehicle): void {
    this.counts[index] = present(this.occupants[index], 'edge').push(vehicle);
    vehicle.shifts++;
  }

  leave({ index }: Edge, vehicle: Vehicle): void {
    const occupants = present(this.occupants[index], 'edge');
    if (occupants.at(-1) === vehicle) occupants.pop();
    else occupants.splice(occupants.indexOf(vehicle), 1);
    this.counts[index] = occupants.length;
    vehicle.shifts++;
  }

  /** The driver changes ends: the tail becomes the front, and the odometer counts on. */
  reverse(vehicle: Vehicle): void {
    const overhang = vehicle.head.endsAt - vehicle.odometer;
    vehicle.body = pathOver(vehicle.body.map(({ edge }) => edge).reverse(), vehicle.tail - overhang);
    vehicle.head = present(vehicle.body.at(-1), 'edge under a vehicle');
    vehicle.direction = opposite(vehicle.direction);
    vehicle.shifts++;
  }

  /** The way ahead as the points lie, from the vehicle's front edge to at least `distance` or a buffer stop. */
  pathAhead(vehicle: Vehicle, distance: Mm): PathEdge[] {
    const path = [vehicle.head];
    for (let last = vehicle.head; last.endsAt < vehicle.odometer + distance; path.push(last)) {
      const edge = this.blades.after(last.edge, vehicle.direction);
      if (!edge) break;
      last = { edge, endsAt: last.endsAt + edge.length };
    }
    return path;
  }

  /** The reading at which `vehicle` would first touch another on this piece of its path, or foul one at a point. */
  obstacleOn(piece: PathEdge, vehicle: Vehicle, ignoring?: ReadonlyMap<Vehicle, unknown>): Mm | undefined {
    const { edge } = piece;
    if (edge.leg)
      for (const other of this.on(edge.leg.fouls))
        if (other !== vehicle && !ignoring?.has(other)) return startOf(piece);
    let nearest: Mm | undefined;
    for (const other of this.on(edge)) {
      const at =
        other === vehicle || ignoring?.has(other) ? undefined : other.metAt(piece, vehicle.direction, vehicle.tail);
      if (at !== undefined && at < (nearest ?? Infinity)) nearest = at;
    }
    return nearest;
  }

  firstObstacle(path: Path, vehicle: Vehicle): Mm | undefined {
    for (const piece of path) {
      const at = piece.endsAt >= vehicle.odometer ? this.obstacleOn(piece, vehicle) : undefined;
      if (at !== undefined) return at;
    }
    return undefined;
  }
}
