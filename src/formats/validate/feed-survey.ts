import { inFile, InputError } from '../../kernel/input-error.ts';
import type { RouteChoice } from '../../network/network-file.ts';
import type { CsvRow } from '../csv/row.ts';
import { readAgencies } from '../gtfs/agencies.ts';
import { readCalendar } from '../gtfs/calendar.ts';
import { callsOf, inRunningOrder } from '../gtfs/calls.ts';
import { openFeed, type Table } from '../gtfs/feed.ts';
import { readRepeats } from '../gtfs/frequencies.ts';
import { chosenRoutes, readRoutes, usualChoice } from '../gtfs/routes.ts';
import { positionOf } from '../gtfs/stations.ts';
import { readStopTimes } from '../gtfs/stop-times.ts';
import { readStops } from '../gtfs/stops.ts';
import { readTrips } from '../gtfs/trips.ts';
import { Findings } from './findings.ts';

/** What a feed is read for. */
export interface FeedUse {
  /** Without one, the routes that a run takes by itself. */
  readonly choice: RouteChoice | undefined;
  /** Only a new network needs coordinates. */
  readonly makesNetwork: boolean;
}

/** The column by which a table's rows are referred to. */
const KEYS: Partial<Record<Table, string>> = {
  routes: 'route_id',
  stops: 'stop_id',
  trips: 'trip_id',
  stop_times: 'trip_id',
};
/** Stands for a row whose key cannot be read, and for all that follows where a table breaks off. */
const ANY = '';

/** Takes a feed's faults as findings, but for those that only follow from a row that was left out. */
class Losses {
  private readonly keys = new Map<string, Set<string>>();

  constructor(private readonly findings: Findings) {}

  of(table: string): ReadonlySet<string> {
    return this.keys.get(table) ?? new Set();
  }

  readonly inTable = (error: InputError, table: Table, row?: CsvRow<string>): void => {
    // A row with a value too many has its cells in the wrong columns, and its fault names none.
    const key = row && error.details.place ? row.text(KEYS[table] ?? '') : ANY;
    this.keys.set(table, (this.keys.get(table) ?? new Set<string>()).add(key));
    this.report(error);
  };

  /** Makes a check, and gives nothing if that fails. */
  attempt<T>(file: string, check: () => T): T | undefined {
    try {
      return inFile(file, check);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.report(error);
      return undefined;
    }
  }

  /** Throws once there is no looking further. */
  private report(error: InputError): void {
    const { lacks, isOfTheWhole } = error.details;
    const follows = lacks?.lists.some((table) => this.of(table).has(ANY) || this.of(table).has(lacks.name ?? ANY));
    // The trips of all days may pass a limit that those of one day keep.
    if (isOfTheWhole && error.details.place) this.findings.hasMore = true;
    else if (!follows) this.findings.add(error);
    if (!this.findings.looksFurther()) throw error;
  }
}

async function survey(path: string, { choice, makesNetwork }: FeedUse, findings: Findings): Promise<void> {
  const losses = new Losses(findings);
  const agencies = await readAgencies(await openFeed(path));
  const feed = await openFeed(path, losses.inTable);
  const all = await readRoutes(feed, agencies);
  const choose = () => chosenRoutes(feed, all, choice ?? usualChoice(all));
  // The only rail route may be the one that was left out.
  const chosen =
    (losses.of('routes').size > 0 ? await new Findings('').attempt(choose) : losses.attempt(path, choose)) ?? [];
  const trips = new Set([...(await readTrips(feed, { all, chosen })).keys(), ...losses.of('trips')]);
  await readCalendar(feed, {});
  await readRepeats(feed, (id) => trips.has(id));
  const stopTimes = await readStopTimes(feed, trips, await readStops(feed));

  for (const [id, rows] of choice?.skipFaultyTrips ? [] : stopTimes)
    losses.attempt(feed.fileOf('stop_times'), () => callsOf(inRunningOrder(rows, id), id, ({ name }) => name));
  if (!makesNetwork) return;
  const stops = new Set([...stopTimes.values()].flatMap((rows) => rows.flatMap(({ stop }) => stop.family)));
  for (const stop of stops) losses.attempt(path, () => positionOf(stop, feed.fileOf('stops')));
}

/**
 * Runs a reading of a feed, which stops at its first fault. Only then is the feed read once more, for the faults in
 * all its tables and on all its days, so a sound one takes no longer for this. The first fault is thrown on.
 */
export async function withAllFaults<T>(
  path: string,
  use: FeedUse,
  findings: Findings,
  read: () => Promise<T>,
): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) {
      findings.add(error);
      await survey(path, use, findings).catch((end: unknown) => {
        if (!(end instanceof InputError)) throw end;
      });
    }
    throw error;
  }
}
