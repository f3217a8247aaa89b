import { stringify } from 'csv-stringify/sync';
import { MOMENT_NAMES } from '../exercise/names.ts';
import type { Names, Review } from '../exercise/review/review.ts';
import { readingAt, timeOfDay } from '../kernel/clock.ts';
import type { Language } from '../kernel/text.ts';
import { seconds } from '../kernel/units.ts';
import { seatName } from '../operations/seats.ts';
import { inTermsOf } from '../operations/terms.ts';

/** As a spreadsheet in that language opens it. A cell that would be read as a formula is marked as text. */
export const sheet = (language: Language, headings: Record<Language, string[]>, rows: unknown[][]): string =>
  stringify([headings[language], ...rows], {
    bom: true,
    delimiter: language === 'da' ? ';' : ',',
    record_delimiter: 'windows',
    quoted_match: /[\r\n;,\t]/,
    escape_formulas: true,
  });

export const timelineCsv = (
  { start, clockChange, timeline, rulebook }: Review,
  names: Names,
  language: Language,
): string =>
  sheet(
    language,
    {
      da: ['Tid', 'Art', 'Plads', 'Person', 'Vedrører', 'Regel', 'Tekst'],
      en: ['Time', 'Kind', 'Seat', 'Person', 'About', 'Rule', 'Text'],
    },
    timeline.map(({ at, kind, by, person = '', subject, rule, text }) => [
      timeOfDay(readingAt({ start, clockChange }, seconds(at))),
      MOMENT_NAMES[kind][language],
      by && inTermsOf(rulebook, seatName(by))[language],
      names[person],
      subject?.id,
      rule,
      text[language],
    ]),
  );

export const resultsCsv = ({ results, rules: summaries, rulebook }: Review, names: Names, language: Language): string =>
  sheet(
    language,
    {
      da: ['Person', 'Pladser', 'Regel', 'Opfyldt', 'Brudt', 'Reglen'],
      en: ['Person', 'Seats', 'Rule', 'Met', 'Broken', 'The rule'],
    },
    results.flatMap(({ person, seats, rules }) => {
      const who = [
        names[person],
        [...new Set(seats.map(({ seat }) => inTermsOf(rulebook, seatName(seat))[language]))].join(' + '),
      ];
      return rules.length === 0
        ? [[...who, '', 0, 0, '']]
        : rules.map(({ rule, met, broken }) => [...who, rule, met, broken, summaries[rule]?.[language]]);
    }),
  );
