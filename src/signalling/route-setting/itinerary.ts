import { perObject } from '../../kernel/once.ts';
import { toMetres } from '../../kernel/units.ts';
import { opposite, type Direction, type Network, type Platform, type Station } from '../../network/network.ts';
import type { Place } from '../../network/place.ts';
import { routesBeyond, routesFrom, type Route } from '../interlocking/routes.ts';

/** Costs are in metres of running. */
const DIVERGING_COST = 300;
const WRONG_LINE_COST = 100_000;
/** A way that costs no more than this above the best is as good: another platform, not another line. */
const TOLERANCE = 2500;

/** One route on the way through a list of stations. */
export interface Hop {
  readonly route: Route;
  /** The index of the first station not yet served, before it and after it. */
  readonly stop: number;
  readonly nextStop: number;
  /** The cost from its start to the last station. */
  readonly cost: number;
}

/** `turning` ends at a platform where the train can turn round. `own-track` keeps straight on where it can. */
export type Style = 'through' | 'turning' | 'own-track';

/** The good ways through a list of stations, from anywhere. Trips with the same calls share one. */
export class Itinerary {
  private readonly known: Map<readonly Route[], readonly Hop[]>[];
  private knownOrigins: readonly Place[] | undefined;
  private knownTermini: readonly Platform[] | undefined;

  constructor(
    readonly stations: readonly Station[],
    private readonly style: Style,
  ) {
    this.known = stations.map(() => new Map<readonly Route[], readonly Hop[]>());
  }

  /** Those of `routes` that lead on to the stations from `stop`, the best first. */
  hops(routes: readonly Route[], stop: number): readonly Hop[] {
    const known = this.known[stop];
    if (!known || routes.length === 0) return [];
    let hops = known.get(routes);
    if (!hops) known.set(routes, (hops = this.best(routes.map((route) => this.hopOver(route, stop)))));
    return hops;
  }

  after(hop: Hop): readonly Hop[] {
    return this.hops(routesBeyond(hop.route.to), hop.nextStop);
  }

  ends(hop: Hop): boolean {
    return hop.nextStop === this.stations.length;
  }

  /** The stopping marks at the first station that a train can start from, the best first. */
  get origins(): readonly Place[] {
    return (this.knownOrigins ??= this.findOrigins());
  }

  /** The platforms at the last station where a train from one of the origins may end up. */
  get termini(): readonly Platform[] {
    return (this.knownTermini ??= this.findTermini());
  }

  /** Whether a train can turn round at each of these platforms and start from there. They may be another line's. */
  leadsOnFrom(platforms: readonly Platform[]): boolean {
    return platforms.every(({ stoppingMarks, deadEnd }) =>
      stoppingMarks.some(
        ({ edge, direction }) => direction !== deadEnd && this.hops(routesFrom(edge, direction), 1).length > 0,
      ),
    );
  }

  private findTermini(): Platform[] {
    const reached = new Set(this.origins.flatMap(({ edge, direction }) => this.hops(routesFrom(edge, direction), 1)));
    for (const hop of reached) for (const next of this.after(hop)) reached.add(next);
    const platforms = [...reached].filter((hop) => this.ends(hop)).flatMap(({ route }) => route.platforms);
    return platforms.filter(({ station }) => station === this.stations.at(-1));
  }

  private findOrigins(): Place[] {
    const candidates = (this.stations[0]?.platforms ?? []).flatMap((platform) =>
      platform.stoppingMarks.map((place) => ({
        place,
        cost: this.hops(routesFrom(place.edge, place.direction), 1)[0]?.cost ?? Infinity,
      })),
    );
    return this.best(candidates).map(({ place }) => place);
  }

  private best<T extends { cost: number }>(options: readonly T[]): T[] {
    const sorted = options.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost);
    const worst = (sorted[0]?.cost ?? 0) + (this.style === 'own-track' ? 0 : TOLERANCE);
    return sorted.filter(({ cost }) => cost <= worst);
  }

  private hopOver(route: Route, stop: number): Hop {
    let nextStop = stop;
    for (const platform of route.platforms) if (this.serves(platform, route.direction, nextStop)) nextStop++;
    const rest =
      nextStop === this.stations.length ? 0 : (this.hops(routesBeyond(route.to), nextStop)[0]?.cost ?? Infinity);
    const diverges = route.edges.filter(({ leg }) => leg?.position === 'diverging').length;
    const wrongLine = this.style !== 'own-track' && endsOnWrongLine(route);
    return {
      route,
      stop,
      nextStop,
      cost: rest + toMetres(route.length) + diverges * DIVERGING_COST + (wrongLine ? WRONG_LINE_COST : 0),
    };
  }

  private serves(platform: Platform, direction: Direction, stop: number): boolean {
    const mustTurn = this.style === 'turning' && stop === this.stations.length - 1;
    return platform.station === this.stations[stop] && (!mustTurn || platform.deadEnd === direction);
  }
}

/** Gives the itinerary through some calls, and the same one for the same stations. Unknown stations are left out. */
export const itinerariesOn = perObject(({ stations }: Network) => {
  const known = new Map<string, Itinerary>();
  return (calls: readonly { readonly station: string }[], style: Style = 'through'): Itinerary => {
    const key = `${style} ${calls.map(({ station }) => station).join('\n')}`;
    const itinerary =
      known.get(key) ??
      new Itinerary(
        calls.flatMap(({ station }) => stations.get(station) ?? []),
        style,
      );
    known.set(key, itinerary);
    return itinerary;
  };
});

/** At a dead end every track is worked both ways. */
const endsOnWrongLine = ({ edges, direction }: Route): boolean =>
  edges.at(-1)?.normal === opposite(direction) && !edges.some(({ platform }) => platform?.deadEnd);
