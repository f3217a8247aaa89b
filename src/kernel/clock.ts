import type { Ms } from './units.ts';

/**
 * A reading of the Danish wall clock, as milliseconds since 1970-01-01 00:00 on that same clock.
 * It has no time zone. A run skips or repeats an hour only where its timetable has a `ClockChange`.
 */
export type LocalTime = number;

export const DAY: Ms = 86_400_000;

/** Reads `2026-03-02`, `2026-03-02 8.00` or `2026-03-02 08:00:00`. Undefined if there is no such moment. */
export function parseLocalTime(written: string): LocalTime | undefined {
  const match = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d?[:.]\d\d)([:.]\d\d)?)?$/.exec(written.trim());
  if (!match) return undefined;
  const [, date = '', time = '00:00', second = ':00'] = match;
  const moment = Date.parse(`${date}T${(time.padStart(5, '0') + second).replaceAll('.', ':')}Z`);
  return Number.isNaN(moment) || dateOf(moment) !== date ? undefined : moment;
}

/** `2026-03-02T08:00:00` */
export const formatLocalTime = (time: LocalTime): string => new Date(time).toISOString().slice(0, 19);

/** `2026-03-02` */
export const dateOf = (time: LocalTime): string => formatLocalTime(time).slice(0, 10);

/** `08:00:00` */
export const timeOfDay = (time: LocalTime): string => formatLocalTime(time).slice(11);

export const midnightBefore = (time: LocalTime): LocalTime => Math.floor(time / DAY) * DAY;

/** A number of seconds as `4:05`. */
export const minutesAndSeconds = (total: number): string =>
  `${Math.floor(total / 60)}:${String(Math.floor(total % 60)).padStart(2, '0')}`;

/** At this second the clocks go forward by this many seconds, or back if that is negative. */
export interface ClockChange {
  readonly at: number;
  readonly by: number;
}

const jumpBy = (second: number, change: ClockChange | undefined) => (change && second >= change.at ? change.by : 0);

/** What the clock shows, in seconds after midnight, when this many have passed since then. */
export const shownAt = (second: number, change: ClockChange | undefined): number => second + jumpBy(second, change);

/** The reverse of `shownAt`. Of a time that is shown twice it gives the first, and of one that is skipped the change. */
export const firstShowing = (shown: number, change: ClockChange | undefined): number =>
  change && shown >= change.at ? Math.max(change.at, shown - change.by) : shown;

/** A run's wall clock: what it shows at time 0, and the change, if the run has one, in the run's own seconds. */
export interface WallClock {
  readonly start: LocalTime;
  readonly clockChange?: ClockChange | undefined;
}

export const readingAt = ({ start, clockChange }: WallClock, at: Ms): LocalTime =>
  start + at + 1000 * (jumpBy(at / 1000, clockChange) - jumpBy(0, clockChange));
