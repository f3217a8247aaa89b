import { createReadStream } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { crc32, createInflateRaw } from 'node:zlib';
import { InputError } from '../kernel/input-error.ts';

/** One file in a zip, as its central directory describes it. Field offsets follow PKWARE's APPNOTE, section 4.3. */
export interface ZipEntry {
  readonly name: string;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
  readonly method: number;
  readonly encrypted: boolean;
  readonly crc: number;
}

const [STORED, DEFLATED] = [0, 8];
const SEE_ZIP64 = 0xffffffff;
const LONGEST_END_RECORD = 22 + 0xffff;
const LONGEST_DIRECTORY = 4_000_000;
const DAMAGED = 'the zip file is damaged or incomplete';

async function readAt(handle: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

async function readDirectory(handle: FileHandle, file: string): Promise<Buffer> {
  const { size } = await handle.stat();
  const tail = await readAt(handle, Math.max(0, size - LONGEST_END_RECORD), LONGEST_END_RECORD);
  const end = tail.lastIndexOf('PK\x05\x06');
  if (end < 0) {
    const startsAsZip = (await readAt(handle, 0, 2)).toString() === 'PK';
    throw new InputError(startsAsZip ? DAMAGED : 'this is neither a folder nor a zip file', { file });
  }
  const end64 = tail.lastIndexOf('PK\x06\x06', end);
  const isZip64 = end64 >= 0 && tail.lastIndexOf('PK\x06\x07', end) === end - 20;
  const length = isZip64 ? Number(tail.readBigUInt64LE(end64 + 40)) : tail.readUInt32LE(end + 12);
  const start = isZip64 ? Number(tail.readBigUInt64LE(end64 + 48)) : tail.readUInt32LE(end + 16);
  if (start + length > size) throw new InputError(DAMAGED, { file });
  if (length > LONGEST_DIRECTORY) throw new InputError('the zip file holds too many files', { file });
  return readAt(handle, start, length);
}

/** Gives the 64-bit values of an entry's extra data, one after the other. */
function zip64Values(extra: Buffer): () => number {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  return () => Number(extra.readBigUInt64LE((at += 8) - 4));
}

export async function listZip(file: string): Promise<ZipEntry[]> {
  const handle = await open(file);
  try {
    const entries: ZipEntry[] = [];
    for (let rest = await readDirectory(handle, file); rest.length > 0;) {
      const nameEnd = 46 + rest.readUInt16LE(28);
      const extraEnd = nameEnd + rest.readUInt16LE(30);
      const next64 = zip64Values(rest.subarray(nameEnd, extraEnd));
      const wide = (at: number) => (rest.readUInt32LE(at) === SEE_ZIP64 ? next64() : rest.readUInt32LE(at));
      entries.push({
        name: rest.toString('utf8', 46, nameEnd).replaceAll('\\', '/'),
        size: wide(24),
        packedSize: wide(20),
        offset: wide(42),
        method: rest.readUInt16LE(10),
        encrypted: (rest.readUInt16LE(8) & 1) === 1,
        crc: rest.readUInt32LE(16),
      });
      rest = rest.subarray(extraEnd + rest.readUInt16LE(32));
    }
    return entries;
  } catch (error) {
    throw error instanceof RangeError ? new InputError(DAMAGED, { file }) : error;
  } finally {
    await handle.close();
  }
}

/** Streams one entry. It never gives more than `entry.size` bytes, so a caller can apply its limits to that. */
export async function* unzip(file: string, entry: ZipEntry): AsyncGenerator<Uint8Array> {
  const fail = (problem: string) => new InputError(problem, { file, place: entry.name });
  if (entry.encrypted) throw fail('it is protected by a password; unpack the zip first');
  if (![STORED, DEFLATED].includes(entry.method)) throw fail('it is not packed with Deflate; unpack the zip first');
  if (entry.size === 0) return;
  const handle = await open(file);
  const local = await readAt(handle, Math.min(entry.offset, Number.MAX_SAFE_INTEGER), 30).finally(() => handle.close());
  if (local.length < 30 || entry.packedSize === 0 || entry.packedSize > SEE_ZIP64) throw fail(DAMAGED);
  const start = entry.offset + 30 + local.readUInt16LE(26) + local.readUInt16LE(28);
  const packed = createReadStream(file, { start, end: start + entry.packedSize - 1 });
  const unpacked = entry.method === STORED ? packed : packed.pipe(createInflateRaw({ chunkSize: 65_536 }));
  packed.on('error', (error) => unpacked.destroy(error));
  let [size, crc] = [0, 0];
  try {
    for await (const chunk of unpacked as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > entry.size) break;
      crc = crc32(chunk, crc);
      yield chunk;
    }
  } catch {
    throw fail(DAMAGED);
  } finally {
    packed.destroy();
  }
  if (size !== entry.size || crc !== entry.crc) throw fail(DAMAGED);
}
