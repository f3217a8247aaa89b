import { toKm, toSeconds, type Mm, type Ms } from '../../kernel/units.ts';
import { sign, type Platform } from '../../network/network.ts';
import { kmOf } from '../../network/place.ts';
import type { Railway } from '../../operations/railway.ts';
import { corridorsOf, middleKm, type Corridor } from './corridors.ts';

/** A second, the nearest platform on the train's track, and the kilometres east of that platform's middle. */
export type Fix = readonly [at: number, platform: number, km: number];

/** The data of a time–distance graph. A fix is measured from a platform, so it fits any corridor through there. */
export interface Graph {
  readonly corridors: readonly Corridor[];
  readonly actual: Readonly<Record<string, readonly Fix[]>>;
  readonly planned: Readonly<Record<string, readonly Fix[]>>;
}

/** Planned calls this far outside the exercise are kept, so that their lines reach the graph's edge. */
const BEYOND_THE_EDGE: Ms = 600_000;

const platformsOf = ({ network }: Railway): Platform[] =>
  [...network.stations.values()].flatMap(({ platforms }) => platforms);

function append<T>(lists: Map<string, T[]>, key: string, value: T): void {
  const list = lists.get(key) ?? [];
  list.push(value);
  lists.set(key, list);
}

/** Follows the middle of each train. */
export class Tracer {
  readonly traces = new Map<string, Fix[]>();
  /** How far each train had run at each look, for as long as it had somewhere to go. */
  private readonly progress = new Map<string, { at: number; run: Mm }[]>();
  private readonly platforms: Platform[];
  private readonly onTrack = new Map<string, Platform[]>();

  constructor(private readonly railway: Railway) {
    this.platforms = platformsOf(railway);
    for (const platform of this.platforms) append(this.onTrack, platform.track, platform);
  }

  /** The most seconds that each train was behind its own running in another run. */
  lagsBehind(other: Tracer): Map<string, number> {
    const lags = [...this.progress].map(([number, looks]) => {
      const planned = other.progress.get(number) ?? [];
      const behind = looks.map(({ at, run }) => at - (planned.find((look) => look.run >= run)?.at ?? at));
      return [number, Math.round(Math.max(0, ...behind))] as const;
    });
    return new Map(lags);
  }

  look(): void {
    const { signalling, now } = this.railway;
    for (const { number, vehicle, working } of signalling.trains) {
      if (working?.finished === false) append(this.progress, number, { at: toSeconds(now), run: vehicle.odometer });
      const km = kmOf(vehicle.front) - (sign(vehicle.direction) * vehicle.stock.length) / 2;
      const distance = (platform: Platform) => Math.abs(km - middleKm(platform));
      const alongside = this.onTrack.get(vehicle.head.edge.track);
      const nearest = alongside?.reduce((best, each) => (distance(each) < distance(best) ? each : best));
      if (nearest)
        append(this.traces, number, [toSeconds(now), this.platforms.indexOf(nearest), toKm(km - middleKm(nearest))]);
    }
  }
}

/** `undisturbed` stands in as the plan for trains that have no times. */
export function graphOf(railway: Railway, actual: Tracer, undisturbed: Tracer | undefined): Graph {
  const platforms = platformsOf(railway);
  const corridors = corridorsOf(railway, platforms);
  const planned = new Map<string, readonly Fix[]>(undisturbed?.traces);
  for (const { number, line, stops } of railway.service.workings) {
    const own = corridors.find(({ name }) => name === line)?.stations;
    const fixes = stops.flatMap(({ station, arrival, departure }) => {
      const platform =
        own?.find(({ name }) => name === station.name)?.platforms[0] ??
        platforms.findIndex((each) => each.station === station);
      return [...new Set([arrival, departure])].flatMap((at): Fix[] =>
        at !== undefined && at > -BEYOND_THE_EDGE && at < railway.now + BEYOND_THE_EDGE
          ? [[toSeconds(at), platform, 0]]
          : [],
      );
    });
    if (fixes.length > 1) planned.set(number, fixes);
  }
  return { corridors, actual: Object.fromEntries(actual.traces), planned: Object.fromEntries(planned) };
}
