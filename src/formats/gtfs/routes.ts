import { InputError } from '../../kernel/input-error.ts';
import { someOf } from '../../kernel/listing.ts';
import { joinTexts, text } from '../../kernel/text.ts';
import type { Line } from '../../network/generate/lines.ts';
import type { RouteChoice } from '../../network/network-file.ts';
import { countCell, idCell } from '../csv/cells.ts';
import { tidyName } from '../tidy-name.ts';
import type { Agency } from './agencies.ts';
import type { Feed } from './feed.ts';

/** A row of routes.txt. */
export interface Route {
  readonly id: string;
  /** Its name as a line. */
  readonly name: string;
  readonly longName: string;
  readonly type: number;
  readonly agency: Agency | undefined;
}

export const SUBURBAN = 109;
const LONGEST_NAME = 60;

/** The basic and the extended route types that run on rails. */
const RAIL_TYPES: readonly (readonly [from: number, to: number, mode: Line['mode']])[] = [
  [0, 0, 'tram'],
  [1, 1, 'metro'],
  [2, 2, 'railway'],
  [12, 12, 'metro'],
  [100, 117, 'railway'],
  [300, 300, 'railway'],
  [400, 405, 'metro'],
  [500, 500, 'metro'],
  [600, 600, 'metro'],
  [900, 906, 'tram'],
];

export const railMode = ({ type }: Route): Line['mode'] | undefined =>
  RAIL_TYPES.find(([from, to]) => type >= from && type <= to)?.[2];

export async function readRoutes(feed: Feed, agencies: readonly Agency[]): Promise<Route[]> {
  const byId = new Map(agencies.map((agency) => [agency.id, agency]));
  const routes: Route[] = [];
  const columns = {
    required: ['route_id', 'route_type'],
    optional: ['route_short_name', 'route_long_name', 'agency_id'],
  } as const;
  await feed.read('routes', columns, (row) => {
    const [id, longName] = [row.id('route_id'), row.text('route_long_name')];
    const name = tidyName(row.text('route_short_name') || longName || id, LONGEST_NAME);
    const agency = agencies.length === 1 ? agencies[0] : byId.get(row.optional('agency_id', idCell) ?? '');
    routes.push({ id, name, longName, agency, type: row.required('route_type', countCell) });
  });
  return routes;
}

const isAmong = (wanted: string, names: readonly (string | undefined)[]) =>
  names.some((name) => name?.toLowerCase() === wanted.normalize('NFC').toLowerCase());

export const isRoute = (wanted: string, { id, name, longName }: Route): boolean =>
  isAmong(wanted, [id, name, longName]);
export const isAgency = (wanted: string, { agency }: Route): boolean => isAmong(wanted, [agency?.id, agency?.name]);

/** The routes that meet every part of the choice. Only a choice by name or type can take in others than rail routes. */
export function chosenRoutes(feed: Feed, all: readonly Route[], choice: RouteChoice): Route[] {
  const { routes: names, agencies, types } = choice;
  const candidates = all.filter(
    (route) => (types?.includes(route.type) ?? true) && (agencies?.some((wanted) => isAgency(wanted, route)) ?? true),
  );
  // A bus and a train may have the same name. The train is meant.
  const named = names?.flatMap((wanted) => {
    const found = candidates.filter((route) => isRoute(wanted, route));
    return !types && found.some(railMode) ? found.filter(railMode) : found;
  });
  const chosen = named ?? (types ? candidates : candidates.filter(railMode));
  if (chosen.length > 0) return chosen;

  const file = feed.fileOf('routes');
  if (names ?? agencies ?? types) {
    const parts = (
      [
        ['ruterne', 'routes', names],
        ['selskaberne', 'agencies', agencies],
        ['typerne', 'types', types],
      ] as const
    ).flatMap(([da, en, list]) =>
      list ? text(`${da} ${someOf(list.map(String), 'da')}`, `${en} ${someOf(list.map(String))}`) : [],
    );
    const kind = (names ?? types) ? text('rute', 'route') : text('rute på skinner', 'rail route');
    const cause = text(
      `det har ingen ${kind.da}, der passer til ${joinTexts(parts, ' og ').da}`,
      `it has no ${kind.en} that fits ${joinTexts(parts, ' and ').en}`,
    );
    throw new InputError(cause, { file });
  }
  const found = all.map(({ type }) => String(type));
  const [da, en] =
    all.length > 0
      ? [`; dets rutetyper er ${someOf(found, 'da')}`, `; its route types are ${someOf(found)}`]
      : ['', ''];
  const cause = text(
    `det har ingen rute på skinner${da}. Andre ruter kan vælges ved navn, når der laves et net`,
    `it has no rail route${en}. "sporklar network new" takes others with --route or --route-type`,
  );
  throw new InputError(cause, { file });
}

/** Where a network names no routes: the suburban railway if the feed has one, and otherwise every rail route. */
export const usualChoice = (all: readonly Route[]): RouteChoice =>
  all.some(({ type }) => type === SUBURBAN) ? { types: [SUBURBAN] } : {};
