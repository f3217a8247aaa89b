import { Readable } from 'node:stream';
import { crc32, createInflateRaw } from 'node:zlib';
import { InputError } from '../kernel/input-error.ts';
import { hasMoreThan } from '../kernel/listing.ts';
import { text, type Text } from '../kernel/text.ts';
import { bytesAt, type ByteSource } from './byte-source.ts';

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

export const ZIP_LIMITS = { entries: 10_000, directoryBytes: 4_000_000 } as const;

const [STORED, DEFLATED] = [0, 8];
const SEE_ZIP64 = 0xffffffff;
const LOCAL_HEADER_BYTES = 30;
const LONGEST_END_RECORD = 22 + 0xffff;
const DAMAGED = text('zip-filen er beskadiget eller ufuldstændig', 'the zip file is damaged or incomplete');
const TOO_MANY = hasMoreThan(ZIP_LIMITS.entries, 'filer', 'file', text('zip-filen rummer', 'the zip file holds'));

export const startsAsZip = async (source: ByteSource): Promise<boolean> =>
  ['PK\x03\x04', 'PK\x05\x06'].includes((await bytesAt(source, 0, 4)).toString('latin1'));

async function readDirectory(source: ByteSource): Promise<{ start: number; directory: Buffer }> {
  const { file, size } = source;
  const tail = await bytesAt(source, Math.max(0, size - LONGEST_END_RECORD), LONGEST_END_RECORD);
  const end = tail.lastIndexOf('PK\x05\x06');
  if (end < 0)
    throw new InputError(
      (await startsAsZip(source))
        ? DAMAGED
        : text('det er hverken en mappe eller en zip-fil', 'this is neither a folder nor a zip file'),
      { file },
    );
  const end64 = tail.lastIndexOf('PK\x06\x06', end);
  const isZip64 = end64 >= 0 && tail.lastIndexOf('PK\x06\x07', end) === end - 20;
  const length = isZip64 ? Number(tail.readBigUInt64LE(end64 + 40)) : tail.readUInt32LE(end + 12);
  const start = isZip64 ? Number(tail.readBigUInt64LE(end64 + 48)) : tail.readUInt32LE(end + 16);
  if (start + length > size) throw new InputError(DAMAGED, { file });
  if (length > ZIP_LIMITS.directoryBytes)
    throw new InputError(
      text(
        `${TOO_MANY.da} eller over ${ZIP_LIMITS.directoryBytes / 1e6} MB navne`,
        `${TOO_MANY.en}, or over ${ZIP_LIMITS.directoryBytes / 1e6} MB of names`,
      ),
      { file },
    );
  return { start, directory: await bytesAt(source, start, length) };
}

/** Gives the 64-bit values of an entry's extra data, one after the other. */
function zip64Values(extra: Buffer): () => number {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  return () => Number(extra.readBigUInt64LE((at += 8) - 4));
}

function entriesIn(directory: Buffer, file: string): ZipEntry[] {
  const entries: ZipEntry[] = [];
  for (let rest = directory; rest.length > 0;) {
    if (entries.length === ZIP_LIMITS.entries) throw new InputError(TOO_MANY, { file });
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
}

/** No two entries share bytes, so each packed size is truly there in the file, and a limit on the ratio holds. */
export async function listZip(source: ByteSource): Promise<ZipEntry[]> {
  const { file } = source;
  try {
    const { start, directory } = await readDirectory(source);
    const entries = entriesIn(directory, file);
    entries
      .toSorted((a, b) => a.offset - b.offset)
      .forEach(({ name, offset, packedSize }, index, inOrder) => {
        if (offset + LOCAL_HEADER_BYTES + packedSize > (inOrder[index + 1]?.offset ?? start))
          throw new InputError(
            text(
              'zip-filen er beskadiget: denne fil overlapper den næste',
              'the zip file is damaged: this file overlaps what follows it',
            ),
            { file, place: name },
          );
      });
    return entries;
  } catch (error) {
    throw error instanceof RangeError ? new InputError(DAMAGED, { file }) : error;
  }
}

/** Streams one entry. It never gives more than `entry.size` bytes, so a caller can apply its limits to that. */
export async function* unzip(source: ByteSource, entry: ZipEntry): AsyncGenerator<Uint8Array> {
  const fail = (cause: Text) => new InputError(cause, { file: source.file, place: entry.name });
  if (entry.encrypted)
    throw fail(
      text(
        'den er beskyttet med en adgangskode; pak zip-filen ud først',
        'it is protected by a password; unpack the zip first',
      ),
    );
  if (![STORED, DEFLATED].includes(entry.method))
    throw fail(
      text(
        'den er ikke pakket med Deflate; pak zip-filen ud først',
        'it is not packed with Deflate; unpack the zip first',
      ),
    );
  if (entry.size === 0) return;
  const local = await bytesAt(source, entry.offset, LOCAL_HEADER_BYTES);
  const start = entry.offset + LOCAL_HEADER_BYTES + local.readUInt16LE(26) + local.readUInt16LE(28);
  const packed = Readable.from(source.chunks(start, start + entry.packedSize), { objectMode: false });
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
  if (size > entry.size)
    throw fail(
      text(
        'zip-filen er beskadiget: denne fil fylder mere end angivet, når den pakkes ud',
        'the zip file is damaged: this file unpacks to more than its stated size',
      ),
    );
  if (size !== entry.size || crc !== entry.crc) throw fail(DAMAGED);
}
