import { present } from '../../kernel/invariant.ts';
import { kmh, metres, type Mm } from '../../kernel/units.ts';
import type { Edge, Marker } from '../../network/network.ts';
import { startOf } from '../../network/path.ts';
import { touches } from '../../network/place.ts';
import type { Vehicle } from '../../world/vehicle.ts';
import { distanceToHalt } from '../reaction.ts';
import type { Signalling } from '../signalling.ts';
import type { AuthorityLimit, Hold, Train } from '../train.ts';
import { DARK, statusLamp, type IciPanel, type Indication } from './panel.ts';

/** ORS:Def.211 and ORS:Def.216 */
export const GREEN_SPEED = kmh(70);
export const YELLOW_SPEED = kmh(40);
/** From the activation balise to its marker (ORS:Def.424). In a shorter section the balise lies at the start. */
export const STOPPING_DISTANCE: Mm = metres(800);
/** A vehicle this close to a marker stands at it, and its panel wakes up without having passed a balise. */
export const AT_MARKER: Mm = metres(50);
const FURTHEST_MARKER: Mm = metres(20_000);

/** The next marker or buffer stop as the points lie. */
export function endAhead({ world }: Signalling, vehicle: Vehicle): { marker: Marker | undefined; at: Mm } {
  const { direction } = vehicle;
  let last = vehicle.head;
  while (!last.edge[direction].marker && last.endsAt < vehicle.odometer + FURTHEST_MARKER) {
    const edge = world.blades.after(last.edge, direction);
    if (!edge) break;
    last = { edge, endsAt: last.endsAt + edge.length };
  }
  return { marker: last.edge[direction].marker, at: last.endsAt };
}

/** Works the panel as the balises and the virtual signal ahead would (ORS:Def.209, Def.304, Def.327). */
export function refreshIci(signalling: Signalling, train: Train, panel: IciPanel): void {
  const { vehicle } = train;
  const front = vehicle.odometer;
  panel.warmUp(signalling.now);
  if (panel.next && front > panel.next.at) pass(signalling, train, panel, panel.next);
  panel.passages = panel.passages.filter(({ to }, index, all) => to > vehicle.tail || index === all.length - 1);

  const { marker, at } = endAhead(signalling, vehicle);
  const onward = train.path.filter(({ route, endsAt }) => marker && route.from === marker && endsAt > at);
  const routeEnd = onward.at(-1)?.endsAt ?? at;
  const hindrance = train.ordered ? 'route' : hindranceOn(signalling, train, onward, panel);
  const isLive = statusLamp(train) === 'steady' && !train.byHand;
  const isHeld = train.ordered && vehicle.standsStill;
  const isWithinReach = at - front <= (panel.underWay ? STOPPING_DISTANCE : AT_MARKER);
  const before = panel.shows;
  panel.next = marker && { marker, at, routeEnd };
  if (!marker || !isLive || !isWithinReach) panel.shows = DARK;
  else panel.shows = hindrance ? { aspect: 'red' } : proceedOn(signalling, onward, panel);
  if (panel.shows.speed) panel.tooLate = false;
  else if (before.speed) panel.tooLate = distanceToHalt(vehicle.speed, vehicle.stock.serviceBraking) > at - front;

  panel.redSince = panel.shows.aspect === 'red' && vehicle.standsStill ? (panel.redSince ?? signalling.now) : undefined;

  const approach = train.path.filter(({ endsAt }) => endsAt >= front && endsAt <= at);
  const mayApproach = (panel.underWay && approach.at(-1)?.endsAt === at) || at - front <= AT_MARKER;
  if (!isLive || isHeld || !mayApproach || signalling.world.firstObstacle(approach, vehicle) !== undefined)
    train.authority = undefined;
  else if (panel.shows.speed) train.authority = { end: routeEnd, limit: 'route' };
  else train.authority = approach.length > 0 ? { end: at, limit: (isWithinReach && hindrance) || 'route' } : undefined;
}

function pass(
  { emit, now }: Signalling,
  train: Train,
  panel: IciPanel,
  { marker, at, routeEnd }: NonNullable<IciPanel['next']>,
): void {
  const { shows, tooLate } = panel;
  panel.passages.push({ ...shows, marker, from: at, to: routeEnd, tooLate });
  panel.underWay = shows.speed !== undefined;
  panel.strayed = !panel.underWay && !train.byHand;
  panel.shows = DARK;
  panel.tooLate = false;
  panel.overlapWaivedAt = undefined;
  if (shows.aspect !== 'red') return;
  panel.alarm = { at: now, marker };
  emit({ kind: 'ici-alarm', train: train.number });
}

/** An ICI vehicle gets a whole section to itself, and the overlap beyond it. */
function hindranceOn(
  signalling: Signalling,
  train: Train,
  onward: readonly Hold[],
  panel: IciPanel,
): AuthorityLimit | undefined {
  const { detection, protection, interlocking } = signalling;
  const [first] = onward;
  if (!first || startOf(first) >= (train.withdrawnFrom ?? Infinity)) return 'route';
  const { edges, overlap, to } = first.route;
  const { points } = interlocking;
  if (edges.some(({ section, leg }) => detection.disturbed(section) || (leg && points.faulty(leg.point))))
    return 'fault';
  if (edges.some(({ section }) => protection.keepsOut(section, train.vehicle))) return 'block';
  if (edges.some(({ leg }) => leg && points.detected(leg.point) !== leg.position)) return 'route';
  const needed = panel.overlapWaivedAt === to ? edges : [...edges, ...overlap];
  return needed.some(
    (edge) => isTaken(signalling, edge, train.vehicle) || protection.keepsOut(edge.section, train.vehicle),
  )
    ? 'vehicle'
    : undefined;
}

/** Whether the axle counters have another vehicle in the edge's section. */
export const isTaken = ({ world, detection }: Signalling, { section }: Edge, own: Vehicle): boolean =>
  !section.zone &&
  section.edges.some((edge) => world.on(edge).some((other) => other !== own && !detection.uncounted.has(other)));

/** Yellow for any speed under 70 km/h, and for a route that ends at a buffer stop, a zone or without overlap. */
function proceedOn({ protection, world }: Signalling, onward: readonly Hold[], panel: IciPanel): Indication {
  const { edges, from, to } = present(onward[0], 'route').route;
  const withoutOverlap = panel.overlapWaivedAt === to;
  const endsShort = withoutOverlap || to.kind === 'buffer-stop' || to.beyond.section.zone !== undefined;
  const isRestricted = protection.activeRestrictions.some(
    (each) => each.speed < GREEN_SPEED && edges.some((edge) => touches(edge, each)),
  );
  // The panel only goes yellow. The speed is on a board, or the driver has been told it, or else it is 40 km/h.
  const given = from
    ? Math.min(
        world.speedBoards.get(from) ?? Infinity,
        (isRestricted ? panel.toldSpeeds.get(from) : undefined) ?? Infinity,
      )
    : Infinity;
  const speed = Math.min(
    endsShort || (isRestricted && given === Infinity) ? YELLOW_SPEED : GREEN_SPEED,
    given,
    ...edges.map((each) => each.speed),
  );
  return speed >= GREEN_SPEED
    ? { aspect: 'green', speed }
    : { aspect: 'yellow', speed, board: speed !== YELLOW_SPEED, withoutOverlap };
}
