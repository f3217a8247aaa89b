import { z } from 'zod';
import { SCENARIO_LIMITS, type Timetable } from '../exercise/scenario.ts';
import { idField } from '../kernel/fields.ts';
import { InputError } from '../kernel/input-error.ts';
import type { NetworkFile } from '../network/network-file.ts';
import type { Trip } from '../signalling/timetable/trip.ts';
import { readDocument } from './document.ts';
import { nearest } from './document/nearest.ts';
import { fold } from './document/tree.ts';

const timeOfDay = z
  .string()
  .trim()
  .regex(/^\d\d?[:.][0-5]\d([:.][0-5]\d)?$/, 'expected a time such as "05:30" or "24:10:30"');
const offset = z
  .string()
  .trim()
  .regex(/^\d{1,3}(:[0-5]\d)?$/, 'expected minutes after the first departure, such as "12" or "12:30"');

/** One of a list of names, which is given as the list spells it. `aliases` are [alias, name]. */
function nameAmong(what: string, names: readonly string[], aliases: readonly (readonly [string, string])[] = []) {
  const spellings = [...aliases, ...names.map((name) => [name, name] as const)];
  const meanings = new Map([...spellings.map(([written, name]) => [fold(written), name] as const), ...spellings]);
  return idField.transform((written, context) => {
    const name = meanings.get(written) ?? meanings.get(fold(written));
    if (name !== undefined) return name;
    const guess = nearest(written, names);
    context.addIssue(`${what} "${written}"${guess ? `; did you mean "${guess}"?` : ''}`);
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
    `network ${name} has no station`,
    stations.map((station) => station.name),
    stations.flatMap((station) => station.aliases.map((alias) => [alias, station.name] as const)),
  );

export const patternFile = (network: Stations, stock: readonly string[]) =>
  z.strictObject({
    format: z.literal(1),
    stock: nameAmong('there is no stock', stock),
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
export const readServicePattern = (file: string, network: NetworkFile, stockIds: readonly string[]): Timetable =>
  timetableOf(readDocument(file, patternFile(network, stockIds)), file);

/** A few lines can stand for millions of calls, so they are counted before any is made. */
function checkSize(services: Pattern['services'], file: string): void {
  const counts = { trips: 0, calls: 0 };
  services.forEach(({ line, first, last, every, calls }, index) => {
    const trips = Math.max(0, Math.floor((secondsIn(last, 3600) - secondsIn(first, 3600)) / (every * 60)) + 1);
    counts.trips += trips;
    counts.calls += trips * calls.length;
    for (const what of ['trips', 'calls'] as const)
      if (counts[what] > SCENARIO_LIMITS[what])
        throw new InputError(`a timetable holds at most ${SCENARIO_LIMITS[what]} ${what}`, {
          file,
          place: `services[${index}] (${line})`,
        });
  });
}

/** A pattern's trips. Train numbers rise by two, so each direction keeps to odd or even ones. */
export function timetableOf({ stock, services }: Pattern, file: string): Timetable {
  checkSize(services, file);
  const trips: Trip[] = [];
  const numberedBy = new Map<number, string>();
  services.forEach(({ line, firstNumber, first, last, every, calls }, index) => {
    const where = { file, place: `services[${index}] (${line})` };
    const offsets = calls.map(([station, after]) => ({ station, after: secondsIn(after, 60) }));
    const early = offsets.find(({ after }, call) => after < (offsets[call - 1]?.after ?? 0));
    if (early) throw new InputError(`the time at ${early.station} is before the one at the station before it`, where);
    const repeated = offsets.find(({ station }, call) => station === offsets[call - 1]?.station);
    if (repeated) throw new InputError(`it calls at ${repeated.station} twice in a row`, where);
    if (secondsIn(last, 3600) < secondsIn(first, 3600))
      throw new InputError('"last" is before "first"; write a time after midnight as 24:10', where);

    for (
      let start = secondsIn(first, 3600), number = firstNumber;
      start <= secondsIn(last, 3600);
      start += every * 60, number += 2
    ) {
      const other = numberedBy.get(number);
      if (other)
        throw new InputError(`${other} also has a train ${number}; numbers rise by two from "firstNumber"`, where);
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
