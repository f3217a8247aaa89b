import { InputError } from '../../kernel/input-error.ts';
import { present } from '../../kernel/invariant.ts';
import { hasMoreThan } from '../../kernel/listing.ts';
import { text } from '../../kernel/text.ts';
import type { Line, StationFacts } from '../../network/generate/lines.ts';
import { callsOf, inRunningOrder } from './calls.ts';
import { distancesOf, type Measure } from './distances.ts';
import { GTFS_LIMITS } from './limits.ts';
import { railMode } from './routes.ts';
import type { StopTime } from './stop-times.ts';
import type { Stop } from './stops.ts';
import type { FeedTrip } from './trips.ts';

interface Pattern extends Line {
  readonly runs: number[][];
  trips: number;
}

/** Gathers trips into lines: one for each sequence of stations. */
export class Patterns {
  /** The measures that gave the distances. */
  readonly measures = new Set<Measure>();
  /** The trips that give no line, for having fewer than two stations, or times that are missing or out of order. */
  readonly unusable: string[] = [];
  /** Why the first of those with faulty times gives none. */
  firstFault: InputError | undefined;
  private readonly byCalls = new Map<string, Pattern>();

  constructor(private readonly stationOf: (stop: Stop) => StationFacts) {}

  /** `starts` are its runs on the typical day: none, those of frequencies.txt, or undefined for one as it is timed. */
  add({ id, route }: FeedTrip, stopTimes: readonly StopTime[], starts: Iterable<number> | undefined): void {
    const calls = this.callsIn(id, stopTimes);
    if (calls.length < 2) return void this.unusable.push(id);
    const mode = railMode(route) ?? 'railway';
    const key = [mode, ...calls.map(({ station }) => station.name)].join('\n');
    let pattern = this.byCalls.get(key);
    if (!pattern) {
      if (this.byCalls.size === GTFS_LIMITS.patterns)
        throw new InputError(
          hasMoreThan(
            GTFS_LIMITS.patterns,
            'standsningsmønstre',
            'stopping pattern',
            text('turene har', 'its trips have'),
          ),
        );
      const hops = distancesOf(calls);
      for (const { by } of hops) this.measures.add(by);
      let km = 0;
      const stops = calls.map(({ station }, index) => ({ station, km: (km += hops[index - 1]?.km ?? 0) }));
      this.byCalls.set(key, (pattern = { name: route.name, mode, stops, runs: [], trips: 0 }));
    }
    pattern.trips++;
    const first = present(calls[0], 'first call').departure;
    for (const start of starts ?? [first]) pattern.runs.push(calls.map(({ departure }) => departure - first + start));
  }

  private callsIn(tripId: string, stopTimes: readonly StopTime[]) {
    try {
      const rows = inRunningOrder(stopTimes, tripId);
      const stations = rows.map(({ stop }) => this.stationOf(stop));
      const firsts = rows.filter((_, index) => stations[index] !== stations[index - 1]);
      return callsOf(rows, tripId, (stop) => this.stationOf(stop).name).calls.map((call, index) => {
        const { stop, distance } = present(firsts[index], 'row');
        return { ...call, station: this.stationOf(stop), distance };
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.firstFault ??= error;
      return [];
    }
  }

  /**
   * Lines with many stations come first, since the others run over their track, but those that meet a station twice
   * come last. A rare one counts for less, so that a diversion does not become the trunk.
   */
  inOrder(): Line[] {
    const ranked = [...this.byCalls].map(([key, pattern]) => {
      const stations = new Set(pattern.stops.map(({ station }) => station)).size;
      const weight = stations * (2 - 1 / Math.sqrt(1 + pattern.runs.length)) + pattern.trips / GTFS_LIMITS.trips;
      return { key, pattern, repeats: Number(stations < pattern.stops.length), weight };
    });
    ranked.sort((a, b) => a.repeats - b.repeats || b.weight - a.weight || (a.key < b.key ? -1 : 1));
    return ranked.map(({ pattern }) => pattern);
  }
}
