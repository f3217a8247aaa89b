import { text } from '../../../kernel/text.ts';
import { anyClash } from '../../../network/path.ts';
import type { Command } from '../../../operations/commands/command.ts';
import { dictatedTo } from '../../../operations/commands/radio.ts';
import { memory } from '../../../operations/memory.ts';
import { whereIs, type Railway } from '../../../operations/railway.ts';
import { closesUp, upcoming } from '../../../signalling/agenda.ts';
import { WORTH_SUPERVISING } from '../../../signalling/cbtc/authority.ts';
import type { Train } from '../../../signalling/train.ts';
import type { Next, Situation } from '../../engine/procedure.ts';
import { isKeptStanding, isTested } from '../fit-to-run.ts';
import { isBeyondItsPanel } from '../ici/whereabouts.ts';
import { verdictOnTrailing } from '../infrastructure/trailed-points.ts';
import { isOffItsTimetable } from '../running/start-a-movement.ts';
import { agreed, whenFree } from '../speaking.ts';
import { mustCloseUpOnOrder } from './closing-up.ts';
import { unlitAhead } from './equipment.ts';
import { carriesPassengers, standsAtPlatform } from './isolated-train.ts';
import { asksToGoOn, groundInHand, planOrder } from './proceed-plan.ts';
import {
  electricBlockIn,
  faultyCrossingIn,
  groundOf,
  hasFault,
  lowestRestriction,
  othersIn,
  shortfalls,
  showsOccupied,
  type Ground,
  type Shortfall,
} from './securing.ts';
import { unsafeLegs } from './undetected-points.ts';

/** The precondition: the train should be going somewhere, and a fault keeps it from getting an authority. */
export function isStranded(train: Train, railway: Railway): boolean {
  const { working, vehicle } = train;
  const limit = train.authority?.limit;
  const closesUpOnOrder = mustCloseUpOnOrder(train, railway);
  if (train.supervised && train.reports && limit !== 'fault' && limit !== 'block' && !closesUpOnOrder) return false;
  if (!working || !vehicle.standsStill) return false;
  if ((working.finished || railway.now < working.dueAway) && !upcoming(train, 'rescue')) return false;
  if (train.emergencyBrake ?? (train.ordered || vehicle.wreck !== undefined || railway.radio.hasAgreedToStay(train)))
    return false;
  const order = railway.orders.proceeding(train);
  if (order?.written.fits && order.written.course && !asksToGoOn(railway, train)) return false;
  if (
    !vehicle.condition.tractionWorks ||
    (!train.isStartedUp && !train.ici) ||
    !isTested(train) ||
    isKeptStanding(railway, train)
  )
    return false;
  if (closesUpOnOrder) return true;
  if (train.ici) return isBeyondItsPanel(railway, train, train.ici);
  // The timetable is put right first, which may be all that the train needs (ORS:PS.25).
  if (train.reports && isOffItsTimetable(train)) return false;

  // At a platform it is emptied and cancelled instead (ORS:PS.585).
  if (train.mode === 'isolated') return !(carriesPassengers(railway, train) && standsAtPlatform(train));
  if (!train.reports)
    return vehicle.condition.diagnosis === 'restricted' && railway.radio.confirmed(train, 'fault-result') !== undefined;
  if (train.room > WORTH_SUPERVISING) return false;
  // A block that secures the train's own order can end its authority ahead of the fault.
  if (limit === 'fault') return true;
  const plan = planOrder(railway, train);
  return plan !== undefined && hasFault(railway, plan.ground);
}

export const hasOrderInHand = (train: Train, railway: Railway): boolean =>
  dictatedTo(railway, train)?.content.form === 'proceed' || railway.orders.proceeding(train) !== undefined;

/** The driver's request is valid, and no order has answered it. */
export function awaitsOrder(situation: Situation): boolean {
  const { railway, train } = situation;
  const request = agreed(situation, 'request-proceed');
  return (
    request !== undefined &&
    isStranded(train, railway) &&
    !railway.orders.all.some((order) => order.train === train && order.at > request.at)
  );
}

/** The trains that the order is meant to run up to: ones that are parked at the platform where it is to call. */
export function occupants({ railway, train }: Situation): Train[] {
  const ground = groundInHand(railway, train);
  const others = ground ? othersIn(railway, ground) : [];
  if (dictatedTo(railway, train)?.content.occupied) return others;
  const call = train.working?.stops[train.working.ahead]?.station;
  if (closesUp(train) && others.length === 1 && others.every(({ vehicle }) => vehicle.standsStill)) return others;
  const isParkedThere = ({ vehicle, working }: Train) =>
    vehicle.standsStill &&
    (!working || (working.finished && working.line === undefined)) &&
    vehicle.body.some(({ edge }) => edge.platform?.station === call);
  return others.every(isParkedThere) ? others : [];
}

export function unsecured(situation: Situation): Shortfall[] {
  const ground = groundInHand(situation.railway, situation.train);
  if (!ground) return [];
  return [
    ...shortfalls(situation.railway, ground, occupants(situation).length > 0),
    ...ordersAgainst(situation.railway, ground),
    ...protectedIn(situation.railway, ground),
  ];
}

/** An order must not undo conditions 4 and 5 for one that another train already has (ORS:PS.394). */
function ordersAgainst(railway: Railway, { train, area }: Ground): Shortfall[] {
  return [...railway.orders.valid.values()].flatMap(({ train: other, given: { course } }) => {
    if (other === train || !course) return [];
    const { beyond } = groundOf(railway, other, course);
    const isLeaving = other.vehicle.direction === train.vehicle.direction && anyClash(train.vehicle.spans, beyond);
    if (isLeaving || !anyClash(area, beyond)) return [];
    return {
      text: text(
        `Ordren ville føre ind i afsnittet efter tog ${other.number}s ordre.`,
        `The order would lead into the section beyond that of train ${other.number}.`,
      ),
      remedy: undefined,
    };
  });
}

const protectedIn = ({ areas }: Railway, { area }: Ground): Shortfall[] =>
  area
    .filter(({ edge }) =>
      areas.live.some(
        ({ sections, state, purpose }) =>
          sections.includes(edge.section) && (state === 'granted' || purpose === 'danger'),
      ),
    )
    .slice(0, 1)
    .map(({ edge: { section } }) => ({
      text: text(`Afsnit ${section.id} er beskyttet.`, `Section ${section.id} is protected.`),
      remedy: undefined,
    }));

export const wasWarned = ({ radio }: Railway, standing: Train, approaching: Train): boolean =>
  radio.confirmed(standing, 'train-approaching')?.content.other === approaching.number;

/** Everything that ORS:PS.390 to ORS:PS.392 ask for is in place. */
export function isReady(situation: Situation): boolean {
  const { railway, train } = situation;
  const ground = groundInHand(railway, train);
  return (
    ground !== undefined &&
    electricBlockIn(railway, ground) === undefined &&
    unsecured(situation).length === 0 &&
    unsafeLegs(railway, ground).length === 0 &&
    !railway.walks.of(train) &&
    !unlitAhead(railway, ground) &&
    ground.area.every(({ edge: { leg } }) => !leg || verdictOnTrailing(railway, train, leg) !== false) &&
    occupants(situation).every((other) => wasWarned(railway, other, train))
  );
}

/** The restriction that has come into force since a train's order was given, and that the order allows too much for. */
export function restrictionSince(railway: Railway, train: Train): number | undefined {
  const given = railway.orders.proceeding(train)?.given;
  const lowest = given?.course && lowestRestriction(railway, groundOf(railway, train, given.course));
  return lowest !== undefined && (given?.fields.maxSpeed ?? Infinity) > lowest ? lowest : undefined;
}

/** The rest of the train's order over again, with that restriction on it. */
export function dictateSlower(situation: Situation): Next {
  const { railway, train } = situation;
  const maxSpeed =
    railway.radio.hasAgreedToStay(train) && train.vehicle.standsStill && restrictionSince(railway, train);
  const given = railway.orders.proceeding(train)?.given;
  if (!maxSpeed || !given?.course || protectedIn(railway, groundOf(railway, train, given.course)).length > 0)
    return false;
  const { from, to, occupied, unprotectedCrossing, trail } = given.fields;
  const here = whereIs(train);
  const isPastStart = given.course.passes.every(({ at }) => at < train.vehicle.odometer);
  return whenFree(situation, {
    do: 'order.dictate',
    train: train.number,
    form: 'proceed',
    ...here,
    from: isPastStart ? String(here.km) : from,
    to,
    maxSpeed,
    occupied,
    unprotectedCrossing,
    trail,
  });
}

const dictatedUnder = memory<object, string>();

/** A fault has come or gone since the order was dictated, so that it can no longer be authorised as it stands. */
export function isOutOfDate({ railway, train }: Situation): boolean {
  const message = dictatedTo(railway, train);
  const ground = message?.content.form === 'proceed' && groundInHand(railway, train);
  if (!ground) return false;
  const circumstances = [
    isStranded(train, railway),
    showsOccupied(railway, ground),
    protectedIn(railway, ground).length,
    faultyCrossingIn(railway, ground)?.id,
    electricBlockIn(railway, ground),
    unsafeLegs(railway, ground)[0]?.point.id,
  ].join();
  if (!dictatedUnder(railway).has(message)) dictatedUnder(railway).set(message, circumstances);
  return dictatedUnder(railway).get(message) !== circumstances;
}

export const dictate = (situation: Situation): Command | false | undefined =>
  whenFree(situation, planOrder(situation.railway, situation.train)?.order);
