import { kilometres, toKmh, type Mm } from '../../kernel/units.ts';
import { sign, type Point } from '../../network/network.ts';
import { kmOf } from '../../network/place.ts';
import { areOutside } from '../../operations/commands/cab.ts';
import { sameName } from '../../operations/orders/course.ts';
import type { ContentOf } from '../../operations/radio/content.ts';
import type { Railway } from '../../operations/railway.ts';
import { isDanger, sightingsFrom } from '../../operations/sightings.ts';
import { upcoming } from '../../signalling/agenda.ts';
import { statusLamp } from '../../signalling/ici/panel.ts';
import type { Check } from '../../signalling/preparation.ts';
import type { Train } from '../../signalling/train.ts';
import { stoppingDistance } from '../../world/motion.ts';
import { awaitsClearance, isFrozen } from './incidents/reporting.ts';

/** The tests that a preparation calls for. A vehicle that is only to be shunted needs fewer (ORS:Def.432). */
export function checksFor({ ici, preparation }: Train, purpose: 'running' | 'shunting' = 'running'): Check[] {
  if (purpose === 'shunting') return ['brakes', 'radio', 'signals'];
  if (preparation?.after === 'relief') return ['consist'];
  return ici ? ['brakes', 'signals', 'radio'] : ['self-test', 'brakes', 'signals', 'radio'];
}

export const isTested = (train: Train, purpose?: 'running' | 'shunting'): boolean =>
  !train.preparation || checksFor(train, purpose).every((check) => train.preparation?.results.get(check) === 'passed');

/** ORS:Def.61 and ORS:Def.63 */
export const isSafeAndReady = (train: Train): boolean => isTested(train) && train.vehicle.lamps !== 'off';

/** A test has failed for a reason that nobody on the spot can put right (ORS:Def.223). */
export const isDefective = ({ preparation, vehicle }: Train): boolean =>
  vehicle.condition.flaws.get('brakes')?.noticed === true ||
  (preparation !== undefined &&
    [...preparation.results.values()].includes('failed') &&
    (vehicle.condition.flaws.size > 0 || !vehicle.condition.onboardWorks));

/** The point that the train has run through without an order to, and that is not yet cleared for running. */
export function trailedByMistake({ world, orders, maintenance }: Railway, train: Train): Point | undefined {
  if (maintenance.failures.size === 0) return undefined;
  return world.blades.everTrailed.find(
    (point) =>
      world.blades.of(point).trailedBy === train.vehicle &&
      !orders.all.some((order) => order.train === train && sameName(order.given.fields.trail, point.id)),
  );
}

/** Whether the driver has a reason of their own to keep the train where it is, whatever it is permitted. */
export function isKeptStanding(railway: Railway, train: Train): boolean {
  if (!railway.eventful) return false;
  const { vehicle, ici } = train;
  const { defect, diagnosis } = vehicle.condition;
  const point = trailedByMistake(railway, train);
  const hasHit = railway.radio.latest(train, 'impact');
  const isUnexamined =
    (defect !== undefined &&
      ['display', 'passenger-alarm', 'impact'].includes(defect.part) &&
      diagnosis === undefined) ||
    (hasHit !== undefined && !railway.radio.confirmed(train, 'fault-result', hasHit.at));
  return (
    isUnexamined ||
    defect?.part === 'fire' ||
    vehicle.parkingBrake ||
    (vehicle.standsStill && !railway.world.wire.powers(vehicle)) ||
    railway.relievedDrivers.has(train) ||
    (point !== undefined && !railway.radio.confirmed(train, 'point-trailed')) ||
    awaitsClearance(railway, train) ||
    isFrozen(railway, train, 'driver') ||
    railway.areas.live.some((area) => area.train === train && area.purpose === 'staff') ||
    (isDefective(train) && !railway.moves.of(train)) ||
    (ici !== undefined &&
      (statusLamp(train) === 'flashing' || (ici.alarm !== undefined && !railway.orders.proceeding(train)))) ||
    areOutside(railway, train, 'passengers') ||
    sightingsFrom(railway, train).some((sighting) => isDanger(sighting) && sighting.at !== undefined)
  );
}

/** The stretch where the signaller has asked the driver to keep a look-out, until the driver has reported back. */
export function lookOutOf({ radio }: Railway, train: Train) {
  const asked = radio.confirmed(train, 'look-out');
  return asked && !radio.latest(train, 'looked-out', asked.at) ? asked : undefined;
}

/** How far the train's front is short of that stretch, or past it. Both are negative inside it. */
export function against({ vehicle }: Train, { km, toKm = km }: ContentOf<'look-out'>): { shortBy: Mm; pastBy: Mm } {
  const ends = [km, toKm].map((end) => sign(vehicle.direction) * (kilometres(end) - kmOf(vehicle.front)));
  return { shortBy: Math.min(...ends), pastBy: -Math.max(...ends) };
}

/** ORS:Def.19, ORS:Def.35 and ORS:Def.502, in km/h. */
export const CAUTION = 40;

/** The speed that something other than the signalling holds a driver to, in km/h (ORS:Def.443). */
export function speedByWord(railway: Railway, train: Train): number | undefined {
  if (!railway.eventful) return undefined;
  const { vehicle } = train;
  const lookOut = lookOutOf(railway, train)?.content;
  const place = lookOut && against(train, lookOut);
  const isWatching =
    place && place.pastBy < 0 && place.shortBy < stoppingDistance(vehicle.stock.maxSpeed, vehicle.stock.plannedBraking);
  const isCautious =
    railway.radio.emergencyHeardBy(train) ?? (vehicle.condition.flaws.get('horn')?.noticed === true || isWatching);
  const forms = train.ici
    ? (['brake-sheet', 'ici-plan'] as const).map((kind) => railway.radio.confirmed(train, kind)?.content.maxSpeed)
    : [];
  const announced = railway.restrictions.announcedFor(train);
  const limits = [
    isCautious ? CAUTION : undefined,
    announced && Math.round(toKmh(announced)),
    upcoming(train, 'test')?.maxSpeed,
    ...forms,
  ].filter((limit) => limit !== undefined);
  return limits.length > 0 ? Math.min(...limits) : undefined;
}
