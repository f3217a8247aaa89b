import { present } from '../../kernel/invariant.ts';
import { extraOf, LENGTHS, sidesOf, STANDARD, type Site } from '../layout/plan.ts';
import { opposite, type Direction } from '../network.ts';
import type { Planned } from './corridors.ts';

/** Kilometres of plain track between what two stations take up. It holds the overlap beyond a marker. */
const LEAST_BETWEEN = 0.06;
/** Kilometres from one place where trains can change tracks to the next crossover. */
const CROSSOVER_EVERY = 6;

const toMetre = (km: number) => Math.round(km * 1000) / 1000;

/** The rising sequence that is nearest to the values: neighbours that are out of order share their mean. */
function nearestRising(values: readonly number[]): number[] {
  const pools: { mean: number; size: number }[] = [];
  for (const value of values) {
    let pool = { mean: value, size: 1 };
    for (let last = pools.at(-1); last && last.mean > pool.mean; last = pools.at(-1)) {
      const size = last.size + pool.size;
      pool = { mean: (last.mean * last.size + pool.mean * pool.size) / size, size };
      pools.pop();
    }
    pools.push(pool);
  }
  return pools.flatMap(({ mean, size }) => Array<number>(size).fill(mean));
}

/** Adds crossovers where they are asked for, and where one is due and there is room. */
export function addCrossovers(corridors: readonly Planned[]): void {
  const sideOf = sidesOf(corridors);
  for (const { sites, chain, east } of corridors) {
    let lastChange = present(sites[0], 'site').km;
    chain.nodes.forEach(({ station }, index) => {
      const [site, next] = [present(sites[index], 'site'), sites[index + 1]];
      if (site.turnback) lastChange = site.km;
      const isPlain = sideOf(site, 'east').home === undefined && (next ?? east) !== undefined;
      const room = next ? next.km - site.km - sideOf(next, 'west').reach - LEAST_BETWEEN : 0;
      const isDue = site.km - lastChange >= CROSSOVER_EVERY && room >= STANDARD.crossoverEnd + extraOf(site);
      site.crossover = isPlain && (station.crossover ?? isDue);
      if (site.crossover) lastChange = site.km;
    });
  }
}

/** Moves stations that lie too close for their layouts, as little as it can. Gives those that were moved. */
export function makeRoom(corridors: readonly Planned[]): Site[] {
  const sideOf = sidesOf(corridors);
  const reach = (site: Site, side: Direction) => sideOf(site, side).reach;
  const moved: Site[] = [];

  /** The least distance from a corridor's outermost site to the station of its junction. */
  function leastToJunction(corridor: Planned, end: Direction): number | undefined {
    const [junction, site] = [corridor[end], present(corridor.sites.at(end === 'west' ? 0 : -1), 'site')];
    const offset = junction && sideOf(junction.at, opposite(end)).junctions.get(junction);
    const lead = LENGTHS.junctionLink + LENGTHS.branchLead + LEAST_BETWEEN;
    return offset && toMetre(offset + lead + Math.max(reach(site, end), site.half + 0.1));
  }

  for (const corridor of corridors) {
    const { sites } = corridor;
    const first = present(sites[0], 'site');
    let needed = 0;
    const least = sites.map((site, index) => {
      const before = sites[index - 1];
      return (needed += before ? reach(before, 'east') + LEAST_BETWEEN + reach(site, 'west') : 0);
    });
    // Kilometres that start at zero or above stay there.
    const lowest = first.km < 0 ? -Infinity : (leastToJunction(corridor, 'west') ?? first.half + LENGTHS.toBufferStop);
    nearestRising(sites.map(({ km }, index) => km - (least[index] ?? 0))).forEach((slack, index) => {
      const site = present(sites[index], 'site');
      const km = toMetre(Math.ceil(1000 * Math.max(slack, lowest) - 1e-6) / 1000 + (least[index] ?? 0));
      const atBufferStop = index === 0 && !corridor.west && km <= toMetre(lowest) + 0.001;
      if (Math.abs(km - site.km) > 0.005 && site.half > 0 && !atBufferStop) moved.push(site);
      site.km = km;
    });
    for (const end of ['west', 'east'] as const) {
      const [junction, km] = [corridor[end], leastToJunction(corridor, end) ?? 0];
      if (!junction || junction.km >= km) continue;
      junction.km = km;
      moved.push(present(sites.at(end === 'west' ? 0 : -1), 'site'));
    }
    // A branch whose own kilometres start at its first station lengthens towards the junction only as far as zero.
    const start = corridor.west && first.km >= 0 ? first.km - corridor.west.km + STANDARD.junction : 0;
    if (start < 0) for (const site of sites) site.km = toMetre(site.km - start);
  }
  return moved;
}
