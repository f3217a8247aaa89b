import { z } from 'zod';
import { IN_SCENARIO } from '../exercise/lists.ts';
import { SCENARIO_LIMITS, type Timetable } from '../exercise/scenario.ts';
import { fieldMessage, idField } from '../kernel/fields.ts';
import { InputError, rejectAt } from '../kernel/input-error.ts';
import { text, type Text } from '../kernel/text.ts';
import { noStationIn } from '../network/lists.ts';
import type { NetworkFile } from '../network/network-file.ts';
import type { Trip } from '../signalling/timetable/trip.ts';
import { openDocument } from './document.ts';
import { nearest, withGuess } from './document/nearest.ts';
import { fold } from './document/tree.ts';

const timeOfDay = z
  .string()
  .trim()
  .regex(
    /^\d\d?[:.][0-5]\d([:.][0-5]\d)?$/,
    fieldMessage(
      'skal være et klokkeslæt som "05:30" eller "24:10:30"',
      'expected a time such as "05:30" or "24:10:30"',
    ),
  );
const offset = z
  .string()
  .trim()
  .regex(
    /^\d{1,3}(:[0-5]\d)?$/,
    fieldMessage(
      'skal være minutter efter første afgang, som "12" eller "12:30"',
      'expected minutes after the first departure, such as "12" or "12:30"',
    ),
  );

/** One of a list of names, which is given as the list spells it. `aliases` are [alias, name]. */
function nameAmong(
  noSuch: (written: string) => Text,
  names: readonly string[],
  aliases: readonly (readonly [string, string])[] = [],
) {
  const spellings = [...aliases, ...names.map((name) => [name, name] as const)];
  const meanings = new Map([...spellings.map(([written, name]) => [fold(written), name] as const), ...spellings]);
  return idField.transform((written, context) => {
    const name = meanings.get(written) ?? meanings.get(fold(written));
    if (name !== undefined) return name;
    const { da, en } = withGuess(noSuch(written), nearest(written, names));
    context.addIssue({ code: 'custom', message: en, params: { da } });
    return z.NEVER;
  });
}

/** All that a pattern needs of its network. */
interface Stations {
  readonly name: string;
  readonly stations: readonly Pick<NetworkFile['stations'][number], 'name' | 'aliases'>[];
}

const stationOf = ({ name, stations }: Stations) =>
  nameAmong(
    (station) => noStationIn(name, station),
    stations.map((station) => station.name),
    stations.flatMap((station) => station.aliases.map((alias) => [alias, station.name] as const)),
  );

export const patternFile = (network: Stations, stock: readonly string[]) =>
  z.strictObject({
    format: z.literal(1),
    stock: nameAmong((id) => IN_SCENARIO.stock.noSuch(id), stock),
    services: z
      .array(
        z.strictObject({
          line: idField,
          firstNumber: z.int().min(1),
          first: timeOfDay,
          last: timeOfDay,
          every: z.number().min(1).max(1440),
          calls: z
            .array(z.tuple([stationOf(network), offset]))
            .min(2)
            .max(500),
        }),
      )
      .max(500),
  });

/** `unit` is the seconds in the first figure; each further figure counts a sixtieth of the one before. */
const secondsIn = (written: string, unit: number): number =>
  written.split(/[:.]/).reduce((sum, figure, index) => sum + (Number(figure) * unit) / 60 ** index, 0);

export type Pattern = z.output<ReturnType<typeof patternFile>>;

/** Reads a clock-face timetable. */
export function readServicePattern(file: string, network: NetworkFile, stockIds: readonly string[]): Timetable {
  const document = openDocument(file);
  const pattern = document.read(patternFile(network, stockIds));
  return document.placing(pattern, () => timetableOf(pattern));
}

const serviceAt = (index: number, line: string) => ({
  path: ['services', index],
  place: `services[${index}] (${line})`,
});

/** A few lines can stand for millions of calls, so they are counted before any is made. */
function checkSize(services: Pattern['services']): void {
  const counts = { trips: 0, calls: 0 };
  services.forEach(({ line, first, last, every, calls }, index) => {
    const trips = Math.max(0, Math.floor((secondsIn(last, 3600) - secondsIn(first, 3600)) / (every * 60)) + 1);
    counts.trips += trips;
    counts.calls += trips * calls.length;
    for (const [what, da] of [
      ['trips', 'ture'],
      ['calls', 'standsninger'],
    ] as const) {
      const most = SCENARIO_LIMITS[what];
      if (counts[what] > most)
        rejectAt(
          { ...serviceAt(index, line), isOfTheWhole: true },
          text(`en køreplan rummer højst ${most} ${da}`, `a timetable holds at most ${most} ${what}`),
        );
    }
  });
}

/** A pattern's trips. Train numbers rise by two, so each direction keeps to odd or even ones. */
export function timetableOf({ stock, services }: Pattern): Timetable {
  checkSize(services);
  const trips: Trip[] = [];
  const numberedBy = new Map<number, string>();
  services.forEach(({ line, firstNumber, first, last, every, calls }, index) => {
    const where = serviceAt(index, line);
    const offsets = calls.map(([station, after]) => ({ station, after: secondsIn(after, 60) }));
    const early = offsets.find(({ after }, call) => after < (offsets[call - 1]?.after ?? 0));
    if (early)
      throw new InputError(
        text(
          `tiden i ${early.station} ligger før tiden ved stationen før`,
          `the time at ${early.station} is before the one at the station before it`,
        ),
        where,
      );
    const repeated = offsets.find(({ station }, call) => station === offsets[call - 1]?.station);
    if (repeated)
      throw new InputError(
        text(`den standser i ${repeated.station} to gange i træk`, `it calls at ${repeated.station} twice in a row`),
        where,
      );
    if (secondsIn(last, 3600) < secondsIn(first, 3600))
      throw new InputError(
        text(
          '"last" ligger før "first"; skriv en tid efter midnat som 24:10',
          '"last" is before "first"; write a time after midnight as 24:10',
        ),
        where,
      );

    for (
      let start = secondsIn(first, 3600), number = firstNumber;
      start <= secondsIn(last, 3600);
      start += every * 60, number += 2
    ) {
      const other = numberedBy.get(number);
      if (other)
        throw new InputError(
          text(
            `${other} har også et tog ${number}; numrene stiger med to fra "firstNumber"`,
            `${other} also has a train ${number}; numbers rise by two from "firstNumber"`,
          ),
          where,
        );
      numberedBy.set(number, where.place);
      trips.push({
        number: String(number),
        line,
        calls: offsets.map(({ station, after }) => ({ station, arrival: start + after, departure: start + after })),
      });
    }
  });
  return { stock, trips };
}
