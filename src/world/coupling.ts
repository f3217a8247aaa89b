import { metres, type Mm } from '../kernel/units.ts';
import { startOf } from '../network/path.ts';
import { stockOf, type Consist } from './consist.ts';
import type { Vehicle } from './vehicle.ts';
import type { World } from './world.ts';

/** A coupler reaches across this gap. Our assumption. */
export const COUPLING_REACH: Mm = metres(5);

/** The standing vehicle that this one's front is close enough to couple to. */
export function withinReach(world: World, vehicle: Vehicle): Vehicle | undefined {
  const { direction, odometer } = vehicle;
  for (const piece of world.pathAhead(vehicle, COUPLING_REACH))
    for (const other of world.on(piece.edge)) {
      const at = other === vehicle ? undefined : other.metAt(piece, direction, odometer);
      if (at !== undefined && at <= odometer + COUPLING_REACH && other.standsStill) return other;
    }
  return undefined;
}

/** Makes the other end the front, so that the units are counted from there. */
export function turn(world: World, vehicle: Vehicle): void {
  const { stock } = vehicle;
  const { units, wagons, brake } = stock.consist;
  world.reverse(vehicle);
  vehicle.stock = stockOf({ units: units.toReversed(), wagons, brake }, stock);
}

/** The two become one, with its front at the far end of `ahead`. A unit that cannot pull is carried dead. */
export function couple(world: World, vehicle: Vehicle, ahead: Vehicle): void {
  const { direction } = vehicle;
  if (ahead.direction !== direction) turn(world, ahead);
  const own = vehicle.stock.consist;
  const { units, wagons } = ahead.stock.consist;
  const carried = ahead.condition.tractionWorks ? units : units.map((unit) => ({ ...unit, power: 0 }));
  const joined = { ...own, units: [...carried, ...own.units], wagons: [...wagons, ...own.wagons] };
  const between = world.pathAhead(vehicle, COUPLING_REACH);
  const edges = new Set([...vehicle.body, ...between, ...ahead.body].map(({ edge }) => edge));
  const upToFront = [...edges].slice(0, [...edges].indexOf(ahead.head.edge) + 1);
  world.reform(vehicle, stockOf(joined, { ici: vehicle.stock.ici }), upToFront, ahead.front.toEnd);
}

/** Takes the last unit off. It is left standing where it was, and is not yet on the track. */
export function uncouple(world: World, vehicle: Vehicle): Vehicle {
  const { consist } = vehicle.stock;
  const rearStock = stockOf({ ...consist, units: consist.units.slice(-1) });
  const reading = vehicle.tail + rearStock.length;
  const under = vehicle.body.filter((piece) => startOf(piece) < reading);
  const rearBody = under.map(({ edge, endsAt }) => ({ edge, endsAt: endsAt - reading }));
  reshape(world, vehicle, { ...consist, units: consist.units.slice(0, -1) });
  return world.vehicleOn(rearStock, vehicle.direction, rearBody);
}

/** Gives a vehicle another consist, no longer than the last, with its front where it was. */
export function reshape(world: World, vehicle: Vehicle, consist: Consist): void {
  const edges = vehicle.body.map(({ edge }) => edge);
  world.reform(vehicle, stockOf(consist, { ici: vehicle.stock.ici }), edges, vehicle.front.toEnd);
}
