import { isUtf8 } from 'node:buffer';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** Bytes 0x80–0x9F. Some releases of Node decode this code page as Latin-1, which has control codes there. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** A file edited in two programs can mix both encodings. UTF-8's letters and punctuation spell nothing in 1252. */
const NOT_LATIN_1 = /[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}|[\x80-\x9f]/g;
const SAMPLE_BYTES = 4096;

/** Without a byte-order mark, UTF-16 shows in the zero byte that every Latin character has on the same side. */
function utf16Of(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (side: number) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) <= sample.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

const hasUtf8Mark = (bytes: Uint8Array) => bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;

function decode(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding !== 'windows-1252') return new TextDecoder(encoding).decode(bytes);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
    .toString('latin1')
    .replace(NOT_LATIN_1, (codes) =>
      codes.length > 1 ? Buffer.from(codes, 'latin1').toString() : WINDOWS_1252.charAt(codes.charCodeAt(0) - 0x80),
    );
}

const tidy = (text: string) => text.replace(/\r\n?/g, '\n').normalize('NFC');

/** UTF-8 or UTF-16, with or without a byte-order mark, else Windows-1252. The text is NFC and its lines end in LF. */
export function decodeText(bytes: Uint8Array): string {
  return tidy(decode(bytes, utf16Of(bytes) ?? (hasUtf8Mark(bytes) || isUtf8(bytes) ? 'utf-8' : 'windows-1252')));
}

/** Whether decoded text has control codes that no text file has. */
// eslint-disable-next-line no-control-regex -- control codes are what it looks for
export const looksBinary = (text: string): boolean => /[\x00-\x08\x0e-\x19]/.test(text.slice(0, SAMPLE_BYTES));

/** Where the last whole line ends, or 0. A final CR waits, since its LF may be in the next chunk. */
function endOfLines(bytes: Buffer, utf16: Encoding | undefined): number {
  const width = utf16 ? 2 : 1;
  const last = bytes.length - (bytes.length % width) - width;
  for (let at = last; at >= 0; at -= width) {
    const code = !utf16 ? bytes[at] : utf16 === 'utf-16le' ? bytes.readUInt16LE(at) : bytes.readUInt16BE(at);
    if (code === 0x0a || (code === 0x0d && at < last)) return at + width;
  }
  return 0;
}

const LONGEST_PIECE_BYTES = 4_000_000;

/** `decodeText` for a file too large to hold. Pieces end where a line does, so that no character is cut in two. */
export async function* decodeChunks(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncGenerator<string> {
  let held = Buffer.alloc(0);
  let start: { utf16: Encoding | undefined } | undefined;
  const text = (bytes: Uint8Array) => (start?.utf16 ? tidy(decode(bytes, start.utf16)) : decodeText(bytes));
  for await (const chunk of chunks) {
    held = Buffer.concat([held, chunk]);
    if (held.length < SAMPLE_BYTES) continue;
    start ??= { utf16: utf16Of(held) };
    const end = endOfLines(held, start.utf16) || (held.length > LONGEST_PIECE_BYTES ? held.length : 0);
    if (end > 0) yield text(held.subarray(0, end));
    held = held.subarray(end);
  }
  if (held.length > 0) yield text(held);
}
