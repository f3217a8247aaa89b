import { text, type Language, type Text } from './text.ts';

const NAMES_SHOWN = 8;

/** `1 trip`, `1,266 trips` */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** `it has more than the limit of 2,000 stations`. `da` is the noun's Danish plural. */
export const hasMoreThan = (count: number, da: string, noun: string, has = text('den har', 'it has')): Text =>
  text(
    `${has.da} mere end grænsen på ${count.toLocaleString('da')} ${da}`,
    `${has.en} more than the limit of ${counted(count, noun)}`,
  );

export function largerThan(bytes: number, what = text('den', 'it')): Text {
  const limit = bytes >= 1e9 ? `${bytes / 1e9} GB` : `${bytes / 1e6} MB`;
  return text(`${what.da} er større end grænsen på ${limit}`, `${what.en} is larger than the limit of ${limit}`);
}

export const standsTwice = (name: string): Text => text(`"${name}" står der to gange`, `"${name}" is given twice`);

/** The first few names, and how many more there are. */
export function someOf(names: Iterable<string>, language: Language = 'en'): string {
  const all = [...new Set(names)];
  const more = all.length - NAMES_SHOWN;
  const rest = { da: ` og ${more} til`, en: ` and ${more} more` }[language];
  return all.slice(0, NAMES_SHOWN).join(', ') + (more > 0 ? rest : '');
}
