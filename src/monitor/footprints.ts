import type { Mm, MmPerS, Ms } from '../kernel/units.ts';
import type { Direction, Edge, PowerSegment } from '../network/network.ts';
import type { Path, PathEdge } from '../network/path.ts';
import type { Vehicle } from '../world/vehicle.ts';

/** A vehicle's permission to move, however it was given. */
export interface Permit {
  readonly path: Path;
  readonly end: Mm;
  /** A rule lets it run on sight towards a vehicle that stands in its way. */
  readonly mayCloseUp: boolean;
  /** The point that it is meant to run through (ORS:Def.87). */
  readonly mayTrail?: string | undefined;
}

/** What the monitor keeps of one vehicle between two looks. */
export class Footprint {
  permit: Permit | undefined = undefined;
  /** The end of its permit or, without one, the marker that it had ahead of it when the permit ended. */
  boundary: Mm | undefined = undefined;
  heading: Direction | undefined = undefined;
  /** The dead wire that it was under when any was last dead, and all that was dead then. */
  underWire: { at: Ms; segment: PowerSegment | undefined; dead: ReadonlySet<PowerSegment> } | undefined = undefined;
  /** The lowest line speed under it. */
  lineSpeed: MmPerS = 0;
  /** The edges under it and in its permit's path, and what they were gathered from. */
  cells: number[] = [];
  shifts = -1;
  last: PathEdge | undefined = undefined;

  constructor(readonly vehicle: Vehicle) {}
}

/** The two legs of a point foul each other, and so count as one. */
const cellOf = ({ index, leg }: Edge): number => (leg ? Math.min(index, leg.fouls.index) : index);

/** Which edges each vehicle is on or may move on to. Only vehicles that share an edge need a closer look. */
export class Footprints {
  /** In the order of the vehicles last given to `follow`. */
  all: Footprint[] = [];
  private readonly users: Uint16Array;

  constructor(edgeCount: number) {
    this.users = new Uint16Array(edgeCount);
  }

  follow(vehicles: readonly Vehicle[], permitOf: (vehicle: Vehicle) => Permit | undefined): void {
    if (this.all.length !== vehicles.length || this.all.at(-1)?.vehicle !== vehicles.at(-1)) this.takeIn(vehicles);
    for (const print of this.all) {
      const { vehicle, permit: known } = print;
      const permit = permitOf(vehicle);
      const isSamePath = permit?.path === known?.path && permit?.path.at(-1) === print.last;
      if (!isSamePath || permit?.end !== known?.end || permit?.mayCloseUp !== known?.mayCloseUp) print.permit = permit;
      if (!isSamePath || print.shifts !== vehicle.shifts) this.lay(print);
    }
  }

  isShared({ cells }: Footprint): boolean {
    for (const cell of cells) if (this.users[cell] !== 1) return true;
    return false;
  }

  isSharedOn(edge: Edge): boolean {
    return this.users[cellOf(edge)] !== 1;
  }

  /** Vehicles keep their order, and new ones come last. */
  private takeIn(vehicles: readonly Vehicle[]): void {
    const kept: Footprint[] = [];
    for (const print of this.all)
      if (print.vehicle === vehicles[kept.length]) kept.push(print);
      else this.count(print, -1);
    for (const vehicle of vehicles.slice(kept.length)) kept.push(new Footprint(vehicle));
    this.all = kept;
  }

  private lay(print: Footprint): void {
    const { vehicle, permit } = print;
    this.count(print, -1);
    const cells: number[] = [];
    let lineSpeed = vehicle.head.edge.speed;
    for (const { edge } of vehicle.body) {
      lineSpeed = Math.min(lineSpeed, edge.speed);
      if (!cells.includes(cellOf(edge))) cells.push(cellOf(edge));
    }
    if (permit) for (const { edge } of permit.path) if (!cells.includes(cellOf(edge))) cells.push(cellOf(edge));
    print.cells = cells;
    print.lineSpeed = lineSpeed;
    print.shifts = vehicle.shifts;
    print.last = permit?.path.at(-1);
    this.count(print, 1);
  }

  private count({ cells }: Footprint, change: 1 | -1): void {
    for (const cell of cells) this.users[cell] = (this.users[cell] ?? 0) + change;
  }
}
