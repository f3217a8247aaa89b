import { refuse } from '../../kernel/refusal.ts';
import { kmh, metres, type Mm } from '../../kernel/units.ts';
import {
  changeMode,
  isolate,
  mustStandStill,
  releaseEmergencyBrake,
  selectMode,
} from '../../signalling/cbtc/onboard.ts';
import { readingOf } from '../orders/course.ts';
import type { Handlers } from './handler.ts';

const FURTHEST: Mm = metres(200_000);

export const driverHandlers = {
  'train.drive': ({ speed, toKm, distance, effort }, { railway, train }) => {
    const { vehicle } = train;
    let stopAt = distance === undefined ? undefined : vehicle.odometer + metres(distance);
    if (toKm !== undefined) {
      stopAt = readingOf(toKm.toFixed(3), railway.world.pathAhead(vehicle, FURTHEST), train);
      if (stopAt === undefined || stopAt < vehicle.odometer)
        return refuse(`Km ${toKm} ligger ikke foran toget.`, `Km ${toKm} does not lie ahead of the train.`);
    }
    changeMode(railway.signalling, train, 'take-over');
    train.drive = { speed: kmh(speed), stopAt, effort };
    return undefined;
  },
  'train.mode': ({ mode }, { railway, train }) => selectMode(railway.signalling, train, mode),
  'train.investigate': (_, { railway, train: { vehicle } }) => {
    if (!vehicle.standsStill) return mustStandStill();
    vehicle.condition.examine(railway.now);
    return undefined;
  },
  'train.isolate': (_, { railway, train }) => isolate(railway.signalling, train),
  'brake.release': (_, { train }) => releaseEmergencyBrake(train),
  // The act itself is the record that the judge reads.
  'step.attest': () => undefined,
} satisfies Partial<Handlers>;
