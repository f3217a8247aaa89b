import { z } from 'zod';
import { builtInNames } from '../../formats/built-in.ts';
import { UPLOAD_LIMITS } from '../../formats/upload/limits.ts';
import { stemOf, UPLOAD_KINDS, uploadKey } from '../../formats/upload/upload.ts';
import { textField } from '../../kernel/fields.ts';
import { Drafts } from '../drafts.ts';
import { Problem } from '../problem.ts';
import type { Person } from '../store/people.ts';
import type { StoredUpload } from '../store/uploads.ts';
import { scenarioNameOf, titleOf } from '../uploaded-scenarios.ts';
import { asDownload, nameField, type Api } from './api.ts';
import { previewRoute } from './upload-preview.ts';

const listed = z.object({
  id: z.string(),
  kind: z.enum(UPLOAD_KINDS),
  name: z.string(),
  title: textField,
  file: z.string(),
  added: z.iso.datetime(),
  network: z.string(),
  start: z.string(),
  scenario: z.string().describe('What `POST /api/exercises` starts it by'),
  isDay: z.boolean().describe('It is a whole day. `SCENARIO@07:30+45` starts 45 minutes of it, from 07:30'),
  readWith: z
    .object({ network: z.string().optional(), date: z.string().optional() })
    .optional()
    .describe('The query by which its file can be read again'),
  outdated: z.boolean().describe('A network or a timetable that it was read with has been replaced since'),
});
export type ListedUpload = z.output<typeof listed>;

const shelf = z.object({
  uploads: z.array(listed),
  limits: z.object({ bytes: z.int(), textBytes: z.int(), uploads: z.int() }),
});
export type UploadList = z.output<typeof shelf>;

/** A user's words as a file name that is safe in a header. */
const plainName = (name: string) => name.replace(/[^\w.-]+/g, '-').replace(/^[.-]+/, '') || 'upload';

export async function addUploadRoutes(api: Api): Promise<void> {
  const { store } = api;
  const { uploads } = store;
  const drafts = new Drafts();
  api.app.addHook('preClose', (done) => {
    drafts.close();
    done();
  });

  function listing(upload: StoredUpload, all: readonly StoredUpload[]): ListedUpload {
    const { id, kind, name, file, added, summary, start, uses, readWith, isDay } = upload;
    return {
      id,
      kind,
      name,
      file,
      start,
      isDay,
      readWith,
      title: titleOf(upload),
      added: new Date(added).toISOString(),
      network: summary.network,
      scenario: scenarioNameOf(upload),
      outdated: uses.some((use) => all.some((other) => other.id === use.id && other.scenario !== use.hash)),
    };
  }

  /** To anyone but its owner, an upload does not exist. */
  function own(person: Person, id: string): StoredUpload {
    const upload = uploads.find(person.id, id);
    if (!upload) throw new Problem(404, 'Du har ikke sådan en fil.', 'You have no such upload.');
    return upload;
  }

  await api.app.register(previewRoute(api, drafts));

  api.route(
    'POST',
    '/api/uploads',
    {
      summary: "Saves the caller's latest preview. It replaces an upload of the same kind and name",
      access: 'instructor',
      input: z.strictObject({ draft: z.string().max(100), name: nameField.optional() }),
      status: 201,
      output: listed,
      limit: UPLOAD_LIMITS.aMinute,
    },
    ({ person, input }) => {
      const draft = drafts.find(person.id, input.draft);
      if (!draft)
        throw new Problem(
          404,
          'Forhåndsvisningen er udløbet. Vælg filen igen.',
          'The preview has expired. Choose the file again.',
        );
      const [{ kind }, name] = [draft.accepted, input.name ?? draft.accepted.name];
      if (kind !== 'exercise' && builtInNames(kind).includes(uploadKey(name)))
        throw new Problem(
          409,
          `Navnet "${name}" er optaget af noget indbygget. Vælg et andet.`,
          `A built-in ${kind} is called "${name}". Choose another name.`,
        );
      const most = UPLOAD_LIMITS.uploads;
      if (!uploads.named(person.id, kind, name) && uploads.of(person.id).length >= most)
        throw new Problem(
          409,
          `Du har allerede ${most} filer. Slet først en af dem.`,
          `You have ${most} uploads already. Delete one first.`,
        );
      const kept = store.erase(() => uploads.keep(person.id, name, draft.file, draft.accepted));
      return listing(kept, uploads.of(person.id));
    },
  );

  api.route(
    'GET',
    '/api/uploads',
    { summary: "Lists the caller's uploads", access: 'instructor', output: shelf },
    ({ person }): UploadList => {
      const all = uploads.of(person.id);
      const { bytes, textBytes, uploads: most } = UPLOAD_LIMITS;
      return { uploads: all.map((each) => listing(each, all)), limits: { bytes, textBytes, uploads: most } };
    },
  );

  api.route(
    'GET',
    '/api/uploads/:id',
    { summary: 'An upload with its preview', access: 'instructor' },
    ({ person, id }) => {
      const upload = own(person, id);
      return { ...listing(upload, uploads.of(person.id)), preview: uploads.preview(upload) };
    },
  );

  api.route(
    'GET',
    '/api/uploads/:id/file',
    {
      summary: 'An upload as it came, or as a scenario that stands on its own',
      access: 'instructor',
      input: z.object({ as: z.literal('scenario').optional() }),
    },
    ({ person, id, input, reply }) => {
      const upload = own(person, id);
      const source = input.as ? undefined : uploads.source(upload);
      if (source) asDownload(reply, plainName(source.file), '').type('application/octet-stream');
      else asDownload(reply, `${plainName(stemOf(upload.name))}.scenario.json`, 'application/json');
      return source?.bytes ?? store.scenarios.text(upload.scenario);
    },
  );

  api.route(
    'DELETE',
    '/api/uploads/:id',
    {
      summary: 'Deletes an upload. Classes and other uploads keep their own copy of it',
      access: 'instructor',
      status: 204,
    },
    ({ person, id }) => store.erase(() => uploads.remove(own(person, id))),
  );
}
