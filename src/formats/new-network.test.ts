import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FEED_DATE, randomFeed, tablesOf, zipOf } from '../../test/support/random-feed.ts';
import { Exercise } from '../exercise/exercise.ts';
import { reportOf } from '../exercise/report.ts';
import { parseLocalTime } from '../kernel/clock.ts';
import { networkFile } from '../network/network-file.ts';
import { Document } from './document.ts';
import { readGtfsTimetable } from './gtfs/timetable.ts';
import { newNetwork } from './new-network.ts';
import { builtInStock } from './scenario-reader.ts';
import { serviceDay } from './service-day.ts';

const RUNS = Number(process.env.RUNS ?? 0);

/** A trip through stops such as `A B C`, which takes two minutes from each to the next. */
const trip = (stops: string, leaves = 28_800, route = 'R', between = 120) => ({
  route,
  calls: stops.split(' ').map((stop, index) => [stop, leaves + between * index] as const),
});
const IN_A_ROW = { A: [0, 0], B: [2, 0], C: [4, 0], D: [6, 0], E: [8, 0] };

const made = (tables, options = {}) => newNetwork(zipOf(tables), options);

/** The stations along each eastbound main track. */
const corridorsOf = ({ network: { tracks, stations } }) =>
  tracks
    .filter(({ id }) => id % 2 === 1)
    .map(({ id }) =>
      stations
        .flatMap(({ name, platforms }) =>
          platforms.filter(({ track }) => track === id).map(({ fromKm }) => ({ name, fromKm })),
        )
        .sort((a, b) => a.fromKm - b.fromKm)
        .map(({ name }) => name)
        .join(' '),
    );

async function dayOn(network, tables) {
  const { timetable } = await readGtfsTimetable(zipOf(tables), FEED_DATE, network);
  const scenario = serviceDay({ network, stock: builtInStock() }, timetable, parseLocalTime(FEED_DATE), 'feed.zip');
  const {
    findings,
    hazards,
    timetable: { completed },
  } = reportOf(new Exercise(scenario).runFor());
  return { findings, hazards, completed };
}

describe("a feed's track", () => {
  it.each([
    ['express trips and short turns', IN_A_ROW, ['E D C B A', 'A C E', 'B C'], ['A B C D E']],
    ['trips that each skip what the other calls at', IN_A_ROW, ['A B D E', 'A C E'], ['A B C D E']],
    ['a branch', { ...IN_A_ROW, X: [5, 2], Y: [6, 4] }, ['A B C D E', 'Y X C B'], ['A B C D E', 'X Y']],
    ['a shuttle from a station on the line', { ...IN_A_ROW, X: [5, 2] }, ['A B C D E', 'C X'], ['A B C D E', 'X']],
    ['lines that cross', { ...IN_A_ROW, X: [3, -2], Y: [5, 2] }, ['A B C D E', 'X C Y'], ['A B C D E', 'X C Y']],
    ['a circle', { A: [0, 0], B: [2, 0], C: [1, 2] }, ['A B C A', 'A C B A'], [expect.stringMatching(/^A . . A$/)]],
    ['a trip that reverses', { ...IN_A_ROW, X: [3, 2] }, ['A B C D', 'B C D C X'], ['A B C D C X']],
  ])('has %s', async (_, places, patterns, corridors) => {
    const tables = tablesOf(
      places,
      patterns.map((stops, index) => trip(stops, 28_800 + 300 * index)),
    );
    const result = await made(tables);
    expect(corridorsOf(result)).toEqual(corridors);
    expect(await dayOn(result.network, tables)).toEqual({ findings: [], hazards: [], completed: patterns.length });
  });

  it('has loops where one trip overtakes another, and a turnback where many end', async () => {
    const short = [1, 2, 3, 4, 5, 6].map((hour) => trip('E D', 36_000 + 3600 * hour));
    const { network } = await made(
      tablesOf(IN_A_ROW, [trip('A B C D E', 28_800, 'R', 300), trip('A E', 29_160, 'X', 300), ...short]),
    );
    expect(network.stations.map(({ platforms }) => platforms.length)).toEqual([2, 2, 4, 3, 2]);
  });

  it('does not turn a train into the trip of another line that ends at its station', async () => {
    const tables = tablesOf(
      { A: [0, 0], B: [0, 2], T: [2, 1] },
      [trip('A T'), trip('T B', 29_400), trip('B T', 30_000)],
      1,
    );
    expect((await dayOn((await made(tables)).network, tables)).completed).toBe(3);
  });

  it('lets trains finish a timetable that is far too fast for them', async () => {
    const tables = tablesOf({ A: [0, 0], B: [15, 0] }, [trip('A B', 28_800, 'R', 240)]);
    expect((await dayOn((await made(tables, { speed: 20 })).network, tables)).completed).toBe(1);
  });
});

describe("a feed's stations", () => {
  const apart = async (tables) => {
    const [first, second] = (await made(tables)).network.stations.map(({ platforms }) => platforms[0].fromKm);
    return Math.round(10 * Math.abs(second - first)) / 10;
  };

  it.each([2.3, 2300, 1.43, 7546])('are 2.3 km apart where shape_dist_traveled says %d', async (distance) => {
    const tables = tablesOf(IN_A_ROW, [trip('A B')]);
    const stop_times = tables.stop_times.map((row, index) => [...row, ['shape_dist_traveled', 0, distance][index]]);
    expect(await apart({ ...tables, stop_times })).toBe(2.3);
  });

  it('are placed by their coordinates, or by the running time if those are missing or wrong', async () => {
    const distances = [[2, 0], [], [900, 0]].map((B) => apart(tablesOf({ A: [0, 0], B }, [trip('A B')])));
    expect(await Promise.all(distances)).toEqual([2, 1.7, 1.7]);
  });

  it('gather the platforms of one name that lie together, and tell namesakes apart', async () => {
    const tables = tablesOf({ ...IN_A_ROW, A2: [0.1, 0] }, [trip('A B C'), trip('C B A2')]);
    const names = { A: 'Torvet (Platform 1)', A2: 'Torvet - spor 2', C: 'Torvet' };
    const stops = tables.stops.map(([id, name, ...rest]) => [id, names[id] ?? name, ...rest]);
    const { stations } = (await made({ ...tables, stops })).network;
    expect(stations.map(({ name, aliases }) => `${name}: ${aliases.join()}`)).toEqual([
      'Torvet: A,A2',
      'B: B',
      'Torvet (2): C',
    ]);
  });
});

describe('a choice of routes', () => {
  const tables = {
    ...tablesOf(IN_A_ROW, [trip('A B', 28_800, 'S'), trip('B C', 28_800, 'IC'), trip('D E', 28_800, 'Bus')]),
    routes: [
      ['route_id', 'route_type'],
      ['S', 109],
      ['IC', 102],
      ['Bus', 3],
    ],
  };

  it.each([
    [{}, 'A B C', 2],
    [{ routes: ['ic'] }, 'B C', 1],
    [{ types: [3] }, 'D E', 1],
  ])('of %j holds for the run too', async (choice, stations, completed) => {
    const result = await made(tables, choice);
    expect(corridorsOf(result)).toEqual([stations]);
    expect((await dayOn(result.network, tables)).completed).toBe(completed);
  });

  it('must name routes that the feed has', () =>
    expect(made(tables, { routes: ['S', 'ICE'] })).rejects.toThrow('it has no route "ICE"; it has S, IC'));
});

describe('any feed', () => {
  it('gives a network that reads back from its YAML, and has track for every trip', async () => {
    await fc.assert(
      fc.asyncProperty(randomFeed({ stations: 20, patterns: 8, runs: 1 }), async ({ tables, trips }) => {
        const { network, yaml } = await made(tables);
        expect(new Document(yaml, 'made.yaml').read(networkFile)).toEqual(network);
        expect((await readGtfsTimetable(zipOf(tables), FEED_DATE, network)).timetable.trips).toHaveLength(trips);
      }),
      { numRuns: RUNS || 5 },
    );
  }, 0);

  it.each(['ORS', 'ORF', 'SR'])(
    'runs its day under %s with every trip completed and nothing found',
    async (rulebook) => {
      await fc.assert(
        fc.asyncProperty(randomFeed({ stations: 10, patterns: 5, runs: 2 }), async ({ tables, trips }) => {
          const { network } = await made(tables, { rulebook });
          expect(await dayOn(network, tables)).toEqual({ findings: [], hazards: [], completed: trips });
        }),
        { numRuns: RUNS || 3 },
      );
    },
    0,
  );
});
