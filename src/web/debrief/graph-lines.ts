import type { Corridor } from '../../exercise/review/corridors.ts';
import type { Fix, Graph } from '../../exercise/review/graph.ts';

/** A second, and a kilometre along the corridor. */
export type Spot = readonly [at: number, km: number];

/** The stretches of each train's trace that lie on a corridor. */
export function linesOn(
  { stations }: Corridor,
  traces: Readonly<Record<string, readonly Fix[]>>,
): { train: string; spots: Spot[] }[] {
  const kmOf = new Map(stations.flatMap(({ km, platforms }) => platforms.map((platform) => [platform, km] as const)));
  return Object.entries(traces).flatMap(([train, fixes]) => {
    const stretches: Spot[][] = [[]];
    for (const [at, platform, east] of fixes) {
      const km = kmOf.get(platform);
      if (km === undefined) stretches.push([]);
      else stretches.at(-1)?.push([at, km + east]);
    }
    return stretches.filter((spots) => spots.length > 1).map((spots) => ({ train, spots }));
  });
}

/** A stretch of a corridor, by the indexes of its first and last stations. */
export interface Stretch {
  readonly corridor: number;
  readonly ends: readonly [number, number];
}

const STATIONS_AROUND = 4;

/** The line that has most of a train's run, from a few stations before that run to a few after. */
export function stretchAround(train: string | undefined, { corridors, actual, planned }: Graph): Stretch {
  const spotsOn = (corridor: Corridor, traces: Graph['actual']) =>
    linesOn(corridor, { [train ?? '']: traces[train ?? ''] ?? [] }).flatMap(({ spots }) => spots);
  const counts = corridors.map((each) => spotsOn(each, planned).length + spotsOn(each, actual).length);
  const index = counts.indexOf(Math.max(...counts));
  const { stations = [] } = corridors[index] ?? {};
  const kms = spotsOn({ name: '', stations }, actual).map(([, km]) => km);
  if (kms.length === 0) return { corridor: index, ends: [0, stations.length - 1] };
  const first = stations.findLastIndex(({ km }) => km <= Math.min(...kms)) - STATIONS_AROUND;
  const last = stations.findLastIndex(({ km }) => km <= Math.max(...kms)) + STATIONS_AROUND;
  return { corridor: index, ends: [Math.max(0, first), Math.min(stations.length - 1, last)] };
}

/** A round interval in seconds that gives at most a dozen marks. */
export const markInterval = (duration: number): number =>
  [10, 30, 60, 120, 300, 600, 1800, 3600].find((interval) => duration / interval <= 12) ?? 14_400;
