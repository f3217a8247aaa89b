// Thirty classes in the S-bane's rush hour on one server, and then what else that server may be asked meanwhile.
import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Class } from './server/class.js';
import { addRushHour } from './server/rush-hour.js';
import { withServer } from './server/server.js';
import { median, quantile } from './timing.js';

const CLASSES = 30;
/** Seconds. A shorter run is over before the heap has found its size, and says nothing of whether memory is level. */
const FULL_RUN = 600;
/** How often in a run the server is asked how it fares. */
const READINGS = 30;

/** Other work, which must not hold up the classes. */
const ERRANDS = {
  "the library's first search": (server) => server.call('rules?q=sporspærring'),
  'a what-if analysis': async (server) => {
    let analysis = await server.call('what-if', { procedure: 'ORS:PS.390', variants: 4, pairs: false });
    while (analysis.state === 'running') analysis = await sleep(500).then(() => server.call(`what-if/${analysis.id}`));
    if (analysis.state !== 'done') throw new Error('The what-if analysis failed');
  },
  "another class's opening and debrief": async (server) => {
    const lead = await server.attend(
      await server.call('exercises', { scenario: 'data-radio-at-noerreport', class: true }),
    );
    await Promise.all([lead.next('over'), lead.ask('end')]);
  },
};

async function steadyRun(server, classes, results, seconds) {
  const desks = classes.flatMap(({ lead, trainees }) => [lead, ...trainees]);
  for (const desk of desks) desk.bytes = desk.updates = 0;
  await server.reading();
  const [began, clocks, readings] = [performance.now(), classes.map(({ lead }) => lead.state.now), []];
  results.length = 0;
  while (readings.length < READINGS)
    readings.push(await sleep((seconds * 1000) / READINGS).then(() => server.reading()));

  const took = (performance.now() - began) / 1000;
  const times = results.map((result) => result.took);
  const lags = classes.map(({ lead }, index) => took - (lead.state.now - clocks[index]));
  // The resident set rises and falls with the garbage collector, so it is the peaks of two thirds that are compared.
  const peakIn = (third) =>
    Math.max(
      ...readings.slice((third * READINGS) / 3, ((third + 1) * READINGS) / 3).map(({ residentMb }) => residentMb),
    );
  const sentTo = (kind) => {
    const alike = desks.filter(({ state }) => state.desk === kind);
    const rate = (count) => alike.reduce((sum, desk) => sum + desk[count], 0) / alike.length / took;
    return [
      { what: `Sent to each ${kind}`, value: rate('bytes') / 1000, unit: 'kB/s' },
      { what: `Updates of each ${kind}`, value: rate('updates'), unit: '/s' },
    ];
  };
  return [
    { what: `${CLASSES} classes of 6 seats for ${seconds} s: commands given`, value: times.length, unit: '' },
    {
      what: 'Of those, carried out',
      value: (100 * results.filter(({ refusal }) => !refusal).length) / times.length,
      unit: '%',
    },
    { what: 'A command is on disk and acknowledged, median', value: median(times), unit: 'ms' },
    {
      what: 'A command is on disk and acknowledged, 99th percentile',
      value: quantile(times, 0.99),
      unit: 'ms',
      atMost: 100,
    },
    { what: 'The slowest clock falls behind real time by', value: Math.max(0, ...lags), unit: 's', atMost: 1 },
    {
      what: "The server's use of one core",
      value: readings.reduce((sum, { cpuMs }) => sum + cpuMs, 0) / took / 10,
      unit: '%',
    },
    { what: "The server's longest stall", value: Math.max(...readings.map(({ stallMs }) => stallMs)), unit: 'ms' },
    { what: "The server's peak memory", value: Math.max(peakIn(0), peakIn(1), peakIn(2)), unit: 'MB' },
    {
      what: "Its peak in the run's last third, above that in the first",
      value: 100 * (peakIn(2) / peakIn(0) - 1),
      unit: '%',
      ...(seconds >= FULL_RUN && { atMost: 10 }),
    },
    { what: 'Its heap after a full collection, a third of the way', value: readings[READINGS / 3].inUseMb, unit: 'MB' },
    { what: 'The same at the end', value: readings.at(-1).inUseMb, unit: 'MB' },
    ...['instructor', 'signaller', 'driver'].flatMap(sentTo),
  ];
}

async function errands(server, results) {
  const figures = [];
  for (const [name, errand] of Object.entries(ERRANDS)) {
    results.length = 0;
    await errand(server);
    await sleep(1000);
    const value = Math.max(...results.map(({ took }) => took));
    figures.push({ what: `Slowest command during ${name}`, value, unit: 'ms', atMost: 250 });
  }
  return figures;
}

export default function measure({ quick }) {
  return withServer(async (server) => {
    const scenario = await addRushHour(server);
    const classes = [];
    while (classes.length < CLASSES) classes.push(await Class.open(server, scenario, classes.length));

    const [results, end] = [[], new AbortController()];
    setMaxListeners(0, end.signal);
    const measuring = async () => {
      // Until every clock runs, and everyone has begun.
      await sleep(5000);
      return [
        ...(await steadyRun(server, classes, results, quick ? 30 : FULL_RUN)),
        ...(await errands(server, results)),
      ];
    };
    const working = classes.map((each) => each.work(end.signal, (result) => void results.push(result)));
    const [figures] = await Promise.all([measuring().finally(() => end.abort()), ...working]);
    return figures;
  });
}
