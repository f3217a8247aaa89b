import { ALL_BOOKS } from '../../rules/rulebooks.ts';
import { CHAPTERS, type Chapter } from './chapters.ts';

/** Each chapter's procedures, by their number after `ORS:PS.`. */
const PROCEDURES: Partial<Record<Chapter, readonly number[]>> = {
  running: [10, 20, 2531, 66, 84, 110, 2408],
  ici: [996, 2252, 2258, 2265, 1005, 1018, 2243, 1036, 2443, 1043, 2170, 610, 1050, 1029],
  shunting: [2148, 2160, 2220, 933, 912],
  trains: [647, 657, 386, 884, 588, 855, 871, 598, 415, 428, 581, 2210],
  infrastructure: [639, 323, 334, 344, 785, 2296, 376, 397, 405, 749],
  incidents: [970, 827, 953, 962, 737, 699, 677, 712, 721],
  restrictions: [1571, 365, 2233, 2273, 2285, 848, 624, 632],
  power: [251, 263, 284, 295, 304, 314],
  possessions: [132, 2500, 2512, 166, 186, 2421, 209, 225, 123],
  other: [943],
};

/** The chapter on work in the infrastructure goes with the possessions. */
const chapterOf = (procedure: string): Chapter | undefined =>
  procedure.startsWith('ORS:STW.')
    ? 'possessions'
    : CHAPTERS.find((chapter) => PROCEDURES[chapter]?.some((number) => procedure === `ORS:PS.${number}`));

/** The chapter that most of these rules are steps in. Of equals, it is the one named first. The main line has one. */
export function chapterFor(covers: readonly string[]): Chapter {
  if (covers.some((id) => /^(ORF|SSB)/.test(id))) return 'etcs';
  const place = covers.find((id) => id.startsWith('SIN-L:'));
  if (place)
    return place.startsWith('SIN-L:1.') ? 'storebaelt' : place.startsWith('SIN-L:11.') ? 'oeresund' : 'ringsted';
  const chapters = covers.flatMap((id) => {
    const within = ALL_BOOKS.procedures.find(({ steps }) => steps.some((step) => step.id === id));
    return (within && chapterOf(within.id)) ?? [];
  });
  // A handover has other procedures going on around it.
  if (chapters.includes('other')) return 'other';
  const count = (chapter: Chapter) => chapters.filter((each) => each === chapter).length;
  return chapters.toSorted((a, b) => count(b) - count(a))[0] ?? 'other';
}
