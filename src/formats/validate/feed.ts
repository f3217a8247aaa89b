import type { Timetable } from '../../exercise/scenario.ts';
import { InputError } from '../../kernel/input-error.ts';
import { counted } from '../../kernel/listing.ts';
import { text } from '../../kernel/text.ts';
import type { RouteChoice } from '../../network/network-file.ts';
import { openFeed } from '../gtfs/feed.ts';
import { readGtfsDay } from '../gtfs/read-day.ts';
import { readGtfsLines } from '../gtfs/read-lines.ts';
import { usualChoice } from '../gtfs/routes.ts';
import { readSchedule } from '../gtfs/schedule.ts';
import { readGtfsTimetable } from '../gtfs/timetable.ts';
import type { Ground } from '../service-day.ts';
import { withAllFaults } from './feed-survey.ts';
import type { Findings } from './findings.ts';
import { checkDay } from './pattern.ts';

async function busiestDateIn(path: string, choice: RouteChoice | undefined): Promise<string> {
  const { date } = await readSchedule(await openFeed(path), (all) => choice ?? usualChoice(all));
  if (!date)
    throw new InputError(text('ingen tur på skinner kører på nogen dato', 'no rail trip runs on any date'), {
      file: path,
    });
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

/** Without a network, a feed is tried on its own stations. */
export function validateFeed(
  path: string,
  ground: Ground | undefined,
  date: string | undefined,
  findings: Findings,
): Promise<void> {
  const use = { choice: ground ? ground.network.gtfs : {}, makesNetwork: !ground };
  return withAllFaults(path, use, findings, () => tryFeed(path, ground, date, findings));
}

async function tryFeed(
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
    [...onLines, ...notes].forEach(findings.note);
    count = trips.length;
  }
  findings.note(
    text(
      `Ture på skinner ${date}${wanted ? '' : ', den travleste dag'}: ${count}.`,
      `It has ${counted(count, 'rail trip')} on ${date}${wanted ? '' : ', its busiest day'}.`,
    ),
  );
}
