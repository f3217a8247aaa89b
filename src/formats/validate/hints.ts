import type { Lack } from '../../kernel/input-error.ts';
import { nearest } from '../document/nearest.ts';
import { childOf, isList } from '../document/tree.ts';

/** What an entry of any list goes by. */
export const nameOfEntry = (entry: unknown): string | undefined =>
  ['id', 'name', 'number'].map((field) => childOf(entry, field)).find((each) => typeof each === 'string');

/** For a name that is lacking, the one in these documents that it may be a slip for. */
export function meantIn(documents: readonly unknown[], { lists, name }: Lack): string | undefined {
  const known = lists
    .flatMap((list) => documents.map((content) => list.split('.').reduce(childOf, content)))
    .flatMap((entries) => (isList(entries) ? entries.flatMap((entry) => nameOfEntry(entry) ?? []) : []));
  return name === undefined || known.includes(name) ? undefined : nearest(name, known);
}
