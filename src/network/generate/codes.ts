import { present } from '../../kernel/invariant.ts';
import type { StationFacts } from './lines.ts';

const LONGEST_NUMBER = 4;

const wordsOf = (name: string) => name.match(/[\p{L}\p{N}]+/gu) ?? ['St'];

/** Words that most of the names have, such as the railway's own or `Station`, tell none of them apart. */
function commonWords(stations: readonly StationFacts[]): Set<string> {
  const counts = new Map<string, number>();
  for (const word of stations.flatMap(({ name }) => wordsOf(name))) counts.set(word, (counts.get(word) ?? 0) + 1);
  return new Set([...counts].filter(([, count]) => count > Math.max(2, stations.length / 2)).map(([word]) => word));
}

/** Abbreviations of a name, the most natural first: `Hi`, `Hil`; `SJ`, `SJD`; `22S`. */
function* abbreviations(name: string, common: ReadonlySet<string>): Generator<string, never> {
  const telling = wordsOf(name).filter((word) => !common.has(word));
  const words = (telling.length > 0 ? telling : wordsOf(name)).map((word) => Array.from(word));
  const [first = [], ...others] = words;
  const initial = (word: readonly string[]) =>
    /^\d+/.exec(word.join(''))?.[0].slice(0, LONGEST_NUMBER) ?? (word[0] ?? '').toUpperCase();
  const start = initial(first) + (others[0] ? initial(others[0]) : (first[1] ?? '').toLowerCase());
  yield start;
  for (const word of others.slice(1)) yield start + initial(word);
  for (const letter of others[0] ? others.flat().slice(1) : first.slice(2)) yield start + letter.toLowerCase();
  for (let count = 2; ; count++) yield start + String(count);
}

/** A short code for each station: its own, or one made from its name that no other has. */
export function codesOf(stations: Iterable<StationFacts>): (station: StationFacts) => string {
  const all = [...new Set(stations)];
  const taken = new Set(all.flatMap(({ code }) => code?.toLowerCase() ?? []));
  const common = commonWords(all);
  const codes = new Map<StationFacts, string>();
  for (const station of all) {
    const candidates = abbreviations(station.name, common);
    let { code } = station;
    while (code === undefined) {
      // A capital may be a letter and an accent, and files are read with those composed.
      const value = candidates.next().value.normalize('NFC');
      if (!taken.has(value.toLowerCase())) code = value;
    }
    taken.add(code.toLowerCase());
    codes.set(station, code);
  }
  return (station) => present(codes.get(station), 'code');
}
