import { midnightBefore, parseLocalTime } from '../kernel/clock.ts';
import { InputError } from '../kernel/input-error.ts';
import { present } from '../kernel/invariant.ts';
import { kilometres, kmh, minutes, seconds, type Ms } from '../kernel/units.ts';
import { buildNetwork, stretchOf } from '../network/build/build-network.ts';
import type { Network } from '../network/network.ts';
import { anyClash, spansOf } from '../network/path.ts';
import { placeAt } from '../network/place.ts';
import { neverPossible } from '../operations/commands/carry-out.ts';
import { Railway } from '../operations/railway.ts';
import { judgedRule } from '../rules/ors/index.ts';
import type { Emit } from '../signalling/events.ts';
import type { Restriction } from '../signalling/protection.ts';
import { Service } from '../signalling/route-setting/service.ts';
import { Signalling } from '../signalling/signalling.ts';
import { firstDeparture, planWorkings } from '../signalling/timetable/plan-workings.ts';
import { stockFrom, type Stock } from '../world/stock.ts';
import { World } from '../world/world.ts';
import type { Scenario } from './scenario.ts';

/** A trip that ends this long before the start has no bearing on the exercise. */
const STILL_AT_ITS_TERMINUS: Ms = minutes(20);

function reject(place: string, problem: string): never {
  throw new InputError(problem, { place });
}

/** The one with this name or, failing that, with this name in another letter case. */
const named = <T>(all: readonly T[], nameOf: (each: T) => string, name: string): T | undefined =>
  all.find((each) => nameOf(each) === name) ?? all.find((each) => nameOf(each).toLowerCase() === name.toLowerCase());

function stockNamed({ stock }: Scenario, id: string, place: string): Stock {
  const entry = named(stock, (each) => each.id, id);
  return entry
    ? stockFrom(entry)
    : reject(place, `there is no stock "${id}"; there is ${stock.map((each) => each.id).join(', ')}`);
}

function restrictionsOf(scenario: Scenario, network: Network): Restriction[] {
  return scenario.restrictions.map((entry) => {
    const place = `restriction ${entry.id}`;
    if (entry.toKm <= entry.fromKm) reject(place, `toKm (${entry.toKm}) must be greater than fromKm (${entry.fromKm})`);
    for (const km of [entry.fromKm, entry.toKm])
      if (!placeAt(network.tracks, entry.track, kilometres(km), 'east'))
        reject(place, `there is no km ${km} on track "${entry.track}"`);
    return { ...stretchOf(entry), id: entry.id, speed: kmh(entry.speed), state: entry.state };
  });
}

/**
 * Builds a scenario's railway. If timetabled trains are under way at the start, its clock is set back to when the
 * first of them left, so that they get where they are by running there.
 */
export function buildRailway(scenario: Scenario, emit: Emit): Railway {
  const network = buildNetwork(scenario.network);
  scenario.script.forEach((line, index) => {
    const refusal = neverPossible(network, line.by, line);
    if (refusal) reject(`script[${index}] (${line.do})`, refusal.reason.en);
  });
  scenario.lapses?.forEach(({ rule }, index) => {
    if (!judgedRule(rule)) reject(`lapses[${index}]`, `"${rule}" is not a judged or attested rule`);
  });
  if (scenario.focus && !network.stations.has(scenario.focus))
    reject('focus', `there is no station "${scenario.focus}"`);

  const start = present(parseLocalTime(scenario.start), 'start');
  const midnight = midnightBefore(start) - start;
  const trips = (scenario.timetable?.trips ?? []).filter(({ calls }) => {
    return midnight + seconds(calls.at(-1)?.arrival ?? 0) > -STILL_AT_ITS_TERMINUS;
  });
  const workings = planWorkings(network, trips, midnight);
  const begins = workings[0] ? Math.min(0, seconds(Math.floor(firstDeparture(workings[0]) / 1000)) - minutes(1)) : 0;

  const signalling = new Signalling(new World(network), restrictionsOf(scenario, network), emit, begins);
  const stock = scenario.timetable && stockNamed(scenario, scenario.timetable.stock, 'timetable');
  const tooLong = workings.find(
    ({ itinerary }) => stock && !itinerary.origins.some((origin) => signalling.world.build(stock, origin)),
  );
  if (tooLong)
    reject(`trip ${tooLong.number}`, 'at its first platform, the tail of its train would be beyond the buffer stop');
  return new Railway(signalling, new Service(signalling, workings, stock), start);
}

/** Puts the scenario's own trains on the track, at time 0. */
export function placeTrains(scenario: Scenario, { signalling, world, network }: Railway): void {
  for (const { id, stock, track, km, heading, to } of scenario.trains) {
    const place = `train ${id}`;
    if (signalling.train(id)) reject(place, 'another train has the same number');
    const front =
      placeAt(network.tracks, track, kilometres(km), heading) ??
      reject(place, `there is no km ${km} on track "${track}"`);
    const vehicle =
      world.build(stockNamed(scenario, stock, place), front) ??
      reject(place, 'its tail would be beyond the buffer stop');
    const inTheWay = signalling.trains.find(({ vehicle: other, path, authority }) =>
      anyClash(vehicle.spans, [
        ...other.spans,
        ...spansOf(path, other.direction, other.odometer, authority?.end ?? other.odometer),
      ]),
    );
    if (inTheWay) reject(place, `train ${inTheWay.number} is there, or has an authority to go there`);

    const train = signalling.add(id, vehicle);
    if (to === undefined) continue;
    const station = named([...network.stations.values()], ({ name }) => name, to);
    const refusal = signalling.sendTo(train, station ?? reject(place, `there is no station "${to}"`));
    if (refusal) reject(place, refusal.reason.en);
  }
}
