import fc from 'fast-check';
import { zipSync } from 'fflate';
import { Random } from '../../src/kernel/random.ts';

type Tables = Record<string, readonly (readonly (string | number)[])[]>;

/** A feed in memory. The first row of each table is its header. */
export const zipOf = (tables: Tables) => ({
  name: 'feed.zip',
  bytes: zipSync(
    Object.fromEntries(
      Object.entries(tables).map(([name, rows]) => [
        `${name}.txt`,
        Buffer.from(rows.map((row) => row.join()).join('\n')),
      ]),
    ),
  ),
});

export const FEED_DATE = '2026-03-02';

export interface Trip {
  /** Each stop's name, and the second at which the trip leaves it. */
  readonly calls: readonly (readonly [string, number])[];
  readonly route?: string;
}

const clock = (second: number) =>
  [second / 3600, (second / 60) % 60, second % 60].map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');

/** The tables of a feed with one day. `places` are kilometres east and north, or none for a stop without coordinates. */
export function tablesOf(places: Record<string, readonly number[]>, trips: readonly Trip[], type = 2): Tables {
  const degrees = ([east, north]: readonly number[]) =>
    east === undefined ? ['', ''] : [((north ?? 0) / 111.195).toFixed(6), (10 + east / 111.195).toFixed(6)];
  const routes = [...new Set(trips.map(({ route = 'R' }) => route))];
  return {
    calendar_dates: [
      ['service_id', 'date', 'exception_type'],
      ['S', FEED_DATE, 1],
    ],
    routes: [['route_id', 'route_type'], ...routes.map((route) => [route, type])],
    stops: [
      ['stop_id', 'stop_name', 'stop_lat', 'stop_lon'],
      ...Object.entries(places).map(([name, place]) => [name, name, ...degrees(place)]),
    ],
    trips: [['route_id', 'service_id', 'trip_id'], ...trips.map(({ route = 'R' }, id) => [route, 'S', id])],
    stop_times: [
      ['trip_id', 'stop_id', 'stop_sequence', 'arrival_time', 'departure_time'],
      ...trips.flatMap(({ calls }, id) => calls.map(([stop, at], index) => [id, stop, index, clock(at), clock(at)])),
    ],
  };
}

/**
 * A random railway: a tree with a few cross-links and loose ends, some of its stations very close. Its trips wander
 * over it, and may skip stations, turn short, reverse on the way, run in circles and overtake one another.
 */
export const randomFeed = (most: { stations: number; patterns: number; runs: number }) =>
  fc.noShrink(fc.nat()).map((seed) => {
    const random = new Random(seed);
    const pick = <T>(all: readonly T[]) => all[random.between(0, all.length - 1)] as T;
    const oneIn = (count: number) => random.between(1, count) === 1;
    const stations = [{ name: 'S0', east: 0, north: 0, heading: 0, next: [] as number[] }];
    const join = (a: number, b: number) => [stations[a]?.next.push(b), stations[b]?.next.push(a)];
    for (let index = 1, count = random.between(2, most.stations); index < count; index++) {
      const from = oneIn(4) ? random.between(0, index - 1) : index - 1;
      const { east, north, heading } = stations[from] ?? pick(stations);
      const [km, turned] = [pick([0.08, 0.3, 0.7, 1.2, 2, 2, 4, 7]), heading + random.between(-9, 9) / 10];
      const place = { east: east + km * Math.cos(turned), north: north + km * Math.sin(turned) };
      stations.push({ name: `S${index}`, ...place, heading: turned, next: [] });
      if (index === 1 || !oneIn(15)) join(from, index);
      if (index > 2 && oneIn(10)) join(index, random.between(0, index - 2));
    }

    const trips: Trip[] = [];
    for (let pattern = random.between(1, most.patterns); pattern > 0; pattern--) {
      const way = [stations.indexOf(pick(stations.filter(({ next }) => next.length > 0)))];
      for (let hops = random.between(1, stations.length); hops > 0; hops--) {
        const onward = stations[way.at(-1) ?? 0]?.next.filter((next) => next !== way.at(-2) || oneIn(12)) ?? [];
        if (onward.length > 0) way.push(pick(onward));
      }
      const [isExpress, kmh] = [oneIn(3), pick([35, 50, 70])];
      for (const stops of oneIn(5) ? [way] : [way, way.toReversed()]) {
        const [first, every] = [8 * 3600 + random.between(0, 900), pick([300, 600, 900])];
        const calls: [string, number][] = [];
        let second = 0;
        stops.forEach((stop, index) => {
          const [here, before] = [stop, stops[index - 1] ?? stop].map((each) => stations[each] ?? pick(stations));
          if (!here || !before) return;
          second += Math.round((3600 * Math.hypot(here.east - before.east, here.north - before.north)) / kmh);
          const isSkipped = isExpress && index > 1 && index < stops.length - 1 && oneIn(2);
          if (!isSkipped) calls.push([here.name, (second += 50)]);
        });
        for (let run = random.between(1, most.runs); run > 0; run--)
          trips.push({ route: `R${pattern}`, calls: calls.map(([name, at]) => [name, first + run * every + at]) });
      }
    }
    const hasCoordinates = !oneIn(5);
    const places = stations.map(({ name, east, north }) => [name, hasCoordinates ? [east, north] : []] as const);
    return { seed, trips: trips.length, tables: tablesOf(Object.fromEntries(places), trips, pick([2, 2, 1])) };
  });
