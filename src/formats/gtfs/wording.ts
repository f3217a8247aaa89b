const NAMES_SHOWN = 8;

/** `1 trip`, `1,266 trips` */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** The first few names, and how many more there are. */
export function someOf(names: Iterable<string>): string {
  const all = [...new Set(names)];
  const more = all.length - NAMES_SHOWN;
  return all.slice(0, NAMES_SHOWN).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
