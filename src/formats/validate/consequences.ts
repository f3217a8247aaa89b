import type { Details } from '../../kernel/input-error.ts';

/** An entry that was at fault. */
export interface SetAside {
  /** The name of the list or the table that it stood in. */
  readonly list: string;
  /** Without one, it may have been any entry, or all of them. */
  readonly name: string | undefined;
}

/** Whether a fault may come from setting these aside, and so is none of the file's own. */
export const followsFrom = (setAside: readonly SetAside[], { lacks }: Details): boolean =>
  lacks !== undefined &&
  setAside.some(
    ({ list, name }) =>
      lacks.lists.includes(list) && (name === undefined || lacks.name === undefined || name === lacks.name),
  );

/** Whether the track has lost a piece, so that nothing more can be learnt from building it. */
export const isAGapAfter = (setAside: readonly SetAside[], details: Details): boolean =>
  details.lacks?.name === undefined && followsFrom(setAside, details);
