import type { WallClock } from '../../kernel/clock.ts';
import type { Activity } from '../../signalling/agenda.ts';
import type { Spot, Words } from '../language/useWords.ts';
import { minuteAt } from './times.ts';

/** A line of a train's agenda in words. */
export function activityName(activity: Activity, { t, figure }: Words): string {
  const { do: does, ...fields } = activity;
  const values = Object.entries(fields).map(
    ([name, value]) => [name, typeof value === 'number' ? figure(value) : String(value)] as const,
  );
  return t(`activity.${does}`, Object.fromEntries(values));
}

export const agendaName = (agenda: readonly Activity[], words: Words): string =>
  agenda.map((each) => activityName(each, words)).join(' → ');

export const periodName = (
  { from, until }: { from: number; until: number | undefined },
  setting: WallClock,
  { t }: Words,
) =>
  until === undefined
    ? t('fromTime', { time: minuteAt(setting, from) })
    : `${minuteAt(setting, from)}–${minuteAt(setting, until)}`;

export const limitsName = (
  { fromMarker, toMarker, bufferStop = 0 }: { fromMarker: string; toMarker?: string; bufferStop?: number },
  { t, figure }: Words,
): string => `${fromMarker} – ${toMarker ?? t('bufferStopAt', { km: figure(bufferStop) })}`;

export const locksName = (locks: readonly { point: string; position: 'straight' | 'diverging' }[], { t }: Words) =>
  locks.map(({ point, position }) => `${point} ${t(position).toLowerCase()}`).join(', ');

export const limitName = ({ maxSpeed, ...at }: Spot & { maxSpeed: number }, words: Words): string =>
  `${maxSpeed} ${words.t('speed')}, ${words.spot(at)}`;
