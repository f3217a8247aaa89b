import i18next from 'i18next';
import { useContext } from 'react';
import { initReactI18next, useTranslation } from 'react-i18next';
import type { Language, Text } from '../../kernel/text.ts';
import { inBooksTerms } from '../../operations/terms.ts';
import { BY_SIGNALS } from './lineside-terms.ts';
import { ON_THE_MAIN_LINE, RulebookContext } from './main-line-terms.ts';
import { WORDS, type Word } from './words.ts';

const STORED_AS = 'sporklar.language';

const column = (index: 0 | 1) => ({
  translation: Object.fromEntries([
    ...Object.entries(WORDS).map(([key, pair]) => [key, pair[index]] as const),
    ...Object.entries(ON_THE_MAIN_LINE).map(([key, pair]) => [`ORF ${key}`, pair[index]] as const),
    ...Object.entries(BY_SIGNALS).map(([key, pair]) => [`SR ${key}`, pair[index]] as const),
  ]),
});

i18next.on('languageChanged', (language) => (document.documentElement.lang = language));
void i18next.use(initReactI18next).init({
  lng: (localStorage.getItem(STORED_AS) ?? navigator.language).startsWith('da') ? 'da' : 'en',
  resources: { da: column(0), en: column(1) },
  keySeparator: false,
  nsSeparator: false,
  // React escapes what it shows.
  interpolation: { escapeValue: false },
});

export function chooseLanguage(language: Language): void {
  localStorage.setItem(STORED_AS, language);
  void i18next.changeLanguage(language);
}

export interface Spot {
  readonly track: string;
  readonly km: number;
  readonly toKm?: number;
}

export interface Words {
  readonly language: Language;
  readonly t: (word: Word, values?: Record<string, string | number>) => string;
  /** Picks the language of a text that came from the core. */
  readonly say: (words: Text | string) => string;
  readonly figure: (value: number) => string;
  /** A track and a kilometre, or two. */
  readonly spot: (at: Spot) => string;
  /** A moment in real time, given as an ISO string. */
  readonly date: (moment: string) => string;
}

export function useWords(): Words {
  const { t: translate, i18n } = useTranslation();
  const language = i18n.language === 'da' ? 'da' : 'en';
  const book = useContext(RulebookContext);
  const termed = (words: string) => inBooksTerms(book, words, language);
  // Only our own words are put in the book's terms. What is filled in may be somebody's name.
  const t: Words['t'] = (word, values = {}) =>
    i18n.services.interpolator.interpolate(
      termed(translate([`${book} ${word}`, word], { skipInterpolation: true })),
      values,
      language,
      {},
    );
  const figure = (value: number) => (language === 'da' ? String(value).replace('.', ',') : String(value));
  const kilometre = (km: number) => figure(Math.round(km * 1000) / 1000);
  return {
    language,
    t,
    say: (words) => (typeof words === 'string' ? words : termed(words[language])),
    date: (moment) =>
      new Date(moment).toLocaleString(language === 'da' ? 'da-DK' : 'en-GB', {
        dateStyle: 'medium',
        timeStyle: 'short',
      }),
    figure,
    spot: ({ track, km, toKm }) => t('trackAndKm', { track, km: [km, toKm ?? []].flat().map(kilometre).join('–') }),
  };
}
