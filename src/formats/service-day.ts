import { emptyScenario } from '../exercise/empty-scenario.ts';
import { SCENARIO_LIMITS, shiftedBy, type Scenario, type Timetable } from '../exercise/scenario.ts';
import { networkOf } from '../exercise/set-up.ts';
import { DAY, firstShowing, formatLocalTime, shownAt, type LocalTime } from '../kernel/clock.ts';
import { InputError } from '../kernel/input-error.ts';
import { text } from '../kernel/text.ts';
import { kmh, seconds, toSeconds } from '../kernel/units.ts';
import { routesFrom } from '../signalling/interlocking/routes.ts';
import { itinerariesOn, type Itinerary } from '../signalling/route-setting/itinerary.ts';

/** What a timetable runs on and with. */
export type Ground = Pick<Scenario, 'network' | 'stock'>;

/** A service day runs from this many seconds before its first departure to this many after its last arrival. */
const LEAD_IN = 60;
const LEAD_OUT = 1800;
/** Seconds that a call costs a train, with braking and starting again, at most. */
const CALL_COSTS = 90;

/** The seconds that a train needs for its best way, alone on the line. */
function runningTime(itinerary: Itinerary, topSpeed: number): number {
  const [origin] = itinerary.origins;
  let time = CALL_COSTS * (itinerary.stations.length - 1);
  let [hop] = origin ? itinerary.hops(routesFrom(origin.edge, origin.direction), 1) : [];
  for (; hop; [hop] = itinerary.after(hop))
    for (const { length, speed } of hop.route.edges) time += length / Math.min(speed, topSpeed);
  return time;
}

/** The last arrival, or a later one if the timetable is made for much faster trains or track than these. */
function lastArrivalOn({ network: file, stock }: Ground, timetable: Timetable): number {
  const itineraryFor = itinerariesOn(networkOf(file));
  const topSpeed = kmh(stock.find(({ id }) => id === timetable.stock)?.maxSpeed ?? Infinity);
  const times = new Map<Itinerary, number>();
  let [due, feasible] = [-Infinity, -Infinity];
  for (const { calls } of timetable.trips) {
    const itinerary = itineraryFor(calls);
    const time = times.get(itinerary) ?? runningTime(itinerary, topSpeed);
    times.set(itinerary, time);
    due = Math.max(due, calls.at(-1)?.arrival ?? 0);
    feasible = Math.max(feasible, (calls[0]?.departure ?? 0) + time);
  }
  return feasible > due + LEAD_OUT ? feasible : due;
}

/** The scenario of a timetable's whole day, which begins at `midnight`. */
export function serviceDay(ground: Ground, timetable: Timetable, midnight: LocalTime, file: string): Scenario {
  const { trips, clockChange } = timetable;
  if (trips.length === 0) throw new InputError(text('den har ingen ture', 'it has no trips'), { file });
  const departs = Math.floor(Math.min(...trips.map(({ calls }) => calls[0]?.departure ?? 0)));
  let first = departs < 0 ? departs - LEAD_IN : Math.max(0, departs - LEAD_IN);
  // A start in the hour that the clock shows twice would be taken for the first of them.
  if (clockChange && firstShowing(shownAt(first, clockChange), clockChange) !== first) first = clockChange.at - LEAD_IN;

  const due = Math.max(...trips.map(({ calls }) => calls.at(-1)?.arrival ?? 0));
  const lasting = (last: number) => Math.ceil(last - first) + LEAD_OUT;
  if (lasting(due) > SCENARIO_LIMITS.duration)
    throw new InputError(
      text(
        `dens dag varer over ${SCENARIO_LIMITS.duration / 3600} timer`,
        `its day lasts over ${SCENARIO_LIMITS.duration / 3600} hours`,
      ),
      { file },
    );
  // A scenario's timetable counts from the midnight before its start, which for a night service is a day later.
  const start = seconds(shownAt(first, clockChange));
  const duration = Math.min(SCENARIO_LIMITS.duration, lasting(lastArrivalOn(ground, timetable)));
  return {
    ...emptyScenario({ ...ground, start: formatLocalTime(midnight + start), duration }),
    timetable: shiftedBy(timetable, -toSeconds(Math.floor(start / DAY) * DAY)),
  };
}
