import { closeSync, openSync, readSync } from 'node:fs';
import type { z } from 'zod';
import { inFile, InputError } from '../kernel/input-error.ts';
import { largerThan } from '../kernel/listing.ts';
import { text } from '../kernel/text.ts';
import { conform } from './document/conform.ts';
import { describePath, mainProblem, parseExplained, type Problem } from './document/explain.ts';
import { jsonTree } from './document/json-tree.ts';
import { unwrapped, withPlainSpaces } from './document/pasted.ts';
import { DOCUMENT_LIMITS, indexedPath, isRecord, positionOf, type Path, type Tree } from './document/tree.ts';
import { yamlTree } from './document/yaml-tree.ts';
import { EMPTY_FILE, fileError, THE_FILE } from './file-error.ts';
import { decodeText, looksBinary } from './text.ts';

export { DOCUMENT_LIMITS };

const TOO_LARGE = largerThan(DOCUMENT_LIMITS.bytes, THE_FILE);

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
  if (looksBinary(source))
    throw new InputError(
      text(
        'filen er ikke tekst; gem den som ren tekst, i YAML eller JSON',
        'this is a binary file; save it as plain text, in YAML or JSON',
      ),
    );
  if (source.startsWith('{\\rtf'))
    throw new InputError(
      text('filen er formateret tekst (RTF); gem den som ren tekst', 'this is rich text (RTF); save it as plain text'),
    );
  const bare = unwrapped(source);
  // Valid JSON keeps its no-break spaces, since a recording must read back exactly.
  return jsonTree(withoutHeading(bare)) ?? yamlTree(withPlainSpaces(bare));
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
    if (this.tree.root === null) throw new InputError(EMPTY_FILE, { file });
    this.root = withoutSchemaKey(this.tree.root);
  }

  /** Its content as the schema's type. Throws the first fault. */
  read<T>(schema: z.ZodType<T>): T {
    const value = conform(this.root, schema);
    const { data, problems } = parseExplained(schema, value);
    if (!problems) return data;
    throw this.errorOf(mainProblem(problems), value);
  }

  /** A problem that a schema has found in the content, on its line. */
  errorOf({ at, path, cause }: Problem, content: unknown): InputError {
    return this.at(at, new InputError(cause, { place: describePath(content, path) }));
  }

  /** The error, with the line that the path leads to. */
  at(path: Path, error: InputError): InputError {
    return error.with({ file: this.file, ...positionOf(this.text, this.tree.find(path).offset) });
  }

  /** Gives its file and line to an error that was found in what has been read from here. Others come back as they are. */
  placed(error: unknown, content: unknown): unknown {
    if (!(error instanceof InputError)) return error;
    const { file = this.file, line, path = [] } = error.details;
    if (file !== this.file || line !== undefined) return error;
    return path.length > 0 ? this.at(indexedPath(content, path), error) : error.with({ file });
  }

  /** Runs a check of what has been read from here, and has its fault `placed`. */
  placing<T>(content: unknown, check: () => T): T {
    try {
      return check();
    } catch (error) {
      throw this.placed(error, content);
    }
  }
}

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
