import { importSource } from '../import-source.js';
import { ALIASES, CORRIDORS, CROSSOVERS, FOUR_TRACKS, PLATFORM_LENGTHS, TURNBACKS } from './facts.js';

const { layOut, DRAWN } = await importSource('network/layout/lay-out.ts', 'network/layout/plan.ts');

/** Keeps the kilometres of a western terminus above zero. */
const KM_OFFSET = 0.2;
/** The slow stretch takes in the platforms at its ends, and their markers. */
const PAST_MIDDLE = 0.105;

const hasJunction = (name, key) => CORRIDORS.some((corridor) => corridor[key]?.at === name);

/** A column for each station, and half a column more for a junction. */
function columnsOf({ stations, ring }) {
  let next = 0;
  return stations.map(({ name }, index) => {
    if (!ring && index > 0 && (hasJunction(name, 'joins') || hasJunction(stations[index - 1].name, 'leaves')))
      next += 0.5;
    return next++;
  });
}

/** The S-bane in the standard layouts that `sporklar network new` uses too. */
export function layOutNetwork() {
  const placed = new Map();
  const corridors = CORRIDORS.map((corridor) => {
    const { tracks, y, speed, stations, joins, leaves, slow, column } = corridor;
    const [west, east] = [leaves, joins].map((junction) => junction && { ...junction, at: placed.get(junction.at) });
    const columns = columnsOf(corridor);
    const firstX = east
      ? east.at.x - (1.5 + columns.at(-1)) * DRAWN.pitch
      : west
        ? west.at.x + 1.5 * DRAWN.pitch
        : column * DRAWN.pitch;
    const sites = stations.map(({ name, code, km }, index) => ({
      name,
      code,
      aliases: ALIASES[name],
      km: km + KM_OFFSET,
      x: firstX + columns[index] * DRAWN.pitch,
      half: (PLATFORM_LENGTHS[`${name} ${tracks[0]}`] ?? 180) / 2000,
      turnback: TURNBACKS[name],
      loops: FOUR_TRACKS.includes(name),
      crossover: CROSSOVERS.includes(name),
    }));
    for (const site of sites) if (!placed.has(site.name)) placed.set(site.name, site);
    const speeds = (slow ? [slow] : []).map(({ from, to, speed }) => ({
      fromKm: placed.get(from).km - PAST_MIDDLE,
      toKm: placed.get(to).km + PAST_MIDDLE,
      speed,
    }));
    return { tracks, speed, y, sites, west, east, speeds };
  });
  const file = layOut(corridors);
  for (const station of file.stations) if (station.aliases.length === 0) delete station.aliases;
  return file;
}
