import { present } from '../../kernel/invariant.ts';
import type { StationFacts } from './lines.ts';

const LONGEST_NUMBER = 4;

/** Abbreviations of a name, the most natural first: `Hi`, `Hil`; `SJ`, `SJD`; `22S`. */
function* abbreviations(name: string): Generator<string, never> {
  const words = (name.match(/[\p{L}\p{N}]+/gu) ?? ['St']).map((word) => Array.from(word));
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
  const codes = new Map<StationFacts, string>();
  for (const station of all) {
    const candidates = abbreviations(station.name);
    let { code } = station;
    while (code === undefined) {
      const { value } = candidates.next();
      if (!taken.has(value.toLowerCase())) code = value;
    }
    taken.add(code.toLowerCase());
    codes.set(station, code);
  }
  return (station) => present(codes.get(station), 'code');
}
