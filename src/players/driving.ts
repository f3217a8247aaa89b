import { kmh, metres, seconds, type MmPerS } from '../kernel/units.ts';
import { spansOf, spanTouches } from '../network/path.ts';
import type { Command } from '../operations/commands/command.ts';
import { hasTheWord, type Move } from '../operations/moves.ts';
import { courseAsItLies, SIGHT } from '../operations/orders/course.ts';
import type { Order } from '../operations/orders/orders.ts';
import type { Railway } from '../operations/railway.ts';
import { isKeptStanding, isSafeAndReady, isTested } from '../rules/ors/fit-to-run.ts';
import { isStranded } from '../rules/ors/irregularities/proceed-progress.ts';
import { ON_SIGHT } from '../rules/ors/irregularities/securing.ts';
import { CM_WITHIN } from '../rules/ors/running/coupling.ts';
import { lacksDriverId, lacksRadioNumber } from '../rules/ors/running/signing-on.ts';
import { ENOUGH_TO_DEPART } from '../rules/ors/running/start-a-movement.ts';
import { reasonToStop, SLOWLY } from '../rules/ors/shunting/conditions.ts';
import { closesUp, due } from '../signalling/agenda.ts';
import { STOP_SHORT, WORTH_MOVING } from '../signalling/cbtc/supervision.ts';
import type { Train } from '../signalling/train.ts';
import { isUnderbraked } from '../world/consist.ts';
import { gripOf, stoppingDistance } from '../world/motion.ts';
import { byThePanel } from './driving-ici.ts';
import { CLOSED_UP, onSight, SHORT_OF_VEHICLE } from './on-sight.ts';

/** What a driver by the book wants to do with the controls, from the cab display, the orders and the view ahead. */
export function driving(railway: Railway, train: Train): Command | undefined {
  const { vehicle, number } = train;
  if (isToldToLower(railway, train)) return { do: 'train.pantographs', train: number, on: false };
  if (train.emergencyBrake ?? vehicle.wreck ?? !railway.isInCab(train)) return undefined;

  const order = railway.orders.proceeding(train);
  const mustStay =
    railway.orders.holding(train) ||
    !vehicle.condition.tractionWorks ||
    railway.radio.hasAgreedToStay(train) ||
    isKeptStanding(railway, train);
  const halt =
    vehicle.standsStill && train.mode !== 'AM' && !train.drive?.speed
      ? undefined
      : ({ do: 'train.drive', train: number, speed: 0 } as const);

  if (mustStay) return halt;
  const move = railway.moves.of(train);
  if (move) return onTheWord(railway, move) ?? halt;
  if (train.preparation && !isSignedOn(train)) return halt;
  // An order that has just been given has yet to be checked.
  if (order && railway.now < order.at + seconds(2)) return undefined;
  if (order) return onOrder(railway, train, order) ?? (train.supervised ? undefined : halt);
  if (isUnderbraked(vehicle.stock)) return halt;
  if (train.ici) return byThePanel(railway, train, train.ici) ?? halt;
  if (train.mode === 'CM' && !due(train, 'split'))
    return onSight(
      railway,
      train,
      train.path,
      train.path.at(-1)?.endsAt ?? 0,
      Math.min(kmh(20), train.ceiling),
      CLOSED_UP,
    );
  if (!train.supervised) return halt;
  if (train.cmOffered && !due(train, 'split') && train.room < CM_WITHIN && vehicle.speed <= kmh(25))
    return { do: 'train.mode', train: number, mode: 'CM' };
  // A driver who is asking for an order stays at the position that was reported.
  return train.mode === 'SM' && mayStart(railway, train) && !isStranded(train, railway)
    ? { do: 'train.mode', train: number, mode: 'AM' }
    : undefined;
}

export function isToldToLower(railway: Railway, train: Train): boolean {
  const { vehicle } = train;
  if (railway.world.wire.dead.size === 0 || !vehicle.stock.electric || !vehicle.pantographsUp) return false;
  const told = railway.isInCab(train) ? railway.radio.confirmed(train, 'lower-pantographs') : undefined;
  return told !== undefined && railway.done(train, 'train.pantographs', told.at).length === 0;
}

function mayStart({ now }: Railway, train: Train): boolean {
  const { working } = train;
  if (working?.arrivedAt === undefined) return train.room > STOP_SHORT + WORTH_MOVING;
  if (now < working.dueAway || train.room <= ENOUGH_TO_DEPART) return false;
  // A train that has ended its journey moves on only for a route beyond the one that it came in on.
  return (
    !working.finished ||
    train.path.at(-1)?.route !== train.path.find(({ edge }) => edge === train.vehicle.head.edge)?.route
  );
}

function onOrder(railway: Railway, train: Train, { written: { course, fields, fits } }: Order): Command | undefined {
  const { vehicle, number } = train;
  if (
    !course ||
    !fits ||
    !(vehicle.condition.onboardWorks || train.mode === 'isolated' || train.ici?.power === 'isolated')
  )
    return undefined;
  if (train.supervised || train.mode === 'CM')
    return vehicle.standsStill ? { do: 'train.mode', train: number, mode: 'RM25' } : undefined;
  const limit = Math.min(ON_SIGHT, kmh(fields.maxSpeed ?? Infinity));
  if (train.mode === 'RM25' && limit > kmh(25)) return { do: 'train.mode', train: number, mode: 'RM40' };
  const { path, end } = courseAsItLies(railway.world, train, course);
  return onSight(railway, train, path, end - STOP_SHORT, limit, closesUp(train) ? CLOSED_UP : SHORT_OF_VEHICLE);
}

/** A shunting movement, or defective stock in its protected area. Nothing means "stop". */
export function onTheWord(railway: Railway, move: Move): Command | undefined {
  const { train, course, maxSpeed, call } = move;
  if (!hasTheWord(move) || reasonToStop(railway, move) || (move.purpose === 'shunt' && !isTested(train, 'shunting')))
    return undefined;
  if (train.supervised)
    return train.vehicle.standsStill ? { do: 'train.mode', train: train.number, mode: 'RM25' } : undefined;
  const limit = Math.min(kmh(maxSpeed), call?.is === 'slow' ? SLOWLY : Infinity, restrictionNear(railway, move));
  const { vehicle } = train;
  // Faulty brakes need their distance.
  const braking = gripOf(railway.world, vehicle, vehicle.stock.plannedBraking);
  const creeps =
    braking < vehicle.stock.plannedBraking &&
    course.end - vehicle.odometer < stoppingDistance(limit, braking) + metres(30);
  return onSight(railway, train, course.path, course.end - metres(3), creeps ? kmh(5) : limit, CLOSED_UP);
}

/** The lowest restriction that a movement is on, or is about to reach. */
function restrictionNear({ signalling }: Railway, { train: { vehicle }, course, direction }: Move): MmPerS {
  const spans = [...vehicle.spans, ...spansOf(course.path, direction, vehicle.odometer, vehicle.odometer + SIGHT)];
  const near = signalling.protection.activeRestrictions.filter((each) => spans.some((span) => spanTouches(span, each)));
  return Math.min(...near.map(({ speed }) => speed));
}

const isSignedOn = (train: Train): boolean =>
  isSafeAndReady(train) && !lacksDriverId(train) && !lacksRadioNumber(train);
