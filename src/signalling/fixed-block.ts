import { linesideOn, type Edge } from '../network/network.ts';
import { startOf } from '../network/path.ts';
import { isTaken } from './ici/indications.ts';
import type { Route } from './interlocking/routes.ts';
import { distanceToHalt } from './reaction.ts';
import type { Signalling } from './signalling.ts';
import type { Authority, AuthorityLimit, Hold, Train } from './train.ts';

/** An authority that ends at a marker, and the route that leads up to it. */
export type BlockAuthority = Authority & { readonly last: Route };

/** What keeps an authority off a route. A train has a whole section to itself. */
export function hindranceOn(signalling: Signalling, train: Train, holds: readonly Hold[]): AuthorityLimit | undefined {
  const { detection, protection, interlocking, crossings, world } = signalling;
  const { vehicle, etcs, signals } = train;
  const route = holds[0]?.route;
  const isCalledOn = signals !== undefined && signals.calledOn === route;
  const isAhead = (edge: Edge) => edge.section !== vehicle.head.edge.section;
  const edges = holds.map(({ edge }) => edge);
  const isDisturbed = (edge: Edge) => !isCalledOn && (!signals || isAhead(edge)) && detection.disturbed(edge.section);
  if (edges.some((edge) => isDisturbed(edge) || (edge.leg && interlocking.points.faulty(edge.leg.point))))
    return 'fault';
  const isShut = edges.some((edge) => isAhead(edge) && protection.keepsOut(edge.section, vehicle));
  if (isShut && !(signals && isCommitted(train, holds))) return 'block';
  const isOccupied =
    edges.some((edge) => isAhead(edge) && isTaken(signalling, edge, vehicle)) ||
    world.firstObstacle(holds, vehicle) !== undefined;
  if (isOccupied && !isCalledOn && route !== etcs?.intoOccupied) return 'vehicle';
  if (edges.some(({ leg }) => leg && interlocking.points.detected(leg.point) !== leg.position)) return 'route';
  const open = crossings.ahead(holds, vehicle).find(({ crossing }) => !world.closedCrossings.has(crossing));
  return open && (world.brokenCrossings.has(open.crossing) ? 'fault' : 'route');
}

/** A signal is not put back in the face of a train that has been given it, and could no longer stop at it. */
function isCommitted({ vehicle, authority, brakingLoss }: Train, [first]: readonly Hold[]): boolean {
  if (!first || !authority || authority.end <= startOf(first)) return false;
  const braking = vehicle.stock.plannedBraking - brakingLoss;
  return startOf(first) - vehicle.odometer < distanceToHalt(vehicle.speed, braking);
}

/** The first of the train's routes that its authority does not reach to the end of. */
export const waitingRoute = ({ path, authority, vehicle }: Train): Route | undefined =>
  path.find(({ endsAt }) => endsAt > (authority?.end ?? vehicle.odometer))?.route;

/** From marker to marker along the train's locked routes, for as long as each is clear. */
export function blockAuthority(signalling: Signalling, train: Train): BlockAuthority | undefined {
  const ahead = train.path.filter(({ endsAt }) => endsAt >= train.vehicle.odometer);
  let authority: BlockAuthority | undefined;
  for (const last of new Set(ahead.map(({ route }) => route))) {
    const holds = ahead.filter(({ route }) => route === last);
    const end = holds.at(-1)?.endsAt ?? 0;
    const isWithdrawn = end > (train.withdrawnFrom ?? Infinity) && !(train.signals && isCommitted(train, holds));
    const hindrance = isWithdrawn ? 'route' : hindranceOn(signalling, train, holds);
    if (hindrance) return authority && { ...authority, limit: hindrance };
    // A train that is out of reach of the radio block centre is not let up to where ETCS begins.
    if (
      train.signals &&
      !train.vehicle.condition.dataRadioWorks &&
      !isCommitted(train, holds) &&
      holds.some(({ edge }) => !linesideOn(edge, train.vehicle.direction))
    )
      return authority && { ...authority, limit: 'fault' };
    authority = { end, limit: 'route', last };
  }
  return authority;
}
