import { CORRIDORS } from './facts.js';

/**
 * Our own clock-face pattern. `slot` is the minute at which a line leaves Nørreport, eastbound and westbound, so that
 * a train passes there every two minutes each way. `skips` are the stretches that a line runs through.
 */
const LINES = [
  {
    line: 'A',
    numbers: 10_000,
    from: 'Hundige',
    to: 'Hillerød',
    every: 10,
    slot: [0, 5],
    skips: [
      ['Hellerup', 'Lyngby'],
      ['Lyngby', 'Holte'],
      ['Birkerød', 'Allerød'],
    ],
  },
  {
    line: 'C',
    numbers: 30_000,
    from: 'Frederikssund',
    to: 'Klampenborg',
    every: 10,
    slot: [2, 7],
    skips: [
      ['Husum', 'Vanløse'],
      ['Flintholm', 'Valby'],
    ],
  },
  {
    line: 'E',
    numbers: 40_000,
    from: 'Køge',
    to: 'Holte',
    every: 10,
    slot: [4, 1],
    skips: [['Ishøj', 'Ny Ellebjerg']],
  },
  { line: 'B', numbers: 20_000, from: 'Høje Taastrup', to: 'Farum', every: 10, slot: [6, 3], skips: [] },
  { line: 'H', numbers: 50_000, from: 'Ballerup', to: 'Østerport', every: 20, slot: [8, 19], skips: [] },
  {
    line: 'Bx',
    numbers: 60_000,
    from: 'Høje Taastrup',
    to: 'Buddinge',
    every: 20,
    slot: [18, 9],
    skips: [['Glostrup', 'Danshøj']],
    hours: [6, 18],
  },
  { line: 'F', numbers: 70_000, ring: true, from: 'Ny Ellebjerg', to: 'Hellerup', every: 5, slot: [0, 2.5], skips: [] },
];

const DWELL = { usual: 25, 'København H': 60 };
const SUPPLEMENT = 1.07;

/** The stations from one end of a line to the other, each with the distance and speed from the one before. */
function stationsOf({ from, to, ring }) {
  const corridors = ring ? CORRIDORS.slice(-1) : CORRIDORS.slice(0, -1);
  const onward = (name) =>
    corridors.flatMap(({ stations, speed, joins, leaves, slow }) => {
      const index = stations.findIndex((station) => station.name === name);
      const [here, next] = [stations[index], stations[index + 1]];
      if (leaves?.at === name) return { name: stations[0].name, km: leaves.km, speed: 80 };
      if (!here) return [];
      if (!next) return joins ? { name: joins.at, km: joins.km, speed: 80 } : [];
      const kmOf = (end) => stations.find((station) => station.name === end).km;
      const isSlow = slow && here.km >= kmOf(slow.from) && here.km < kmOf(slow.to);
      return { name: next.name, km: next.km - here.km, speed: isSlow ? slow.speed : speed };
    });
  const search = (way) =>
    way.at(-1).name === to
      ? way
      : onward(way.at(-1).name)
          .map((next) => search([...way, next]))
          .find(Boolean);
  return search([{ name: from }]);
}

/** Seconds for a run from stop to stop, at 0.8 m/s² both up and down. */
function runningTime(legs) {
  const metres = legs.reduce((sum, { km }) => sum + km * 1000, 0);
  const top = Math.min(...legs.map(({ speed }) => speed / 3.6), Math.sqrt(0.8 * metres));
  return (metres / top + top / 0.8) * SUPPLEMENT;
}

const clock = (seconds, base) =>
  `${String(Math.floor(seconds / base)).padStart(base === 60 ? 1 : 2, '0')}:${String(Math.floor((seconds % base) / (base / 60))).padStart(2, '0')}`;

export function planServices() {
  return LINES.flatMap((line) => {
    const all = stationsOf(line);
    const indexOf = (name) => all.findIndex((station) => station.name === name);
    const stops = all
      .map((_, index) => index)
      .filter((index) => !line.skips.some(([from, to]) => index > indexOf(from) && index < indexOf(to)));
    const runs = stops.slice(1).map((stop, index) => runningTime(all.slice(stops[index] + 1, stop + 1)));
    const names = stops.map((index) => all[index].name);

    return [
      [names, runs],
      [names.toReversed(), runs.toReversed()],
    ].map(([stations, times], way) => {
      const offsets = [0];
      times.forEach((time, index) => {
        const dwell = index === times.length - 1 ? 0 : (DWELL[stations[index + 1]] ?? DWELL.usual);
        offsets.push(offsets[index] + Math.round((time + dwell) / 10) * 10);
      });
      const headway = line.every * 60;
      const phase =
        (((line.slot[way] * 60 - (offsets[stations.indexOf('Nørreport')] ?? 0)) % headway) + headway) % headway;
      const [firstHour, lastHour] = line.hours ?? [5, 24];
      const first = firstHour * 3600 + phase;
      return {
        line: line.line,
        firstNumber: line.numbers + 101 + way,
        first: `${clock(first, 3600)}:${String(first % 60).padStart(2, '0')}`,
        last: clock(lastHour * 3600, 3600),
        every: line.every,
        calls: stations.map((station, index) => [station, clock(offsets[index], 60)]),
      };
    });
  });
}
