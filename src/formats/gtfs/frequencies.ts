import { hasMoreThan } from '../../kernel/listing.ts';
import { text } from '../../kernel/text.ts';
import { countCell, flagCell, timeCell } from '../csv/cells.ts';
import type { Feed } from './feed.ts';
import { GTFS_LIMITS } from './limits.ts';

export interface Repeats {
  /** When each run leaves its first stop. */
  readonly starts: Set<number>;
  /** Whether those are the timetable's times, or only keep its headway. */
  exact: boolean;
}

export const TOO_MANY_TRIPS = hasMoreThan(GTFS_LIMITS.tripsInDay, 'ture', 'trip', text('dagen har', 'the day has'));

const COLUMNS = {
  required: ['trip_id', 'start_time', 'end_time', 'headway_secs'],
  optional: ['exact_times'],
} as const;

/** The runs of those of the trips that frequencies.txt repeats. */
export async function readRepeats(feed: Feed, isWanted: (tripId: string) => boolean): Promise<Map<string, Repeats>> {
  const byTrip = new Map<string, Repeats>();
  let runs = 0;
  await feed.read('frequencies', COLUMNS, (row) => {
    const id = row.id('trip_id');
    if (!isWanted(id)) return;
    const [from, until] = [row.required('start_time', timeCell), row.required('end_time', timeCell)];
    const headway = row.required('headway_secs', countCell);
    if (headway === 0) throw row.error('headway_secs', text('skal være mere end 0', 'must be more than 0'));
    if (until < from)
      throw row.error(
        'end_time',
        text(
          'den ligger før start_time; tæl videre fra 24:00:00 efter midnat',
          'it is before start_time; after midnight, count on from 24:00:00',
        ),
      );
    const repeats = byTrip.get(id) ?? { starts: new Set(), exact: true };
    repeats.exact &&= row.optional('exact_times', flagCell) ?? false;
    // No run starts at end_time: that is when the next headway takes over. A period of no length stands for one run.
    for (let start = from; start < until || start === from; start += headway) {
      if (++runs > GTFS_LIMITS.tripsInDay) throw row.error('headway_secs', TOO_MANY_TRIPS, { isOfTheWhole: true });
      repeats.starts.add(start);
    }
    byTrip.set(id, repeats);
  });
  return byTrip;
}
