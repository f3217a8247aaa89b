import type { Timetable } from '../../exercise/scenario.ts';
import { InputError } from '../../kernel/input-error.ts';
import { counted } from '../../kernel/listing.ts';
import type { RouteChoice } from '../../network/network-file.ts';
import { readAgencies } from '../gtfs/agencies.ts';
import { busiestDate } from '../gtfs/calendar.ts';
import { openFeed } from '../gtfs/feed.ts';
import { readGtfsDay } from '../gtfs/read-day.ts';
import { readGtfsLines } from '../gtfs/read-lines.ts';
import { chosenRoutes, readRoutes, usualChoice } from '../gtfs/routes.ts';
import { readGtfsTimetable } from '../gtfs/timetable.ts';
import { readTrips } from '../gtfs/trips.ts';
import type { Findings } from './findings.ts';
import { checkDay } from './pattern.ts';
import type { Ground } from './scenario.ts';

async function busiestDateIn(path: string, choice: RouteChoice | undefined): Promise<string> {
  const feed = await openFeed(path);
  const all = await readRoutes(feed, await readAgencies(feed));
  const trips = await readTrips(feed, { all, chosen: chosenRoutes(feed, all, choice ?? usualChoice(all)) });
  const tripsOf = new Map<string, number>();
  for (const { service } of trips.values()) tripsOf.set(service, (tripsOf.get(service) ?? 0) + 1);
  const date = await busiestDate(feed, tripsOf);
  if (!date) throw new InputError('no rail trip runs on any date', { file: path });
  return date;
}

/** A day of a feed that the network can run. Without a date, it is the one with the most trips. */
export async function feedDay(
  path: string,
  ground: Ground,
  wanted: string | undefined,
  findings: Findings,
): Promise<{ timetable: Timetable; date: string }> {
  const date = wanted ?? (await busiestDateIn(path, ground.network.gtfs));
  const { timetable, notes } = await readGtfsTimetable(path, date, ground.network);
  notes.forEach(findings.note);
  checkDay(ground, timetable, path);
  return { timetable, date };
}

/** A feed is streamed, so reading stops at its first fault. Without a network, it is tried on its own stations. */
export async function validateFeed(
  path: string,
  ground: Ground | undefined,
  wanted: string | undefined,
  findings: Findings,
): Promise<void> {
  const date = wanted ?? (await busiestDateIn(path, ground?.network.gtfs));
  let count: number;
  if (ground) count = (await feedDay(path, ground, date, findings)).timetable.trips.length;
  else {
    const { lines, notes: onLines } = await readGtfsLines(path, {});
    const stations = new Set(lines.flatMap(({ stops }) => stops.map(({ station }) => station)));
    const { trips, notes } = await readGtfsDay(
      path,
      date,
      [...stations].map(({ name, aliases = [] }) => ({ name, code: name, aliases })),
    );
    [...onLines.map(({ en }) => en), ...notes].forEach(findings.note);
    count = trips.length;
  }
  findings.note(`It has ${counted(count, 'rail trip')} on ${date}${wanted ? '' : ', its busiest day'}.`);
}
