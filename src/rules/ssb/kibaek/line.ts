import { perObject } from '../../../kernel/once.ts';
import { inBoth, text } from '../../../kernel/text.ts';
import type { Edge, Marker, Network, Station } from '../../../network/network.ts';
import type { Railway } from '../../../operations/railway.ts';
import { routesBeyond, routesFrom, type Route } from '../../../signalling/interlocking/routes.ts';
import { Itinerary } from '../../../signalling/route-setting/itinerary.ts';
import { neededBy } from '../needed.ts';

/** The places that SSB 2023-508 speaks of. East is towards Kibæk. */
export interface Line {
  /** Hr-105, the last stop marker towards the transition area. */
  readonly exit: Marker;
  /** From Hr-105 to the system border. */
  readonly outward: Route;
  /** The border's markers, for trains to Kibæk and from it. */
  readonly borderOut: Marker;
  readonly borderIn: Marker;
  /** From the system border to Hr-112. We take its track to be the transition area. */
  readonly inward: Route;
  readonly kibaek: Station;
  readonly studsgaard: Station;
  /** Whether an edge lies behind Hr-112, inside Kibæk's exit signals, or on the single line between. */
  readonly sideOf: (edge: Edge) => 'studsgaard' | 'line' | 'kibaek';
}

const needed = neededBy('SSB-2023-508', 'overlays');

function survey(network: Network): Line {
  const marker = (id: string) => needed(network.markers.get(id), text(`mærke ${id}`, `marker ${id}`));
  const station = (name: string) => needed(network.stations.get(name), inBoth(`station ${name}`));
  const route = (from: Marker, to: Marker) =>
    needed(
      routesBeyond(from).find((each) => each.to === to),
      text(`en rute fra ${from.id} til ${to.id}`, `a route from ${from.id} to ${to.id}`),
    );
  const [exit, entry, borderOut, borderIn] = [marker('Hr-105'), marker('Hr-112'), marker('SG-1'), marker('SG-2')];
  const [lineBegins, lineEnds] = [entry.before.km, marker('Kb-1').before.km];
  return {
    exit,
    outward: route(exit, borderOut),
    borderOut,
    borderIn,
    inward: route(borderIn, entry),
    kibaek: station('Kibæk'),
    studsgaard: station('Studsgård'),
    sideOf: ({ km }) => (km < lineBegins ? 'studsgaard' : km < lineEnds ? 'line' : 'kibaek'),
  };
}

const surveyed = perObject(survey);

export const lineOf = ({ network }: Railway): Line => surveyed(network);

/**
 * Automatic route setting takes two-way track only all the way to a berth, and it cannot reach one across the border.
 * So marked, the line is entered only when somebody sends a train on to it.
 */
export function markAsTwoWay(railway: Railway): void {
  const { kibaek, studsgaard } = lineOf(railway);
  for (const [from, to, style] of [
    // The loop at Studsgård stays one-way, so that a train is still brought up to Hr-105.
    [kibaek, studsgaard, 'own-track'],
    [studsgaard, kibaek, 'through'],
  ] as const) {
    const itinerary = new Itinerary([to], style);
    for (const { edge, direction } of from.platforms.flatMap(({ stoppingMarks }) => stoppingMarks))
      railway.signalling.twoWay.note(itinerary, itinerary.hops(routesFrom(edge, direction), 0));
  }
}
