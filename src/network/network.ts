import type { Text } from '../kernel/text.ts';
import { metres, type Mm, type MmPerS } from '../kernel/units.ts';
import type { Place } from './place.ts';
import type { Detector, Structure } from './structures.ts';

/** East is the way the kilometres rise, and to the right on the diagram. */
export type Direction = 'east' | 'west';
export const DIRECTIONS: readonly Direction[] = ['east', 'west'];
export const opposite = (direction: Direction): Direction => (direction === 'east' ? 'west' : 'east');
export const sign = (direction: Direction): 1 | -1 => (direction === 'east' ? 1 : -1);

export const POINT_POSITIONS = ['straight', 'diverging'] as const;
export type PointPosition = (typeof POINT_POSITIONS)[number];
export const otherPosition = (position: PointPosition): PointPosition =>
  position === 'straight' ? 'diverging' : 'straight';

/** From a point's toe to its clearance mark (ORS:Def.315). The length is our assumption. */
export const CLEARANCE: Mm = metres(40);
/** The track kept free beyond a marker where a route ends. The length is our assumption. */
export const OVERLAP: Mm = metres(50);

/** A place on the schematic diagram. */
export type Xy = readonly [x: number, y: number];

/** What a vehicle meets at one end of an edge. */
export interface Exit {
  /** The edges that may follow: two at a facing point, none at a buffer stop. */
  readonly onward: Edge[];
  marker: Marker | undefined;
  bufferStop: BufferStop | undefined;
  /** Where trains going this way stop for a platform, measured back from this end. */
  stop: { readonly platform: Platform; readonly before: Mm } | undefined;
}

/** A piece of track with one speed, gradient and section: the virtual section of ORS:Def.383. */
export interface Edge {
  readonly index: number;
  readonly track: string;
  /** The kilometre of its west end. A link counts on from the track at its nearer end. */
  readonly km: Mm;
  readonly length: Mm;
  readonly onLink: boolean;
  readonly speed: MmPerS;
  /** Per mille, rising eastwards. */
  readonly gradient: number;
  readonly normal: Direction | undefined;
  readonly section: Section;
  readonly east: Exit;
  readonly west: Exit;
  readonly drawn: readonly [west: Xy, east: Xy];
  /** Set on the two edges between a point's toe and its clearance marks. */
  leg: { readonly point: Point; readonly position: PointPosition; readonly fouls: Edge } | undefined;
  platform: Platform | undefined;
}

/** The same as `edge[direction]`, and several times as fast in what runs every second. */
export const exitOf = (edge: Edge, direction: Direction): Exit => (direction === 'east' ? edge.east : edge.west);

/** Track that the S-bane's signalling does not control: ORS:Def.43, or what lies beyond a border (ORS:Def.789). */
export interface Zone {
  readonly id: string;
  readonly kind: 'shunting-area' | 'neighbour';
}

/** Track where trains run by lineside signals, and what its ATC does: supervise, only trip, or nothing. */
export interface LinesideArea {
  readonly id: string;
  readonly atc: 'full' | 'train-stop' | 'none';
  /** It counts only for trains that run this way, where the boards for the two ways stand apart. */
  readonly only?: Direction;
}

export interface Section {
  readonly id: string;
  readonly edges: Edge[];
  zone: Zone | undefined;
  lineside: LinesideArea | undefined;
}

/** The area with lineside signals that a train is in on this edge, if it is in one. */
export const linesideOn = ({ section: { lineside } }: Edge, direction: Direction): LinesideArea | undefined =>
  (lineside?.only ?? direction) === direction ? lineside : undefined;

export interface Point {
  readonly id: string;
  readonly index: number;
  /** The direction in which a train meets it facing (ORS:Def.264). */
  readonly opens: Direction;
  readonly legs: Readonly<Record<PointPosition, Edge>>;
  coupledWith: Point | undefined;
}

export interface Marker {
  readonly kind: 'marker';
  readonly id: string;
  readonly faces: Direction;
  readonly before: Edge;
  readonly beyond: Edge;
}

export interface BufferStop {
  readonly kind: 'buffer-stop';
  readonly id: string;
  readonly faces: Direction;
  readonly before: Edge;
}

export interface Stretch {
  readonly track: string;
  readonly from: Mm;
  readonly to: Mm;
}

export interface Platform extends Stretch {
  readonly station: Station;
  /** The direction in which its track soon ends, so that trains can turn here. */
  readonly deadEnd: Direction | undefined;
  /** Where a train's front stops, for each direction (ORS:Def.798). */
  readonly stoppingMarks: Place[];
}

export interface Station {
  readonly name: string;
  readonly code: string;
  readonly aliases: readonly string[];
  readonly platforms: Platform[];
}

export interface PowerSegment {
  readonly id: string;
  readonly stretches: readonly Stretch[];
  /** Those that it feeds, in whole or in part (ORS:Def.207). */
  readonly sections: ReadonlySet<Section>;
}

export interface StaffCrossing {
  readonly id: string;
  readonly track: string;
  readonly km: Mm;
}

/** A road across one or more tracks, with barriers. */
export interface LevelCrossing {
  readonly id: string;
  readonly tracks: readonly string[];
  readonly km: Mm;
}

export interface Network {
  readonly rulebook: 'ORS' | 'ORF' | 'SR';
  readonly levelCrossings: ReadonlyMap<string, LevelCrossing>;
  readonly structures: ReadonlyMap<string, Structure>;
  readonly detectors: readonly Detector[];
  readonly name: string;
  readonly title: Text;
  readonly edges: readonly Edge[];
  /** Each track's own edges, from west to east. */
  readonly tracks: ReadonlyMap<string, readonly Edge[]>;
  readonly points: ReadonlyMap<string, Point>;
  readonly markers: ReadonlyMap<string, Marker>;
  readonly bufferStops: ReadonlyMap<string, BufferStop>;
  readonly sections: ReadonlyMap<string, Section>;
  readonly stations: ReadonlyMap<string, Station>;
  readonly powerSegments: ReadonlyMap<string, PowerSegment>;
  readonly staffCrossings: ReadonlyMap<string, StaffCrossing>;
}

/** A point with the one it is coupled to: they move and lock as one. */
export const withCoupled = (point: Point): Point[] => (point.coupledWith ? [point, point.coupledWith] : [point]);

/** The edges that a point, and one coupled to it, must have clear to move. */
export const legsOf = ({ legs, coupledWith: other }: Point): Edge[] =>
  other ? [legs.straight, legs.diverging, other.legs.straight, other.legs.diverging] : [legs.straight, legs.diverging];
