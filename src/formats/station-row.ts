import { InputError } from '../kernel/input-error.ts';
import { text } from '../kernel/text.ts';
import type { StationFacts } from '../network/generate/lines.ts';
import { LONGEST_ALIAS } from '../network/network-file.ts';
import { decimalCell, figureFrom, idCell, notAFigure, yesOrNoCell } from './csv/cells.ts';
import { NO_VALUE, type CsvRow } from './csv/row.ts';
import { tidyName } from './tidy-name.ts';

const ALIASES = {
  station: ['name', 'navn', 'station name', 'stationsnavn', 'stop', 'stop name', 'stations', 'standsningssted'],
  km: [
    ...['kilometre', 'kilometer', 'kilometres', 'kilometers', 'km.', 'km along', 'kilometrering'],
    ...['position', 'chainage', 'distance', 'distance km', 'position km', 'afstand'],
  ],
  code: ['kode', 'abbreviation', 'forkortelse', 'station code'],
  line: ['linje', 'linie', 'strækning', 'bane', 'corridor', 'branch', 'route'],
  speed: ['hastighed', 'line speed', 'strækningshastighed', 'max speed', 'speed kmh'],
  platform: ['platform length', 'perronlængde', 'perron'],
  aliases: ['alias', 'stop id'],
  turnback: ['vendespor'],
  loops: ['loop', 'overhalingsspor'],
  crossover: ['transversal'],
};
type Column = keyof typeof ALIASES;

export const STATION_COLUMNS = {
  required: ['station', 'km'],
  optional: ['code', 'line', 'speed', 'platform', 'aliases', 'turnback', 'loops', 'crossover'],
  aliases: ALIASES,
} as const;

/** Metres. The shortest holds the longest built-in train. */
export const PLATFORM_LENGTHS = [130, 600] as const;

export interface StationRow {
  readonly station: StationFacts;
  readonly line: string;
  readonly km: number;
  /** The kilometre as the file has it. */
  readonly written: string;
  readonly speed: number | undefined;
  /** Its line in the file. */
  readonly place: number;
  readonly error: CsvRow<Column>['error'];
}

const TOTAL = /^(?:i ?alt|(?:grand )?total|sum):?$/i;

/** `12.4`, `12,4`, `km 12,4`, `12.4 km`, or with the metres after a plus: `12+400`. */
function kmCell(written: string): number {
  const figure = written.replace(/^km\.?\s*|\s*km$/gi, '').replace(/^−/, '-');
  const plain = figure.replace(/^(\d+)\+(\d{3})$/, '$1.$2').replace(',', '.');
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d\d?)?$/i.test(plain)) throw new InputError(notAFigure(written, 'km'));
  if (Math.abs(Number(plain)) > 9000)
    throw new InputError(
      text(
        `"${written}" ligger ud over km 9000; skriv kilometer, ikke meter`,
        `"${written}" is beyond km 9000; write kilometres, not metres`,
      ),
    );
  return Math.round(Number(plain) * 1000) / 1000;
}

const platformCell = figureFrom(...PLATFORM_LENGTHS, (written) => decimalCell(written, 'm'));
const speedCell = figureFrom(10, 400, (written) => decimalCell(written.replace(/km\/t$/i, 'km/h'), 'km/h'));

const wordsUpTo = (most: number) => (written: string) => {
  if (written.length > most)
    throw new InputError(
      text(`det er længere end grænsen på ${most} tegn`, `it is longer than the limit of ${most} characters`),
    );
  return tidyName(written, most) || undefined;
};

function codeCell(written: string): string {
  if (/^[\p{L}\p{N}]{1,12}$/u.test(idCell(written))) return idCell(written);
  throw new InputError(
    text(
      `"${written}" er ikke en kode; skriv op til 12 bogstaver og cifre`,
      `"${written}" is not a code; write up to 12 letters and digits`,
    ),
  );
}

/** Undefined for a row that repeats the header, gives its units or sums up. A row without a line stays on that of the row before. */
export function stationRow(row: CsvRow<Column>, before: StationRow | undefined): StationRow | undefined {
  const isHeading = ['km', ...ALIASES.km].includes(
    row
      .text('km')
      .toLowerCase()
      .replace(/[()[\]]/g, ''),
  );
  const isTotal = row.text('station') === '' ? row.hasCell(TOTAL) : TOTAL.test(row.text('station'));
  if (isHeading || isTotal) return undefined;
  const name = row.optional('station', wordsUpTo(60));
  if (name === undefined) throw row.error('station', NO_VALUE);
  const station = {
    name,
    code: row.optional('code', codeCell),
    aliases: row.optional('aliases', (written) =>
      written.split(/[|;]/).flatMap((alias) => wordsUpTo(LONGEST_ALIAS)(idCell(alias.trim())) ?? []),
    ),
    platformLength: row.optional('platform', platformCell),
    turnback: row.optional('turnback', yesOrNoCell),
    loops: row.optional('loops', yesOrNoCell),
    crossover: row.optional('crossover', yesOrNoCell),
  };
  return {
    station,
    line: row.optional('line', wordsUpTo(60)) ?? before?.line ?? '',
    km: row.required('km', kmCell),
    written: row.text('km'),
    speed: row.optional('speed', speedCell),
    place: row.line,
    error: row.error.bind(row),
  };
}
