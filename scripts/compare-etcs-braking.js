// Compares the braking curves with cases from the ERA braking curves tool: `node scripts/compare-etcs-braking.js FOLDER`.
// A case is NAME.inputs.json with NAME.curves.csv. Exits with 1 if a curve is off by more than both 1 % and 1 m,
// and with 2 if a case cannot be read.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { importSource } from './import-source.js';

const INPUTS = '.inputs.json';
/** An inputs file does not say which of the tool's boxes were ticked. They are taken as clear unless that fails. */
const TICKED = [
  ['reducedAdhesion'],
  ['brakeInhibition'],
  ['reducedAdhesion', 'brakeInhibition'],
  ['reducedAdhesion', 'trackBrake'],
  ['reducedAdhesion', 'brakeInhibition', 'trackBrake'],
];

const { COLUMNS, deviations, readToolCase } = await importSource(
  'signalling/etcs/braking/era-tool/case.ts',
  'signalling/etcs/braking/era-tool/compare.ts',
);

function readRows(file) {
  return parse(readFileSync(file), { columns: true, bom: true, trim: true, skip_empty_lines: true }).map((row) => {
    const filled = ['speed_kmh', ...Object.keys(COLUMNS).filter((column) => row[column])];
    const bad = filled.find((column) => !row[column] || !Number.isFinite(Number(row[column])));
    if (bad) throw new Error(`${file}: ${bad} needs a number, and has "${row[bad] ?? ''}"`);
    return Object.fromEntries(filled.map((column) => [column, Number(row[column])]));
  });
}

const agrees = (curves) => curves.every(({ used }) => used <= 1);

function compare(json, rows) {
  const clear = deviations(readToolCase(json), rows);
  for (const ticked of agrees(clear) ? [] : TICKED) {
    try {
      const curves = deviations(readToolCase(json, Object.fromEntries(ticked.map((name) => [name, true]))), rows);
      if (agrees(curves)) return { curves, ticked };
    } catch (error) {
      // A box whose cells are blank was not ticked.
      if (error.name !== 'InputError') throw error;
    }
  }
  return { curves: clear };
}

function describe({ column, points, speed, expected, metres, used }) {
  const name = column.replace('_m', '').padEnd(10);
  if (points === 0) return `  ${name} has no figures to compare  FAILS`;
  const worst = `worst ${metres.toFixed(3).padStart(7)} m of ${expected.toFixed(1).padStart(6)} m at ${speed} km/h`;
  const share = `${(100 * used).toFixed(1)} % of the tolerance`;
  return `  ${name} ${String(points).padStart(3)} speeds, ${worst}, ${share}${used > 1 ? '  FAILS' : ''}`;
}

function fail(message) {
  console.error(message);
  process.exitCode = 2;
}

function casesIn(folder) {
  try {
    const names = readdirSync(folder).filter((file) => file.endsWith(INPUTS));
    if (names.length === 0) fail(`${folder}: no *${INPUTS} files`);
    return names.map((file) => file.slice(0, -INPUTS.length)).sort();
  } catch (error) {
    fail(folder ? error.message : 'Usage: node scripts/compare-etcs-braking.js FOLDER');
    return [];
  }
}

const folder = process.argv[2];
for (const name of casesIn(folder)) {
  try {
    const json = JSON.parse(readFileSync(join(folder, name + INPUTS), 'utf8').replace(/^\uFEFF/, ''));
    const { curves, ticked } = compare(json, readRows(join(folder, `${name}.curves.csv`)));
    console.log(ticked ? `${name}, which agrees only with ${ticked.join(' and ')} switched on` : name);
    for (const curve of curves) console.log(describe(curve));
    if (!agrees(curves)) process.exitCode ||= 1;
  } catch (error) {
    fail(`${name}: ${error.message}`);
  }
}
