import { schemaText } from '../../formats/json-schema/json-schema.ts';
import { DOCUMENT_KINDS, kindNamed } from '../../formats/kinds.ts';
import { Problem } from '../problem.ts';
import type { Api } from './api.ts';

export function addSchemaRoutes(api: Api): void {
  const made = new Map<string, string>();

  api.route(
    'GET',
    '/api/schemas',
    { summary: 'Lists the JSON Schemas of the files that people write', access: 'anyone' },
    () => DOCUMENT_KINDS.map((kind) => `${kind}.schema.json`),
  );

  api.route(
    'GET',
    '/api/schemas/:id',
    { summary: 'One of them, such as scenario.schema.json, for an editor', access: 'anyone' },
    ({ id, reply }) => {
      const kind = kindNamed(id.replace(/(\.schema)?\.json$/, ''), DOCUMENT_KINDS);
      if (!kind) throw new Problem(404, 'Det skema findes ikke.', 'There is no such schema.');
      const text = made.get(kind) ?? schemaText(kind);
      made.set(kind, text);
      reply.type('application/json; charset=utf-8');
      return text;
    },
  );
}
