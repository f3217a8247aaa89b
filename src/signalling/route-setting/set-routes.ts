import { metres, seconds, type Mm, type Ms } from '../../kernel/units.ts';
import type { Edge } from '../../network/network.ts';
import { stoppingDistance } from '../../world/motion.ts';
import { STOPPING_DISTANCE } from '../ici/indications.ts';
import { queuesBehindAnother, routesOnward } from '../interlocking/manual-routes.ts';
import type { Signalling } from '../signalling.ts';
import type { Working } from '../timetable/working.ts';
import type { Train } from '../train.ts';
import type { Hop } from './itinerary.ts';

/** Routes are set early enough for the points to move before a train would have to brake. */
const LEAD_SECONDS = 14;
const LEAD_DISTANCE: Mm = metres(150);
/** ETCS's curves begin much further out, and a level crossing needs its time. */
const ETCS_LEAD = { braking: 400, seconds: 35 };
const BEFORE_DEPARTURE: Ms = seconds(12);
/** A waiting train takes up its own length and this much more. */
const BERTH_MARGIN: Mm = metres(30);

/**
 * Automatic route setting (ORS:Def.485). On one-way track a train gets one route at a time. Where trains run both
 * ways it gets all the routes to the next one-way berth, or to its last platform, at once, and only if that place is
 * free. So no train ever waits where it blocks an opposing one.
 */
export function setRoutesAutomatically(signalling: Signalling, train: Train, working: Working): void {
  if (!isServedAutomatically(train)) return;
  while (needsRoute(signalling, train, working)) if (!lockNextRun(signalling, train, working)) return;
}

function lockNextRun(signalling: Signalling, train: Train, working: Working): boolean {
  if (queuesBehindAnother(signalling, train)) return false;
  const run = freeRun(signalling, train, working, working.waysOn(routesOnward(train)), []);
  if (!run || run.some(({ route }) => signalling.protection.holdsBack(train, route))) return false;
  // A train that was routed by hand past a station goes on to its next one.
  if (working.arrivedAt === undefined) working.next = run[0]?.stop ?? working.next;
  return run.every(({ route }) => !signalling.lock(train, route));
}

export const isServedAutomatically = (train: Train): boolean =>
  train.automatic &&
  (train.ici
    ? train.ici.tagged && train.ici.power === 'on' && !train.ici.alarm && !train.byHand
    : train.reports && train.isStartedUp) &&
  !train.ordered &&
  !train.emergencyBrake &&
  !train.working?.lost;

function needsRoute({ now }: Signalling, train: Train, working: Working): boolean {
  const { vehicle, path } = train;
  // Junctions beyond a stop are left to other trains until this one is nearly due away.
  if (train.callAt !== undefined && path.length > 0) return false;
  if (working.finished || (working.arrivedAt !== undefined && now < working.dueAway - BEFORE_DEPARTURE)) return false;
  const last = path.at(-1);
  if (!last) return true;
  // An ICI vehicle's next route must be there when it reaches the activation balise.
  if (train.ici) return last.endsAt - vehicle.odometer < STOPPING_DISTANCE + LEAD_DISTANCE;
  if (train.etcs ?? train.signals)
    return (
      last.endsAt - vehicle.odometer <
      stoppingDistance(vehicle.speed, ETCS_LEAD.braking) + vehicle.speed * ETCS_LEAD.seconds + LEAD_DISTANCE
    );
  const lead =
    stoppingDistance(vehicle.speed, vehicle.stock.plannedBraking - train.brakingLoss) + vehicle.speed * LEAD_SECONDS;
  return last.endsAt - vehicle.odometer < lead + LEAD_DISTANCE;
}

/** The best run of routes that can be locked now, and that ends where the train may wait. */
function freeRun(
  signalling: Signalling,
  train: Train,
  working: Working,
  hops: readonly Hop[],
  before: readonly Hop[],
): Hop[] | undefined {
  const { interlocking, twoWay } = signalling;
  for (const hop of hops) {
    if (interlocking.conflict(hop.route, train)) continue;
    const run = [...before, hop];
    const edges = before.length === 0 ? hop.route.edges : run.flatMap(({ route }) => route.edges);
    const berth = lastStretch(edges, train.vehicle.stock.length + BERTH_MARGIN);
    if (!working.itinerary.ends(hop) && (berth.some(twoWay.has) || hop.route.overlap.some(twoWay.has))) {
      const longer = freeRun(signalling, train, working, working.itinerary.after(hop), run);
      if (longer) return longer;
    } else if (edges.some(twoWay.has)) {
      if (isFree(signalling, train, berth) && !leadsThroughWaitingTrain(signalling, train, edges)) return run;
    } else if (hops.length === 1 || isFree(signalling, train, berth)) return run;
  }
  return undefined;
}

function lastStretch(edges: readonly Edge[], length: Mm): Edge[] {
  let from = edges.length;
  for (let covered = 0; from > 0 && covered < length;) covered += edges[--from]?.length ?? 0;
  return edges.slice(from);
}

function isFree(signalling: Signalling, train: Train, berth: readonly Edge[]): boolean {
  const { world, interlocking } = signalling;
  return berth.every(
    (edge) =>
      world.on(edge).every((vehicle) => vehicle === train.vehicle) &&
      (interlocking.locks.heldTowards(edge) === undefined ||
        train.overlap.includes(edge) ||
        isHeldFromBehind(signalling, train, edge)),
  );
}

/** A train that has slid out of its own path may stand in that of the next, which cannot get there before it. */
function isHeldFromBehind({ trains }: Signalling, train: Train, edge: Edge): boolean {
  const { head, direction } = train.vehicle;
  return (
    train.path.length === 0 &&
    trains.some(
      ({ path, vehicle }) =>
        vehicle.direction === direction &&
        path.some((hold) => hold.edge === edge) &&
        path.some(
          (hold) => hold.edge === head.edge && train.vehicle.metAt(hold, direction, vehicle.odometer) !== undefined,
        ),
    )
  );
}

/** A train that has yet to get its routes would find its own berth taken by the one that queues behind it. */
function leadsThroughWaitingTrain({ world, trainOf }: Signalling, train: Train, edges: readonly Edge[]): boolean {
  return edges.some((edge) =>
    world.on(edge).some((other) => other !== train.vehicle && trainOf.get(other)?.path.length === 0),
  );
}

/** Whether a train has run out of routes, and its way on would take it through one of these edges. */
export function waitsFor({ twoWay }: Signalling, train: Train, edges: readonly Edge[]): boolean {
  const { working } = train;
  if (!working || working.finished || train.callAt !== undefined) return false;
  const open = new Set(working.waysOn(routesOnward(train)));
  for (const hop of open) {
    if (hop.route.edges.some((edge) => edges.includes(edge))) return true;
    if (hop.route.withOverlap.some(twoWay.has)) for (const next of working.itinerary.after(hop)) open.add(next);
  }
  return false;
}
