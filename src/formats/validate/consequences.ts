import { childOf } from '../document/tree.ts';

/** An entry that was at fault, or without one a whole field. */
export interface SetAside {
  /** The name of the list that it stood in. */
  readonly list: string;
  readonly entry: unknown;
}

/** Whether the problem is only that this entry is not there. */
function isMissed({ list, entry }: SetAside, problem: string): boolean {
  const noun = list.replace(/s$/, '').replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const id = childOf(entry, 'id') ?? childOf(entry, 'name');
  const isNamed = typeof id !== 'string' || problem.includes(`"${id}"`);
  return /there is no|has no/i.test(problem) && problem.includes(`${noun} "`) && isNamed;
}

/** Whether the track has lost a piece, so that nothing more can be learnt from building it. */
export function isAGapAfter(setAside: readonly SetAside[], problem: string): boolean {
  const lost = (...lists: string[]) => setAside.some(({ list }) => lists.includes(list));
  return (
    (/no link joins|needs a buffer stop or a link/.test(problem) && lost('tracks', 'points', 'links', 'bufferStops')) ||
    (/needs a marker|put markers|next marker/.test(problem) && lost('markers'))
  );
}

/** Whether a problem may come from setting these aside, and so is none of the file's own. */
export const followsFrom = (setAside: readonly SetAside[], problem: string): boolean =>
  isAGapAfter(setAside, problem) || setAside.some((each) => isMissed(each, problem));

/** Whether the problem is a limit on all the entries together, which setting one aside would only meet again. */
export const isOfTheWhole = (problem: string): boolean => /holds at most|in one hour|than the limit/.test(problem);
