/** What text picks up on its way through a chat, a mail or a word processor. Lines and columns keep their numbers. */

const FENCE = /^ *```\w* *$/gm;
const SLASH_COMMENT = /^[ \t]*\/\/.*/gm;
const CURLY_QUOTED = /^(?:[“”„]([^“”„]*)[“”]|[‘’]([^‘’]*)’)$/;

const blank = (text: string) => ' '.repeat(text.length);

/** Without a Markdown fence around it and, if it is JSON, without lines of `//` comment. */
export function unwrapped(source: string): string {
  const bare = source.trimStart().startsWith('```') ? source.replace(FENCE, blank) : source;
  const uncommented = bare.replace(SLASH_COMMENT, blank);
  return uncommented.trimStart().startsWith('{') ? uncommented : bare;
}

/** YAML takes a no-break space for a letter, though nobody can see that it is one. */
export const withPlainSpaces = (source: string): string => source.replace(/[\u00a0\u2007\u202f]/g, ' ');

/** YAML takes curly quotes for part of the value. */
export function withoutCurlyQuotes(written: string): string {
  const [, double, single] = CURLY_QUOTED.exec(written) ?? [];
  return double ?? single ?? written;
}
