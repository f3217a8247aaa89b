import { z } from 'zod';
import { builtInNames } from '../built-in.ts';
import { DOCUMENT_SCHEMAS } from '../document-schemas.ts';
import { KIND_NAMES, type DocumentKind } from '../kinds.ts';
import { builtInStock } from '../scenario-reader.ts';
import { describeCommands, labelOf } from './commands.ts';
import { descriptionOf } from './descriptions.ts';
import { walk, type Node } from './node.ts';
import { byTag, withBareNumbers, withSharedFields } from './reshape.ts';

/** The shape of a scenario's start. Only the reader knows the calendar. */
const LOCAL_TIME = String.raw`^\d{4}-\d\d-\d\d([T ]\d\d?[:.]\d\d([:.]\d\d)?)?$`;

/** Names that an editor can offer where any other would do too. */
function examplesFor(path: string): string[] | undefined {
  if (path === 'network' || path === 'timetable') return builtInNames(path);
  if (path === 'start') return ['2026-03-02T08:00:00'];
  return /^(trains\.|timetable\.)?stock$/.test(path) ? builtInStock().map(({ id }) => id) : undefined;
}

/** Draft 7, which every editor knows. It describes the plain spelling, and the readers accept more. */
export function jsonSchemaOf(kind: DocumentKind): Node {
  const { $schema, ...schema } = JSON.parse(
    JSON.stringify(z.toJSONSchema(DOCUMENT_SCHEMAS[kind], { target: 'draft-7', io: 'input' })),
  ) as Node;
  if (kind === 'scenario') describeCommands(schema);
  walk(schema, (node, path) => {
    if (node.type === 'string') node.examples ??= examplesFor(path.join('.'));
    if (path.join() === 'start') node.pattern = LOCAL_TIME;
    else if (node.patternErrorMessage === undefined) withBareNumbers(node);
    byTag(node);
    for (const [name, field] of Object.entries(node.properties ?? {}))
      if (field.const === undefined || field.description === undefined)
        field.description = descriptionOf(kind, [...path, name]) ?? field.description ?? labelOf([...path, name]);
  });
  const key = { type: 'string', description: 'Where an editor finds this schema' };
  if (schema.type === 'object') schema.properties = { $schema: key, ...schema.properties };
  return withSharedFields({ $schema, title: `A Sporklar ${KIND_NAMES[kind]}`, ...schema });
}

/** The longest value that stands on one line. */
const ONE_LINE = 800;

function laidOut(value: unknown, indent: string): string {
  const line = JSON.stringify(value);
  if (line.length <= ONE_LINE || typeof value !== 'object' || value === null) return line;
  const inner = `${indent}  `;
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  const lines = entries.map(([key, each]) => inner + (Array.isArray(value) ? '' : `"${key}": `) + laidOut(each, inner));
  return `${line.charAt(0)}\n${lines.join(',\n')}\n${indent}${line.slice(-1)}`;
}

/** As it stands in `schemas/`. */
export const schemaText = (kind: DocumentKind): string => `${laidOut(jsonSchemaOf(kind), '')}\n`;
