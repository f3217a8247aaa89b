import { isUtf8 } from 'node:buffer';
import { InputError } from '../kernel/input-error.ts';
import { text } from '../kernel/text.ts';
import { foreignAt } from './code-page.ts';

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

const tidy = (decoded: string) => decoded.replace(/\r\n?/g, '\n').normalize('NFC');

function refuseCodePage(decoded: string, at: number, linesBefore: number): never {
  const [before, after] = [decoded.slice(0, at), decoded.slice(at, at + 20)];
  const word = `${/[^\s,;:"]*$/.exec(before.slice(-20))?.[0] ?? ''}${/^.[^\s,;:"]*/s.exec(after)?.[0] ?? ''}`.replace(
    /\p{Cc}/gu,
    '\uFFFD',
  );
  const cause = text(
    `tegnsættet er tvetydigt: filen er ikke i UTF-8, og som vesteuropæisk (Windows-1252) står der "${word}". ` +
      'Det kan være centraleuropæisk, kyrillisk, asiatisk eller et andet; gem filen som UTF-8',
    `the encoding is ambiguous: the file is not in UTF-8, and as Western European (Windows-1252) it reads "${word}". ` +
      'It may be in a Central European, Cyrillic, Asian or other code page; save it as UTF-8',
  );
  throw new InputError(cause, { line: linesBefore + before.split('\n').length });
}

/**
 * UTF-8 or UTF-16, with or without a byte-order mark, else Windows-1252 if it reads as that. The text is NFC and its
 * lines end in LF. `linesBefore` is asked only for an error.
 */
export function decodeText(bytes: Uint8Array, linesBefore = () => 0): string {
  const encoding = utf16Of(bytes) ?? (hasUtf8Mark(bytes) || isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  const decoded = tidy(decode(bytes, encoding));
  // A file that is no text at all is for its reader to name.
  const at = encoding === 'windows-1252' && !looksBinary(decoded) ? foreignAt(decoded) : undefined;
  return at === undefined ? decoded : refuseCodePage(decoded, at, linesBefore());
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
export async function* decodeChunks(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  linesBefore?: () => number,
): AsyncGenerator<string> {
  let held = Buffer.alloc(0);
  let start: { utf16: Encoding | undefined } | undefined;
  const textOf = (bytes: Uint8Array) =>
    start?.utf16 ? tidy(decode(bytes, start.utf16)) : decodeText(bytes, linesBefore);
  for await (const chunk of chunks) {
    held = Buffer.concat([held, chunk]);
    if (held.length < SAMPLE_BYTES) continue;
    start ??= { utf16: utf16Of(held) };
    const end = endOfLines(held, start.utf16) || (held.length > LONGEST_PIECE_BYTES ? held.length : 0);
    if (end > 0) yield textOf(held.subarray(0, end));
    held = held.subarray(end);
  }
  if (held.length > 0) yield textOf(held);
}
