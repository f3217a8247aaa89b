/** Latitude and longitude, in degrees. */
export type Position = readonly [lat: number, lon: number];

/** A station as a list or a feed gives it. Each has a name of its own. What is left out is made up. */
export interface StationFacts {
  readonly name: string;
  readonly code?: string | undefined;
  readonly aliases?: readonly string[] | undefined;
  readonly position?: Position | undefined;
  /** Metres. */
  readonly platformLength?: number | undefined;
  readonly turnback?: boolean | undefined;
  readonly loops?: boolean | undefined;
  readonly crossover?: boolean | undefined;
}

export interface LineStop {
  readonly station: StationFacts;
  readonly km: number;
  /** The speed from here to the next stop, where it is not the line's. */
  readonly speed?: number | undefined;
}

/** Stations in the order of rising kilometres: a line of a list, or the calls that some trips have in common. */
export interface Line {
  readonly name: string;
  /** Only lines of one mode share track. */
  readonly mode: 'railway' | 'metro' | 'tram';
  /** At least two. */
  readonly stops: readonly LineStop[];
  /** For each trip on a typical day, the second at which it leaves each stop. */
  readonly runs: readonly (readonly number[])[];
}

const EARTH_RADIUS_KM = 6371;
const radians = (degrees: number) => (degrees * Math.PI) / 180;

/** The great-circle distance in km, if both places are known. */
export function straightLine(from: Position | undefined, to: Position | undefined): number | undefined {
  if (!from || !to) return undefined;
  const halfChord = (axis: 0 | 1) => Math.sin(radians(to[axis] - from[axis]) / 2) ** 2;
  const haversine = halfChord(0) + Math.cos(radians(from[0])) * Math.cos(radians(to[0])) * halfChord(1);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
}
