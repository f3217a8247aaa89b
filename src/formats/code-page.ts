/**
 * A file that is not Unicode does not say which code page it has. We read it as Windows-1252, unless it then spells
 * what no Western European would write. A name such as Přerov, which comes out as Pøerov, cannot be told.
 */

/** Central European letters, as Windows-1252 shows them, where no Western word would have that letter or sign. */
const OUT_OF_PLACE = new RegExp(
  [
    /(?!(?<=\bm)³)[£¥³¹¼¾±¶¦¬¯]\p{Ll}|\p{L}[¿¡©®\x8d\x8f\x9d]\p{Ll}|\p{Ll}Ÿ/u, // ł, ą, ż, ź, š, ť
    /ñ(?![aeiouáéíóú.])|[œŒ][cw]|ê[dbk]|iæ(?!\p{L})/u, // ń, ś, ę, ć
    /ì\p{L}|[èÈ][aeiouáík]|øí|[šž][íý]|(?:sk|ck|ov)ý(?!\p{L})/u, // ě, č, ř, and Czech endings
    /[yz]õ(?!e)|õ(?![\p{L}.])|[áé]\p{L}{1,4}õ[^e]/u, // ő
    /\p{L}{2}º\p{Ll}/u, // ş
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);
/** One odd name is outweighed by this many Danish letters, or this many of any kind outside ASCII. */
const OUTWEIGHED_BY = { danish: 3, any: 60 };

/** In Cyrillic, Greek and the Asian scripts, whole words lie outside ASCII, or are full of signs that nobody writes. */
const GIBBERISH = /[^\0-\x7f]{3,}|\S?[\x80-\x9f¢-¦¨¬¯¶¸ƒ†‡ˆ‰‹˜›ŒŸ]\S?/gu;
/** Nordic words can have three such letters in a row, and signs can stand together in any language. */
const WESTERN_RUNS = /^[\0-\x7fæøåäöüéáíóúýðþœÿ\xa0ºª°§½²³«»£€×·•…–—‘’“”„]*$/iu;
const OUTSIDE_ASCII = /[^\0-\x7f\xa0–—…•·]/g;
/** Two Chinese characters take this many bytes. */
const SHORTEST_WORDS = 4;
const SAMPLE = 200_000;

const countOf = (pattern: RegExp, written: string) => written.match(pattern)?.length ?? 0;

/** Where text that has been read as Windows-1252 shows that it is in another code page. Nothing if it does not. */
export function foreignAt(decoded: string): number | undefined {
  const written = decoded.slice(0, decoded.search(/[^\0-\x7f]/) + SAMPLE);
  const all = countOf(OUTSIDE_ASCII, written);
  const odd = countOf(OUTSIDE_ASCII, written.match(GIBBERISH)?.join('') ?? '');
  if (odd >= SHORTEST_WORDS && 2 * odd > all && !WESTERN_RUNS.test(written)) return written.search(GIBBERISH);
  const allowed = Math.max(countOf(/[æøå]/gi, written) / OUTWEIGHED_BY.danish, all / OUTWEIGHED_BY.any);
  return countOf(OUT_OF_PLACE, written) > allowed ? written.search(OUT_OF_PLACE) : undefined;
}
