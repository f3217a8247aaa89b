import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { afterAll, describe, expect, it } from 'vitest';
import { InputError } from '../../kernel/input-error.ts';
import { newNetwork } from '../new-network.ts';
import { readGtfsDay } from './read-day.ts';

type Files = Record<string, string | undefined>;

const STATIONS = [
  { name: 'Vestby', code: 'Vb', aliases: ['8601'] },
  { name: 'Midtby', code: 'Mb', aliases: [] },
  { name: 'Østby', code: 'Øb', aliases: ['Gammel Østby'] },
];
const TRIPS = 'route_id,service_id,trip_id,direction_id,trip_short_name\n';
const TIMES =
  'trip_id,arrival_time,departure_time,stop_id,stop_sequence,shape_dist_traveled,pickup_type,drop_off_type\n';
const ROWS = [
  'a,5:00:00,5:00:00,008601,1',
  'a,,,m1,5',
  'a,5:06:00,5:07:00,e,10',
  'b,23:58:00,,e,1',
  'b,,24:04:00,8601,2',
];
const FEED: Files = {
  calendar:
    'service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\nW,1,1,1,1,1,0,0,20260301,20260331',
  routes: 'route_id,route_short_name,route_long_name,route_type\nr,A,,109\nic,,Intercity,2\nbus,5C,,3',
  stops:
    'stop_id,stop_name,parent_station\n008601,West,\nm,MIDTBY St.,\nm1,Spor 1,m\ne,Gammel Østby Station,\nx,Fjernby,',
  trips: `${TRIPS}r,W,b,0\nr,W,a,1\nbus,W,c,0`,
  stop_times: TIMES + ROWS.join('\n'),
};
const MONDAY = '2026-03-02';

const scratch = mkdtempSync(join(tmpdir(), 'sporklar-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const filesOf = (changes: Files, folder = '') =>
  Object.entries({ ...FEED, ...changes }).flatMap(([table, text]) =>
    text === undefined ? [] : [[`${folder}${table}.txt`, Buffer.from(text)] as const],
  );

function read(changes: Files = {}, date = MONDAY) {
  const folder = mkdtempSync(join(scratch, 'feed-'));
  for (const [name, bytes] of filesOf(changes)) writeFileSync(join(folder, name), bytes);
  return readGtfsDay(folder, date, STATIONS);
}

const zipped = (changes: Files = {}, level: 0 | 6 = 6) =>
  zipSync(Object.fromEntries(filesOf(changes, 'gtfs/')), { level });

const readZip = (bytes: Uint8Array) => readGtfsDay({ name: 'feed.zip', bytes }, MONDAY, STATIONS);

const call = (station: string, arrival: number, departure = arrival) => ({ station, arrival, departure });
const withRows = (...rows: string[]) => ({ stop_times: TIMES + rows.join('\n') });

describe('a service day', () => {
  it('has its trips in order, with stations matched and blank times filled in', async () => {
    expect((await read()).trips).toEqual([
      {
        number: '10001',
        line: 'A',
        calls: [call('Vestby', 18000), call('Midtby', 18180), call('Østby', 18360, 18420)],
      },
      { number: '10002', line: 'A', calls: [call('Østby', 86280), call('Vestby', 86640)] },
    ]);
  });

  it('does not depend on the order of stop_times.txt', async () => {
    const expected = await read();
    const orders = fc.shuffledSubarray(ROWS, { minLength: ROWS.length });
    const same = async (rows: string[]) => {
      expect(await read(withRows(...rows))).toEqual(expected);
    };
    await fc.assert(fc.asyncProperty(orders, same), { numRuns: 20 });
  });

  it('interpolates by distance where there is one', async () => {
    const { trips } = await read(withRows('a,5:00,,8601,1,0', 'a,,,m,2,1', 'a,5:06,,e,3,6'));
    expect(trips[0]?.calls[1]).toEqual(call('Midtby', 18060));
  });

  it('has no call where a train only passes', async () => {
    const { trips } = await read(withRows('a,5:00,,8601,1', 'a,5:02,,x,2,,1,1', 'a,5:06,,e,3'));
    expect(trips[0]?.calls).toHaveLength(2);
  });

  it('carries a trip over midnight when its times start again, and says so', async () => {
    const { trips, notes } = await read(withRows('a,11:58 PM,,8601,1', 'a,12:04 AM,,e,2'));
    expect(trips[0]?.calls[1]?.arrival).toBe(86640);
    expect(notes.map(({ en }) => en).join()).toContain('start again from 00:00');
  });

  it('follows calendar_dates.txt', async () => {
    const calendar_dates = 'service_id,date,exception_type\nW,20260302,2\nW,20260307,1';
    await expect(read({ calendar_dates })).rejects.toThrow('nothing runs on 2026-03-02');
    expect((await read({ calendar_dates, calendar: undefined }, '2026-03-07')).trips).toHaveLength(2);
  });

  it('repeats a trip by frequencies.txt', async () => {
    const { trips } = await read({ frequencies: 'trip_id,start_time,end_time,headway_secs\na,6:00:00,6:20:00,600' });
    expect(trips.map(({ number, calls }) => `${number} ${calls[0]?.departure}`)).toEqual([
      '10001 21600',
      '10003 22200',
      '10002 86280',
    ]);
  });

  it('says so when frequencies.txt gives only a headway', async () => {
    const notesWith = async (exact: string) =>
      (
        await read({ frequencies: `trip_id,start_time,end_time,headway_secs,exact_times\na,6:00,6:10:01,600,${exact}` })
      ).notes
        .map(({ en }) => en)
        .join();
    expect(await notesWith('')).toContain('only a headway for 2 trips');
    expect(await notesWith('1')).not.toContain('headway');
  });

  it('finds the station of a boarding area, two levels up', async () => {
    const { trips } = await read({ stops: `${FEED.stops}\nfront,,m1`, ...withRows('a,5:00,,front,1', 'a,5:06,,e,2') });
    expect(trips[0]?.calls[0]?.station).toBe('Midtby');
  });

  it.each([0, 1, 12, 102, 300, 401, 900])('reads route type %i', async (type) => {
    expect((await read({ routes: `route_id,route_type\nr,${type}\nbus,714` })).trips).toHaveLength(2);
  });

  it('leaves out a trip that no track leads through', async () => {
    const hasTrackFor = (calls) => calls[0].station === 'Vestby';
    const { notes } = await readGtfsDay({ name: 'feed.zip', bytes: zipped() }, MONDAY, STATIONS, { hasTrackFor });
    expect(notes[0].en).toBe('Left out 1 trip that no track leads through without reversing: Østby–Vestby.');
  });

  it('reads other railways only when the feed has no suburban one', async () => {
    const trips = `${TRIPS}r,W,b,0\nic,W,a,1`;
    const lines = async (changes: Files) => (await read(changes)).trips.map(({ line }) => line);
    expect(await lines({ trips })).toEqual(['A']);
    expect(await lines({ trips, routes: FEED.routes?.replace('109', '3') })).toEqual(['Intercity']);
  });

  it('leaves out a trip that ends days later', async () => {
    const { trips, notes } = await read(withRows(...ROWS.slice(0, 4), 'b,,75:00:00,8601,2'));
    expect([trips.length, notes[0].en]).toEqual([1, expect.stringMatching(/over 47 hours .*: b\.$/)]);
  });

  it('ignores a departure of 00:00:00 from the last stop', async () => {
    const { trips } = await read(withRows('a,5:00,,8601,1', 'a,5:06,00:00:00,e,2'));
    expect(trips[0].calls[1]).toEqual(call('Østby', 18_360));
  });

  it('runs a trip once for a period of no length', async () => {
    const { trips } = await read({ frequencies: 'trip_id,start_time,end_time,headway_secs\na,6:00,6:00,600' });
    expect(trips.map(({ calls }) => calls[0].departure)).toEqual([21_600, 86_280]);
  });

  it('minds an id with two names only where a train calls', async () => {
    expect((await read({ stops: `${FEED.stops}\nx,Nærby,` })).trips).toHaveLength(2);
    await expect(read({ stops: `${FEED.stops}\ne,Nærby,` })).rejects.toThrow(
      'stops.txt: line 7, stop_id: "e" is already',
    );
  });

  it('leaves out a faulty trip only on a network that was made in spite of it', async () => {
    const feed = { name: 'feed.zip', bytes: zipped(withRows(...ROWS, 'b,23:00:00,,m1,3')) };
    const { network } = await newNetwork(feed);
    const { trips, notes } = await readGtfsDay(feed, MONDAY, network.stations, { routes: network.gtfs });
    expect([trips.length, notes[0].en]).toEqual([1, 'Left out 1 trip with times that are missing or out of order: b.']);
    await expect(readGtfsDay(feed, MONDAY, network.stations)).rejects.toThrow('stop_times.txt: line 7, trip b');
  });

  it('leaves out a trip that calls outside the network', async () => {
    const { trips, skipped, notes } = await read(withRows(...ROWS, 'b,24:30:00,,x,3'));
    expect([trips.length, skipped, notes[0].en]).toEqual([
      1,
      1,
      'Left out 1 trip with stops outside the network: Fjernby.',
    ]);
  });
});

describe('errors', () => {
  it.each<[Files, string]>([
    [{ stops: undefined }, 'a GTFS feed needs stops.txt'],
    [{ routes: 'route_id,route_type\nr,3' }, 'no rail route'],
    [{ trips: `${TRIPS}q,W,a` }, 'trips.txt: line 2, route_id: "q" is not in routes.txt'],
    [withRows('a,5:00,,x,1', 'a,5:06,,e,2'), 'outside the network: Fjernby'],
    [withRows('a,5:00,,q,1'), 'line 2, stop_id: "q" is not in stops.txt'],
    [withRows('a,5:00,,m,1', 'a,4:59,,e,2'), 'stop_times.txt: line 3, trip a: the time at'],
    [withRows('a,5:00,,m,1', 'a,,,e,2'), 'first and last stop must have a time'],
    [withRows('a,5:00,,m,1', 'a,5:06,,e,1'), 'stop_sequence 1 is given twice'],
    [{ frequencies: 'trip_id,start_time,end_time,headway_secs\na,0:00,99:00,1' }, 'limit of 20,000 trips'],
  ])('%#: %j', (changes, message) => expect(read(changes)).rejects.toThrow(message));

  it('are all that a table with any cell changed can cause', async () => {
    const cell = fc.constantFrom(
      '',
      '"',
      '-1',
      '0',
      '99:00',
      '1e99',
      'a',
      'm',
      'W',
      '20260230',
      '\n',
      ',',
      '__proto__',
    );
    const changed = async (table: string, place: number, value: string) => {
      const parts = (FEED[table] ?? '').split(/([,\n])/);
      const bytes = zipped({ [table]: parts.with(2 * (place % Math.ceil(parts.length / 2)), value).join('') }, 0);
      for (const outcome of await Promise.allSettled([readZip(bytes), newNetwork({ name: 'feed.zip', bytes })]))
        if (outcome.status === 'rejected') expect(outcome.reason).toBeInstanceOf(InputError);
    };
    await fc.assert(fc.asyncProperty(fc.constantFrom(...Object.keys(FEED)), fc.nat(), cell, changed), {
      numRuns: Number(process.env.RUNS ?? 40),
    });
  });

  it('gives the range of the feed', () =>
    expect(read({}, '2026-04-01')).rejects.toThrow('outside the feed, which covers 2026-03-01 to 2026-03-31'));

  it('refuses a day that does not exist', () => expect(read({}, '2026-02-30')).rejects.toThrow('not a date'));
});

describe('a zip', () => {
  it.each([0, 6] as const)('is read like a folder, at level %i', async (level) => {
    writeFileSync(join(scratch, 'feed.zip'), zipped({}, level));
    expect(await readGtfsDay(join(scratch, 'feed.zip'), MONDAY, STATIONS)).toEqual(await read());
    expect(await readZip(zipped({}, level))).toEqual(await read());
  });

  /** The feed, with one field of the directory's entry for its last file changed. */
  const stating = (offset: number, value: number) => {
    const bytes = Buffer.from(zipped());
    bytes.writeUInt32LE(value, bytes.lastIndexOf('PK\x01\x02') + offset);
    return bytes;
  };
  const [PACKED_SIZE, SIZE, START] = [20, 24, 42];

  it.each([
    [SIZE, 11_000_000, 'more than the limit of 100 times its packed size'],
    [SIZE, 4_100_000_000, 'larger than the limit of 4 GB'],
    [SIZE, 50, 'unpacks to more than its stated size'],
    [PACKED_SIZE, 1_000_000, 'overlaps what follows it'],
    [START, 0, 'overlaps what follows it'],
  ])('is refused if its field %i states %i', (offset, value, message) =>
    expect(readZip(stating(offset, value))).rejects.toThrow(message),
  );

  it('is refused if it has too many files', async () => {
    const end = Buffer.alloc(22).fill('PK\x05\x06', 0, 4);
    end.writeUInt32LE(46 * 10_001, 12);
    await expect(readZip(Buffer.concat([Buffer.alloc(46 * 10_001), end]))).rejects.toThrow('limit of 10,000 files');
  });

  it('is refused if it is cut short, or is no zip', async () => {
    await expect(readZip(zipped().subarray(0, 300))).rejects.toThrow('damaged or incomplete');
    await expect(readZip(Buffer.from('stop_id'))).rejects.toThrow('neither a folder nor a zip');
  });

  it('gives the same day or an input error when any byte is changed', async () => {
    const [bytes, expected] = [zipped(), await read()];
    await fc.assert(
      fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), (index, byte) =>
        readZip(bytes.with(index, byte))
          .then(
            (day) => expect(day).toEqual(expected),
            (error: unknown) => expect(error).toBeInstanceOf(InputError),
          )
          .then(() => true),
      ),
      { numRuns: Number(process.env.RUNS ?? 100) },
    );
  });
});

it('says so when a stop that cannot be matched has no name', async () => {
  await expect(read({ stops: 'stop_id\n008601\nm1\ne' })).rejects.toThrow('e (which has no stop_name)');
});
