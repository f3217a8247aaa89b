import { metres, type Mm } from '../../kernel/units.ts';
import { exitOf } from '../../network/network.ts';
import { startOf } from '../../network/path.ts';
import { stoppingDistance } from '../../world/motion.ts';
import { due } from '../agenda.ts';
import type { Signalling } from '../signalling.ts';
import { surveyOf } from '../survey.ts';
import type { Authority, Train } from '../train.ts';
import { applyEmergencyBrake, changeMode } from './onboard.ts';

/** The gap that moving block keeps to the vehicle ahead (ORS:Def.496). The figure is our assumption. */
const TRAIN_GAP: Mm = metres(20);
/** An unsupervised train goes back to SM when it can be given at least this much. */
export const WORTH_SUPERVISING: Mm = metres(50);

/** Gives a train the authority that it can have now. One that it could not stop for is not taken away, but braked. */
export function refreshAuthority(signalling: Signalling, train: Train): void {
  const { vehicle } = train;
  const offered = train.reports && !train.ordered && train.isStartedUp ? authorityFor(signalling, train) : undefined;
  if (!train.supervised) {
    const stops = vehicle.odometer + stoppingDistance(vehicle.speed, vehicle.stock.plannedBraking);
    // CM lasts for as long as the standing train is what ends the authority.
    const isClosingUp = train.mode === 'CM' && (offered?.limit === 'vehicle' || due(train, 'split'));
    const regained =
      offered && !isClosingUp && offered.end > stops + WORTH_SUPERVISING && canBeLocated(signalling, train);
    train.authority = regained && changeMode(signalling, train, 'supervision-possible') ? offered : undefined;
    return;
  }
  if (offered === train.authority) return;
  const stopsAt =
    vehicle.odometer + stoppingDistance(vehicle.speed, vehicle.stock.emergencyBraking - train.brakingLoss);
  const shortened = train.authority && (offered?.end ?? -Infinity) < train.authority.end;
  if (shortened && !vehicle.standsStill) train.cutShort = true;
  if (vehicle.standsStill || !shortened || (offered && offered.end >= stopsAt)) train.authority = offered;
  else if (!train.reports)
    applyEmergencyBrake(signalling, train, vehicle.condition.onboardWorks ? 'data-radio' : 'onboard');
  else applyEmergencyBrake(signalling, train, train.ordered ? 'stop-order' : 'authority-shortened');
}

/** In a section that shows occupied for no known reason, supervision starts again only at its far end. */
function canBeLocated({ detection }: Signalling, { vehicle, path }: Train): boolean {
  const { section } = vehicle.head.edge;
  if (!detection.inDoubt(section)) return true;
  return path.some(
    (hold) =>
      hold.edge.section !== section &&
      hold.endsAt > vehicle.odometer &&
      startOf(hold) < vehicle.odometer + WORTH_SUPERVISING,
  );
}

function authorityFor(signalling: Signalling, train: Train): Authority | undefined {
  const { world, detection, protection, interlocking } = signalling;
  const survey = surveyOf(train);
  const { wholePath } = survey;
  if (!wholePath || wholePath.end < train.vehicle.odometer || train.emergencyBrake?.cause === 'overrun')
    return undefined;
  const isUndisturbed = train.withdrawnFrom === undefined && !detection.anyInDoubt && !protection.closesAnything;
  return isUndisturbed && survey.isClear(world, interlocking.points)
    ? wholePath
    : alongThePath(signalling, train, wholePath.end);
}

/** Follows the train's locked path to the first thing that it may not pass. */
function alongThePath(signalling: Signalling, train: Train, pathEnd: Mm): Authority | undefined {
  const { world, detection, protection } = signalling;
  const { points } = signalling.interlocking;
  const { vehicle, path } = train;
  const front = vehicle.odometer;

  // The train ahead cannot be placed, but it is no further back than it last was.
  const frozen = detection.silentTrainAhead(train) ? (train.authority?.end ?? front) : Infinity;
  const furthest = Math.min(train.withdrawnFrom ?? Infinity, frozen, pathEnd);
  const upTo = (end: Mm, limit: Authority['limit']): Authority =>
    end <= furthest
      ? { end: Math.max(front, end), limit }
      : { end: Math.max(front, furthest), limit: frozen === furthest ? 'vehicle' : 'route' };

  let { section } = vehicle.head.edge;
  let lastMarker: Mm | undefined;
  for (const hold of path) {
    if (hold.endsAt < front) continue;
    const { edge } = hold;
    if (edge.section !== section) {
      section = edge.section;
      if (detection.inDoubt(section))
        return upTo(lastMarker ?? startOf(hold), detection.disturbed(section) ? 'fault' : 'vehicle');
      if (protection.keepsOut(section, vehicle)) return upTo(lastMarker ?? startOf(hold), 'block');
    }
    // A train that has passed the last marker before a faulty point gets no authority until it is over the point.
    if (edge.leg && !train.supervised && lastMarker === undefined && points.faulty(edge.leg.point)) return undefined;
    if (edge.leg && points.detected(edge.leg.point) !== edge.leg.position)
      return upTo(lastMarker ?? startOf(hold), points.faulty(edge.leg.point) ? 'fault' : 'route');
    const obstacle = world.obstacleOn(hold, vehicle, detection.uncounted);
    if (obstacle !== undefined) return upTo(obstacle - TRAIN_GAP, 'vehicle');
    if (exitOf(edge, vehicle.direction).marker) lastMarker = hold.endsAt;
  }
  // A vehicle just beyond the end of the path keeps its gap too, so that the authority never has to shrink for it.
  let endsAt = pathEnd;
  for (const edge of train.overlap) {
    const obstacle = world.obstacleOn({ edge, endsAt: (endsAt += edge.length) }, vehicle, detection.uncounted);
    if (obstacle !== undefined) return upTo(obstacle - TRAIN_GAP, 'vehicle');
  }
  return upTo(pathEnd, 'route');
}
