// Runs a generated railway of the S-bane's size, then one with ten times the trains, and one for ten times as long.
// Only setting up and running are timed, in a process that is warm, so no fixed cost flatters the ratios.
import { importSource } from '../import-source.js';
import { median } from './timing.js';

const [LINES, STATIONS, KM_BETWEEN] = [4, 22, 2];
/** Seconds: for which trains set off, between two that do, and from one station to the next. */
const [SERVICE, HEADWAY, RUNNING] = [7200, 300, 130];
const ROUNDS = 3;

/** Every trip runs to its end, so ten times the trips is ten times the train-hours. */
async function scenarioOf(source, lines, service) {
  const all = Array.from({ length: lines }, (_, line) =>
    Array.from({ length: STATIONS }, (_, stop) => `L${line}S${stop}`),
  );
  const rows = all.flatMap((names, line) => names.map((name, stop) => `L${line},${name},${1 + stop * KM_BETWEEN}`));
  const bytes = new TextEncoder().encode(['line,station,km', ...rows].join('\n'));
  const { network } = await source.newNetwork({ name: 'lines.csv', bytes });
  const trips = [];
  for (const [line, names] of all.entries())
    for (let leaves = 60; leaves < service; leaves += HEADWAY)
      for (const stations of [names, names.toReversed()]) {
        const calls = stations.map((station, stop) => ({
          station,
          arrival: leaves + stop * RUNNING,
          departure: leaves + stop * RUNNING,
        }));
        trips.push({ number: String(10_000 + trips.length), line: `L${line}`, calls });
      }
  const duration = service + (STATIONS + 2) * RUNNING;
  const nothingElse = { scripted: [], trains: [], restrictions: [], script: [] };
  return {
    format: 1,
    network,
    start: '2026-03-02T00:00:00',
    duration,
    seed: 1,
    stock: source.builtInStock(),
    timetable: { stock: 'SA', trips },
    ...nothingElse,
  };
}

function secondsFor(source, scenario) {
  const began = performance.now();
  const exercise = new source.Exercise(scenario).runFor();
  const seconds = (performance.now() - began) / 1000;
  const { trips, completed } = source.reportOf(exercise, 'en').timetable;
  if (completed !== trips) throw new Error(`Only ${completed} of ${trips} trips were completed`);
  return seconds;
}

export default async function measure() {
  const source = await importSource(
    'exercise/exercise.ts',
    'exercise/report.ts',
    'formats/new-network.ts',
    'formats/scenario-reader.ts',
  );
  const scenarios = [
    await scenarioOf(source, LINES, SERVICE),
    await scenarioOf(source, 10 * LINES, SERVICE),
    await scenarioOf(source, LINES, 10 * SERVICE),
  ];
  secondsFor(source, scenarios[2]);
  const rounds = Array.from({ length: ROUNDS }, () => scenarios.map((scenario) => secondsFor(source, scenario)));
  const [small, wide, long] = scenarios.map((_, index) => median(rounds.map((round) => round[index])));
  return [
    {
      what: `${scenarios[0].timetable.trips.length} trips on ${LINES} lines, median of ${ROUNDS}`,
      value: small,
      unit: 's',
    },
    { what: 'Ten times the lines and trains', value: wide / small, unit: 'times', atMost: 12 },
    { what: 'Ten times as long a service', value: long / small, unit: 'times', atMost: 12 },
  ];
}
