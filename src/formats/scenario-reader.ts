import { join } from 'node:path';
import { z } from 'zod';
import { scenarioFile, type Scenario, type ScenarioFile, type Timetable } from '../exercise/scenario.ts';
import { dateOf, parseLocalTime } from '../kernel/clock.ts';
import { fieldOf, spotAt } from '../kernel/entries.ts';
import { inFile, InputError, rejectAt } from '../kernel/input-error.ts';
import { present } from '../kernel/invariant.ts';
import { standsTwice } from '../kernel/listing.ts';
import type { Text } from '../kernel/text.ts';
import { networkFile, type NetworkFile } from '../network/network-file.ts';
import { stockEntry, type StockEntry } from '../world/stock.ts';
import { builtInNames, CONTENT, findFile } from './built-in.ts';
import { openDocument, readDocument } from './document.ts';
import { readGtfsTimetable } from './gtfs/timetable.ts';
import { serviceDay, type Ground } from './service-day.ts';
import { readServicePattern } from './service-pattern.ts';
import { checkNetwork, checkNetworkInPlace, checkTraffic } from './workload.ts';

/** Hears of anything that was left out or made up on the way in. */
export type Notify = (note: string) => void;

/** Notepad adds `.txt` to a name that it does not know. */
export const PATTERN_FILE = /\.(ya?ml|json)(\.txt)?$/i;

export const stockFile = z.strictObject({ format: z.literal(1), stock: z.array(stockEntry) });
export const builtInStock = (): StockEntry[] => readDocument(join(CONTENT, 'stock.yaml'), stockFile).stock;

/** A scenario's own stock, and then the built-in stock that it does not replace. */
export function withBuiltInStock(own: readonly StockEntry[], file: string): StockEntry[] {
  const ids = own.map(({ id }) => id);
  const twice = own.find(({ id }, index) => ids.indexOf(id) < index);
  if (twice) rejectAt({ file, ...fieldOf(spotAt('stock'), twice) }, standsTwice(twice.id));
  return [...own, ...builtInStock().filter(({ id }) => !ids.includes(id))];
}

export function readNetwork(name: string, namedIn?: string): NetworkFile {
  const document = openDocument(findFile('network', name, namedIn));
  const network = document.read(networkFile);
  document.placing(network, () => checkNetwork(network));
  return network;
}

export async function readTimetable(
  name: string,
  date: string,
  { network, stock }: Ground,
  notify: (note: Text) => void,
  namedIn?: string,
): Promise<Timetable> {
  const path = findFile('timetable', name, namedIn);
  const stockIds = stock.map(({ id }) => id);
  if (PATTERN_FILE.test(path)) return readServicePattern(path, network, stockIds);
  const { timetable, notes } = await readGtfsTimetable(path, date, network);
  notes.forEach((note) => notify(note));
  return timetable;
}

export interface ScenarioSource {
  readonly file: string;
  readonly scenario: Scenario;
  /** Runs the scenario's set-up, and gives a fault in it the file and the line. */
  readonly placing: <T>(setUp: () => T) => T;
}

/** For a scenario that no file spells out. */
export const withoutLines = (file: string, scenario: Scenario): ScenarioSource => ({
  file,
  scenario,
  placing: (setUp) => inFile(file, setUp),
});

/** Reads a scenario file or a built-in exercise, with the network and timetable that it names. */
export async function readScenario(name: string, notify: Notify = () => undefined): Promise<ScenarioSource> {
  const file = findFile('exercise', name);
  const document = openDocument(file);
  const written = document.read(scenarioFile);
  try {
    const scenario = await completeScenario(written, file, notify);
    return { file, scenario, placing: (setUp) => document.placing(written, setUp) };
  } catch (error) {
    throw document.placed(error, written);
  }
}

/** Reads in the network, stock and timetable that a scenario names, from the folder of its file. */
export async function completeScenario(written: ScenarioFile, file: string, notify: Notify): Promise<Scenario> {
  const { network: namedNetwork, timetable: namedTimetable, ...rest } = written;
  const network = typeof namedNetwork === 'string' ? readNetwork(namedNetwork, file) : namedNetwork;
  const stock = withBuiltInStock(rest.stock, file);
  const date = dateOf(present(parseLocalTime(rest.start), 'start'));
  const timetable =
    typeof namedTimetable === 'string'
      ? await readTimetable(namedTimetable, date, { network, stock }, ({ en }) => notify(en), file)
      : namedTimetable;
  if (typeof namedNetwork !== 'string') inFile(file, () => checkNetworkInPlace(network));
  if (timetable) inFile(file, () => checkTraffic(network, timetable));
  const late = rest.script.findIndex(({ at }) => at > rest.duration);
  if (late >= 0) notify(`${file}: script[${late}] comes after the end, at ${rest.duration} s, and is not played.`);
  return { ...rest, network, timetable, stock };
}

/** A scenario that runs one whole service day of a timetable. */
export async function readServiceDay(
  networkName: string,
  timetableName: string,
  date: string,
  notify: Notify,
): Promise<Scenario> {
  const midnight = /^\d{4}-\d\d-\d\d$/.test(date) ? parseLocalTime(date) : undefined;
  if (midnight === undefined) throw new InputError(`"${date}" is not a date such as 2023-08-23`, { place: '--date' });
  const network = readNetwork(networkName);
  if (timetableName === networkName && !builtInNames('timetable').includes(networkName.toLowerCase()))
    throw new InputError(`network ${network.name} has no timetable of its own; name one`, { place: '--timetable' });
  const stock = builtInStock();
  const timetable = await readTimetable(timetableName, date, { network, stock }, ({ en }) => notify(en));
  inFile(timetableName, () => checkTraffic(network, timetable));
  return serviceDay({ network, stock }, timetable, midnight, timetableName);
}
