import { toKm, toKmh, toSeconds } from '../../kernel/units.ts';
import { lineThrough, spansOn } from '../../network/drawing.ts';
import type { Point } from '../../network/network.ts';
import { spansOf, wholeOf } from '../../network/path.ts';
import { whereIs, type Railway } from '../../operations/railway.ts';
import type { Activity } from '../../signalling/agenda.ts';
import type { Mode } from '../../signalling/cbtc/modes.ts';
import type { Aspect } from '../../signalling/ici/panel.ts';
import { routesOnward } from '../../signalling/interlocking/manual-routes.ts';
import type { PointControl } from '../../signalling/interlocking/points.ts';
import type { BrakeCause, Train } from '../../signalling/train.ts';
import type { BladeState } from '../../world/blades.ts';
import { LATE_FROM } from '../lateness.ts';
import { shuntingAreaOverlays, shuntingRouteOverlays } from './main-line-shunting.ts';
import { levelCrossingsOf, mainLineOverlays, signalsOf, unsweptOf } from './main-line.ts';
import { linesOf } from './map.ts';
import { areaOverlays, possessionOverlays } from './overlays.ts';
import { idsOf, type DrawnPoint, type DrawnTrain } from './picture.ts';
import { timetableEntry } from './records.ts';
import { signalsInUse, testLineOverlays } from './test-line.ts';
import { powerOverlays } from './track-work/overlays.ts';
import { tunnelsDrawn } from './tunnel-emergencies.ts';

export interface TrainIndication extends DrawnTrain {
  readonly section: string;
  /** Absent for a train that does not report. */
  readonly reported:
    { readonly track: string; readonly km: number; readonly speed: number; readonly mode: Mode } | undefined;
  readonly destination: string | undefined;
  readonly nextStop: string | undefined;
  /** Seconds. */
  readonly late: number;
  readonly automatic: boolean;
  readonly stopOrder: boolean;
  readonly failed: { readonly until: number | undefined } | undefined;
  /** The cause shows once the signaller has looked it up. */
  readonly emergencyBrake: { readonly cause: BrakeCause | undefined } | undefined;
  readonly order: 'proceed' | 'hold' | undefined;
  /** Where its next route could end. */
  readonly ends: readonly string[];
  readonly hasRoutes: boolean;
  /** Under ETCS, it has been let into an occupied section (ORF:2138). */
  readonly entersOccupied: boolean;
  /** An emergency call that it heard has had no all-clear. */
  readonly inEmergency: boolean;
  /** For an ICI vehicle: whether its id is attached, and the virtual signal that it is coming to. */
  readonly ici:
    | {
        readonly tagged: boolean;
        readonly signal: { readonly marker: string; readonly aspect: Aspect } | undefined;
        readonly withoutOverlapTo: string | undefined;
      }
    | undefined;
  /** What the online timetable has for it after its run. */
  readonly agenda: readonly Activity[];
  /** Its driver's mobile number, once the control centre has been given it. */
  readonly phone: string | undefined;
}

/** Seconds. */
const VERY_LATE = 180;

/** What the signalling shows on the signaller's screen (ORS:Def.268). It is never more than the equipment knows. */
export function indicationsOf(railway: Railway) {
  const { signalling, network, world } = railway;
  const { detection, interlocking, protection } = signalling;
  const { points, locks } = interlocking;
  const inTunnels = tunnelsDrawn(railway, 'known');

  return {
    trains: signalling.trains.map((train) => trainIndication(railway, train)),
    locked: linesOf(network.edges.filter((edge) => locks.heldTowards(edge) !== undefined)),

    routesFrom: [
      ...new Set(
        [...interlocking.waiting, ...signalling.trains.flatMap(routesAhead)].flatMap(({ from }) => from?.id ?? []),
      ),
    ].sort(),
    occupied: idsOf([...network.sections.values()].filter((section) => detection.inDoubt(section))),
    blocked: idsOf(protection.blocked),

    keptFor: Object.fromEntries(
      [...protection.reserved].flatMap(([section, vehicle]) => {
        const train = protection.blocked.has(section) ? signalling.trainOf.get(vehicle) : undefined;
        return train ? [[section.id, train.number] as const] : [];
      }),
    ),
    overlays: [
      ...areaOverlays(railway),
      ...possessionOverlays(railway, ({ isActive }) => isActive),
      ...testLineOverlays(railway),
      ...shuntingAreaOverlays(railway, true),
      ...shuntingRouteOverlays(railway),
      ...powerOverlays(railway),
      ...mainLineOverlays(railway),
      ...inTunnels.overlays,
    ],
    exits: inTunnels.exits,
    blockedForElectric: idsOf(protection.blockedForElectric),
    faultyCrossings: idsOf(world.faultyCrossings),
    levelCrossings: levelCrossingsOf(railway),
    signals: signalsOf(railway),
    signalsInUse: signalsInUse(railway),
    workedByHand: idsOf(protection.workedByHand),
    radioHoles: idsOf(protection.radioHoles),
    unswept: idsOf(unsweptOf(railway)),
    /** The points that a driver has reported clamped. */
    clamped: [...railway.pointReports].flatMap(([{ id }, { clamped }]) => (clamped ? id : [])),
    points: Object.fromEntries(
      [...network.points.values()].map((point): [string, DrawnPoint] => [
        point.id,
        {
          position: points.detected(point) ?? (points.faulty(point) ? 'no-detection' : 'moving'),
          lock: lockOn(points, point),
          flaw: points.outOfUse.has(point) ? 'out-of-use' : flawOf(world.blades.of(point)),
        },
      ]),
    ),
    restrictions: protection.activeRestrictions.map((restriction) => ({
      id: restriction.id,
      track: restriction.track,
      fromKm: toKm(restriction.from),
      toKm: toKm(restriction.to),
      speed: toKmh(restriction.speed),
      drawn: lineThrough(spansOn(network, restriction)),
    })),
  };
}

function lockOn(points: PointControl, point: Point): DrawnPoint['lock'] {
  if (points.lockedLocally.has(point)) return 'local';
  return points.heldForWork.has(point) ? 'work' : points.lockedByRoute(point) ? 'route' : undefined;
}

export const flawOf = ({ trailed, stuck }: BladeState): DrawnPoint['flaw'] =>
  trailed ? 'trailed' : stuck ? 'stuck' : undefined;

const routesAhead = ({ path, vehicle }: Train) =>
  path.filter(({ endsAt }) => endsAt >= vehicle.odometer).map(({ route }) => route);

/** A silent train's emergency brake is known only from its driver. */
export const showsEmergencyBrake = ({ radio }: Railway, train: Train): boolean =>
  train.emergencyBrake !== undefined &&
  (train.reports || radio.latest(train, 'emergency-brake', train.emergencyBrake.at) !== undefined);

function trainIndication(railway: Railway, train: Train): TrainIndication {
  const { vehicle, working, authority, reports, emergencyBrake, failed, ici } = train;
  const { direction, odometer, head } = vehicle;
  const counted = head.edge.section.edges.filter(({ onLink }) => !onLink);
  const { destination, nextStop, late } = timetableEntry(train, Math.max(railway.now, failed?.until ?? 0));
  const braked = showsEmergencyBrake(railway, train);
  const isLost = !reports && !ici && train.mode !== 'SH';
  return {
    number: train.number,
    located: reports,
    label: ici?.tagged === false ? '?' : undefined,
    tone: isLost || braked ? 'trouble' : train.ordered || late >= VERY_LATE ? 'held' : 'usual',
    mark: isLost ? '?' : braked || train.ordered ? '!' : late >= LATE_FROM ? `+${Math.floor(late / 60)}` : '',
    line: ici ? 'ICI' : working?.line,
    heading: direction,
    drawn: lineThrough(reports ? vehicle.spans : counted.map(wholeOf)),
    authority: authority && reports ? lineThrough(spansOf(train.path, direction, odometer, authority.end)) : [],
    section: head.edge.section.id,
    reported: reports ? { ...whereIs(train), speed: Math.round(toKmh(vehicle.speed)), mode: train.mode } : undefined,
    destination,
    nextStop,
    late,
    automatic: train.automatic,
    stopOrder: train.stopOrder,
    failed: failed && { until: failed.until && toSeconds(failed.until) },
    emergencyBrake: braked ? { cause: emergencyBrake?.examined ? emergencyBrake.cause : undefined } : undefined,
    order: railway.orders.valid.get(train)?.form,
    ends: [...new Set(routesOnward(train).map(({ to }) => to.id))],
    hasRoutes: train.path.length > 0,
    entersOccupied: (train.etcs?.intoOccupied ?? train.signals?.calledOn) !== undefined,
    inEmergency: railway.radio.emergencyHeardBy(train) !== undefined,
    ici: ici && {
      tagged: ici.tagged,
      signal: ici.next && { marker: ici.next.marker.id, aspect: ici.shows.aspect },
      withoutOverlapTo: train.path.some(({ route }) => route.to === ici.overlapWaivedAt)
        ? ici.overlapWaivedAt?.id
        : undefined,
    },
    agenda: train.agenda.filter((activity) => !('timetabled' in activity) || activity.timetabled !== false),
    phone: railway.radio.reach.numbers.get(train),
  };
}
