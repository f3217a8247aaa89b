import { SCENARIO_LIMITS, type Scenario } from '../exercise/scenario.ts';
import { runsBetween } from '../formats/upload/upload.ts';
import { DAY, parseLocalTime } from '../kernel/clock.ts';
import { present } from '../kernel/invariant.ts';
import { text, type Text } from '../kernel/text.ts';
import { toSeconds } from '../kernel/units.ts';
import type { Trip } from '../signalling/timetable/trip.ts';
import type { Store } from './store/store.ts';
import type { StoredUpload } from './store/uploads.ts';

/** A timetable's name may go on with a time and a length in minutes, for a part of its day: `@07:30+45`. */
const NAME = /^upload-([\w-]+)(?:@((?:[01]\d|2[0-3]):[0-5]\d)\+([1-9]\d{0,3}))?$/;

export const scenarioNameOf = ({ id }: StoredUpload): string => `upload-${id}`;

/** An exercise with no title of its own goes by its name, as do networks and timetables. */
export const titleOf = ({ name, summary }: StoredUpload): Text =>
  summary.title.en === summary.name ? text(name, name) : summary.title;

/** Seconds. A trip further than this from a class has no bearing on it. */
const MARGIN = 2 * 3600;

/** Without the other trips, a class is quicker to open and smaller to keep. */
function partOf({ timetable, ...day }: Scenario, start: string, duration: number): Scenario {
  const from = toSeconds(present(parseLocalTime(start), 'start') % DAY);
  const isNear = (trip: Trip) => runsBetween(trip, from - MARGIN, from + duration + MARGIN);
  return { ...day, start, duration, timetable: timetable && { ...timetable, trips: timetable.trips.filter(isNear) } };
}

/** The title of one of this person's uploads, and a way to get the scenario of a class on it into the store. */
export function findUploaded(
  { uploads, scenarios }: Store,
  owner: string,
  name: string,
): { title: Text; file: () => string } | undefined {
  const [, id = '', time, minutes] = NAME.exec(name) ?? [];
  const upload = uploads.find(owner, id);
  if (!upload) return undefined;
  if (time === undefined) return { title: titleOf(upload), file: () => upload.scenario };
  const duration = Number(minutes) * 60;
  if (!upload.isDay || duration > SCENARIO_LIMITS.duration) return undefined;
  const [start, title] = [`${upload.start.slice(0, 10)}T${time}:00`, `${upload.name}, ${time}`];
  const day = () => JSON.parse(scenarios.text(upload.scenario)) as Scenario;
  return { title: text(title, title), file: () => scenarios.keep(partOf(day(), start, duration)) };
}
