import type { Language } from './text.ts';

const NAMES_SHOWN = 8;

/** `1 trip`, `1,266 trips` */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** The first few names, and how many more there are. */
export function someOf(names: Iterable<string>, language: Language = 'en'): string {
  const all = [...new Set(names)];
  const more = all.length - NAMES_SHOWN;
  const rest = { da: ` og ${more} til`, en: ` and ${more} more` }[language];
  return all.slice(0, NAMES_SHOWN).join(', ') + (more > 0 ? rest : '');
}
