import { metres, type Mm } from '../kernel/units.ts';
import { sign, type Direction, type Network, type Stretch } from '../network/network.ts';
import { kmOf } from '../network/place.ts';
import { isWithin, type EscapeRoute, type Structure } from '../network/structures.ts';
import { stoppingDistance } from './motion.ts';
import type { Vehicle } from './vehicle.ts';

/** Where passengers are led: to the other tube or track, along their own, to the road, or out on foot. */
export const REFUGES = ['other-track', 'same-track', 'road', 'outside'] as const;
export type Refuge = (typeof REFUGES)[number];

/** The kilometres that a vehicle covers, on the track of its front. */
export function extentOf({ front, direction, stock }: Vehicle): Stretch {
  const ends = [kmOf(front), kmOf(front) - sign(direction) * stock.length];
  return { track: front.edge.track, from: Math.min(...ends), to: Math.max(...ends) };
}

export const endOf = ({ from, to }: Pick<Stretch, 'from' | 'to'>, end: Direction): Mm => (end === 'east' ? to : from);

/** How far a kilometre lies ahead of a vehicle's front. It is negative behind. */
export const aheadBy = ({ front, direction }: Vehicle, km: Mm): Mm => sign(direction) * (km - kmOf(front));

/** The tunnel, cutting or bridge that any of a vehicle is in. Of two, it is the tunnel. */
export function structureAround({ structures }: Network, { spans }: Vehicle): Structure | undefined {
  const around = [...structures.values()].filter((each) => each.kind !== 'footbridge' && isWithin(each, spans));
  return around.find(({ kind }) => kind === 'tunnel') ?? around[0];
}

const CLEAR_BY: Mm = metres(30);

/** The structures that a vehicle would be in or under, with its tail and its front this far from where its front is. */
function structuresAlong({ structures }: Network, vehicle: Vehicle, from: Mm, to: Mm) {
  return [...structures.values()].flatMap((structure) =>
    structure.stretches
      .filter(({ track }) => track === vehicle.front.edge.track)
      .map((stretch) => [aheadBy(vehicle, stretch.from), aheadBy(vehicle, stretch.to)])
      .filter((ends) => Math.min(...ends) < to && Math.max(...ends) > from)
      .map((ends) => ({ structure, endsIn: Math.max(...ends) })),
  );
}

/** Those that it is in, or would come to a stand in. */
export const structuresAtHand = (network: Network, vehicle: Vehicle) =>
  structuresAlong(
    network,
    vehicle,
    -vehicle.stock.length,
    stoppingDistance(vehicle.speed, vehicle.stock.plannedBraking),
  );

/** How far a vehicle must go to stand clear of every structure. 0 means that it can stop at once. */
export function toTheOpen(network: Network, vehicle: Vehicle): Mm {
  const { length } = vehicle.stock;
  let distance = 0;
  for (let met = structuresAtHand(network, vehicle); met.length > 0;) {
    distance = Math.max(...met.map(({ endsIn }) => endsIn)) + length + CLEAR_BY;
    met = structuresAlong(network, vehicle, distance - length, distance);
  }
  return distance;
}

/** Where people get to who walk one way from a train: the first exit that is of use, or else the structure's end. */
export function wayOut(
  vehicle: Vehicle,
  structure: Structure | undefined,
  { towards, refuge }: { towards: Direction; refuge: Refuge },
  closed: ReadonlySet<string>,
): { km: Mm; exit: EscapeRoute | undefined; distance: Mm } {
  const train = extentOf(vehicle);
  const middle = Math.round((train.from + train.to) / 2);
  const at = (km: Mm, exit?: EscapeRoute) => ({ km, exit, distance: sign(towards) * (km - middle) });
  const [stretch] = structure?.stretches ?? [];
  if (!structure || !stretch) return at(middle);
  if (refuge === 'same-track') return at(endOf(train, towards));
  // The doors of a tunnel with two tubes lead only to the other.
  const exits = refuge === 'outside' && structure.tubes === 2 ? [] : structure.exits;
  const [nearest] = exits
    .filter(({ id }) => !closed.has(id))
    .map((exit) => at(exit.km, exit))
    .filter(({ distance }) => distance >= 0)
    .sort((a, b) => a.distance - b.distance);
  const mouth = at(endOf(stretch, towards));
  return nearest ?? (mouth.distance >= 0 ? mouth : at(middle));
}
