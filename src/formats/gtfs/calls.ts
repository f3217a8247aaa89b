import { InputError } from '../../kernel/input-error.ts';
import { text, type Text } from '../../kernel/text.ts';
import type { Call } from '../../signalling/timetable/trip.ts';
import type { StopTime } from './stop-times.ts';
import type { Stop } from './stops.ts';

const DAY_SECONDS = 86_400;

const errorAt = (row: StopTime, tripId: string, cause: Text) =>
  new InputError(cause, { line: row.line, place: text(`tur ${tripId}`, `trip ${tripId}`) });

/** A trip's rows in running order, without the stops that it only passes. */
export function inRunningOrder(rows: readonly StopTime[], tripId: string): StopTime[] {
  const sorted = rows.toSorted((a, b) => a.sequence - b.sequence);
  const repeated = sorted.find((row, index) => row.sequence === sorted[index - 1]?.sequence);
  if (repeated)
    throw errorAt(
      repeated,
      tripId,
      text(`stop_sequence ${repeated.sequence} står der to gange`, `stop_sequence ${repeated.sequence} is given twice`),
    );
  return sorted.filter((row, index) => !row.passes || index === 0 || index === sorted.length - 1);
}

/** How far along each untimed stop lies, from 0 to 1: by distance where the feed gives it, else evenly. */
function shares(from: StopTime, between: readonly StopTime[], to: StopTime): number[] {
  const along = ({ distance = NaN }: StopTime) => distance - (from.distance ?? NaN);
  const byDistance = between.map((row) => along(row) / along(to));
  const usable = byDistance.every((share, index) => share >= (byDistance[index - 1] ?? 0) && share <= 1);
  return usable ? byDistance : between.map((_, index) => (index + 1) / (between.length + 1));
}

/** The calls of rows in running order. `wrapped` tells that the times started again from 00:00 on the way. */
export function callsOf(
  rows: readonly StopTime[],
  tripId: string,
  stationOf: (stop: Stop) => string,
): { calls: Call[]; wrapped: boolean } {
  const calls: Call[] = [];
  let [clock, shift] = [0, 0];
  const advance = (row: StopTime, time: number) => {
    // GTFS counts on past 24:00, but a spreadsheet does not.
    if (shift === 0 && clock - time > DAY_SECONDS / 2) shift = DAY_SECONDS;
    if (time + shift < clock)
      throw errorAt(
        row,
        tripId,
        text(
          `tiden i ${row.stop.name} ligger før den foregående`,
          `the time at ${row.stop.name} is earlier than the one before it`,
        ),
      );
    return (clock = time + shift);
  };
  const call = ({ stop }: StopTime, arrival: number, departure: number) => {
    const station = stationOf(stop);
    // Two platforms of one station, one after the other, are one call.
    const earlier = calls.at(-1)?.station === station ? calls.pop() : undefined;
    calls.push({ station, arrival: earlier?.arrival ?? arrival, departure });
  };

  let timed: StopTime | undefined;
  let untimed: StopTime[] = [];
  for (const row of rows) {
    if (row.arrival === undefined || row.departure === undefined) {
      if (!timed || row === rows.at(-1))
        throw errorAt(
          row,
          tripId,
          text('en turs første og sidste stop skal have en tid', "a trip's first and last stop must have a time"),
        ).with({ lacks: { lists: ['stop_times'], name: tripId } });
      untimed.push(row);
      continue;
    }
    const left = clock;
    const arrival = advance(row, row.arrival);
    const along = timed ? shares(timed, untimed, row) : [];
    for (const [index, each] of untimed.entries()) {
      const time = Math.round(left + (arrival - left) * (along[index] ?? 0));
      call(each, time, time);
    }
    // Some feeds write 00:00:00 for the departure that a last stop does not have.
    const hasNoDeparture = row === rows.at(-1) && row.departure === 0;
    call(row, arrival, hasNoDeparture ? arrival : advance(row, row.departure));
    [timed, untimed] = [row, []];
  }
  return { calls, wrapped: shift > 0 };
}

/** The same calls, leaving the first station at `start`. */
export function startingAt(calls: readonly Call[], start: number): Call[] {
  const shift = start - (calls[0]?.departure ?? 0);
  return calls.map(({ station, arrival, departure }) => ({
    station,
    arrival: Math.max(0, arrival + shift),
    departure: departure + shift,
  }));
}
