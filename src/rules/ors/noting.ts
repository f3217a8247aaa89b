import { DAY, readingAt } from '../../kernel/clock.ts';
import type { Text } from '../../kernel/text.ts';
import { minutes, type Ms } from '../../kernel/units.ts';
import { spokenName } from '../../operations/radio/particulars.ts';
import type { Railway } from '../../operations/railway.ts';
import type { Role } from '../../operations/seats.ts';
import type { Train } from '../../signalling/train.ts';
import type { Matter, Task } from '../engine/procedure.ts';

/** What a rule wants written in a log or a logbook. The rest of the wording is the writer's own. */
export interface Entry {
  readonly since: Ms;
  readonly names?: readonly string[];
  readonly time?: Ms;
  /** A time that the writer was given, which will do as well. */
  readonly timeTold?: string | undefined;
  /** What the computer writes. */
  readonly words: string;
}

/** Clocks differ, and people round. */
const NEAR_ENOUGH: Ms = minutes(2);

const timesIn = (words: string): Ms[] =>
  [...words.matchAll(/(?<!\d)([01]?\d|2[0-3])[:.]?([0-5]\d)(?!\d)/g)].map(([, hour, minute]) =>
    minutes(60 * Number(hour) + Number(minute)),
  );

/** Whether a time of day in these words, such as `23:40`, `23.40` or `2340`, is that of a moment in the run. */
export const tellsTheTime = (railway: Railway, words: string, at: Ms): boolean =>
  timesIn(words).some((time) => {
    const apart = Math.abs(time - (readingAt(railway, at) % DAY));
    return Math.min(apart, DAY - apart) <= NEAR_ENOUGH;
  });

export function isNoted(
  railway: Railway,
  role: Role,
  { since, names = [], time, timeTold = '' }: Omit<Entry, 'words'>,
): boolean {
  const written = railway.log.flatMap((entry) =>
    entry.role === role && entry.at >= since && typeof entry.words === 'string' ? entry.words : [],
  );
  return (
    written.length > 0 &&
    names.every((name) => written.some((words) => spokenName(words).includes(spokenName(name)))) &&
    (time === undefined ||
      written.some(
        (words) =>
          tellsTheTime(railway, words, time) || timesIn(timeTold).some((told) => timesIn(words).includes(told)),
      ))
  );
}

/** The task of making an entry. */
export function noting<Cause>(
  role: Role,
  label: Text,
  entryOf: (situation: Matter<Cause>) => Entry | false | undefined,
): Task<Cause, Train | undefined> {
  return {
    label,
    missedIfPassedOver: true,
    alsoServedBy: (command) => command.do === 'log.write',
    appliesWhen: entryOf,
    fulfilledBy: (situation) => {
      const entry = entryOf(situation);
      return entry && isNoted(situation.railway, role, entry);
    },
    next: (situation) => {
      const entry = entryOf(situation);
      return entry && { do: 'log.write', text: entry.words };
    },
  };
}
