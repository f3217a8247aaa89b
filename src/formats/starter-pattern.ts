import { Document, isSeq, visit } from 'yaml';
import { USUAL_STOCK } from '../exercise/usual-stock.ts';
import { minutesAndSeconds } from '../kernel/clock.ts';
import { InputError } from '../kernel/input-error.ts';
import { present } from '../kernel/invariant.ts';
import { text } from '../kernel/text.ts';
import type { Line } from '../network/generate/lines.ts';
import type { NetworkFile } from '../network/network-file.ts';

const SERVICE = { first: 6 * 60, last: '22:00', every: 20 };
/** Minutes between the first trains of two lines, which may share a platform. */
const STAGGER = 3;
const DWELL_SECONDS = 30;
const SUPPLEMENT = 1.1;
/** m/s², up and down alike, and the trains' top speed in km/h. Supervised main line trains brake gently. */
const RUNNING = { ORS: [0.7, 120], ORF: [0.4, 180], SR: [0.4, 180] } as const;
const MOST = { lines: 250, calls: 500, minutes: 999 };

function runningTime(km: number, kmh: number, rate: number): number {
  const top = Math.min(kmh / 3.6, Math.sqrt(rate * km * 1000));
  return ((km * 1000) / top + top / rate) * SUPPLEMENT;
}

/** A service pattern to start from: on each line, a train each way that calls everywhere. */
export function starterPatternText({ name, rulebook = 'ORS', tracks }: NetworkFile, lines: readonly Line[]): string {
  const [rate, topSpeed] = RUNNING[rulebook];
  const usual = present(tracks[0], 'track').speed;
  const services = lines.flatMap(({ name: line, stops }, index) => {
    const names = stops.map(({ station }) => station.name);
    const runs = stops.slice(1).map(({ km }, stop) => {
      const { km: from, speed = usual } = present(stops[stop], 'stop');
      return Math.ceil((runningTime(km - from, Math.min(speed, topSpeed), rate) + DWELL_SECONDS) / 10) * 10;
    });
    const minutes = runs.reduce((sum, run) => sum + run, 0) / 60;
    if (lines.length > MOST.lines || stops.length > MOST.calls || minutes > MOST.minutes)
      throw new InputError(
        text(
          `et driftsmønster rummer højst ${MOST.lines} linjer, hver på ${MOST.calls} stationer og ${MOST.minutes} minutter`,
          `a pattern holds at most ${MOST.lines} lines, each of ${MOST.calls} stations and ${MOST.minutes} minutes`,
        ),
      );
    return [false, true].map((isBack) => {
      const times = isBack ? runs.toReversed() : runs;
      let after = 0;
      return {
        line: line || String(index + 1),
        firstNumber: 10_101 + 200 * index + Number(isBack),
        // Hours and minutes are written as minutes and seconds are.
        first: minutesAndSeconds(SERVICE.first + ((STAGGER * index) % SERVICE.every)).padStart(5, '0'),
        last: SERVICE.last,
        every: SERVICE.every,
        calls: (isBack ? names.toReversed() : names).map((station, stop) => [
          station,
          minutesAndSeconds((after += times[stop - 1] ?? 0)),
        ]),
      };
    });
  });

  const document = new Document({ format: 1, stock: USUAL_STOCK[rulebook], services });
  document.commentBefore = ` A timetable to start from, for ${name}. A call is a station and the minutes after the first departure.`;
  visit(document, { Seq: (_, node, parents) => void (node.flow = isSeq(parents.at(-1))) });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
