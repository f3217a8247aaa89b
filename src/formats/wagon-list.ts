import { InputError } from '../kernel/input-error.ts';
import { present } from '../kernel/invariant.ts';
import { text } from '../kernel/text.ts';
import { toThousandths } from '../planning/answer.ts';
import { brakeVehicle, MOST_VEHICLE_ROWS, type BrakeVehicle } from '../planning/brakes-plan.ts';
import { readPlan, type Fault } from '../planning/faults.ts';
import { readCsv, type CsvSource } from './csv.ts';
import { countCell, decimalCell, yesOrNoCell } from './csv/cells.ts';
import type { CsvRow } from './csv/row.ts';

/** The headers that each column goes by, the Danish ones too. A unit in brackets is ignored. */
export const ALIASES = {
  weight: ['vægt', 'vaegt', 'totalvægt', 'bruttovægt', 'gross weight'],
  brakeWeight: ['bremsevægt', 'bremsevaegt', 'braked weight'],
  length: ['længde', 'laengde'],
  brake: ['bremse', 'bremseindstilling', 'bremsestilling', 'bremseart', 'brake setting'],
  traction: ['trækkraft', 'traekkraft', 'trækkraftenhed', 'lokomotiv', 'locomotive'],
  fitted: ['udstyret med', 'fitted with'],
  count: ['antal', 'antal vogne', 'stk', 'stk.', 'quantity', 'qty', 'number of wagons'],
  name: ['vogn', 'køretøj', 'wagon', 'vehicle'],
};
const COLUMNS = {
  required: ['weight', 'brakeWeight', 'length', 'brake'],
  optional: ['traction', 'fitted', 'count', 'name'],
  aliases: ALIASES,
} as const;
type Row = CsvRow<keyof typeof ALIASES>;

/** What every kind of wagon list has. */
type Figures = Pick<CsvRow<'weight' | 'brakeWeight' | 'length' | 'brake'>, 'text' | 'hasCell' | 'error'>;
type Weighed = Pick<BrakeVehicle, 'weight' | 'count' | 'traction'>;

const weightOf = (vehicles: readonly Weighed[]): number =>
  toThousandths(vehicles.reduce((sum, { weight, count = 1 }) => sum + weight * count, 0));

export const TOTALS = /^(i alt|ialt|(grand )?total[st]?|sum)\b/i;
const UNIT = /^[([]?(t|tons?|m|meter|metres|-)[)\]]?$/i;
/** Tonnes by which a total may have been rounded. */
const ROUNDING = 1;

export const tonnes = (written: string) => decimalCell(written, 't');
const setting = (written: string) => written.toUpperCase();

function vehicleIn(row: Row): BrakeVehicle {
  const { plan, faults } = readPlan(brakeVehicle, {
    weight: row.required('weight', tonnes),
    brakeWeight: row.required('brakeWeight', tonnes),
    length: row.required('length', (written) => decimalCell(written, 'm')),
    brake: row.required('brake', setting),
    traction: row.optional('traction', (written) => yesOrNoCell(written.replace(/\.$/, ''))),
    fitted: row.optional('fitted', setting),
    count: row.optional('count', countCell),
    name: row.optional('name', (written) => written.slice(0, 60)),
  });
  if (plan) return plan;
  throw refusedRow(row, faults);
}

export function refusedRow(row: Figures, [fault]: readonly Fault[]): InputError {
  const { text: cause, field } = present(fault, 'fault in a refused row');
  return row.error(undefined, cause).with({ place: field });
}

/** A row that only looks like a total, or a count in a column that is not read, must not shorten the train unseen. */
export function addsUp(row: Figures, vehicles: readonly Weighed[]): boolean {
  const written = row.text('weight').replace(/\s|t$/gi, '');
  if (written === '' || written.startsWith('=')) return true;
  // A total may well pass a thousand, so its mark is tried both ways.
  const readings = [written.replace(/[.,](?=\d{3}(\D|$))/, ''), written].map((each) => Number(each.replace(',', '.')));
  const sums = [vehicles, vehicles.filter(({ traction }) => !traction)].flatMap((some) => [
    weightOf(some),
    some.reduce((sum, { weight }) => sum + weight, 0),
  ]);
  return sums.some((sum) => readings.some((reading) => Math.abs(sum - reading) < ROUNDING));
}

export function wrongTotal(row: Figures, vehicles: readonly Weighed[]): InputError {
  const sum = weightOf(vehicles);
  const cause = text(
    `summen passer ikke med rækkerne ovenover, som vejer ${String(sum).replace('.', ',')} t`,
    `the total does not match the rows above it, which weigh ${sum} t`,
  );
  return row.error('weight', cause, { isOfTheWhole: true });
}

export const tooManyRows = (row: Figures): InputError =>
  row.error(
    undefined,
    text(
      `en vognliste må højst have ${MOST_VEHICLE_ROWS} rækker`,
      `a wagon list may have ${MOST_VEHICLE_ROWS} rows at most`,
    ),
  );

export const noVehicles = (file: string): InputError =>
  new InputError(text('listen har ingen køretøjer', 'it lists no vehicles'), { file, isOfTheWhole: true });

/** A second header row with the units, or the end of a fence around a list pasted from a chat. */
export function isDecoration(row: Figures, isFirst: boolean): boolean {
  const figures = [row.text('weight'), row.text('brakeWeight'), row.text('length')];
  if (figures.every((cell) => cell === '' || cell === '```')) return row.hasCell(/^```$/);
  return isFirst && figures.every((cell) => cell === '' || UNIT.test(cell)) && /^\W*$/.test(row.text('brake'));
}

/** Reads a wagon list as a spreadsheet saves it, from the front of the train to its rear. */
export async function readWagonList(source: CsvSource): Promise<{ vehicles: BrakeVehicle[] }> {
  const { file } = source;
  const vehicles: BrakeVehicle[] = [];

  await readCsv(source, COLUMNS, (row) => {
    if (isDecoration(row, vehicles.length === 0)) return;
    if (row.text('brake') === '' && row.hasCell(TOTALS)) {
      if (addsUp(row, vehicles)) return;
      throw wrongTotal(row, vehicles);
    }
    if (vehicles.length === MOST_VEHICLE_ROWS) throw tooManyRows(row);
    vehicles.push(vehicleIn(row));
  });
  if (vehicles.length === 0) throw noVehicles(file);
  return { vehicles };
}
