import { text, type Text } from '../../kernel/text.ts';
import { toKmh, toSeconds } from '../../kernel/units.ts';
import { whereIs, type Railway } from '../../operations/railway.ts';
import { drivingAndListening } from '../../players/listening.ts';
import { markerInSight } from '../../rules/ors/irregularities/proceed-plan.ts';
import type { Train } from '../../signalling/train.ts';
import type { Exercise } from '../exercise.ts';
import { checklistsAt } from './checklist.ts';
import { dmiOf } from './dmi.ts';
import { lineAhead, routeBook } from './line-ahead.ts';
import { exchangesAt } from './radio.ts';
import { orderRecord } from './records.ts';

/** What can be known in one cab: its display, the view from it, its radio, and the orders as the driver wrote them. */
export function driverView({ railway, judge }: Exercise, train: Train, guided: boolean) {
  const { vehicle, drive } = train;
  const { defect, diagnosis, speedCap } = vehicle.condition;
  const proceeding = railway.orders.proceeding(train);
  const attested = railway.done(train, 'step.attest', proceeding?.at ?? Infinity).map(({ command }) => command.rule);
  const walk = railway.walks.of(train);
  const blades = walk?.stage === 'there' ? railway.world.blades.of(walk.point) : undefined;
  const request = railway.radio
    .about(train)
    .findLast(({ content }) => 'point' in content || content.kind === 'order')?.content;
  const askedAbout = request?.kind === 'check-point' || request?.kind === 'clamp-point' ? request.point : null;
  return {
    desk: 'driver' as const,
    train: train.number,
    /** Metres. */
    odometer: Math.round(vehicle.odometer / 100) / 10,
    dmi: dmiOf(railway, train),
    controller: drive ? { speed: toKmh(drive.speed), effort: drive.effort } : null,
    ahead: lineAhead(railway, train),
    routeBook: routeBook(train),
    pointAskedAbout: askedAbout,
    /** The point's blades can be seen only from beside it. */
    walk: walk
      ? {
          point: walk.point.id,
          stage: walk.stage,
          until: toSeconds(walk.until),
          lies: blades?.position,
          clamped: blades?.clamped,
        }
      : null,
    /** What the driver can read off the cab and the lineside, to fill in a report with. */
    readings: {
      ...whereIs(train),
      marker: markerInSight(train),
      point: blades && walk?.point.id,
      position: blades?.position,
      cause: train.emergencyBrake?.cause,
      part: defect?.part,
      minutes: defect && Math.ceil(toSeconds(defect.takes) / 60),
      result: diagnosis,
      maxSpeed: speedCap && toKmh(speedCap),
      to: train.working?.lost ? train.working.stops.at(-1)?.station.name : undefined,
    },
    exchanges: exchangesAt(train, railway),
    emergency: railway.radio.emergencyHeardBy(train) !== undefined,
    orders: railway.orders.all.filter((order) => order.train === train).map((order) => orderRecord(order, 'written')),
    /** The checks on a valid order Proceed that only the driver can vouch for. */
    checks: judge.casebook.open
      .filter((current) => proceeding && current.train === train)
      .flatMap(({ tasks }) => tasks.filter(({ step }) => step.attested))
      .map(({ step, task }) => ({ rule: step.id, label: task.label, done: attested.includes(step.id) })),
    checklists: guided ? checklistsAt(train, judge.casebook) : [],
    advice: (guided && judge.casebook.openTasks('driver', train).length === 0 && adviceFor(railway, train)) || null,
  };
}

/** What a driver by the book would do with the controls now. */
function adviceFor(railway: Railway, train: Train): Text | false {
  const next = drivingAndListening(railway, train);
  if (next?.do === 'train.mode')
    return next.mode === 'AM'
      ? text(
          'Du må køre: start AM, eller kør selv efter DMI’et.',
          'You may go: start AM, or drive by the DMI yourself.',
        )
      : text(`Skift til ${next.mode}.`, `Change to ${next.mode}.`);
  if (next?.do !== 'train.drive') return false;
  const [speed, metres] = [Math.round(next.speed), Math.floor(next.distance ?? 0)];
  if (speed === 0 || metres === 0) return text('Stands, og bliv holdende.', 'Stop, and stay where you are.');
  return text(
    `Kør højst ${speed} km/t, og stands inden ${metres} m.`,
    `Run at ${speed} km/h at most, and stop within ${metres} m.`,
  );
}
