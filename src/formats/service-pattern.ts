import { z } from 'zod';
import { SCENARIO_LIMITS, type Timetable } from '../exercise/scenario.ts';
import { idField } from '../kernel/fields.ts';
import { InputError } from '../kernel/input-error.ts';
import type { Trip } from '../signalling/timetable/trip.ts';
import { readDocument } from './document.ts';

const timeOfDay = z
  .string()
  .trim()
  .regex(/^\d\d?[:.][0-5]\d([:.][0-5]\d)?$/, 'expected a time such as "05:30" or "24:10:30"');
const offset = z
  .string()
  .trim()
  .regex(/^\d{1,3}(:[0-5]\d)?$/, 'expected minutes after the first departure, such as "12" or "12:30"');

const patternFile = z.strictObject({
  format: z.literal(1),
  stock: idField,
  services: z
    .array(
      z.strictObject({
        line: idField,
        firstNumber: z.int().min(1),
        first: timeOfDay,
        last: timeOfDay,
        every: z.number().min(1).max(1440),
        calls: z
          .array(z.tuple([idField, offset]))
          .min(2)
          .max(500),
      }),
    )
    .max(500),
});

/** `unit` is the seconds in the first figure; each further figure counts a sixtieth of the one before. */
const secondsIn = (written: string, unit: number): number =>
  written.split(/[:.]/).reduce((sum, figure, index) => sum + (Number(figure) * unit) / 60 ** index, 0);

/** Reads a clock-face timetable. Train numbers rise by two, so each direction keeps to odd or even ones. */
export function readServicePattern(file: string): Timetable {
  const { stock, services } = readDocument(file, patternFile);
  const trips: Trip[] = [];
  services.forEach(({ line, firstNumber, first, last, every, calls }, index) => {
    const where = { file, place: `services[${index}] (${line})` };
    const offsets = calls.map(([station, after]) => ({ station, after: secondsIn(after, 60) }));
    const early = offsets.find(({ after }, call) => after < (offsets[call - 1]?.after ?? 0));
    if (early) throw new InputError(`the time at ${early.station} is before the one at the station before it`, where);
    if (secondsIn(last, 3600) < secondsIn(first, 3600))
      throw new InputError('"last" is before "first"; write a time after midnight as 24:10', where);

    for (
      let start = secondsIn(first, 3600), number = firstNumber;
      start <= secondsIn(last, 3600);
      start += every * 60, number += 2
    ) {
      if (trips.length === SCENARIO_LIMITS.trips)
        throw new InputError(`a timetable holds at most ${SCENARIO_LIMITS.trips} trips`, where);
      trips.push({
        number: String(number),
        line,
        calls: offsets.map(({ station, after }) => ({ station, arrival: start + after, departure: start + after })),
      });
    }
  });
  return { stock, trips };
}
