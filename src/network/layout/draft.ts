import type { NetworkFile } from '../network-file.ts';
import { DIRECTIONS, sign, type Direction } from '../network.ts';
import { DRAWN, drawnOffset, LENGTHS, type Site } from './plan.ts';

type Entry<List extends keyof Elements> = Elements[List][number];
export type Elements = Pick<
  NetworkFile,
  'tracks' | 'speeds' | 'bufferStops' | 'points' | 'links' | 'stations' | 'markers' | 'sections' | 'powerSegments'
>;

/** A track while it is laid. `number` stands for it in the ids of its markers and sections. */
export interface Track {
  readonly id: string;
  readonly number: string;
  readonly speed: number;
  readonly normal: Direction | undefined;
  readonly diagram: [km: number, x: number, y: number][];
  readonly markers: { readonly km: number; readonly code: string }[];
}

/** A site with the eastbound and the westbound track of its corridor, and the tracks that it adds beside them. */
export interface Station extends Site {
  readonly y: number;
  readonly tracks: readonly [Track, Track];
  readonly sidings: Track[];
}

const CROSSOVER_SPEED = 50;

export const round = (km: number): number => Math.round(km * 10_000) / 10_000;
export const towards = (offset: number): Direction => (offset > 0 ? 'east' : 'west');
export const xAt = (at: Site, offset: number): number => at.x + drawnOffset(at, offset);
/** From the middle of a corridor to its eastbound track, which is drawn below, or its westbound one. */
export const across = (trackIndex: number): number => (trackIndex === 0 ? DRAWN.halfGap : -DRAWN.halfGap);

/** a, b … z, aa, ab … */
export const letters = (count: number): string =>
  count === 0 ? '' : letters(Math.floor((count - 1) / 26)) + String.fromCharCode(97 + ((count - 1) % 26));

/** The elements of a network file, added one at a time and named after their station's code. */
export class Draft {
  readonly tracks: Track[] = [];
  readonly file: Elements = {
    tracks: [],
    speeds: [],
    bufferStops: [],
    points: [],
    links: [],
    stations: [],
    markers: [],
    sections: [],
    powerSegments: [],
  };
  private readonly serials = new Map<string, number>();
  private readonly stations = new Map<string, Entry<'stations'>>();
  private readonly taken: Set<string>;

  constructor(stationNames: Iterable<string>) {
    this.taken = new Set(stationNames);
  }

  /** Counts from 1 for each key. */
  serial(key: string): number {
    const next = (this.serials.get(key) ?? 0) + 1;
    this.serials.set(key, next);
    return next;
  }

  /** The id, with a letter added if something else has it, as at a station that lies on several corridors. */
  unique(wanted: string): string {
    let id = wanted;
    for (let count = 2; this.taken.has(id); count++) id = wanted + letters(count);
    this.taken.add(id);
    return id;
  }

  addTrack(id: string, speed: number, normal?: Direction, number = id): Track {
    const track = { id, number, speed, normal, diagram: [], markers: [] };
    this.tracks.push(track);
    return track;
  }

  /** `beside` is the number of the main track that it lies outside, or 0 between the two. */
  addSiding(at: Station, beside: string, speed: number, normal?: Direction): Track {
    const id = this.unique(`${at.code}${/\d$/.test(at.code) ? '/' : ''}${beside}`);
    const siding = this.addTrack(id, speed, normal, `9${beside}`);
    at.sidings.push(siding);
    return siding;
  }

  /** Draws a track through a spot. The track reaches from its first such spot to its last. */
  anchor(track: Track, km: number, x: number, y: number): void {
    track.diagram.push([round(km), Math.round(x), Math.round(y)]);
  }

  anchorBoth(at: Station, offset: number): void {
    at.tracks.forEach((track, index) => this.anchor(track, at.km + offset, xAt(at, offset), at.y + across(index)));
  }

  /** Eastbound markers get odd numbers and westbound ones even. */
  addMarker({ code }: Site, track: Track, km: number, faces: Direction): void {
    const number = 2 * this.serial(`${code} ${track.id} ${faces}`) - (faces === 'east' ? 1 : 0);
    const id = this.unique(`${code}-${track.number}${String(number).padStart(2, '0')}`);
    this.file.markers.push({ id, track: track.id, km: round(km), faces });
    track.markers.push({ km: round(km), code });
  }

  addMarkerPairs(at: Station, km: number): void {
    for (const track of at.tracks) for (const faces of DIRECTIONS) this.addMarker(at, track, km, faces);
  }

  addPoint(at: Site, track: Track, offset: number, opens: Direction): Entry<'points'> {
    const id = this.unique(`${at.code}-P${this.serial(at.code)}`);
    const point = { id, track: track.id, km: round(at.km + offset), opens };
    this.file.points.push(point);
    return point;
  }

  /** Joins a point's diverging leg to the end of the track that it opens towards. */
  addLink(point: Entry<'points'>, track: Track, speed: number, length?: number): void {
    const to = `${track.id}.${towards(-sign(point.opens))}`;
    this.file.links.push({ from: `${point.id}.diverging`, to, speed, length });
  }

  addCrossover(at: Site, first: Track, from: number, second: Track, to: number): void {
    const one = this.addPoint(at, first, from, towards(to - from));
    const other = this.addPoint(at, second, to, towards(from - to));
    one.coupledWith = other.id;
    this.file.links.push({ from: `${one.id}.diverging`, to: `${other.id}.diverging`, speed: CROSSOVER_SPEED });
  }

  /** With a marker at each of the `ends` that trains leave it by. */
  addPlatform(at: Site, track: Track, ends: readonly Direction[] = DIRECTIONS): void {
    const { name, code, aliases = [], km, half } = at;
    const station = this.stations.get(name) ?? { name, code, aliases: [...aliases], platforms: [] };
    if (!this.stations.has(name)) this.file.stations.push(station);
    this.stations.set(name, station);
    station.platforms.push({ track: track.id, fromKm: round(km - half), toKm: round(km + half) });
    for (const end of ends) this.addMarker(at, track, km + sign(end) * (half + LENGTHS.toMarker), end);
  }

  addBufferStop(at: Site, track: Track, end: Direction): void {
    this.file.bufferStops.push({ id: this.unique(`${at.code}-S${track.number}`), track: track.id, end });
  }
}
