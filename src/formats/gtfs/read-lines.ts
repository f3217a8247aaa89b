import { inFile, InputError } from '../../kernel/input-error.ts';
import { counted, hasMoreThan, someOf } from '../../kernel/listing.ts';
import { joinTexts, text, type Text } from '../../kernel/text.ts';
import { GENERATOR_LIMITS } from '../../network/generate/limits.ts';
import type { Line } from '../../network/generate/lines.ts';
import type { RouteChoice } from '../../network/network-file.ts';
import type { FileInput } from '../byte-source.ts';
import { servicesOn } from './calendar.ts';
import { openFeed, type Feed } from './feed.ts';
import { readRepeats } from './frequencies.ts';
import { Patterns } from './patterns.ts';
import { isAgency, isRoute, railMode, SUBURBAN, type Route } from './routes.ts';
import { readSchedule } from './schedule.ts';
import { stationsOf } from './stations.ts';
import { readStopTimes } from './stop-times.ts';
import { readStops, type Stop } from './stops.ts';

export interface FeedLines {
  readonly lines: readonly Line[];
  /** The one agency that runs them all, if there is one. */
  readonly agency: string | undefined;
  /** What a run must be told to read the same trips. */
  readonly choice: RouteChoice | undefined;
  /** The date with the most trips. */
  readonly date: string | undefined;
  readonly notes: Text[];
}

/** A station has a stop for each platform, but rarely this many. */
const STOPS_TO_A_STATION = 10;
export const CHOOSE_FEWER = text(
  'vælg færre ruter eller selskaber',
  'choose fewer routes with --route, --agency or --route-type',
);

/** The lines that the chosen routes of a feed run on any of its days. */
export async function readGtfsLines(input: FileInput, choice: RouteChoice): Promise<FeedLines> {
  const feed = await openFeed(input);
  const { all, chosen, trips, date } = await readSchedule(feed, (routes) => checked(feed, routes, choice));
  const services = date ? await servicesOn(feed, date) : new Set();
  const runsThatDay = (id: string) => services.has(trips.get(id)?.service);
  const repeats = await readRepeats(feed, runsThatDay);

  const stopTimes = await readStopTimes(feed, trips.keys(), await readStops(feed));
  const stops = new Set<Stop>();
  for (const rows of stopTimes.values()) for (const { stop } of rows) stops.add(stop);
  if (stops.size > STOPS_TO_A_STATION * GENERATOR_LIMITS.stations)
    throw new InputError(
      joinTexts(
        [hasMoreThan(GENERATOR_LIMITS.stations, 'stationer', 'station', text('det har', 'it has')), CHOOSE_FEWER],
        '; ',
      ),
      { file: feed.path },
    );
  const inFileOrder = [...stops].sort((a, b) => (a.family[0]?.line ?? 0) - (b.family[0]?.line ?? 0));
  const patterns = new Patterns(stationsOf(inFileOrder, feed.fileOf('stops')));
  inFile(feed.path, () => {
    for (const [id, trip] of trips)
      patterns.add(trip, stopTimes.get(id) ?? [], runsThatDay(id) ? repeats.get(id)?.starts : []);
  });
  const lines = patterns.inOrder();
  if (lines.length === 0) {
    if (patterns.firstFault) throw patterns.firstFault.with({ file: feed.fileOf('stop_times') });
    const names = chosen.map(({ name }) => name);
    const cause = text(
      `ingen tur på ${someOf(names, 'da')} har tider ved to stationer`,
      `no trip of ${someOf(names)} has times at two stations`,
    );
    throw new InputError(cause, { file: feed.path });
  }

  const agencies = new Set(chosen.map(({ agency }) => agency?.name));
  const types = [...new Set(chosen.map(({ type }) => type))].sort((a, b) => a - b);
  const isChosen = Object.values(choice).some(Boolean);
  const routes = isChosen ? choice : types.length > 1 && types.includes(SUBURBAN) ? { types } : undefined;
  return {
    lines,
    agency: agencies.size === 1 ? [...agencies][0] : undefined,
    choice: patterns.firstFault ? { ...routes, skipFaultyTrips: true } : routes,
    date,
    notes: notesOn(all, chosen, patterns),
  };
}

/** A name that is mistyped would otherwise leave a route out unseen. */
function checked(feed: Feed, all: readonly Route[], choice: RouteChoice): RouteChoice {
  const { routes = [], agencies = [] } = choice;
  const likely = all.some(railMode) ? all.filter(railMode) : all;
  for (const [what, wanted, fits, names] of [
    [text('ingen rute', 'no route'), routes, isRoute, likely.map(({ name }) => name)],
    [text('intet selskab', 'no agency'), agencies, isAgency, likely.flatMap(({ agency }) => agency?.name ?? [])],
  ] as const) {
    const unknown = wanted.find((name) => !all.some((route) => fits(name, route)));
    if (unknown === undefined) continue;
    const lacks = text(`det har ${what.da} "${unknown}"`, `it has ${what.en} "${unknown}"`);
    const has = text(`det har ${someOf(names, 'da')}`, `it has ${someOf(names)}`);
    throw new InputError(names.length > 0 ? joinTexts([lacks, has], '; ') : lacks, { file: feed.path });
  }
  return choice;
}

const MEASURES = {
  shape: text(
    'Afstande er taget fra shape_dist_traveled, i den enhed der passer bedst.',
    'Distances are taken from shape_dist_traveled, in the unit that fits best.',
  ),
  coordinates: text(
    'Hvor køreplanen ingen afstand giver, er den fugleflugtslinjen mellem stationerne.',
    'Where the feed gives no distance, it is the straight line between the stations.',
  ),
  times: text(
    'Hvor stationer mangler troværdige koordinater, er afstanden skønnet ud fra køretiden.',
    'Where stations lack credible coordinates, the distance is estimated from the running time.',
  ),
};

function notesOn(all: readonly Route[], chosen: readonly Route[], { measures, unusable }: Patterns): Text[] {
  const taken = new Set(chosen);
  const [names, others] = [chosen, all.filter((route) => !taken.has(route))].map((routes) =>
    routes.map(({ name }) => name),
  ) as [string[], string[]];
  const notes = [text(`Ruter: ${someOf(names, 'da')}.`, `Routes: ${someOf(names)}.`)];
  if (others.length > 0)
    notes.push(
      text(
        `Udeladte ruter, som ikke er valgt eller ikke kører på skinner: ${someOf(others, 'da')}.`,
        `Left out ${counted(others.length, 'route')}, not chosen or not on rails: ${someOf(others)}.`,
      ),
    );
  if (unusable.length > 0)
    notes.push(
      text(
        `Udeladte ture med under to stationer eller med tider, der mangler eller går baglæns: ${someOf(unusable, 'da')}.`,
        `Left out ${counted(unusable.length, 'trip')} with fewer than two stations, or with times that are missing or go backwards: ${someOf(unusable)}.`,
      ),
    );
  return [
    ...notes,
    ...(['shape', 'coordinates', 'times'] as const).filter((by) => measures.has(by)).map((by) => MEASURES[by]),
  ];
}
