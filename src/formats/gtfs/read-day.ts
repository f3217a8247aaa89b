import { parseLocalTime } from '../../kernel/clock.ts';
import { inFile, InputError } from '../../kernel/input-error.ts';
import { joinTexts, text, type Text } from '../../kernel/text.ts';
import type { Trip } from '../../signalling/timetable/trip.ts';
import type { FileInput } from '../byte-source.ts';
import { readAgencies } from './agencies.ts';
import { servicesOn } from './calendar.ts';
import { openFeed } from './feed.ts';
import { readRepeats } from './frequencies.ts';
import { chosenRoutes, readRoutes, usualChoice } from './routes.ts';
import { Selection, type Fit } from './selection.ts';
import { readStopTimes } from './stop-times.ts';
import { matchTo, readStops, type NamedStation } from './stops.ts';
import { numbered } from './train-numbers.ts';
import { readTrips } from './trips.ts';

export interface GtfsDay {
  /** In order of first departure. Their times count from noon less twelve hours, as the feed's do. */
  trips: Trip[];
  /** Rail trips of the day that were left out. */
  skipped: number;
  /** The `agency_timezone`, as written. */
  timeZone: string | undefined;
  notes: Text[];
}

/** The rail trips of one service day (`YYYY-MM-DD`) in a GTFS folder or zip, between the given stations. */
export async function readGtfsDay(
  input: FileInput,
  date: string,
  stations: readonly NamedStation[],
  fit: Fit = {},
): Promise<GtfsDay> {
  if (!/^\d{4}-\d\d-\d\d$/.test(date) || parseLocalTime(date) === undefined) {
    throw new InputError(
      text(
        `"${date}" er ikke en dato i kalenderen; skriv den som ÅÅÅÅ-MM-DD`,
        `"${date}" is not a date in the calendar; write it as YYYY-MM-DD`,
      ),
    );
  }
  const feed = await openFeed(input);
  const agencies = await readAgencies(feed);
  const all = await readRoutes(feed, agencies);
  const chosen = chosenRoutes(feed, all, fit.routes ?? usualChoice(all));
  const feedTrips = await readTrips(feed, { all, chosen }, await servicesOn(feed, date));
  if (feedTrips.size === 0)
    throw new InputError(text(`ingen tur på skinner kører ${date}`, `no rail trip runs on ${date}`), {
      file: feed.path,
    });
  const repeats = await readRepeats(feed, (id) => feedTrips.has(id));
  const stopTimes = await readStopTimes(feed, feedTrips.keys(), await readStops(feed));

  const selection = new Selection(matchTo(stations), fit);
  inFile(feed.fileOf('stop_times'), () => {
    for (const [id, trip] of feedTrips) selection.add(trip, stopTimes.get(id) ?? [], repeats.get(id));
  });
  const runs = selection.finish();
  const notes = selection.notes();
  if (runs.length === 0) {
    throw new InputError(
      joinTexts([
        text(`ingen tur ${date} kan køre på dette net.`, `no trip on ${date} can run on this network.`),
        ...notes,
      ]),
      { file: feed.path },
    );
  }
  const { trips, madeUp } = numbered(runs);
  if (madeUp)
    notes.push(
      text(
        'Tognumrene er opdigtede, for feedet giver ikke hver tur sit eget trip_short_name.',
        'The train numbers are made up, as the feed does not give each trip its own trip_short_name.',
      ),
    );
  const timeZone = (chosen[0]?.agency ?? agencies[0])?.timeZone || undefined;
  return { trips, skipped: selection.skipped, timeZone, notes };
}
