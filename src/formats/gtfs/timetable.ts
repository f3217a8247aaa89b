import type { Timetable } from '../../exercise/scenario.ts';
import { buildNetwork } from '../../network/build/build-network.ts';
import type { NetworkFile } from '../../network/network-file.ts';
import { Itinerary } from '../../signalling/route-setting/itinerary.ts';
import type { Call } from '../../signalling/timetable/trip.ts';
import type { FileInput } from '../byte-source.ts';
import { USUAL_STOCK } from '../usual-stock.ts';
import { readGtfsDay } from './read-day.ts';

/** The trips of a service day that can run on a network. GTFS says nothing of vehicles. */
export async function readGtfsTimetable(
  feed: FileInput,
  date: string,
  network: NetworkFile,
): Promise<{ timetable: Timetable; notes: string[] }> {
  const { stations, rulebook } = buildNetwork(network);
  const known = new Map<string, boolean>();
  const hasTrackFor = (calls: readonly Call[]) => {
    const key = calls.map(({ station }) => station).join('\n');
    const stops = calls.flatMap(({ station }) => stations.get(station) ?? []);
    if (!known.has(key)) known.set(key, new Itinerary(stops, 'through').origins.length > 0);
    return known.get(key) === true;
  };
  const { trips, notes } = await readGtfsDay(feed, date, network.stations, { routes: network.gtfs, hasTrackFor });
  return { timetable: { stock: USUAL_STOCK[rulebook], trips }, notes };
}
