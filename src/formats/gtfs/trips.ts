import { hasMoreThan, standsTwice } from '../../kernel/listing.ts';
import { text } from '../../kernel/text.ts';
import { flagCell } from '../csv/cells.ts';
import { notInTable, type Feed } from './feed.ts';
import { GTFS_LIMITS } from './limits.ts';
import type { Route } from './routes.ts';

/** A row of trips.txt. */
export interface FeedTrip {
  readonly id: string;
  readonly route: Route;
  readonly service: string;
  readonly shortName: string;
  readonly direction: 0 | 1;
}

const COLUMNS = {
  required: ['route_id', 'service_id', 'trip_id'],
  optional: ['trip_short_name', 'direction_id'],
} as const;

/** The trips on the chosen routes by id: those of the given services, or else all. */
export async function readTrips(
  feed: Feed,
  { all, chosen }: { readonly all: readonly Route[]; readonly chosen: readonly Route[] },
  services?: ReadonlySet<string>,
): Promise<Map<string, FeedTrip>> {
  const routes = new Map(chosen.map((route) => [route.id, route]));
  const others = new Set(all.map(({ id }) => id).filter((id) => !routes.has(id)));
  const trips = new Map<string, FeedTrip>();
  await feed.read('trips', { ...COLUMNS, skip: { column: 'route_id', when: (id) => others.has(id) } }, (row) => {
    const service = row.id('service_id');
    if (services?.has(service) === false || others.has(row.id('route_id'))) return;
    const route = routes.get(row.id('route_id'));
    if (!route) throw notInTable(row, 'route_id', 'routes');
    const id = row.id('trip_id');
    if (trips.has(id)) throw row.error('trip_id', standsTwice(id));
    if (trips.size === GTFS_LIMITS.trips)
      throw row.error(
        'trip_id',
        hasMoreThan(GTFS_LIMITS.trips, 'ture', 'trip', text('ruterne har', 'the routes have')),
        { isOfTheWhole: true },
      );
    const direction = row.optional('direction_id', flagCell) ? 1 : 0;
    trips.set(id, { id, route, service, direction, shortName: row.text('trip_short_name') });
  });
  return trips;
}
