import type { FastifyError, FastifyInstance } from 'fastify';
import { z } from 'zod';
import { readRulebook } from '../../formats/rulebook-reader.ts';
import { BOOK_IDS } from '../../library/books.ts';
import type { Library } from '../../library/library.ts';
import { reportOnCopy, type CopyReport } from '../../library/wording/editions.ts';
import { notAdded, RULEBOOK_LIMITS, tooLarge, Unreadable } from '../../library/wording/wording.ts';
import { Problem } from '../problem.ts';
import { valid } from '../valid.ts';
import { jsonSchema, type Api } from './api.ts';

const upload = z.strictObject({
  name: z.string().trim().min(1).max(255).default('rulebook').describe("The file's name, to know it by"),
  book: z.enum(BOOK_IDS).optional().describe('For a file that does not say which book it is'),
});
const UPLOADS_A_MINUTE = 20;

export type AddedCopy = CopyReport & { readonly id: number; readonly isNew: boolean };

const noSuchCopy = () => new Problem(404, 'Det eksemplar findes ikke.', 'There is no such copy.');
const refused = (error: Unreadable, status: number) => new Problem(status, notAdded(error).da, notAdded(error).en);

/** A plugin, so that files and the larger limit are let in only here. */
const uploading =
  (api: Api, library: () => Promise<Library>) => (app: FastifyInstance, _: unknown, done: () => void) => {
    let isReading = false;
    app.removeAllContentTypeParsers();
    app.addContentTypeParser('*', { parseAs: 'buffer' }, (_, bytes, parsed) => parsed(null, bytes));
    // What is thrown here goes on to the server's own handler.
    app.setErrorHandler((error: FastifyError | Unreadable) => {
      if (error instanceof Unreadable) throw refused(error, 400);
      throw error.statusCode === 413 ? refused(tooLarge(), 413) : error;
    });

    app.post(
      '/api/rulebooks',
      {
        bodyLimit: RULEBOOK_LIMITS.bytes,
        config: { rateLimit: { max: UPLOADS_A_MINUTE } },
        // Before the body is read, so that only an instructor can have the server hold a large one.
        preParsing: (request, _reply, body, next) => {
          api.admit('instructor', request, '');
          next(null, body);
        },
        schema: {
          summary: 'Adds a copy of a rulebook, and compares it with the one before',
          description: `Text, Markdown or PDF, of at most ${RULEBOOK_LIMITS.bytes} bytes.\n\nAccess: instructor.`,
          security: [{ cookie: [] }],
          querystring: jsonSchema(upload),
          body: { content: { 'application/octet-stream': { schema: { type: 'string', description: 'The file' } } } },
        },
      },
      async ({ query, body }, reply): Promise<AddedCopy> => {
        const data = valid(upload, query);
        if (isReading)
          throw new Problem(
            409,
            'En anden fil er ved at blive læst. Prøv igen om lidt.',
            'Another file is being read. Try again in a moment.',
          );
        isReading = true;
        const copy = await readRulebook(Buffer.isBuffer(body) ? body : new Uint8Array(), data.book).finally(
          () => (isReading = false),
        );
        const { earlier, ...kept } = api.store.rulebooks.add(copy, data.name);
        reply.code(kept.isNew ? 201 : 200);
        return { ...kept, ...reportOnCopy(await library(), copy, earlier) };
      },
    );
    done();
  };

export async function addRulebookRoutes(api: Api, library: () => Promise<Library>): Promise<void> {
  const { store } = api;
  const { rulebooks } = store;
  await api.app.register(uploading(api, library));

  api.route(
    'GET',
    '/api/rulebooks',
    { summary: 'Lists the copies of rulebooks that have been added', access: 'instructor' },
    () => rulebooks.list(),
  );

  api.route(
    'GET',
    '/api/rulebooks/:id',
    { summary: 'What a copy holds, and how it differs from the one before', access: 'instructor' },
    async ({ id }) => {
      const copy = rulebooks.copy(Number(id));
      if (!copy) throw noSuchCopy();
      return reportOnCopy(await library(), copy, rulebooks.latest(copy.book, Number(id)));
    },
  );

  api.route(
    'DELETE',
    '/api/rulebooks/:id',
    { summary: 'Removes a copy', access: 'instructor', status: 204 },
    ({ id }) => {
      if (!store.erase(() => rulebooks.remove(Number(id)))) throw noSuchCopy();
    },
  );
}
