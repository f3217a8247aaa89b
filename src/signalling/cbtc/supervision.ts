import { kmh, metres, STEPS_PER_SECOND, type Mm, type MmPerS, type Ms } from '../../kernel/units.ts';
import { move, rollsTowards, speedToStopWithin, stoppingDistance } from '../../world/motion.ts';
import type { Vehicle } from '../../world/vehicle.ts';
import type { Signalling } from '../signalling.ts';
import type { Train } from '../train.ts';
import { MODE_SPEED } from './modes.ts';
import { applyEmergencyBrake } from './onboard.ts';
import { permittedSpeed, refreshProfile } from './speed-profile.ts';

/** ORS:Def.153 gives the first and the last margin. We put the service brake halfway between. */
const WARNING_MARGIN = kmh(2);
const SERVICE_MARGIN = kmh(4.5);
const EMERGENCY_MARGIN = kmh(7);
/** The time that the service brake takes to cut traction and bite. */
const SERVICE_BRAKE_DELAY: Ms = 750;

/** AM stops this far short of the end of authority, and does not start again for less than `WORTH_MOVING`. */
export const STOP_SHORT: Mm = metres(5);
export const WORTH_MOVING: Mm = metres(2);

/** One step of one train: what the driver or AM asks for, what supervision makes of it, and the motion. */
export function runTrain(signalling: Signalling, train: Train): void {
  const { vehicle } = train;
  const { stock } = vehicle;
  if (train.slowing && vehicle.odometer >= train.slowing.at) refreshProfile(train, signalling.protection);
  if (!vehicle.attended) return roll(signalling, train);

  const asked = demand(train);
  if (asked === 0 && vehicle.standsStill) {
    train.serviceBrakeSince = undefined;
    train.overspeedWarning = false;
    return;
  }
  const isUnprotected = train.mode === 'isolated' || train.mode === 'UN' || train.ici !== undefined;
  if (!isUnprotected && !train.emergencyBrake) supervise(signalling, train);

  const serviceBrake =
    train.serviceBrakeSince !== undefined && signalling.now >= train.serviceBrakeSince + SERVICE_BRAKE_DELAY;
  if (train.emergencyBrake) move(signalling.world, vehicle, 0, stock.emergencyBraking);
  else move(signalling.world, vehicle, serviceBrake ? 0 : asked, stock.serviceBraking);

  if (train.authority && !isUnprotected && vehicle.odometer > train.authority.end) {
    train.authority = undefined;
    applyEmergencyBrake(signalling, train, 'overrun');
    signalling.emit({ kind: 'trip', train: train.number });
  }
}

/** Nobody is in the cab, so only the parking brake can hold the vehicle on a slope. */
function roll(signalling: Signalling, train: Train): void {
  const { vehicle } = train;
  const towards = rollsTowards(vehicle);
  if (towards && towards !== vehicle.direction && vehicle.standsStill) signalling.reverse(train);
  move(signalling.world, vehicle, vehicle.parkingBrake ? 0 : vehicle.stock.maxSpeed, vehicle.stock.serviceBraking);
}

/** The speed that AM or the driver wants at the end of this step. */
export function demand(train: Train): MmPerS {
  const { vehicle, authority, drive } = train;
  if (train.emergencyBrake || (!drive && train.mode !== 'AM')) return 0;
  const nextFront = vehicle.odometer + Math.ceil(vehicle.speed / STEPS_PER_SECOND);
  if (train.mode === 'AM') {
    const short = (authority?.end ?? 0) - STOP_SHORT;
    const stopBy = Math.min(short, train.callAt ?? short);
    return vehicle.standsStill && stopBy - nextFront < WORTH_MOVING ? 0 : permittedSpeed(train, nextFront, stopBy);
  }
  if (!drive || !mayPull(train)) return 0;
  const speed = drive.effort === undefined ? drive.speed : withEffort(vehicle, drive.speed, drive.effort);
  if (drive.stopAt === undefined) return speed;
  if (vehicle.standsStill && drive.stopAt - nextFront < metres(0.5)) return 0;
  return Math.min(speed, speedToStopWithin(drive.stopAt - nextFront, vehicle.stock.plannedBraking));
}

/** As near to the wanted speed as one step gets with the lever part of the way over. */
function withEffort({ speed, stock }: Vehicle, wanted: MmPerS, effort: number): MmPerS {
  const inAStep = (rate: number) => Math.round((rate * effort) / 100 / STEPS_PER_SECOND);
  return Math.max(speed - inAStep(stock.serviceBraking), Math.min(wanted, speed + inAStep(stock.acceleration)));
}

/** The onboard equipment holds a train that has nowhere to go, that has a stop order, or whose equipment is dead. */
function mayPull(train: Train): boolean {
  if (train.mode === 'isolated' || train.mode === 'IS' || train.mode === 'UN' || train.ici) return true;
  if (!train.vehicle.condition.onboardWorks) return false;
  return !train.supervised || (train.authority !== undefined && (train.room > metres(1) || !train.vehicle.standsStill));
}

/** The speed that the cab display shows as permitted. */
export const shownSpeed = (train: Train): MmPerS | undefined =>
  train.etcs
    ? train.etcs.supervision?.at(train.vehicle.odometer, train.vehicle.speed).permitted
    : train.supervised
      ? permittedSpeed(train, train.vehicle.odometer, train.authority?.end ?? 0)
      : MODE_SPEED[train.mode];

function supervise(signalling: Signalling, train: Train): void {
  const { vehicle, authority } = train;
  const { speed, stock } = vehicle;
  if (!vehicle.condition.onboardWorks) return applyEmergencyBrake(signalling, train, 'onboard');
  // ATC train stop holds a train to no speed. It only trips it at a signal.
  if (train.area?.atc === 'train-stop') return;
  if (authority) {
    // Whatever the next step brings, the emergency brake must still be able to stop the train in time.
    const soon = speed + stock.acceleration / STEPS_PER_SECOND;
    const needed = soon / STEPS_PER_SECOND + stoppingDistance(soon, stock.emergencyBraking - train.brakingLoss);
    if (needed > train.room) return applyEmergencyBrake(signalling, train, 'end-of-authority');
  }

  const excess = speed - (shownSpeed(train) ?? speed);
  if (excess <= 0) {
    train.cutShort = false;
    train.overspeedWarning = false;
    train.serviceBrakeSince = undefined;
    return;
  }
  if (excess > WARNING_MARGIN && !train.overspeedWarning) {
    train.overspeedWarning = true;
    signalling.emit({ kind: 'overspeed-warning', train: train.number });
  }
  if (excess > SERVICE_MARGIN && train.serviceBrakeSince === undefined) {
    train.serviceBrakeSince = signalling.now;
    signalling.emit({ kind: 'service-brake', train: train.number });
  }
  if (excess > EMERGENCY_MARGIN) applyEmergencyBrake(signalling, train, 'overspeed');
}
