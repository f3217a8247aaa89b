import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeChunks, decodeText } from './text.ts';

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16 LE with a mark': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-16 BE with a mark': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
};

it.each(Object.entries(ENCODINGS))('reads %s', (_, encode) => {
  expect(decodeText(encode('Køge\r\nÅlholm\rVærløse\n'))).toBe('Køge\nÅlholm\nVærløse\n');
});

it('reads the range where Windows-1252 differs from Latin-1', () => {
  expect(decodeText(Uint8Array.of(0x80, 0x93, 0x96, 0x94, 0x9f))).toBe('€“–”Ÿ');
});

it('keeps UTF-8 letters in a file that also has a Windows-1252 one', () => {
  expect(decodeText(Buffer.concat([Buffer.from('Østby – '), Buffer.from('Køge', 'latin1')]))).toBe('Østby – Køge');
});

it('composes letters', () => expect(decodeText(Buffer.from('A\u030amarken'))).toBe('Åmarken'));

it('gives the same text however the bytes are cut into chunks', async () => {
  const encodings = fc.constantFrom(...Object.values(ENCODINGS));
  const endings = fc.constantFrom('\n', '\r\n', '\r');
  await fc.assert(
    fc.asyncProperty(encodings, endings, fc.integer({ min: 1, max: 3000 }), async (encode, ending, size) => {
      const bytes = encode(`Høje Tåstrup,1${ending}`.repeat(600));
      const chunks = [];
      for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size));
      let text = '';
      for await (const piece of decodeChunks(chunks)) text += piece;
      expect(text).toBe('Høje Tåstrup,1\n'.repeat(600));
    }),
  );
});
