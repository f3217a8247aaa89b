import type { InputError } from '../../kernel/input-error.ts';
import { text } from '../../kernel/text.ts';
import { idCell } from '../csv/cells.ts';
import type { Feed } from './feed.ts';

/** A row of stops.txt. Its coordinates stay as written until a new network needs them. */
export interface StopRow {
  readonly line: number;
  readonly id: string;
  readonly name: string;
  readonly parent: string;
  readonly lat: string;
  readonly lon: string;
}

export interface Stop {
  /** Its station's name, or else its own. */
  readonly name: string;
  /** Itself, then its parent, and so on: a boarding area, its platform, and that one's station. */
  readonly family: readonly StopRow[];
}

export interface NamedStation {
  readonly name: string;
  readonly code: string;
  readonly aliases: readonly string[];
}

const GENERATIONS = 3;
const COLUMNS = { required: ['stop_id'], optional: ['stop_name', 'parent_station', 'stop_lat', 'stop_lon'] } as const;

const idKey = (id: string) => id.trim().replace(/^0+(?=.)/, '');
export const nameKey = (name: string): string =>
  name
    .normalize('NFC')
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/ (?:st\.?|station)$/, '');

/** Gives a lookup by stop id. */
export async function readStops(feed: Feed): Promise<(id: string) => Stop | undefined> {
  const rows = new Map<string, StopRow>();
  /** An id that stands for two stops is a fault only once a train calls there. Most stops are for buses. */
  const unclear = new Map<string, InputError>();
  await feed.read('stops', COLUMNS, (row) => {
    const [id, name, parent] = [row.id('stop_id'), row.text('stop_name'), row.optional('parent_station', idCell) ?? ''];
    const earlier = rows.get(id);
    if (earlier && earlier.name !== name) {
      const cause = text(`"${id}" er allerede ${earlier.name}`, `"${id}" is already ${earlier.name}`);
      return void unclear.set(id, unclear.get(id) ?? row.error('stop_id', cause));
    }
    rows.set(id, { line: row.line, id, name, parent, lat: row.text('stop_lat'), lon: row.text('stop_lon') });
  });

  // A spreadsheet drops leading zeros, and does so only in the files that were opened in it.
  let unpadded: Map<string, StopRow> | undefined;
  const rowOf = (id: string) =>
    rows.get(id) ?? (unpadded ??= new Map([...rows.values()].map((row) => [idKey(row.id), row]))).get(idKey(id));

  const stops = new Map<string, Stop>();
  return (id) => {
    const known = stops.get(id);
    if (known) return known;
    const family: StopRow[] = [];
    for (let row = rowOf(id); row && family.length < GENERATIONS; row = row.parent ? rowOf(row.parent) : undefined)
      family.push(row);
    if (family.length === 0) return undefined;
    const fault = family.map((row) => unclear.get(row.id)).find(Boolean);
    if (fault) throw fault;
    const stop = { name: family.findLast(({ name }) => name)?.name ?? `${id} (which has no stop_name)`, family };
    stops.set(id, stop);
    return stop;
  };
}

/** Gives the name of the network's station that a stop belongs to, if it belongs to one. */
export function matchTo(stations: readonly NamedStation[]): (stop: Stop) => string | undefined {
  const aliases = stations.flatMap(({ name, aliases }) => aliases.map((alias) => ({ alias, name })));
  const by = (key: (alias: string) => string) => new Map(aliases.map(({ alias, name }) => [key(alias), name]));
  const [byId, byUnpaddedId, byName] = [by(String), by(idKey), by(nameKey)];
  for (const { name } of stations) byName.set(nameKey(name), name);

  const matched = new Map<Stop, string | undefined>();
  return (stop) => {
    if (!matched.has(stop)) {
      const matches = [
        ...stop.family.map(({ id }) => byId.get(id)),
        ...stop.family.map(({ id }) => byUnpaddedId.get(idKey(id))),
        ...stop.family.map(({ name }) => byName.get(nameKey(name))),
      ];
      matched.set(stop, matches.find(Boolean));
    }
    return matched.get(stop);
  };
}
