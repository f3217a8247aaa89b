import type { Ms } from './units.ts';

/**
 * A reading of the Danish wall clock, as milliseconds since 1970-01-01 00:00 on that same clock.
 * It has no time zone: a run does not skip or repeat an hour when the clocks change.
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
