import { parseLocalTime } from '../../kernel/clock.ts';
import { inFile, InputError } from '../../kernel/input-error.ts';
import type { Trip } from '../../signalling/timetable/trip.ts';
import { servicesOn } from './calendar.ts';
import { callsOf, inRunningOrder, startingAt } from './calls.ts';
import { openFeed } from './feed.ts';
import { readStarts } from './frequencies.ts';
import { GTFS_LIMITS } from './limits.ts';
import { readRailTrips, type FeedTrip } from './rail-trips.ts';
import { readStopTimes, type StopTime } from './stop-times.ts';
import { readStops, type NamedStation } from './stops.ts';
import { numbered, type Run } from './train-numbers.ts';
import { counted, someOf } from './wording.ts';

export interface GtfsDay {
  /** In order of first departure. */
  trips: Trip[];
  /** Rail trips of the day that were left out. */
  skipped: number;
  notes: string[];
}

/** Sorts the day's trips into those that can run on the network and those that cannot. */
class Selection {
  readonly runs: Run[] = [];
  skipped = 0;
  private calls = 0;
  private outside = 0;
  private readonly unknownStops = new Set<string>();
  private readonly tooShort: string[] = [];
  private readonly wrapped: string[] = [];

  add(trip: FeedTrip, stopTimes: readonly StopTime[], starts: readonly number[] | undefined): void {
    const count = starts?.length ?? 1;
    const rows = inRunningOrder(stopTimes, trip.id);
    const unknown = rows.filter(({ stop }) => stop.station === undefined);
    if (unknown.length > 0) {
      for (const { stop } of unknown) this.unknownStops.add(stop.name);
      this.outside += count;
      this.skipped += count;
      return;
    }
    const { calls, wrapped } = callsOf(rows, trip.id);
    if (calls.length < 2) {
      this.tooShort.push(trip.id);
      this.skipped += count;
      return;
    }
    const { tripsInDay, callsInDay } = GTFS_LIMITS;
    this.calls += count * calls.length;
    if (this.runs.length + count > tripsInDay || this.calls > callsInDay) {
      const limit = `${counted(tripsInDay, 'trip')} or ${counted(callsInDay, 'call')}`;
      throw new InputError(`the day has more than the limit of ${limit}`);
    }
    if (wrapped) this.wrapped.push(trip.id);
    for (const each of starts?.map((start) => startingAt(calls, start)) ?? [calls])
      this.runs.push({ ...trip, calls: each });
  }

  notes(): string[] {
    const { outside, unknownStops, tooShort, wrapped } = this;
    return [
      outside > 0 && `Left out ${counted(outside, 'trip')} with stops outside the network: ${someOf(unknownStops)}.`,
      tooShort.length > 0 &&
        `Left out ${counted(this.skipped - outside, 'trip')} with fewer than two stations: ${someOf(tooShort)}.`,
      wrapped.length > 0 &&
        `Times start again from 00:00 within ${counted(wrapped.length, 'trip')} and are read as the next day: ${someOf(wrapped)}. ` +
          'A trip that starts after midnight counts as early morning unless its times are written from 24:00:00 on.',
    ].filter((note) => note !== false);
  }
}

/** The rail trips of one service day (`YYYY-MM-DD`) in a GTFS folder or zip, between the given stations. */
export async function readGtfsDay(path: string, date: string, stations: readonly NamedStation[]): Promise<GtfsDay> {
  if (!/^\d{4}-\d\d-\d\d$/.test(date) || parseLocalTime(date) === undefined) {
    throw new InputError(`"${date}" is not a date in the calendar; write it as YYYY-MM-DD`);
  }
  const feed = await openFeed(path);
  const railTrips = await readRailTrips(feed, await servicesOn(feed, date));
  if (railTrips.size === 0) throw new InputError(`no rail trip runs on ${date}`, { file: path });
  const starts = await readStarts(feed, new Set(railTrips.keys()));
  const stopTimes = await readStopTimes(feed, railTrips.keys(), await readStops(feed, stations));

  const selection = new Selection();
  inFile(feed.fileOf('stop_times'), () => {
    for (const [id, trip] of railTrips) selection.add(trip, stopTimes.get(id) ?? [], starts.get(id));
  });
  const notes = selection.notes();
  if (selection.runs.length === 0) {
    throw new InputError([`no trip on ${date} can run on this network.`, ...notes].join(' '), { file: path });
  }
  const { trips, madeUp } = numbered(selection.runs);
  if (madeUp) notes.push('The train numbers are made up, as the feed does not give each trip its own trip_short_name.');
  return { trips, skipped: selection.skipped, notes };
}
