import { text } from '../../../../kernel/text.ts';
import type { Possession } from '../../../../operations/possessions.ts';
import type { Railway } from '../../../../operations/railway.ts';
import { isNoted, noting, type Entry } from '../../../ors/noting.ts';
import { carriedBy, lineFor, type Held } from '../../../ors/possessions/facts.ts';

/** The computer's managers have these ids. */
export const MANAGER_IDS = { possession: '2001', area: '3001' };

type Purpose = 'establish' | 'give-up';

/** A request from the handheld waits for the signaller's answer. */
export const awaitsAnswer = ({ request }: Possession, purpose: Purpose): boolean =>
  request?.purpose === purpose && request.byHandheld && !request.answer;

/** Whether an entry is in the signaller's log, or none is due. */
export const isInTheLog = (railway: Railway, entry: Entry | undefined): boolean =>
  !entry || isNoted(railway, 'signaller', entry);

/** The signaller's entry for a request that has been carried through from the handheld. */
export function timeDone({ railway, cause }: Held, purpose: Purpose): Entry | undefined {
  const request = carriedBy(cause, purpose, true);
  const line = request && lineFor(railway, request);
  return line ? { since: request.at, time: line.time, names: [cause.id], words: line.words } : undefined;
}

export const loggingTheTime = (purpose: Purpose) =>
  noting<Possession>(
    'signaller',
    text('Noter sporspærringens id og klokkeslættet i loggen.', "Enter the possession's id and the time in the log."),
    (held) => timeDone(held, purpose),
  );
