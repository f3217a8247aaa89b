import { minutesAndSeconds, readingAt, timeOfDay, type WallClock } from '../../kernel/clock.ts';
import { seconds } from '../../kernel/units.ts';

/** The wall clock at a second of the exercise. */
export const clockAt = (clock: WallClock, second: number): string => timeOfDay(readingAt(clock, seconds(second)));

export const minuteAt = (clock: WallClock, second: number): string => clockAt(clock, second).slice(0, 5);

export const timeLeft = (until: number, now: number): string => minutesAndSeconds(Math.max(0, until - now));
