import { text } from '../kernel/text.ts';
import { brakeVehicle, figuresOf, MOST_VEHICLE_ROWS } from '../planning/brakes-plan.ts';
import { readPlan } from '../planning/faults.ts';
import { notALabel, type PassageTrain } from '../planning/passage-plan.ts';
import { ridLabelsIn } from '../world/rid.ts';
import { readCsv, type CsvSource } from './csv.ts';
import { countCell, figureFrom } from './csv/cells.ts';
import type { CsvRow } from './csv/row.ts';
import {
  addsUp,
  ALIASES,
  isDecoration,
  noVehicles,
  refusedRow,
  tonnes,
  tooManyRows,
  TOTALS,
  wrongTotal,
} from './wagon-list.ts';

const COLUMNS = {
  // A list with no column for labels says nothing of dangerous goods, which is not to say that there are none.
  required: ['weight', 'rid'],
  optional: ['brakeWeight', 'length', 'brake', 'count', 'un'],
  aliases: {
    ...ALIASES,
    rid: [
      'fareseddel',
      'faresedler',
      'rid-fareseddel',
      'rid-faresedler',
      'rid-klasse',
      'fareklasse',
      'klasse',
      'rid label',
      'rid labels',
      'rid class',
      'label',
      'labels',
      'class',
      'danger label',
    ],
    un: ['un-nummer', 'un-nr', 'un-nr.', 'un number', 'un no', 'un no.'],
  },
} as const;

export const FREIGHT_ALIASES = COLUMNS.aliases;

type Row = CsvRow<(typeof COLUMNS)['required' | 'optional'][number]>;

function labelsIn(row: Row): string[] {
  const labels = ridLabelsIn(row.text('rid'));
  if (!labels) throw row.error('rid', notALabel(row.text('rid')));
  if (labels.length === 0 && /[1-9]/.test(row.text('un')))
    throw row.error(
      'rid',
      text('vognen har et UN-nummer, men ingen fareseddel', 'the wagon has a UN number, but no label'),
    );
  return labels;
}

/** Reads a freight train from its wagon list: its RID labels and, if it has brake weights, its brake percentage. */
export async function readFreightList(source: CsvSource): Promise<{ train: PassageTrain }> {
  const { file } = source;
  const labels = new Set<string>();
  const wagons: { weight: number; brakeWeight: number | undefined; count: number | undefined; row: Row }[] = [];
  await readCsv(source, COLUMNS, (row) => {
    // A row with a label is a wagon, whatever else it looks like.
    if (isDecoration(row, wagons.length === 0) && !/\d/.test(row.text('rid'))) return;
    for (const label of labelsIn(row)) labels.add(label);
    if (row.hasCell(TOTALS) && row.text('brake') === '') {
      if (addsUp(row, wagons)) return;
      throw wrongTotal(row, wagons);
    }
    if (wagons.length === MOST_VEHICLE_ROWS) throw tooManyRows(row);
    wagons.push({
      weight: row.required('weight', figureFrom(1, 500, tonnes)),
      brakeWeight: row.optional('brakeWeight', figureFrom(0, 1000, tonnes)),
      count: row.optional('count', figureFrom(1, 200, countCell)),
      row,
    });
  });
  if (wagons.length === 0) throw noVehicles(file);
  const train: PassageTrain = { kind: 'freight', wagonList: true, ridLabels: [...labels] };
  if (wagons.every(({ brakeWeight }) => brakeWeight === undefined)) return { train };
  const vehicles = wagons.map(({ weight, brakeWeight, count, row }) => {
    const { plan, faults } = readPlan(brakeVehicle, { weight, brakeWeight, count, length: 1, brake: 'P' });
    if (plan) return plan;
    throw refusedRow(row, faults);
  });
  return { train: { ...train, brakePercent: figuresOf(vehicles).brakePercent } };
}
