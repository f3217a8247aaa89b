import { basename } from 'node:path';
import { expect, it } from 'vitest';
import { BRANCH, FEED, HEAD, zipOf } from '../../../test/support/own-files.ts';
import { like, validating } from '../../../test/support/validating.ts';
import { validateFile } from './validate.ts';

const { file } = validating();

/** The feed with more rows in some tables. */
const withRows = (rows: Record<string, string>, feed = FEED) =>
  file(
    'feed.zip',
    zipOf({
      ...feed,
      ...Object.fromEntries(
        Object.entries(rows).map(([table, more]) => [`${table}.txt`, (feed[`${table}.txt`] ?? '') + more]),
      ),
    }),
  );
const faultsOf = async (path: string) =>
  (await validateFile(path)).faults.map(({ file, line, cause }) => `${basename(file)} ${line}: ${cause}`);

it('lists the faults of every table, row by row', async () => {
  const feed = withRows({
    routes: 'q,M,rail\n',
    trips: 'r,w,out\nz,w,lost\nr,sundays,late\n',
    calendar: 'x,1,1,1,1,1,0,2,20260302,20260331\n',
    calendar_dates: 'service_id,date,exception_type\nw,20260231,1\nw,20260303,3\n',
    frequencies: 'trip_id,start_time,end_time,headway_secs\nout,8:00,9:00,0\n',
    stops: 'f,Fjernby,95,12\n',
    stop_times:
      'out,soon,,a,3\nout,8:20,8:20,nowhere,4\nlate,9:00,9:00,f,1\nlate,8:00,8:00,a,2\nback,8:20,8:20,n,3,extra\n',
  });
  expect(await faultsOf(feed)).toEqual(
    like(
      'routes.txt 3: "rail" is not a whole number',
      'trips.txt 4: "out" is given twice',
      'trips.txt 5: "z" is not in routes.txt',
      'calendar.txt 3: must be 0 or 1',
      'calendar_dates.txt 2: "20260231" is not a date',
      'calendar_dates.txt 3: must be 1 (added) or 2',
      'frequencies.txt 2: must be more than 0',
      'stop_times.txt 6: "soon" is not a time',
      'stop_times.txt 7: "nowhere" is not in stops.txt',
      'stop_times.txt 9: the time at Åby is earlier',
      'stop_times.txt 10: the row has more values',
      'stops.txt 4: "95" is not a figure',
    ),
  );
});

it('does not blame other rows for one that is left out, and still reads them', async () => {
  const broken = { ...FEED, 'routes.txt': FEED['routes.txt'].replace('L,2', 'L,'), 'stops.txt': 'name\nÅby\n' };
  expect(await faultsOf(withRows({ stop_times: 'out,,,a,\n' }, broken))).toEqual(
    like('routes.txt 2: the value is missing', 'stops.txt undefined: it has no header row'),
  );
  const untimed = withRows(
    { trips: 'r,w,x\n', stop_times: 'x,early,,a,1\nx,,,n,2\nx,9:00,,a,3\n' },
    { ...broken, 'stops.txt': FEED['stops.txt'] },
  );
  expect(await faultsOf(untimed)).toEqual(like('routes.txt 2', 'stop_times.txt 6: "early"'));
});

it('stops at 100 faults', async () => {
  const { faults, hasMore } = await validateFile(withRows({ stop_times: 'out,soon,,a,3\n'.repeat(5000) }));
  expect([faults.length, hasMore]).toEqual([100, true]);
});

it('does the same for the feed that a scenario names', async () => {
  file('branch.yaml', BRANCH);
  withRows({ stop_times: 'out,soon,,a,3\nback,later,,a,3\n' });
  const scenario = file('a.yaml', `${HEAD.replace('practice-line', 'branch.yaml')}timetable: feed.zip`);
  expect(await faultsOf(scenario)).toEqual(like('stop_times.txt 6', 'stop_times.txt 7'));
});
