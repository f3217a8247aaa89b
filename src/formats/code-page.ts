/**
 * A file that is not Unicode does not say which code page it has. We read it as Windows-1252, unless it then spells
 * nothing that a Western European would write. A name such as Přerov, which comes out as Pøerov, cannot be told.
 */

/** Danish has the letters of its loanwords and its neighbours too, so that no Danish file is taken for another. */
const WESTERN = [
  'æøåéáíóúýäöüñçêšœ', // Danish, Swedish, Finnish and German names
  'æøåéèêóòôàäöü', // Norwegian
  'áðéíóúýþæöø', // Icelandic and Faroese
  'äöüßéèëïáóúí', // German and Dutch
  'äöüõšž', // Estonian
  'àâæçéèêëîïôœùûüÿäö', // French
  'áàâãçéèêíïñóòôõúü¿¡ºª', // Spanish, Catalan and Portuguese
  'àèéìíîòóùú', // Italian
];

/** As Windows-1252 shows them in Windows-1250 and ISO 8859-2. */
const CENTRAL_EUROPEAN = [
  '¹±æê³ñóœ¶ÿ¼¿¥¡£¦\x8f¬¯', // Polish
  'áèïéìíòóøš¹\x9d»úùýž¾©®\x8däôåàµ¼', // Czech and Slovak
  'áéíóöõúüû', // Hungarian
  'èæðšž¹¾©®', // Croatian and Slovene
  'ãâîºþª', // Romanian
];

/** Western letters where no Western word has them: they stand for ń, ě, č, ś, ő and ş. */
const OUT_OF_PLACE = /ñ(?![aeiouáéíóú])|ì\p{L}|è[aeiouáí]|œ[cw]|yõ|õ(?!\p{L})|\p{L}{2}º\p{L}/u;

/** A letter outside ASCII, or a sign that stands where a letter should. Punctuation may stand anywhere. */
const LETTER = /[^\0-\x7f\P{L}ºªµ]|[\x80-\x9f]|[¡£¥¦©¬®¯±³¶¹º¼¾¿ªµ](?=\p{Ll})/gu;
/** In Cyrillic, Greek and the Asian scripts, whole words lie outside ASCII, or are full of signs that nobody writes. */
const GIBBERISH = /[^\0-\x7f]{3,}|\S?[\x80-\x9f¢-¦¨ª¬¯¶¸ƒ†‡ˆ‰‹˜›ŒŸ]\S?/gu;
const OUTSIDE_ASCII = /[^\0-\x7f\xa0–—…•·]/g;
const SAMPLE = 200_000;

const countOf = (pattern: RegExp, written: string) => written.match(pattern)?.length ?? 0;

/** Where text that has been read as Windows-1252 shows that it is in another code page. Nothing if it does not. */
export function foreignAt(decoded: string): number | undefined {
  const start = decoded.search(/[^\0-\x7f]/);
  const written = decoded.slice(0, start + SAMPLE);
  const letters = [...new Set(written.match(LETTER)?.map((letter) => letter.toLowerCase()))];
  const fits = (alphabet: string) => letters.every((letter) => alphabet.includes(letter));
  const isWestern = WESTERN.some(fits);

  if (CENTRAL_EUROPEAN.some(fits)) {
    const misplaced = written.toLowerCase().search(OUT_OF_PLACE);
    if (misplaced >= 0) return misplaced;
    const unusual = [...written.matchAll(LETTER)].find(([letter]) => !WESTERN[0]?.includes(letter.toLowerCase()));
    if (!isWestern) return unusual?.index;
  }
  if (isWestern) return undefined;
  const odd = countOf(OUTSIDE_ASCII, written.match(GIBBERISH)?.join('') ?? '');
  return 2 * odd > countOf(OUTSIDE_ASCII, written) ? written.search(GIBBERISH) : undefined;
}
