import type { Chapter } from '../../exercise/lesson/chapters.ts';
import type { Network } from '../../network/network.ts';

const NOT_THE_S_BANE: Partial<Record<Chapter, Network['rulebook']>> = {
  etcs: 'ORF',
  storebaelt: 'SR',
  oeresund: 'SR',
  ringsted: 'SR',
};

/** The book whose names a chapter's seats go by, on the start page as at the desks. */
export const bookOfChapter = (chapter: Chapter): Network['rulebook'] => NOT_THE_S_BANE[chapter] ?? 'ORS';
