import { grouped } from '../kernel/grouped.ts';
import { InputError } from '../kernel/input-error.ts';
import { present } from '../kernel/invariant.ts';
import { hasMoreThan, largerThan } from '../kernel/listing.ts';
import { text, type Text } from '../kernel/text.ts';
import { GENERATOR_LIMITS } from '../network/generate/limits.ts';
import type { Line, StationFacts } from '../network/generate/lines.ts';
import type { ByteSource } from './byte-source.ts';
import { readCsv } from './csv.ts';
import { unclearMark } from './csv/cells.ts';
import { STATION_COLUMNS, stationRow, type StationRow } from './station-row.ts';

export const STATION_LIST_LIMITS = { bytes: 2_000_000, lines: 20_000, kmBetween: 500 } as const;

const keyOf = (name: string) => name.toLowerCase();

/** Reads a table of stations and kilometres. A station that is named on several lines is where they meet. */
export async function readStationList(source: ByteSource): Promise<{ lines: Line[]; notes: Text[] }> {
  const { file } = source;
  if (source.size > STATION_LIST_LIMITS.bytes) throw new InputError(largerThan(STATION_LIST_LIMITS.bytes), { file });
  const rows: StationRow[] = [];
  await readCsv({ file, chunks: source.chunks(), mostLines: STATION_LIST_LIMITS.lines }, STATION_COLUMNS, (row) => {
    const read = stationRow(row, rows.at(-1));
    if (read && rows.push(read) > 2 * GENERATOR_LIMITS.stations)
      throw row.error(
        'station',
        hasMoreThan(GENERATOR_LIMITS.stations, 'stationer', 'station', text('listen har', 'the list has')),
      );
  });
  if (rows.length < 2)
    throw new InputError(text('den skal have mindst to stationer', 'it must list at least two stations'), {
      file,
      isOfTheWhole: true,
    });
  checkMarks(rows);

  const stationOf = stationsIn(rows);
  const notes: Text[] = [];
  const lines = [...grouped(rows, ({ line }) => keyOf(line)).values()].map((listed): Line => {
    const { line: name, error } = present(listed[0], 'row');
    if (listed.length < 2)
      throw error(
        'line',
        text(
          `strækningen "${name}" har kun denne station, og den skal have to`,
          `line "${name}" has only this station; a line needs two`,
        ),
        { isOfTheWhole: true },
      );
    const sorted = inOrder(listed);
    const isFalling = sorted.every((row, index) => row === listed.at(-1 - index));
    if (!isFalling && sorted.some((row, index) => row !== listed[index])) {
      const [da, en] = name ? [` på ${name}`, ` on ${name}`] : ['', ''];
      notes.push(
        text(`Stationerne${da} er sat i kilometerorden.`, `The stations${en} were put in order of kilometres.`),
      );
    }
    // A speed holds from its row to the next one in the file.
    const speedFrom = (index: number) => sorted[isFalling ? index + 1 : index]?.speed;
    const stops = sorted.map((row, index) => ({ station: stationOf(row), km: row.km, speed: speedFrom(index) }));
    return { name, mode: 'railway', stops, runs: [] };
  });
  return { lines, notes };
}

function inOrder(listed: readonly StationRow[]): StationRow[] {
  const sorted = listed.toSorted((a, b) => a.km - b.km);
  sorted.forEach(({ station: { name }, km, error }, index) => {
    const before = sorted[index - 1];
    if (!before) return;
    const other = text(
      `${before.station.name} (linje ${before.place})`,
      `${before.station.name} (line ${before.place})`,
    );
    if (km === before.km)
      throw error(
        'km',
        text(
          `${other.da} ligger også i km ${km}; en sidebane kræver en kolonne "strækning"`,
          `${other.en} is also at km ${km}; a branch needs a column "line"`,
        ),
      );
    if (keyOf(name) === keyOf(before.station.name))
      throw error('station', text(`den kommer lige efter ${other.da}`, `it comes right after ${other.en}`));
    if (km - before.km > STATION_LIST_LIMITS.kmBetween)
      throw error(
        'km',
        text(
          `den ligger over ${STATION_LIST_LIMITS.kmBetween} km fra ${other.da}; skriv kilometer, ikke meter`,
          `it is over ${STATION_LIST_LIMITS.kmBetween} km from ${other.en}; write kilometres, not metres`,
        ),
      );
  });
  const twice = sorted.find(
    ({ station }, index) =>
      // A circle ends where it began.
      sorted.findIndex((row) => keyOf(row.station.name) === keyOf(station.name)) <
      (index === sorted.length - 1 ? 0 : index),
  );
  if (twice)
    throw twice.error(
      'station',
      text(
        `${twice.station.name} er allerede på denne strækning; en sidebane kræver en kolonne "strækning"`,
        `${twice.station.name} is on this line already; a branch needs a column "line"`,
      ),
    );
  return sorted;
}

/** `1.200` is a kilometre with its metres, unless the other rows show that the mark parts thousands. */
function checkMarks(rows: readonly StationRow[]): void {
  const marked = rows.filter(({ written }) => /[.,]/.test(written));
  const [first] = marked;
  const mayBeThousands = marked.every(({ written }) => /^[1-9]\d{0,2}[.,]\d{3}$/.test(written));
  if (first && mayBeThousands && rows.some((row) => !marked.includes(row) && row.km >= 100))
    throw first.error('km', unclearMark(first.written));
}

/** What the rows that name a station say of it. The first to say a thing decides it. */
function stationsIn(rows: readonly StationRow[]): (row: StationRow) => StationFacts {
  const byName = new Map<string, StationFacts>();
  const byCode = new Map<string, string>();
  for (const { station, error } of rows) {
    const key = keyOf(station.name);
    const known = Object.entries(byName.get(key) ?? {}).filter(([, value]) => value !== undefined);
    const merged = { ...station, ...Object.fromEntries(known) };
    byName.set(key, merged);
    if (merged.code === undefined) continue;
    const owner = byCode.get(merged.code) ?? merged.name;
    if (owner !== merged.name)
      throw error(
        'code',
        text(`"${merged.code}" er allerede koden for ${owner}`, `"${merged.code}" is already the code of ${owner}`),
      );
    byCode.set(merged.code, owner);
  }
  return ({ station }) => present(byName.get(keyOf(station.name)), 'station');
}
