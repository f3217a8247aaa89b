import { join } from 'node:path';
import { z } from 'zod';
import {
  SCENARIO_LIMITS,
  scenarioFile,
  type Scenario,
  type ScenarioFile,
  type Timetable,
} from '../exercise/scenario.ts';
import { dateOf, formatLocalTime, parseLocalTime } from '../kernel/clock.ts';
import { inFile, InputError } from '../kernel/input-error.ts';
import { present } from '../kernel/invariant.ts';
import { seconds, type Ms } from '../kernel/units.ts';
import { networkFile, type NetworkFile } from '../network/network-file.ts';
import { stockEntry, type StockEntry } from '../world/stock.ts';
import { builtInNames, CONTENT, findFile } from './built-in.ts';
import { readDocument } from './document.ts';
import { readGtfsTimetable } from './gtfs/timetable.ts';
import { readServicePattern } from './service-pattern.ts';
import { checkNetwork, checkTraffic } from './workload.ts';

/** Hears of anything that was left out or made up on the way in. */
export type Notify = (note: string) => void;

/** A service day runs from this long before its first departure to this long after its last arrival. */
const DAY_LEAD_IN = 60;
const DAY_LEAD_OUT = 1800;

/** Notepad adds `.txt` to a name that it does not know. */
export const PATTERN_FILE = /\.(ya?ml|json)(\.txt)?$/i;

export const stockFile = z.strictObject({ format: z.literal(1), stock: z.array(stockEntry) });
export const builtInStock = (): StockEntry[] => readDocument(join(CONTENT, 'stock.yaml'), stockFile).stock;

/** A scenario's own stock, and then the built-in stock that it does not replace. */
export function withBuiltInStock(own: readonly StockEntry[], file: string): StockEntry[] {
  const ids = own.map(({ id }) => id);
  const twice = ids.find((id, index) => ids.indexOf(id) < index);
  if (twice) throw new InputError(`"${twice}" is given twice`, { file, place: 'stock' });
  return [...own, ...builtInStock().filter(({ id }) => !ids.includes(id))];
}

export function readNetwork(name: string, namedIn?: string): NetworkFile {
  const file = findFile('network', name, namedIn);
  const network = readDocument(file, networkFile);
  inFile(file, () => checkNetwork(network));
  return network;
}

export async function readTimetable(
  name: string,
  date: string,
  { network, stock }: Pick<Scenario, 'network' | 'stock'>,
  notify: Notify,
  namedIn?: string,
): Promise<Timetable> {
  const path = findFile('timetable', name, namedIn);
  const stockIds = stock.map(({ id }) => id);
  if (PATTERN_FILE.test(path)) return readServicePattern(path, network, stockIds);
  const { timetable, notes } = await readGtfsTimetable(path, date, network);
  notes.forEach((note) => notify(note));
  return timetable;
}

/** Reads a scenario file or a built-in exercise, with the network and timetable that it names. */
export async function readScenario(
  name: string,
  notify: Notify = () => undefined,
): Promise<{ file: string; scenario: Scenario }> {
  const file = findFile('exercise', name);
  return { file, scenario: await completeScenario(readDocument(file, scenarioFile), file, notify) };
}

/** Reads in the network, stock and timetable that a scenario names, from the folder of its file. */
export async function completeScenario(written: ScenarioFile, file: string, notify: Notify): Promise<Scenario> {
  const { network: namedNetwork, timetable: namedTimetable, ...rest } = written;
  const network = typeof namedNetwork === 'string' ? readNetwork(namedNetwork, file) : namedNetwork;
  const stock = withBuiltInStock(rest.stock, file);
  const date = dateOf(present(parseLocalTime(rest.start), 'start'));
  const timetable =
    typeof namedTimetable === 'string'
      ? await readTimetable(namedTimetable, date, { network, stock }, notify, file)
      : namedTimetable;
  if (typeof namedNetwork !== 'string') inFile(file, () => checkNetwork(network));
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
  const timetable = await readTimetable(timetableName, date, { network, stock }, notify);
  inFile(timetableName, () => checkTraffic(network, timetable));
  return serviceDay({ network, stock }, timetable, midnight, timetableName);
}

/** The scenario of a timetable's whole day, which begins at `midnight`. */
export function serviceDay(
  { network, stock }: Pick<Scenario, 'network' | 'stock'>,
  { trips, ...timetable }: Timetable,
  midnight: Ms,
  timetableName: string,
): Scenario {
  if (trips.length === 0) throw new InputError('it has no trips', { file: timetableName });

  const first = Math.max(0, Math.floor(Math.min(...trips.map(({ calls }) => calls[0]?.departure ?? 0))) - DAY_LEAD_IN);
  const last = Math.max(...trips.map(({ calls }) => calls.at(-1)?.arrival ?? 0));
  const duration = Math.ceil(last - first) + DAY_LEAD_OUT;
  if (duration > SCENARIO_LIMITS.duration)
    throw new InputError(`its day lasts over ${SCENARIO_LIMITS.duration / 3600} hours`, { file: timetableName });
  // A scenario's timetable counts from the midnight before its start, which for a night service is a day later.
  const shift = Math.floor(first / 86_400) * 86_400;
  const shifted =
    shift === 0
      ? trips
      : trips.map((trip) => ({
          ...trip,
          calls: trip.calls.map((call) => ({
            ...call,
            arrival: call.arrival - shift,
            departure: call.departure - shift,
          })),
        }));
  return {
    format: 1,
    network,
    start: formatLocalTime(midnight + seconds(first)),
    duration,
    seed: 1,
    scripted: [],
    stock,
    timetable: { ...timetable, trips: shifted },
    trains: [],
    restrictions: [],
    script: [],
  };
}
