import { readFileSync, statSync } from 'node:fs';
import type { z } from 'zod';
import { inFile, InputError } from '../kernel/input-error.ts';
import { conform } from './document/conform.ts';
import { describePath, mainProblem, plainWords } from './document/explain.ts';
import { jsonTree } from './document/json-tree.ts';
import { unwrapped, withPlainSpaces } from './document/pasted.ts';
import { DOCUMENT_LIMITS, placeOf, positionOf, type Tree } from './document/tree.ts';
import { yamlTree } from './document/yaml-tree.ts';
import { fileError } from './file-error.ts';
import { decodeText, looksBinary } from './text.ts';

export { DOCUMENT_LIMITS };

const TOO_LARGE = `the file is larger than the limit of ${DOCUMENT_LIMITS.bytes / 1e6} MB`;

/** Text from a form or a request has not been through `decodeText`. */
const tidy = (source: string) =>
  source
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .normalize('NFC');

/** JSON under a few comments is YAML, and can still be read as JSON, which is many times as fast. Places are kept. */
const withoutHeading = (text: string) => text.replace(/^(#.*\n+){1,20}/, (heading) => heading.replace(/./g, ' '));

function treeOf(source: string): Tree {
  if (source.length > DOCUMENT_LIMITS.bytes) throw new InputError(TOO_LARGE);
  if (looksBinary(source)) throw new InputError('this is a binary file; save it as plain text, in YAML or JSON');
  if (source.startsWith('{\\rtf')) throw new InputError('this is rich text (RTF); save it as plain text');
  const text = unwrapped(source);
  // Valid JSON keeps its no-break spaces, since a recording must read back exactly.
  return jsonTree(withoutHeading(text)) ?? yamlTree(withPlainSpaces(text));
}

/** Reads YAML or JSON text as the schema's type. `file` names it in errors. */
export function parseDocument<T>(source: string, file: string, schema: z.ZodType<T>): T {
  return inFile(file, () => {
    const text = tidy(source);
    const tree = treeOf(text);
    if (tree.root === null) throw new InputError('the file is empty');
    const value = conform(tree.root, schema);
    const result = schema.safeParse(value, { error: plainWords });
    if (result.success) return result.data;
    const { path, key, problem } = mainProblem(result.error.issues);
    const { offset } = tree.find(key === undefined ? path : [...path, key]);
    const place = [placeOf(text, offset), describePath(value, path)].filter(Boolean).join(', ');
    throw new InputError(problem, { place });
  });
}

function readBytes(file: string): Uint8Array {
  try {
    if (statSync(file).size > DOCUMENT_LIMITS.bytes) throw new InputError(TOO_LARGE, { file });
    return readFileSync(file);
  } catch (error) {
    throw fileError(error, file);
  }
}

/** Reads a YAML or JSON file as the schema's type. */
export function readDocument<T>(file: string, schema: z.ZodType<T>): T {
  return parseDocument(decodeText(readBytes(file)), file, schema);
}

/** `line 12`, for errors found after the schema's check. Undefined when the source has nothing at that path. */
export function locate(source: string, path: readonly (string | number)[]): string | undefined {
  try {
    const text = tidy(source);
    const { offset, exact } = treeOf(text).find(path);
    return exact ? `line ${positionOf(text, offset).line}` : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
