import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { fileError } from './file-error.ts';

/** A path, or the name and content of a file that was uploaded. */
export type FileInput = string | { readonly name: string; readonly bytes: Uint8Array };

/** A file that can be read in any part, without holding all of it. */
export interface ByteSource {
  /** Names it in errors. */
  readonly file: string;
  readonly size: number;
  /** From `start` up to `end`, or to the end of the file. */
  chunks(start?: number, end?: number): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

const CHUNK_BYTES = 65_536;

export const nameOf = (input: FileInput): string => (typeof input === 'string' ? input : input.name);

export async function openBytes(input: FileInput): Promise<ByteSource> {
  if (typeof input !== 'string') {
    const { name, bytes } = input;
    return {
      file: name,
      size: bytes.length,
      *chunks(start = 0, end = Infinity) {
        const last = Math.min(end, bytes.length);
        for (let at = start; at < last; at += CHUNK_BYTES) yield bytes.subarray(at, Math.min(last, at + CHUNK_BYTES));
      },
    };
  }
  try {
    const { size } = await stat(input);
    // A pipe has no positions, so a whole file is read without them.
    const chunks = (start = 0, end = Infinity) =>
      start < end ? createReadStream(input, start === 0 && end === Infinity ? {} : { start, end: end - 1 }) : [];
    return { file: input, size, chunks };
  } catch (error) {
    throw fileError(error, input);
  }
}

export async function bytesAt(source: ByteSource, start: number, length: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of source.chunks(start, start + length)) chunks.push(chunk);
  return Buffer.concat(chunks);
}
