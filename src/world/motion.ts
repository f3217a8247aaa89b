import { GRAVITY, STEPS_PER_SECOND, type Mm, type MmPerS, type MmPerS2 } from '../kernel/units.ts';
import { sign, type Direction } from '../network/network.ts';
import { anyClash, spanTouches } from '../network/path.ts';
import { EXAMINATION, runInto } from './lineside.ts';
import type { Vehicle } from './vehicle.ts';
import type { World } from './world.ts';

/** All the braking that slippery rails allow (ORS:Def.7). The figure is our assumption. */
const SLIPPERY_BRAKING: MmPerS2 = 500;
/** With sand (ORS:Def.363), and with faulty brakes. These are our assumptions too. */
const SANDED_BRAKING: MmPerS2 = 800;
const FAULTY_BRAKING: MmPerS2 = 350;
/** A vehicle that is left unsecured starts to roll on a slope of this many per mille. */
const ROLLS_FROM = 2.5;

/** The braking that the rails and the vehicle's own brakes leave of what is asked for. */
export function gripOf(world: World, { head, sanding, condition }: Vehicle, braking: MmPerS2): MmPerS2 {
  const isSlippery = world.slippery.size > 0 && world.slippery.has(head.edge.section);
  const onRails = isSlippery ? Math.min(braking, sanding ? SANDED_BRAKING : SLIPPERY_BRAKING) : braking;
  return condition.flaws.size > 0 && condition.flaws.has('brakes') ? Math.min(onRails, FAULTY_BRAKING) : onRails;
}

/** The way that a vehicle would run off by itself (ORS:Def.186). */
export function rollsTowards({ attended, parkingBrake, head: { edge } }: Vehicle): Direction | undefined {
  if (attended || parkingBrake || Math.abs(edge.gradient) < ROLLS_FROM) return undefined;
  return edge.gradient < 0 ? 'east' : 'west';
}

export const stoppingDistance = (speed: MmPerS, braking: MmPerS2): Mm => Math.ceil((speed * speed) / (2 * braking));

/** The highest speed from which `braking` stops a vehicle within `distance`. */
export const speedToStopWithin = (distance: Mm, braking: MmPerS2): MmPerS =>
  distance > 0 ? Math.floor(Math.sqrt(2 * braking * distance)) : 0;

const pulls = (world: World, vehicle: Vehicle): boolean =>
  vehicle.condition.tractionWorks && vehicle.attended && !vehicle.parkingBrake && world.wire.powers(vehicle);

/** Level track needs the motors or the brakes, or neither, and only what is needed is worked out. */
function nextSpeed(world: World, vehicle: Vehicle, aim: MmPerS, braking: MmPerS2): MmPerS {
  const { speed, stock } = vehicle;
  const { gradient } = vehicle.head.edge;
  const slope = gradient === 0 ? 0 : (-sign(vehicle.direction) * gradient * GRAVITY) / 1000;
  let next = aim;
  if (aim > speed || slope < 0) {
    const pull = pulls(world, vehicle) ? Math.min(stock.acceleration, stock.specificPower / (speed + 1)) : 0;
    next = Math.min(next, speed + Math.round((pull + slope) / STEPS_PER_SECOND));
  }
  if (aim < speed || slope > 0)
    next = Math.max(next, speed + Math.round((slope - gripOf(world, vehicle, braking)) / STEPS_PER_SECOND));
  return Math.max(0, next);
}

/** One step of motion: the speed goes towards `wanted` as fast as the motors, or `braking`, allow. */
export function move(world: World, vehicle: Vehicle, wanted: MmPerS, braking: MmPerS2): void {
  const before = vehicle.speed;
  if (vehicle.wreck || (before === 0 && (wanted === 0 || !pulls(world, vehicle)) && !rollsTowards(vehicle))) return;

  vehicle.speed = nextSpeed(
    world,
    vehicle,
    Math.min(wanted, vehicle.condition.speedCap ?? vehicle.stock.maxSpeed),
    braking,
  );
  if (vehicle.speed > vehicle.topSpeed) vehicle.topSpeed = vehicle.speed;
  const start = vehicle.odometer;
  vehicle.odometer += Math.floor((before + vehicle.speed) / (2 * STEPS_PER_SECOND));
  while (vehicle.odometer > vehicle.head.endsAt) enterNextEdge(world, vehicle);
  if (world.obstructions.size > 0) runInto(world, vehicle, start);
  if (vehicle.load && foulsItsLoad(vehicle)) wreck(vehicle, 'collision');
  for (let last = vehicle.body[0]; last && last.endsAt <= vehicle.tail; last = vehicle.body[0]) {
    world.leave(last.edge, vehicle);
    vehicle.body.shift();
  }
  if (!world.isAloneOn(vehicle.head.edge)) collide(world, vehicle);
}

const foulsItsLoad = ({ load, spans }: Vehicle): boolean =>
  load?.avoid.some((stretch) => spans.some((span) => spanTouches(span, stretch))) === true;

function enterNextEdge(world: World, vehicle: Vehicle): void {
  const { head, direction } = vehicle;
  const edge = world.blades.after(head.edge, direction);
  const facing = edge?.leg?.point.opens === direction ? world.blades.of(edge.leg.point) : undefined;
  if (!edge || (facing?.trailed && !facing.clamped) || facing?.movingUntil !== undefined) {
    vehicle.odometer = head.endsAt;
    return wreck(vehicle, 'derailment');
  }
  const { leg } = head.edge;
  if (leg && leg.point.opens !== direction) {
    const blades = world.blades.of(leg.point);
    if (blades.position !== leg.position && blades.clamped) {
      vehicle.odometer = head.endsAt;
      return wreck(vehicle, 'derailment');
    }
    // The wheels force the blades over (ORS:Def.82).
    if (blades.position !== leg.position || blades.movingUntil !== undefined) world.blades.trail(leg.point, vehicle);
    blades.position = leg.position;
  }
  vehicle.head = { edge, endsAt: head.endsAt + edge.length };
  vehicle.body.push(vehicle.head);
  world.enter(edge, vehicle);
}

function collide(world: World, vehicle: Vehicle): void {
  if ((world.obstacleOn(vehicle.head, vehicle) ?? Infinity) >= vehicle.odometer) return;
  const { spans } = vehicle;
  for (const other of world.vehicles) if (anyClash(spans, other.spans)) wreck(other, 'collision');
}

export function wreck(vehicle: Vehicle, how: Vehicle['wreck']): void {
  if (!vehicle.wreck) vehicle.condition.breakDown({ part: 'impact', takes: EXAMINATION, turnsOut: 'immovable' });
  vehicle.wreck ??= how;
  vehicle.speed = 0;
}
