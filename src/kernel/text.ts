export type Language = 'da' | 'en';

/** Words for a person, in both languages of the product. */
export type Text = Readonly<Record<Language, string>>;

export const text = (da: string, en: string): Text => ({ da, en });

/** A string, such as a name, stands for both languages. */
export const inBoth = (words: Text | string): Text => (typeof words === 'string' ? text(words, words) : words);

export const joinTexts = (parts: readonly Text[], separator = ' '): Text =>
  text(parts.map((part) => part.da).join(separator), parts.map((part) => part.en).join(separator));
