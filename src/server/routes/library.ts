import { z } from 'zod';
import { BOOK_IDS } from '../../library/books.ts';
import { coverageOf } from '../../library/coverage.ts';
import { STATUSES } from '../../library/entry.ts';
import type { Library, RuleDetail } from '../../library/library.ts';
import { LIBRARY_ROLES } from '../../library/roles.ts';
import { RuleSearch } from '../../library/search/search.ts';
import { officialWording, textsById, type Official } from '../../library/wording/official.ts';
import { Problem } from '../problem.ts';
import { inSlices } from '../rooms/in-slices.ts';
import type { Api } from './api.ts';

const sought = z.strictObject({
  q: z.string().max(200).optional().describe('An id, or words in Danish or English'),
  role: z.enum(LIBRARY_ROLES).optional(),
  book: z.enum(BOOK_IDS).optional(),
  status: z.enum(STATUSES).optional(),
});

export type RulePageData = RuleDetail & { readonly official: Official | undefined };

export function addLibraryRoutes(api: Api, library: () => Promise<Library>): void {
  const { rulebooks } = api.store;
  let searching: { copies: string; search: RuleSearch } | undefined;

  /** The command line can add a copy while the server runs, so the index is checked against what is stored. */
  async function search(): Promise<RuleSearch> {
    const { entries } = await library();
    const copies = rulebooks
      .list()
      .flatMap(({ id, shown }) => (shown ? id : []))
      .join();
    if (searching?.copies !== copies)
      searching = { copies, search: new RuleSearch(entries, textsById(rulebooks.shown())) };
    return searching.search;
  }

  api.route(
    'GET',
    '/api/rules',
    { summary: 'Lists the rules, or searches them', access: 'anyone', input: sought },
    async ({ input }) => {
      const rules = await search();
      if (input.q) await inSlices(rules.preparing());
      return rules.find(input).map(({ entry }) => entry);
    },
  );

  api.route(
    'GET',
    '/api/rules/:id',
    { summary: 'One rule, with its steps, links, exercises and official wording', access: 'anyone' },
    async ({ id }): Promise<RulePageData> => {
      const rules = await library();
      const entry = rules.find(id);
      if (!entry) throw new Problem(404, 'Den regel findes ikke i biblioteket.', 'The library has no such rule.');
      return {
        ...rules.describe(entry),
        official: officialWording(rules, rulebooks.latest(entry.book), entry.id),
      };
    },
  );

  api.route('GET', '/api/coverage', { summary: 'Counts the rules by book and status', access: 'anyone' }, async () =>
    coverageOf((await library()).entries),
  );

  api.route(
    'GET',
    '/api/wording',
    {
      summary: 'The official text of each rule in the copies that have been added',
      access: 'anyone',
      output: z.record(z.string(), z.string()),
    },
    () => textsById(rulebooks.shown()),
  );
}
