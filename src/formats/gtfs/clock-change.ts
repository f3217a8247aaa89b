import { DAY, minutesAndSeconds, type ClockChange } from '../../kernel/clock.ts';
import { text, type Text } from '../../kernel/text.ts';

const HOUR = 3_600_000;
/** A service day's trips end within this long after its midnight. */
const DAYS_SOUGHT = 3;

/** Gives how far a zone's clocks are ahead of UTC at an instant, in ms. Undefined if there is no such zone. */
function offsetsIn(timeZone: string): ((instant: number) => number) | undefined {
  try {
    const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    return (instant) => {
      const [, sign = '+', hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)/.exec(format.format(instant)) ?? [];
      return Number(`${sign}1`) * (Number(hours) * HOUR + Number(minutes) * 60_000);
    };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export interface ServiceDayClock {
  /** GTFS counts from noon less twelve hours. That is this many seconds after midnight: none, unless the clocks change. */
  readonly origin: number;
  /** The next change, if it comes soon, in seconds since midnight. */
  readonly change: ClockChange | undefined;
}

/** How a date's clock runs in a zone. Undefined if there is no such zone. */
export function clockOn(date: string, timeZone: string): ServiceDayClock | undefined {
  const offsetAt = offsetsIn(timeZone);
  if (!offsetAt) return undefined;
  // No zone changes its clocks near noon, so the noon before tells what they show when the day begins.
  const noonBefore = Date.parse(date) - DAY / 2;
  const before = offsetAt(noonBefore - offsetAt(noonBefore));
  const midnight = Date.parse(date) - before;
  let [early, late] = [midnight - DAY / 2, midnight + DAYS_SOUGHT * DAY];
  const by = offsetAt(late) - before;
  if (by === 0) return { origin: 0, change: undefined };
  while (late - early > 1) {
    const middle = Math.floor((early + late) / 2);
    if (offsetAt(middle) === before) early = middle;
    else late = middle;
  }
  const origin = (before - offsetAt(midnight + DAY / 2)) / 1000;
  return { origin, change: { at: (late - midnight) / 1000, by: by / 1000 } };
}

/** `forward from 02:00 to 03:00` */
export function describeChange({ at, by }: ClockChange): Text {
  const clock = (second: number) => minutesAndSeconds(((second + DAY / 1000) % (DAY / 1000)) / 60).padStart(5, '0');
  const [from, to, way] = [clock(at), clock(at + by), by > 0 ? text('frem', 'forward') : text('tilbage', 'back')];
  return text(`${way.da} fra ${from} til ${to}`, `${way.en} from ${from} to ${to}`);
}
