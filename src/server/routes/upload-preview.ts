import { Readable } from 'node:stream';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { UPLOAD_LIMITS } from '../../formats/upload/limits.ts';
import type { Preview } from '../../formats/upload/preview.ts';
import { UPLOAD_KINDS, type UploadKind } from '../../formats/upload/upload.ts';
import type { FileFault } from '../../formats/validate/findings.ts';
import { text, type Text } from '../../kernel/text.ts';
import { uploadTooLarge, type Drafts } from '../drafts.ts';
import { valid } from '../valid.ts';
import { jsonSchema, type Api } from './api.ts';

const names = z
  .string()
  .max(2000)
  .transform((list) => list.split(',').flatMap((name) => name.trim() || []))
  .transform((list) => (list.length > 0 ? list : undefined))
  .optional();

const asked = z.strictObject({
  file: z
    .string()
    .max(255)
    .default('upload')
    .transform(
      (name) =>
        name
          .replace(/^.*[/\\]/s, '')
          .replace(/[\p{Cc}\p{Cf}]/gu, '')
          .trim() || 'upload',
    )
    .describe("The file's name, to know it by"),
  kind: z.enum(UPLOAD_KINDS).optional().describe('What it is to be. By default the content decides'),
  network: z.string().min(1).max(255).optional().describe('For a timetable: a built-in network, or an uploaded one'),
  date: z.iso.date().optional().describe("A timetable's day. By default a feed's busiest, and for a pattern today"),
  rulebook: z.enum(['ORS', 'ORF', 'SR']).optional().describe('For a network from stations or a feed. By default ORS'),
  routes: names.describe('For a network from a feed: only these routes, by id or name, with commas between'),
  agencies: names.describe("For a network from a feed: only these agencies' routes"),
});

export interface Previewed {
  /** Saves it, when it is sent back. */
  readonly draft: string;
  readonly kind: UploadKind;
  readonly name: string;
  readonly preview: Preview;
}

export interface NotAccepted {
  readonly message: string;
  readonly text: Text;
  readonly faults: readonly FileFault[];
  readonly hasMore: boolean;
}

const today = () => new Date().toLocaleDateString('sv-SE', { timeZone: 'Europe/Copenhagen' });

/** A plugin, so that a file is let in only here. */
export const previewRoute = (api: Api, drafts: Drafts) => (app: FastifyInstance, _: unknown, done: () => void) => {
  app.removeAllContentTypeParsers();
  // The body is not read before the handler has let its sender in.
  app.addContentTypeParser('*', (_, body, parsed) => parsed(null, body));

  app.post(
    '/api/uploads/preview',
    {
      config: { rateLimit: { max: UPLOAD_LIMITS.aMinute } },
      schema: {
        summary: 'Reads a network, a timetable or an exercise, and shows what it holds. Nothing is kept yet',
        description: `Of at most ${UPLOAD_LIMITS.textBytes} bytes, or as a GTFS zip ${UPLOAD_LIMITS.bytes}.\n\nAccess: instructor.`,
        security: [{ cookie: [] }],
        querystring: jsonSchema(asked),
        body: { content: { 'application/octet-stream': { schema: { type: 'string', description: 'The file' } } } },
      },
    },
    async (request, reply): Promise<Previewed | NotAccepted> => {
      const { person } = api.admit('instructor', request, '');
      const data = valid(asked, request.query);
      if (Number(request.headers['content-length']) > UPLOAD_LIMITS.bytes) throw uploadTooLarge();
      const body = request.body instanceof Readable ? request.body : Readable.from([]);
      const job = { ...data, today: today(), shelf: api.store.uploads.shelfOf(person.id) };
      const read = await drafts.read(person.id, body, job);
      reply.header('cache-control', 'no-store');
      if ('id' in read) {
        const { kind, name, preview } = read.accepted;
        return { draft: read.id, kind, name, preview };
      }
      reply.code(400);
      const words = text(`${data.file} kan ikke bruges.`, `${data.file} cannot be used.`);
      return { message: read.faults[0]?.message ?? words.en, text: words, faults: read.faults, hasMore: read.hasMore };
    },
  );
  done();
};
