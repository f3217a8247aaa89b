import { refuse, type Outcome } from '../../kernel/refusal.ts';
import { kmh, metres, minutes } from '../../kernel/units.ts';
import { otherPosition, type Point } from '../../network/network.ts';
import type { Train } from '../../signalling/train.ts';
import type { Defect } from '../../world/condition.ts';
import type { Railway } from '../railway.ts';
import type { CommandOf } from './command.ts';
import { named, type Handlers } from './handler.ts';

type Fault = CommandOf<'fault.start'>;

/** A driver's fault-finding takes this long unless the instructor says otherwise. */
const FAULT_FINDING_MINUTES = 2;
const RESTRICTED_SPEED = 60;

export const faultHandlers = {
  'fault.start': (fault, { railway, train }) => {
    if ('train' in fault) return train && startOnTrain(fault, railway, train);
    const { world, network } = railway;
    if (fault.fault === 'axle-counter') world.miscounting.add(named(network.sections, fault.section));
    else if (fault.fault === 'low-adhesion') world.slippery.add(named(network.sections, fault.section));
    else if (fault.fault === 'point-thrown') {
      const { points } = railway.signalling.interlocking;
      const point = named(network.points, fault.point);
      return points.move(point, otherPosition(points.called(point)), railway.now);
    } else if (fault.fault === 'point-detection')
      world.blades.of(named(network.points, fault.point)).detectionFailed = true;
    else world.faultyCrossings.add(named(network.staffCrossings, fault.crossing));
    return undefined;
  },

  'fault.end': ({ section, point, crossing }, { railway, train }) => {
    const { world, network } = railway;
    if (!train && !section && !point && !crossing)
      return refuse('Angiv et tog, afsnit, sporskifte eller en overgang.', 'Name a train, section, point or crossing.');
    if (train?.vehicle.condition.defect) train.vehicle.condition.mend();
    if (section)
      for (const faulty of [world.miscounting, world.slippery]) faulty.delete(named(network.sections, section));
    if (point) repair(railway, named(network.points, point));
    if (crossing) world.faultyCrossings.delete(named(network.staffCrossings, crossing));
    return undefined;
  },
} satisfies Partial<Handlers>;

/** The instructor stands in for the technician, so a clamp comes off, and the lock that went with it. */
function repair({ world, signalling, pointReports }: Railway, point: Point): void {
  if (pointReports.get(point)?.clamped) signalling.interlocking.points.setLocalLock(point, false);
  pointReports.delete(point);
  Object.assign(world.blades.of(point), { detectionFailed: false, trailed: false, clamped: false });
}

function startOnTrain(fault: Extract<Fault, { train: string }>, { radio }: Railway, train: Train): Outcome {
  if (fault.fault === 'mishear')
    radio.mishearing.set(train, { ...radio.mishearing.get(train), [fault.field]: fault.value });
  else if (fault.fault !== 'timetable') train.vehicle.condition.breakDown(defectFrom(fault, train));
  else if (train.working) train.working.lost = true;
  else return refuse('Toget har ingen køreplan.', 'The train has no timetable.');
  return undefined;
}

function defectFrom(fault: Extract<Fault, { fault: Defect['part'] }>, { vehicle }: Train): Defect {
  const takes = minutes(fault.minutes ?? FAULT_FINDING_MINUTES);
  if (fault.fault === 'data-radio') {
    const clearsAt = fault.clearsAfter === undefined ? undefined : vehicle.odometer + metres(fault.clearsAfter);
    return { part: fault.fault, takes, turnsOut: 'restricted', clearsAt };
  }
  const maxSpeed = fault.fault === 'train' ? kmh(fault.maxSpeed ?? RESTRICTED_SPEED) : undefined;
  return { part: fault.fault, takes, turnsOut: fault.turnsOut ?? 'fixed', maxSpeed };
}
