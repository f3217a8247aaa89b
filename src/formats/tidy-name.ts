/** A name on one line, without control codes or invisible marks, and cut to a length without parting a character. */
export const tidyName = (written: string, longest: number): string =>
  written
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .normalize('NFC')
    .trim()
    .slice(0, longest)
    .replace(/\p{Cs}/gu, '')
    .trim();
