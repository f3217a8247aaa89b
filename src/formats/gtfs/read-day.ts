import { parseLocalTime } from '../../kernel/clock.ts';
import { inFile, InputError } from '../../kernel/input-error.ts';
import { present } from '../../kernel/invariant.ts';
import { counted, someOf } from '../../kernel/listing.ts';
import type { RouteChoice } from '../../network/network-file.ts';
import type { Call, Trip } from '../../signalling/timetable/trip.ts';
import type { FileInput } from '../byte-source.ts';
import { readAgencies } from './agencies.ts';
import { servicesOn } from './calendar.ts';
import { callsOf, inRunningOrder, startingAt } from './calls.ts';
import { openFeed } from './feed.ts';
import { readRepeats, type Repeats } from './frequencies.ts';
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
  notes: string[];
}

/** What a network asks of the trips, beyond calling at its stations. */
export interface Fit {
  readonly routes?: RouteChoice | undefined;
  /** Whether track leads through the calls in order. */
  readonly hasTrackFor?: (calls: readonly Call[]) => boolean;
}

/** Sorts the day's trips into those that can run on the network and those that cannot. */
class Selection {
  readonly runs: Run[] = [];
  private calls = 0;
  /** For each reason, the trips that are left out, and the stops or trips to name. */
  private readonly leftOut = new Map<string, { trips: number; names: Set<string> }>();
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
    if (unknown.length > 0) return this.leaveOut(count, 'with stops outside the network', unknown);
    const { calls, wrapped } = callsOf(rows, trip.id, (stop) => present(this.stationOf(stop), 'station'));
    if (calls.length < 2) return this.leaveOut(count, 'with fewer than two stations', [trip.id]);
    if (this.fit.hasTrackFor?.(calls) === false) {
      const ends = `${calls[0]?.station ?? ''}–${calls.at(-1)?.station ?? ''}`;
      return this.leaveOut(count, 'that no track leads through without reversing', [ends]);
    }

    this.calls += count * calls.length;
    if (this.runs.length + count > GTFS_LIMITS.tripsInDay || this.calls > GTFS_LIMITS.calls) {
      const limit = `${counted(GTFS_LIMITS.tripsInDay, 'trip')} or ${counted(GTFS_LIMITS.calls, 'call')}`;
      throw new InputError(`the day has more than the limit of ${limit}`);
    }
    if (wrapped) this.wrapped.push(trip.id);
    if (repeats?.exact === false) this.nominal += count;
    for (const each of repeats ? Array.from(repeats.starts, (start) => startingAt(calls, start)) : [calls])
      this.runs.push({ ...trip, line: route.name, calls: each });
  }

  private leaveOut(trips: number, reason: string, names: readonly string[]): void {
    const entry = this.leftOut.get(reason) ?? { trips: 0, names: new Set() };
    entry.trips += trips;
    for (const name of names) entry.names.add(name);
    this.leftOut.set(reason, entry);
  }

  notes(): string[] {
    const { leftOut, wrapped, nominal } = this;
    return [
      ...Array.from(
        leftOut,
        ([why, { trips, names }]) => `Left out ${counted(trips, 'trip')} ${why}: ${someOf(names)}.`,
      ),
      wrapped.length > 0 &&
        `Times start again from 00:00 within ${counted(wrapped.length, 'trip')} and are read as the next day: ${someOf(wrapped)}. ` +
          'A trip that starts after midnight counts as early morning unless its times are written from 24:00:00 on.',
      nominal > 0 &&
        `The feed gives only a headway for ${counted(nominal, 'trip')}; they are timed at even intervals from start_time.`,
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
    throw new InputError(`"${date}" is not a date in the calendar; write it as YYYY-MM-DD`);
  }
  const feed = await openFeed(input);
  const agencies = await readAgencies(feed);
  const all = await readRoutes(feed, agencies);
  const chosen = chosenRoutes(feed, all, fit.routes ?? usualChoice(all));
  const feedTrips = await readTrips(feed, { all, chosen }, await servicesOn(feed, date));
  if (feedTrips.size === 0) throw new InputError(`no rail trip runs on ${date}`, { file: feed.path });
  const repeats = await readRepeats(feed, (id) => feedTrips.has(id));
  const stopTimes = await readStopTimes(feed, feedTrips.keys(), await readStops(feed));

  const selection = new Selection(matchTo(stations), fit);
  inFile(feed.fileOf('stop_times'), () => {
    for (const [id, trip] of feedTrips) selection.add(trip, stopTimes.get(id) ?? [], repeats.get(id));
  });
  const notes = selection.notes();
  if (selection.runs.length === 0) {
    throw new InputError([`no trip on ${date} can run on this network.`, ...notes].join(' '), { file: feed.path });
  }
  const { trips, madeUp } = numbered(selection.runs);
  if (madeUp) notes.push('The train numbers are made up, as the feed does not give each trip its own trip_short_name.');
  const timeZone = (chosen[0]?.agency ?? agencies[0])?.timeZone || undefined;
  return { trips, skipped: selection.skipped, timeZone, notes };
}
