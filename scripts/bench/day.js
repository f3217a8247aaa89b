// Runs a whole day on the S-bane, and the same trips in SUMO. Both are timed from starting the process to its end.
import { importSource } from '../import-source.js';
import { secondsInSumo } from './sumo.js';
import { median, sporklar } from './timing.js';

const RUNS = 3;

export default async function* measure({ timetable = 's-bane', date, folder }) {
  const source = await importSource(
    'formats/scenario-reader.ts',
    'network/build/build-network.ts',
    'signalling/interlocking/routes.ts',
    'signalling/timetable/plan-workings.ts',
  );
  const scenario = await source.readServiceDay('s-bane', timetable, date, () => undefined);
  const { trips } = scenario.timetable;
  const hours = trips.reduce((sum, { calls }) => sum + calls.at(-1).arrival - calls[0].departure, 0) / 3600;

  const run = () => sporklar('run', '--network', 's-bane', '--timetable', timetable, '--date', date, '--json');
  const runs = Array.from({ length: RUNS }, run);
  const { timetable: kept, digest } = JSON.parse(runs[0].stdout);
  if (kept.completed !== trips.length)
    throw new Error(`Only ${kept.completed} of ${trips.length} trips were completed`);
  const seconds = median(runs.map((each) => each.seconds));
  yield { what: `Train-hours in the ${trips.length} trips (digest ${digest})`, value: hours, unit: 'h' };
  // The goal is 4 s for a real weekday of 1,040 train-hours.
  yield { what: `The day, median of ${RUNS}`, value: seconds, unit: 's', atMost: (4 * hours) / 1040 };
  yield {
    what: 'Its peak memory',
    value: Math.max(...runs.map(({ megabytes }) => megabytes)),
    unit: 'MB',
    atMost: 250,
  };
  yield { what: 'Sporklar', value: hours / seconds, unit: 'train-hours/s' };

  const inSumo = secondsInSumo(scenario, source, folder);
  yield { what: 'SUMO', value: hours / inSumo, unit: 'train-hours/s' };
  yield { what: 'Sporklar against SUMO', value: inSumo / seconds, unit: 'times', atLeast: 10 };
}
