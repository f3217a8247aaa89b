import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readCsv } from './csv.ts';
import { decodeText } from './text.ts';

/** Node can only decode these, so each character's bytes are found by trying them all. */
function encoded(written: string, codePage: string): Buffer {
  const decoder = new TextDecoder(codePage);
  const bytesOf = new Map<string, number[]>();
  const isWide = /^(gbk|big5|shift_jis|euc)/.test(codePage);
  for (let code = isWide ? 0xfefe : 0xff; code > 0; code--) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    if (code <= 0xff || code > 0x8100) bytesOf.set(decoder.decode(Uint8Array.from(bytes)), bytes);
  }
  return Buffer.from([...written].flatMap((letter) => bytesOf.get(letter)));
}
const listOf = (names: string) =>
  `station;km\n${names
    .split(', ')
    .map((name, km) => `${name};${km}\n`)
    .join('')}`;

it.each([
  ['windows-1251', 'Москва, Тверь'],
  ['koi8-r', 'Москва, Тверь'],
  ['ibm866', 'Москва, Тверь'],
  ['windows-1253', 'Αθήνα, Λάρισα'],
  ['windows-1250', 'Wrocław, Opole'],
  ['windows-1250', 'Poznań, Konin'],
  ['iso-8859-2', 'Łódź, Kutno'],
  ['windows-1250', 'Děčín, Praha'],
  ['windows-1250', 'Győr, Tata'],
  ['shift_jis', '東京, 品川'],
  ['gbk', '北京, 天津'],
  ['big5', '台北, 板橋'],
  ['euc-kr', '서울, 용산'],
])('names the ambiguity of a file in %s with %s', (codePage, names) =>
  expect(() => decodeText(encoded(listOf(names), codePage))).toThrow(
    /^line [23]: the encoding is ambiguous.*save it as UTF-8$/,
  ),
);

it.each([
  'Ærøskøbing, Åbyhøj, Søø, æøå',
  'Køge, Malmö, Genève, São Bento, Nîmes, Málaga, Zürich',
  'Næstved (3 m³), 55°N, ½ time, §2, »Østby«',
  'Hämeenlinna, Jyväskylä, Töölö',
  'Þórshöfn, Ísafjörður, Tórshavn',
  'A Coruña, Alcalá, ¿Dónde?, Nº 2',
  'Forlì, Cantù, Città',
  'Liège, Besançon, Béziers, Saint-Étienne',
])('reads %s as Windows-1252', (names) => expect(decodeText(Buffer.from(listOf(names), 'latin1'))).toBe(listOf(names)));

it('reads any Danish text as Windows-1252', () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'aeknstæøåÆØÅéüöä °§½«»,\n') }), (written) => {
      expect(decodeText(Buffer.from(`km ${written}.`, 'latin1'))).toBe(`km ${written}.`);
    }),
  ));

it('gives the line in a table that is streamed', async () => {
  const chunks = [Buffer.from(`name\n${'Odense\n'.repeat(20_000)}`), encoded('Fredericia\nМосква\n', 'windows-1251')];
  await expect(readCsv({ file: 'a.csv', chunks }, { required: ['name'] }, () => undefined)).rejects.toThrow(
    'a.csv: line 20003: the encoding',
  );
});
