import { shiftedBy, type Timetable } from '../../exercise/scenario.ts';
import { networkOf } from '../../exercise/set-up.ts';
import type { NetworkFile } from '../../network/network-file.ts';
import { itinerariesOn } from '../../signalling/route-setting/itinerary.ts';
import type { Call, Trip } from '../../signalling/timetable/trip.ts';
import type { FileInput } from '../byte-source.ts';
import { USUAL_STOCK } from '../usual-stock.ts';
import { clockOn, describeChange } from './clock-change.ts';
import { readGtfsDay } from './read-day.ts';

/** For a feed that names none. */
const HOME_ZONE = 'Europe/Copenhagen';
/** Seconds after the last arrival in which late trains may still be running. */
const STILL_RUNNING = 3600;

/** The trips of a service day that can run on a network. GTFS says nothing of vehicles. */
export async function readGtfsTimetable(
  feed: FileInput,
  date: string,
  file: NetworkFile,
): Promise<{ timetable: Timetable; notes: string[] }> {
  const network = networkOf(file);
  const itineraryFor = itinerariesOn(network);
  const hasTrackFor = (calls: readonly Call[]) => itineraryFor(calls).origins.length > 0;
  const day = await readGtfsDay(feed, date, file.stations, { routes: file.gtfs, hasTrackFor });
  const { trips, notes, timeZone = HOME_ZONE } = day;
  const timetable = { stock: USUAL_STOCK[network.rulebook], trips };

  const clock = clockOn(date, timeZone);
  if (!clock) notes.push(`The agency_timezone "${timeZone}" is not known, so the clocks are taken not to change.`);
  if (!clock?.change || (clock.origin === 0 && clock.change.at > lastArrivalOf(trips) + STILL_RUNNING))
    return { timetable, notes };
  notes.push(
    `The clocks in ${timeZone} go ${describeChange(clock.change)} on the night ${clock.origin === 0 ? 'after' : 'before'} ${date}. ` +
      "The feed's times count from noon less 12 hours, and the run shows them as the clock then does.",
  );
  return { timetable: { ...shiftedBy(timetable, clock.origin), clockChange: clock.change }, notes };
}

const lastArrivalOf = (trips: readonly Trip[]) => Math.max(...trips.map(({ calls }) => calls.at(-1)?.arrival ?? 0));
