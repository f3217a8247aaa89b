import { hasMoreThan } from '../../kernel/listing.ts';
import { text } from '../../kernel/text.ts';
import { countCell, timeCell } from '../csv/cells.ts';
import { notInTable, type Feed } from './feed.ts';
import { GTFS_LIMITS } from './limits.ts';
import type { Stop } from './stops.ts';

/** A row of stop_times.txt. It has both times or neither. */
export interface StopTime {
  readonly line: number;
  readonly sequence: number;
  readonly stop: Stop;
  readonly arrival: number | undefined;
  readonly departure: number | undefined;
  readonly distance: number | undefined;
  /** Nobody may get on or off, so the train does not call. */
  readonly passes: boolean;
}

const COLUMNS = {
  required: ['trip_id', 'stop_id', 'stop_sequence', 'arrival_time', 'departure_time'],
  optional: ['shape_dist_traveled', 'pickup_type', 'drop_off_type'],
} as const;
const NOT_AVAILABLE = 1;
const MOST_REMEMBERED = 200_000;

/** The same few thousand values recur in every row. */
function remembering(read: (written: string) => number): (written: string) => number {
  const known = new Map<string, number>();
  return (written) => {
    let value = known.get(written);
    if (value === undefined && known.size < MOST_REMEMBERED) known.set(written, (value = read(written)));
    return value ?? read(written);
  };
}

function distanceCell(written: string): number | undefined {
  const distance = parseFloat(written.replace(',', '.'));
  return Number.isFinite(distance) ? distance : undefined;
}

/** The rows of the given trips, in the file's order. No other row is kept, so the file may be far larger than memory. */
export async function readStopTimes(
  feed: Feed,
  tripIds: Iterable<string>,
  stopOf: (id: string) => Stop | undefined,
): Promise<Map<string, StopTime[]>> {
  const byTrip = new Map<string, StopTime[]>(Array.from(tripIds, (id) => [id, []]));
  const skip = { column: 'trip_id', when: (id: string) => !byTrip.has(id) } as const;
  const [time, count] = [remembering(timeCell), remembering(countCell)];
  let kept = 0;
  await feed.read('stop_times', { ...COLUMNS, skip }, (row) => {
    const rows = byTrip.get(row.id('trip_id'));
    if (!rows) return;
    if (++kept > GTFS_LIMITS.calls)
      throw row.error(
        'trip_id',
        hasMoreThan(GTFS_LIMITS.calls, 'standsninger', 'call', text('turene har', 'the trips have')),
        { isOfTheWhole: true },
      );
    if (rows.length === GTFS_LIMITS.stopsInTrip)
      throw row.error(
        'trip_id',
        hasMoreThan(GTFS_LIMITS.stopsInTrip, 'stop', 'stop', text('turen har', 'the trip has')),
        { isOfTheWhole: true },
      );
    const stop = stopOf(row.id('stop_id'));
    if (!stop) throw notInTable(row, 'stop_id', 'stops');
    const departure = row.optional('departure_time', time);
    const arrival = row.optional('arrival_time', time) ?? departure;
    rows.push({
      line: row.line,
      sequence: row.required('stop_sequence', count),
      stop,
      arrival,
      departure: departure ?? arrival,
      distance: row.optional('shape_dist_traveled', distanceCell),
      passes:
        row.optional('pickup_type', count) === NOT_AVAILABLE && row.optional('drop_off_type', count) === NOT_AVAILABLE,
    });
  });
  return byTrip;
}
