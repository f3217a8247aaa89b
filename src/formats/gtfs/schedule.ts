import type { RouteChoice } from '../../network/network-file.ts';
import { readAgencies } from './agencies.ts';
import { busiestDate } from './calendar.ts';
import type { Feed } from './feed.ts';
import { chosenRoutes, readRoutes, type Route } from './routes.ts';
import { readTrips, type FeedTrip } from './trips.ts';

/** What a feed runs on all its days, without the calls. */
export interface Schedule {
  readonly all: readonly Route[];
  readonly chosen: readonly Route[];
  readonly trips: ReadonlyMap<string, FeedTrip>;
  /** The first of the dates with the most trips. None if they never run. */
  readonly date: string | undefined;
}

/** `choose` is given all the feed's routes. */
export async function readSchedule(feed: Feed, choose: (all: readonly Route[]) => RouteChoice): Promise<Schedule> {
  const all = await readRoutes(feed, await readAgencies(feed));
  const chosen = chosenRoutes(feed, all, choose(all));
  const trips = await readTrips(feed, { all, chosen });
  const tripsOf = new Map<string, number>();
  for (const { service } of trips.values()) tripsOf.set(service, (tripsOf.get(service) ?? 0) + 1);
  return { all, chosen, trips, date: await busiestDate(feed, tripsOf) };
}
