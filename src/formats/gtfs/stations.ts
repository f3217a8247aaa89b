import { InputError } from '../../kernel/input-error.ts';
import { present } from '../../kernel/invariant.ts';
import { text } from '../../kernel/text.ts';
import { straightLine, type Position, type StationFacts } from '../../network/generate/lines.ts';
import { LONGEST_ALIAS } from '../../network/network-file.ts';
import { tidyName } from '../tidy-name.ts';
import { nameKey, type Stop, type StopRow } from './stops.ts';

/** Kilometres within which stops of one name are one station, and within which two parent stations of one name are. */
const ONE_STATION = { stops: 1, parents: 0.15 };
/** Leaves room for a number that tells two of a name apart. */
const LONGEST_NAME = 54;
const LONGEST_WRITTEN = 300;

/** What tells the platforms of one station apart in a feed that has no parent stations. */
const PLATFORM =
  /[\s,:–-]+\(?(?:(?:platform|plat\.?|track|gleis|bahnsteig|spor|spoor|spår|perron|voie|quai|binario|vía|andén|laituri)\s*\d+\w?|(?:north|south|east|west|in|out)bound(?: platform)?|[nsew]b)\)?$/iu;

export function positionOf({ line, lat, lon }: StopRow, file: string): Position | undefined {
  const degrees = (column: string, written: string, most: number) => {
    const value = Number(written.replace(',', '.').replace('−', '-'));
    if (Math.abs(value) <= most) return value;
    throw new InputError(
      text(
        `"${written}" er ikke et tal fra -${most} til ${most} grader`,
        `"${written}" is not a figure from -${most} to ${most} degrees`,
      ),
      {
        file,
        line,
        place: column,
      },
    );
  };
  const position = [degrees('stop_lat', lat, 90), degrees('stop_lon', lon, 180)] as const;
  // Feeds write 0, 0 for a place that they do not know.
  return lat && lon && position.some(Boolean) ? position : undefined;
}

/** Groups stops into stations: by their parent station, and by name where they lie together. `file` is stops.txt. */
export function stationsOf(stops: Iterable<Stop>, file: string): (stop: Stop) => StationFacts {
  type Group = { name: string; aliases: string[]; position: Position | undefined; isParent: boolean };
  const byName = new Map<string, Group[]>();
  const byRoot = new Map<StopRow, Group>();
  const rootOf = ({ family }: Stop) => present(family.at(-1), 'stop');

  for (const stop of stops) {
    const root = rootOf(stop);
    if (byRoot.has(root)) continue;
    const isParent = stop.family.length > 1;
    const position = stop.family.map((row) => positionOf(row, file)).findLast(Boolean);
    const written = stop.family.findLast(({ name }) => name)?.name ?? root.id;
    const tidy = tidyName(written, LONGEST_WRITTEN) || 'Station';
    const name = tidyName(tidy.replace(PLATFORM, '') || tidy, LONGEST_NAME);
    const namesakes = byName.get(nameKey(name)) ?? [];
    byName.set(nameKey(name), namesakes);
    let group = namesakes.find(
      (other) =>
        (straightLine(position, other.position) ?? 0) <= ONE_STATION[isParent && other.isParent ? 'parents' : 'stops'],
    );
    if (!group) namesakes.push((group = { name, aliases: [], position, isParent }));
    if (root.id.length <= LONGEST_ALIAS) group.aliases.push(root.id);
    byRoot.set(root, group);
  }

  const taken = new Set([...byName.values()].flat().map(({ name }) => name));
  for (const group of [...byName.values()].flatMap((namesakes) => namesakes.slice(1))) {
    let count = 2;
    while (taken.has(`${group.name} (${count})`)) count++;
    taken.add((group.name = `${group.name} (${count})`));
  }
  return (stop) => present(byRoot.get(rootOf(stop)), 'station');
}
