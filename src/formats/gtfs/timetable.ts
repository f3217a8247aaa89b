import { shiftedBy, type Timetable } from '../../exercise/scenario.ts';
import { networkOf } from '../../exercise/set-up.ts';
import { USUAL_STOCK } from '../../exercise/usual-stock.ts';
import { text, type Text } from '../../kernel/text.ts';
import type { NetworkFile } from '../../network/network-file.ts';
import { itinerariesOn } from '../../signalling/route-setting/itinerary.ts';
import type { Call, Trip } from '../../signalling/timetable/trip.ts';
import type { FileInput } from '../byte-source.ts';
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
): Promise<{ timetable: Timetable; notes: Text[] }> {
  const network = networkOf(file);
  const itineraryFor = itinerariesOn(network);
  const hasTrackFor = (calls: readonly Call[]) => itineraryFor(calls).origins.length > 0;
  const day = await readGtfsDay(feed, date, file.stations, { routes: file.gtfs, hasTrackFor });
  const { trips, notes, timeZone = HOME_ZONE } = day;
  const timetable = { stock: USUAL_STOCK[network.rulebook], trips };

  const clock = clockOn(date, timeZone);
  if (!clock)
    notes.push(
      text(
        `Tidszonen "${timeZone}" i agency_timezone er ukendt, så urene antages ikke at blive stillet om.`,
        `The agency_timezone "${timeZone}" is not known, so the clocks are taken not to change.`,
      ),
    );
  if (!clock?.change || (clock.origin === 0 && clock.change.at > lastArrivalOf(trips) + STILL_RUNNING))
    return { timetable, notes };
  const [change, night] = [
    describeChange(clock.change),
    clock.origin === 0 ? text('efter', 'after') : text('før', 'before'),
  ];
  notes.push(
    text(
      `Urene i ${timeZone} stilles ${change.da} natten ${night.da} ${date}. ` +
        'Feedets tider regnes fra middag minus 12 timer, og kørslen viser dem, som uret da gør.',
      `The clocks in ${timeZone} go ${change.en} on the night ${night.en} ${date}. ` +
        "The feed's times count from noon less 12 hours, and the run shows them as the clock then does.",
    ),
  );
  return { timetable: { ...shiftedBy(timetable, clock.origin), clockChange: clock.change }, notes };
}

const lastArrivalOf = (trips: readonly Trip[]) => Math.max(...trips.map(({ calls }) => calls.at(-1)?.arrival ?? 0));
