import { parseLocalTime } from '../../kernel/clock.ts';
import { inFile, InputError } from '../../kernel/input-error.ts';
import { present } from '../../kernel/invariant.ts';
import { counted, someOf } from '../../kernel/listing.ts';
import { joinTexts, text, type Text } from '../../kernel/text.ts';
import type { RouteChoice } from '../../network/network-file.ts';
import type { Call, Trip } from '../../signalling/timetable/trip.ts';
import type { FileInput } from '../byte-source.ts';
import { readAgencies } from './agencies.ts';
import { servicesOn } from './calendar.ts';
import { callsOf, inRunningOrder, startingAt } from './calls.ts';
import { openFeed } from './feed.ts';
import { readRepeats, TOO_MANY_TRIPS, type Repeats } from './frequencies.ts';
import { GTFS_LIMITS } from './limits.ts';
import { chosenRoutes, readRoutes, usualChoice } from './routes.ts';
import { readStopTimes, type StopTime } from './stop-times.ts';
import { matchTo, readStops, type NamedStation, type Stop } from './stops.ts';
import { numbered, type Run } from './train-numbers.ts';
import { readTrips, type FeedTrip } from './trips.ts';

export interface GtfsDay {
  /** In order of first departure. Their times count from noon less twelve hours, as the feed's do. */
  trips: Trip[];
  /** Rail trips of the day that were left out. */
  skipped: number;
  /** The `agency_timezone`, as written. */
  timeZone: string | undefined;
  notes: Text[];
}

/** What a network asks of the trips, beyond calling at its stations. */
export interface Fit {
  readonly routes?: RouteChoice | undefined;
  /** Whether track leads through the calls in order. */
  readonly hasTrackFor?: (calls: readonly Call[]) => boolean;
}

/** Why a trip is left out. */
const OUTSIDE = text('med stop uden for nettet', 'with stops outside the network');
const TOO_SHORT = text('med under to stationer', 'with fewer than two stations');
const REVERSING = text(
  'med vending undervejs eller uden gennemgående spor',
  'that no track leads through without reversing',
);

const tripCount = (count: number) =>
  text(`${count.toLocaleString('da')} ${count === 1 ? 'tur' : 'ture'}`, counted(count, 'trip'));

/** Sorts the day's trips into those that can run on the network and those that cannot. */
class Selection {
  readonly runs: Run[] = [];
  private calls = 0;
  /** For each reason, the trips that are left out, and the stops or trips to name. */
  private readonly leftOut = new Map<Text, { trips: number; names: Set<string> }>();
  private readonly wrapped: string[] = [];
  private nominal = 0;

  constructor(
    private readonly stationOf: (stop: Stop) => string | undefined,
    private readonly fit: Fit,
  ) {}

  get skipped(): number {
    return [...this.leftOut.values()].reduce((sum, { trips }) => sum + trips, 0);
  }

  add({ route, ...trip }: FeedTrip, stopTimes: readonly StopTime[], repeats: Repeats | undefined): void {
    const count = repeats?.starts.size ?? 1;
    const rows = inRunningOrder(stopTimes, trip.id);
    const unknown = rows.filter(({ stop }) => this.stationOf(stop) === undefined).map(({ stop }) => stop.name);
    if (unknown.length > 0) return this.leaveOut(count, OUTSIDE, unknown);
    const { calls, wrapped } = callsOf(rows, trip.id, (stop) => present(this.stationOf(stop), 'station'));
    if (calls.length < 2) return this.leaveOut(count, TOO_SHORT, [trip.id]);
    if (this.fit.hasTrackFor?.(calls) === false) {
      const ends = `${calls[0]?.station ?? ''}–${calls.at(-1)?.station ?? ''}`;
      return this.leaveOut(count, REVERSING, [ends]);
    }

    this.calls += count * calls.length;
    if (this.runs.length + count > GTFS_LIMITS.tripsInDay || this.calls > GTFS_LIMITS.calls) {
      const calls = text(
        `eller ${GTFS_LIMITS.calls.toLocaleString('da')} standsninger`,
        `or ${counted(GTFS_LIMITS.calls, 'call')}`,
      );
      throw new InputError(joinTexts([TOO_MANY_TRIPS, calls]));
    }
    if (wrapped) this.wrapped.push(trip.id);
    if (repeats?.exact === false) this.nominal += count;
    for (const each of repeats ? Array.from(repeats.starts, (start) => startingAt(calls, start)) : [calls])
      this.runs.push({ ...trip, line: route.name, calls: each });
  }

  private leaveOut(trips: number, reason: Text, names: readonly string[]): void {
    const entry = this.leftOut.get(reason) ?? { trips: 0, names: new Set() };
    entry.trips += trips;
    for (const name of names) entry.names.add(name);
    this.leftOut.set(reason, entry);
  }

  notes(): Text[] {
    const { leftOut, wrapped, nominal } = this;
    return [
      ...Array.from(leftOut, ([why, { trips, names }]) =>
        text(
          `Udeladt er ${tripCount(trips).da} ${why.da}: ${someOf(names, 'da')}.`,
          `Left out ${tripCount(trips).en} ${why.en}: ${someOf(names)}.`,
        ),
      ),
      wrapped.length > 0 &&
        text(
          `Tiderne begynder forfra fra 00:00 i ${tripCount(wrapped.length).da} og læses som næste dag: ${someOf(wrapped, 'da')}. ` +
            'En tur, der begynder efter midnat, regnes for tidlig morgen, medmindre dens tider er skrevet fra 24:00:00 og frem.',
          `Times start again from 00:00 within ${tripCount(wrapped.length).en} and are read as the next day: ${someOf(wrapped)}. ` +
            'A trip that starts after midnight counts as early morning unless its times are written from 24:00:00 on.',
        ),
      nominal > 0 &&
        text(
          `Feedet giver kun et interval for ${tripCount(nominal).da}; de kører med lige store mellemrum fra start_time.`,
          `The feed gives only a headway for ${tripCount(nominal).en}; they are timed at even intervals from start_time.`,
        ),
    ].filter((note) => note !== false);
  }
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
  const notes = selection.notes();
  if (selection.runs.length === 0) {
    throw new InputError(
      joinTexts([
        text(`ingen tur ${date} kan køre på dette net.`, `no trip on ${date} can run on this network.`),
        ...notes,
      ]),
      { file: feed.path },
    );
  }
  const { trips, madeUp } = numbered(selection.runs);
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
