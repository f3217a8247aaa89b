import { closeSync, openSync, readSync } from 'node:fs';
import type { z } from 'zod';
import { inFile, InputError } from '../kernel/input-error.ts';
import { conform } from './document/conform.ts';
import { describePath, mainProblem, plainWords } from './document/explain.ts';
import { jsonTree } from './document/json-tree.ts';
import { unwrapped, withPlainSpaces } from './document/pasted.ts';
import { DOCUMENT_LIMITS, isRecord, placeOf, type Path, type Tree } from './document/tree.ts';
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

/** `$schema` tells an editor where to find the file's schema, and is no field of any. */
function withoutSchemaKey(root: unknown): unknown {
  if (!isRecord(root) || typeof root.$schema !== 'string') return root;
  return Object.fromEntries(Object.entries(root).filter(([key]) => key !== '$schema'));
}

/** YAML or JSON text that has been parsed, and still knows where each value stands. `file` names it in errors. */
export class Document {
  readonly root: unknown;
  private readonly text: string;
  private readonly tree: Tree;

  constructor(
    source: string,
    readonly file: string,
  ) {
    this.text = tidy(source);
    this.tree = inFile(file, () => treeOf(this.text));
    if (this.tree.root === null) throw new InputError('the file is empty', { file });
    this.root = withoutSchemaKey(this.tree.root);
  }

  /** Its content as the schema's type. Throws the first fault. */
  read<T>(schema: z.ZodType<T>): T {
    const value = conform(this.root, schema);
    const result = schema.safeParse(value, { error: plainWords });
    if (result.success) return result.data;
    const { at, path, problem } = mainProblem(result.error.issues);
    throw this.errorAt(at, describePath(value, path), problem);
  }

  /** An error with the line that the path leads to. `element` says in words what stands there. */
  errorAt(path: Path, element: string | undefined, problem: string): InputError {
    const place = [placeOf(this.text, this.tree.find(path).offset), element].filter(Boolean).join(', ');
    return new InputError(problem, { file: this.file, place });
  }
}

/** Reads YAML or JSON text as the schema's type. `file` names it in errors. */
export const parseDocument = <T>(source: string, file: string, schema: z.ZodType<T>): T =>
  new Document(source, file).read(schema);

const CHUNK_BYTES = 262_144;

/** A file's text. A pipe or a device has no size to ask for, so the limit is applied as it is read. */
export function readText(file: string): string {
  const chunks: Buffer[] = [];
  let handle: number | undefined;
  try {
    handle = openSync(file, 'r');
    for (let size = 0; size <= DOCUMENT_LIMITS.bytes;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(handle, chunk);
      if (length === 0) return decodeText(Buffer.concat(chunks));
      chunks.push(Buffer.from(chunk.subarray(0, length)));
      size += length;
    }
    throw new InputError(TOO_LARGE, { file });
  } catch (error) {
    throw fileError(error, file);
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}

export const openDocument = (file: string): Document => new Document(readText(file), file);

/** Reads a YAML or JSON file as the schema's type. */
export const readDocument = <T>(file: string, schema: z.ZodType<T>): T => openDocument(file).read(schema);
