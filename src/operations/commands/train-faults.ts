import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { kmh, metres, minutes } from '../../kernel/units.ts';
import { applyEmergencyBrake } from '../../signalling/cbtc/onboard.ts';
import { startAfresh } from '../../signalling/formation.ts';
import type { Train } from '../../signalling/train.ts';
import type { Defect } from '../../world/condition.ts';
import { strike } from '../../world/lineside.ts';
import { wreck } from '../../world/motion.ts';
import type { Railway } from '../railway.ts';
import { noEtcs } from '../refusals.ts';
import { startAboard } from './aboard.ts';
import type { CommandOf } from './command.ts';
import { onlyOnTheMainLine } from './main-line.ts';
import { mendFittings, type PassageFault } from './passage-faults.ts';

export type TrainFault = Extract<Exclude<CommandOf<'fault.start'>, PassageFault>, { train: string }>;

/** A driver's fault-finding takes this long unless the instructor says otherwise. */
const FAULT_FINDING_MINUTES = 2;
const RESTRICTED_SPEED = 60;

export function startOnTrain(fault: TrainFault, railway: Railway, train: Train): Outcome {
  const { radio, signalling, relievedDrivers } = railway;
  const { vehicle, working, ici } = train;
  const { condition } = vehicle;
  if (ici && ['data-radio', 'display', 'passenger-alarm'].includes(fault.fault))
    return refuse('Et ICI-køretøj kan ikke få den fejl.', 'An ICI vehicle cannot have that fault.');
  const isAboard = fault.fault === 'fire' || fault.fault === 'illness' || fault.fault === 'passenger-alarm';
  if (isAboard && startAboard(fault, railway, train)) return undefined;
  switch (fault.fault) {
    case 'position': {
      const { etcs } = train;
      return etcs ? done(() => (etcs.positionInDoubt = true)) : noEtcs;
    }
    case 'illness':
      return refuse(
        'Sygdom simuleres kun ved tunneler og broer under SR.',
        'Illness is simulated only at tunnels and bridges under SR.',
      );
    case 'mishear':
      return done(() => radio.mishearing.set(train, { ...radio.mishearing.get(train), [fault.field]: fault.value }));
    case 'timetable':
      return working
        ? done(() => (working.lost = true))
        : refuse('Toget har ingen køreplan.', 'The train has no timetable.');
    case 'works-run':
      if (!railway.network.stations.has(fault.to))
        return refuse(`Der er ikke nogen station "${fault.to}".`, `There is no station "${fault.to}".`);
      return onlyOnTheMainLine(railway) ?? done(() => railway.worksRuns.set(train, { to: fault.to }));
    case 'driver-relief':
      return ici
        ? done(() => relievedDrivers.set(train, {}))
        : refuse('Kun ICI-køretøjer overleveres.', 'Only ICI vehicles are handed over.');
    case 'equipment':
      return done(() => railway.world.impair(vehicle, { equipment: fault.equipment, noticed: !fault.unnoticed }));
    case 'impact':
      return done(() =>
        strike(vehicle, { with: fault.what, damagedTrack: fault.damagedTrack === true }, fault.turnsOut),
      );
    case 'derailment':
      return done(() => wreck(vehicle, 'derailment'));
    case 'fire':
      return done(() =>
        condition.breakDown({ part: 'fire', takes: minutes(FAULT_FINDING_MINUTES), turnsOut: 'immovable' }),
      );
    default:
      condition.breakDown(defectFrom(fault, train));
      // ORS:Def.71
      if (fault.fault === 'passenger-alarm') applyEmergencyBrake(signalling, train, 'passenger-alarm');
      return undefined;
  }
}

function defectFrom(
  fault: Extract<TrainFault, { fault: Exclude<Defect['part'], 'impact' | 'fire'> }>,
  { vehicle, ici }: Train,
): Defect {
  const takes = minutes(fault.minutes ?? FAULT_FINDING_MINUTES);
  const part = fault.fault;
  if (fault.fault === 'data-radio') {
    const clearsAt = fault.clearsAfter === undefined ? undefined : vehicle.odometer + metres(fault.clearsAfter);
    return { part, takes, turnsOut: 'restricted', clearsAt };
  }
  if (fault.fault === 'display') return { part, takes, turnsOut: 'fixed' };
  // A faulty ICI is never mended on the line (ORS:PS.1033).
  if (fault.fault === 'onboard') return { part, takes, turnsOut: ici ? 'isolate' : (fault.turnsOut ?? 'fixed') };
  return { part, takes, turnsOut: fault.turnsOut ?? 'fixed', maxSpeed: kmh(fault.maxSpeed ?? RESTRICTED_SPEED) };
}

export function mendTrain(railway: Railway, train: Train): void {
  const { vehicle } = train;
  if (vehicle.condition.defect) vehicle.condition.mend();
  vehicle.condition.flaws.clear();
  mendFittings(railway.world, vehicle);
  railway.world.tunnels.troubles.delete(vehicle);
  const move = railway.moves.last(train);
  if (move?.purpose === 'defective' && move.finished) train.byHand = false;
  // Stock that failed a test must pass it before it runs (ORS:Def.223).
  if ([...(train.preparation?.results.values() ?? [])].includes('failed')) startAfresh(train, 'start');
  if (vehicle.wreck) vehicle.wreck = train.drive = undefined;
}
