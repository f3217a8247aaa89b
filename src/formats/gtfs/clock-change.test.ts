import { describe, expect, it } from 'vitest';
import { tablesOf, zipOf } from '../../../test/support/random-feed.ts';
import { Exercise } from '../../exercise/exercise.ts';
import { recordingOf } from '../../exercise/recording.ts';
import { reportOf } from '../../exercise/report.ts';
import { scenarioFile } from '../../exercise/scenario.ts';
import { parseLocalTime } from '../../kernel/clock.ts';
import { firstDeparture } from '../../signalling/timetable/plan-workings.ts';
import { builtInStock, readNetwork } from '../scenario-reader.ts';
import { serviceDay } from '../service-day.ts';
import { clockOn } from './clock-change.ts';
import { readGtfsTimetable } from './timetable.ts';

const ground = { network: readNetwork('practice-line'), stock: builtInStock() };

/** A day with a five-minute trip at each of these hours of the feed's. */
async function dayOf(date: string, hours: number[], zone = 'Europe/Copenhagen') {
  const trips = hours.map((hour) => ({
    calls: [
      ['Vestby', hour * 3600],
      ['Østby', hour * 3600 + 300],
    ] as const,
  }));
  const feed = zipOf({
    ...tablesOf({ Vestby: [], Østby: [] }, trips),
    agency: [
      ['agency_name', 'agency_timezone'],
      ['A', zone],
    ],
    calendar_dates: [
      ['service_id', 'date', 'exception_type'],
      ['S', date, 1],
    ],
  });
  const { timetable, notes } = await readGtfsTimetable(feed, date, ground.network);
  return { timetable, notes, scenario: serviceDay(ground, timetable, parseLocalTime(date), 'feed.zip') };
}

/** When each trip leaves by the run's clock, and the minutes after the start. */
function departuresIn(scenario) {
  const { railway } = new Exercise(scenario);
  return railway.service.workings.map(firstDeparture).map((at) => `${railway.clockAt(at)} +${at / 60_000}`);
}

describe('a service day', () => {
  it.each([
    ['2026-03-29', [0.5, 2.5, 3, 12], '2026-03-28T23:29', ['23:30 +1', '01:30 +121', '03:00 +151', '12:00 +691']],
    ['2026-03-28', [23, 25.5, 26.5], '2026-03-28T22:59', ['23:00 +1', '01:30 +151', '03:30 +211']],
    ['2026-10-25', [0.5, 1.5, 2.5, 12], '2026-10-25T01:29', ['01:30 +1', '02:30 +61', '02:30 +121', '12:00 +691']],
    ['2026-10-24', [26.5, 27.5, 28.5], '2026-10-25T02:29', ['02:30 +1', '02:30 +61', '03:30 +121']],
    ['2026-10-25', [2.5], '2026-10-25T02:59', ['02:30 +31']],
    ['2026-10-25', [5], '2026-10-25T04:59', ['05:00 +1']],
    ['2026-03-29', [5], '2026-03-29T04:59', ['05:00 +1']],
    ['2026-03-28', [28], '2026-03-29T04:59', ['05:00 +1']],
  ])('of %s with trips at %j starts at %s', async (date, hours, start, departures) => {
    const { scenario, notes } = await dayOf(date, hours);
    expect([scenario.start, departuresIn(scenario)]).toEqual([`${start}:00`, departures]);
    expect(notes.at(-1).en).toMatch(/go (forward from 02:00 to 03:00|back from 03:00 to 02:00)/);
  });

  it('has no change of clocks if its trips end well before it, or if the zone is unknown', async () => {
    expect((await dayOf('2026-03-28', [12])).timetable.clockChange).toBeUndefined();
    const { timetable, notes } = await dayOf('2026-03-29', [1], 'Mars/Olympus');
    expect([timetable.clockChange, notes.at(-1).en]).toEqual([undefined, expect.stringContaining('is not known')]);
  });

  it('runs on time through the change, which its report and its recording have', async () => {
    const exercise = new Exercise((await dayOf('2026-03-29', [2.95])).scenario).runFor();
    const { start, clockChange, timetable } = reportOf(exercise);
    expect([start, clockChange]).toEqual(['2026-03-29T01:56:00', { at: 240, by: 3600 }]);
    expect([timetable.completed, exercise.railway.clockAt(exercise.now)]).toEqual([1, '03:32']);
    expect(scenarioFile.parse(recordingOf(exercise)).timetable).toEqual(exercise.scenario.timetable);
  });
});

it('lets an exercise start after the change, with trains that left before it', async () => {
  const { scenario } = await dayOf('2026-03-29', [2.95, 3.5]);
  expect(departuresIn({ ...scenario, start: '2026-03-29T03:01:00' })).toEqual(['01:57 +-4', '03:30 +29']);
});

it.each([
  ['2017-11-05', 'America/Los_Angeles', { origin: 3600, change: { at: 7200, by: -3600 } }],
  ['2026-10-04', 'Australia/Lord_Howe', { origin: -1800, change: { at: 7200, by: 1800 } }],
  ['2026-09-06', 'America/Santiago', { origin: -3600, change: { at: 0, by: 3600 } }],
  ['2026-03-29', 'UTC', { origin: 0, change: undefined }],
])('knows the clock of %s in %s', (date, zone, clock) => expect(clockOn(date, zone)).toEqual(clock));
