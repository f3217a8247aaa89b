import { minutesAndSeconds } from '../kernel/clock.ts';

/** Seconds. A train that is less late than this is shown, and counted, as on time. */
export const LATE_FROM = 60;

/** `+4:05`, or nothing for a train that is on time. */
export const lateBy = (seconds: number): string | false => seconds >= LATE_FROM && `+${minutesAndSeconds(seconds)}`;
