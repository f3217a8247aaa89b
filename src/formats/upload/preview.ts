import { Exercise } from '../../exercise/exercise.ts';
import type { Scenario } from '../../exercise/scenario.ts';
import { mapOf, type TrackMap } from '../../exercise/views/map.ts';
import type { Picture } from '../../exercise/views/picture.ts';
import { truthOf } from '../../exercise/views/truth.ts';
import {
  DAY,
  firstShowing,
  formatLocalTime,
  parseLocalTime,
  readingAt,
  shownAt,
  timeOfDay,
} from '../../kernel/clock.ts';
import { present } from '../../kernel/invariant.ts';
import { joinTexts, text, type Text } from '../../kernel/text.ts';
import { seconds, toSeconds } from '../../kernel/units.ts';
import { describe } from '../../operations/commands/names.ts';
import { seatName } from '../../operations/seats.ts';
import { judgedRule } from '../../rules/rulebooks.ts';
import { summaryOf, type ExerciseSummary } from '../catalogue.ts';
import { runsBetween } from './upload.ts';

/** The rows of each list. Whoever writes an exercise looks up train numbers among the trips. */
const MOST_SHOWN = 2000;

/** Times are times of day, and go on from 24:00. */
export interface ShownTrip {
  readonly number: string;
  readonly line: string;
  readonly from: string;
  readonly to: string;
  readonly departs: string;
  readonly arrives: string;
  readonly calls: number;
}

interface Some<T> {
  readonly count: number;
  readonly first: readonly T[];
}

/** What an upload holds, for its instructor to look over. */
export interface Preview {
  readonly summary: ExerciseSummary;
  readonly start: string;
  readonly rulebook: 'ORS' | 'ORF' | 'SR';
  readonly counts: Readonly<Record<'stations' | 'tracks' | 'points' | 'markers', number>>;
  readonly notes: readonly Text[];
  readonly map: TrackMap;
  /** The railway as a class finds it. */
  readonly picture: Picture;
  readonly focus: string | undefined;
  readonly trips: Some<ShownTrip>;
  readonly lines: Some<{ line: string; trips: number; first: string; last: string }>;
  readonly trains: Some<Pick<Scenario['trains'][number], 'id' | 'stock' | 'track' | 'km' | 'heading' | 'to'>>;
  /** The instructor's script lines, and the lapses. */
  readonly faults: Some<{ time: string; text: Text }>;
  /** Everybody else's script lines. */
  readonly script: Some<{ time: string; text: Text }>;
  readonly work: Some<Text>;
}

const someOf = <T>(all: readonly T[]): Some<T> => ({ count: all.length, first: all.slice(0, MOST_SHOWN) });

function clock(second: number): string {
  const minute = Math.floor((second < 0 ? second + 86_400 : second) / 60);
  return [Math.floor(minute / 60), minute % 60].map((figure) => String(figure).padStart(2, '0')).join(':');
}

/** The trips that run while the scenario does. */
function shownTimetable({ timetable, start, duration }: Scenario): Pick<Preview, 'trips' | 'lines'> {
  const { trips = [], clockChange } = timetable ?? {};
  const from = firstShowing(toSeconds(present(parseLocalTime(start), 'start') % DAY), clockChange);
  const shown = trips
    .filter((trip) => runsBetween(trip, from, from + duration))
    .sort((a, b) => (a.calls[0]?.departure ?? 0) - (b.calls[0]?.departure ?? 0))
    .map(({ number, line, calls }) => ({
      number,
      line,
      from: calls[0]?.station ?? '',
      to: calls.at(-1)?.station ?? '',
      departs: clock(shownAt(calls[0]?.departure ?? 0, clockChange)),
      arrives: clock(shownAt(calls.at(-1)?.arrival ?? 0, clockChange)),
      calls: calls.length,
    }));
  const lines = [...new Set(shown.map(({ line }) => line))].sort().map((line) => {
    const own = shown.filter((trip) => trip.line === line);
    return { line, trips: own.length, first: own[0]?.departs ?? '', last: own.at(-1)?.departs ?? '' };
  });
  return { trips: someOf(shown), lines: someOf(lines) };
}

function shownScript({ scenario: { script, lapses = [] }, railway }: Exercise): Pick<Preview, 'faults' | 'script'> {
  const lines = script.map(({ at, by, ...command }) => ({
    at,
    isFault: by === 'instructor',
    text: by === 'instructor' ? describe(command) : joinTexts([seatName(by), describe(command)], ': '),
  }));
  const broken = lapses.flatMap(({ at, rule, on }) => {
    const words = joinTexts(
      [text(`Computeren bryder ${rule}`, `The computer breaks ${rule}`), judgedRule(rule)?.summary ?? text('', '')],
      ': ',
    );
    return on === false ? [] : { at, isFault: true, text: words };
  });
  const timed = (isFault: boolean) =>
    [...lines, ...broken]
      .filter((line) => line.isFault === isFault)
      .sort((a, b) => a.at - b.at)
      .map((line) => ({ time: timeOfDay(readingAt(railway, seconds(line.at))), text: line.text }));
  return { faults: someOf(timed(true)), script: someOf(timed(false)) };
}

function shownWork({
  restrictions,
  possessions = [],
  shuntingAreas = [],
  gangs = [],
  jobs = [],
  isolations = [],
}: Scenario): Text[] {
  const site = (da: string, en: string) => (entry: { id: string; track: string; fromKm: number; toKm: number }) => {
    const km = [...new Set([entry.fromKm, entry.toKm])].join('–');
    return text(
      `${da} ${entry.id}, spor ${entry.track}, km ${km.replaceAll('.', ',')}`,
      `${en} ${entry.id}, track ${entry.track}, km ${km}`,
    );
  };
  return [
    ...restrictions.map(site('Hastighedsnedsættelse', 'Speed restriction')),
    ...possessions.map(site('Sporspærring', 'Possession')),
    ...shuntingAreas.map(site('Rangerområde', 'Shunting area')),
    ...[...gangs, ...jobs.map((job) => ({ ...job, fromKm: job.km, toKm: job.km }))].map(site('Arbejdshold', 'Gang')),
    ...isolations.map(({ segment }) =>
      text(`Arbejde ved køreledningen i ${segment}`, `Work at the wire in ${segment}`),
    ),
  ];
}

/** It sets the scenario up as a class would, so one that takes too long to open is stopped here. */
export function previewOf(scenario: Scenario, name: string, notes: readonly Text[]): Preview {
  const exercise = new Exercise(scenario);
  const { network } = exercise.railway;
  const { stations, tracks, points, markers } = network;
  return {
    summary: summaryOf(name, scenario),
    start: formatLocalTime(exercise.railway.start),
    rulebook: network.rulebook,
    counts: { stations: stations.size, tracks: tracks.size, points: points.size, markers: markers.size },
    notes,
    map: mapOf(network),
    picture: truthOf(exercise.railway),
    focus: scenario.focus,
    ...shownTimetable(scenario),
    trains: someOf(
      scenario.trains.map(({ id, stock, track, km, heading, to }) => ({ id, stock, track, km, heading, to })),
    ),
    ...shownScript(exercise),
    work: someOf(shownWork(scenario)),
  };
}
