import { toKm, type Mm } from '../kernel/units.ts';
import { sign } from '../network/network.ts';
import { kmOf } from '../network/place.ts';
import { tracksAt } from '../network/surroundings.ts';
import type { Train } from '../signalling/train.ts';
import { meetingOn } from '../world/lineside.ts';
import type { Vehicle } from '../world/vehicle.ts';
import type { World } from '../world/world.ts';
import { SIGHT } from './orders/course.ts';
import type { Railway } from './railway.ts';

/** What a driver can see from the cab and ought to act on (ORS:PS.830). */
export interface Sighting {
  readonly what: 'person' | 'obstacle' | 'track-defect' | 'missing-marker' | 'tail-lamp';
  /** The thing itself, which stays the same from one look to the next. */
  readonly thing: object;
  readonly track: string;
  readonly km: number;
  /** Its reading, if it is in the train's own way. */
  readonly at: Mm | undefined;
  /** The marker or the train. */
  readonly name?: string;
}

const isAnythingToSee = ({ obstructions, trackDefects, missingMarkers, everFlawed }: World): boolean =>
  obstructions.size + trackDefects.size + missingMarkers.size > 0 || everFlawed.has('tail-lamp');

/** What lies within sight ahead, on the train's own track and those beside it. */
export function sightingsFrom({ world, network, signalling }: Railway, { vehicle }: Train): Sighting[] {
  const { direction, odometer, head } = vehicle;
  if (vehicle.propelling || !vehicle.attended || !isAnythingToSee(world)) return [];
  const things = [
    ...[...world.obstructions].flatMap((thing) =>
      thing.kind === 'snow' ? [] : { what: thing.kind, thing, track: thing.track, km: thing.km },
    ),
    ...[...world.trackDefects].map((thing) => ({
      what: 'track-defect' as const,
      thing,
      track: thing.track,
      km: thing.km,
    })),
    ...[...world.missingMarkers]
      .filter(({ faces }) => faces === direction)
      .map((thing) => {
        const km = kmOf({ edge: thing.before, direction, toEnd: 1 });
        return { what: 'missing-marker' as const, thing, track: thing.before.track, km, name: thing.id };
      }),
    ...signalling.trains.flatMap(({ vehicle: other, number }) => {
      const thing = other.condition.flaws.size > 0 && other !== vehicle && other.condition.flaws.get('tail-lamp');
      return thing
        ? { what: 'tail-lamp' as const, thing, track: other.head.edge.track, km: kmOf(other.front), name: number }
        : [];
    }),
  ];
  if (things.length === 0) return [];
  const path = world.pathAhead(vehicle, SIGHT);
  const here = kmOf(vehicle.front);
  return things.flatMap(({ km, ...thing }) => {
    const at = meetingOn(path, direction, { track: thing.track, km });
    const ahead = at === undefined ? sign(direction) * (km - here) : at - odometer;
    if (ahead < 0 || ahead > SIGHT) return [];
    const isBeside = thing.what !== 'missing-marker' && tracksAt(network, head.edge.track, here).includes(thing.track);
    return at !== undefined || isBeside ? { ...thing, km: toKm(km), at } : [];
  });
}

export const isDanger = ({ what }: Pick<Sighting, 'what'>): boolean => what === 'person' || what === 'obstacle';

/** The next vehicle in a train's way, and the gap to it. */
export function vehicleAhead(
  { world }: Railway,
  { vehicle }: Train,
  within: Mm,
): { other: Vehicle; gap: Mm } | undefined {
  for (const piece of world.pathAhead(vehicle, within)) {
    const met = world.on(piece.edge).flatMap((other) => {
      const at = other === vehicle ? undefined : other.metAt(piece, vehicle.direction, vehicle.odometer);
      return at === undefined ? [] : { other, gap: at - vehicle.odometer };
    });
    if (met.length > 0) return met.sort((a, b) => a.gap - b.gap)[0];
  }
  return undefined;
}

/** Adds one thing that each driver can see now to what they have seen: a danger first, if there is one. */
export function lookAround(railway: Railway): void {
  const { world, signalling, seen } = railway;
  if (!isAnythingToSee(world)) return;
  for (const train of signalling.trains) {
    const known = seen.get(train) ?? new Map<object, Sighting>();
    const fresh = sightingsFrom(railway, train).filter(({ thing }) => !known.has(thing));
    const noticed = fresh.find(isDanger) ?? fresh[0];
    if (noticed) seen.set(train, known.set(noticed.thing, noticed));
  }
}
