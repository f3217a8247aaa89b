import { text, type Language, type Text } from '../kernel/text.ts';
import type { Network } from '../network/network.ts';

/**
 * Roles, messages and procedures that the books share are written in the S-bane's terms. A term stands inflected inside
 * whole sentences, of which there are hundreds, so it is replaced in the finished text and not where a seat is named.
 */
const MAIN_LINE_TERMS: Record<Language, readonly (readonly [RegExp, string])[]> = {
  da: [
    [/(?<=^|[.:→ ] |»)S-banefører|S-banefører(?=( \S+)?: )/g, 'Lokomotivfører'],
    [/S-banefører/g, 'lokomotivfører'],
    [/(?<=^|[.:→] |»)(D&V-|Drift- og vedligeholdelses)koordinator/g, 'Infrastrukturkoordinator'],
    [/(D&V-|drift- og vedligeholdelses)koordinator/g, 'infrastrukturkoordinator'],
    [/Afsnitsmærke/g, 'Stopmærke'],
    [/afsnitsmærke/g, 'stopmærke'],
    [/Autorisationsnummer/g, 'Entydig identifikation'],
    [/Testsikkerhedsleder/g, 'Prøvetogsleder'],
    [/testsikkerhedsleder/g, 'prøvetogsleder'],
    [/^Trafikleder second$/g, 'Anden trafikleder'],
  ],
  en: [
    [/Maintenance coordinator/g, 'Infrastructure coordinator'],
    [/maintenance coordinator/g, 'infrastructure coordinator'],
    [/Authorisation number/g, 'Unique identification'],
    [/^Signaller second$/g, 'Second signaller'],
  ],
};

/** Under SR the signaller's seat is the station master's, and the neighbour's is the Swedish control centre's. */
const LINESIDE_TERMS: typeof MAIN_LINE_TERMS = {
  da: [
    [/^Stationsbestyrer$/g, 'DLC Malmø'],
    [/Trafikleder/g, 'Stationsbestyrer'],
    [/trafikleder/g, 'stationsbestyrer'],
    [/Koordinationsgruppen/g, 'Toglederen'],
    [/koordinationsgruppen/g, 'toglederen'],
    [/[Ss]porspærringsleder/g, 'SR-arbejdsleder'],
  ],
  en: [
    [/^Station master$/g, 'DLC Malmö'],
    [/Signaller/g, 'Station master'],
    [/signaller/g, 'station master'],
    [/Coordination group/g, 'Traffic controller'],
    [/coordination group/g, 'traffic controller'],
  ],
};

type Book = Network['rulebook'];

const TERMS: Record<Book, typeof MAIN_LINE_TERMS> = {
  ORS: { da: [], en: [] },
  ORF: MAIN_LINE_TERMS,
  SR: { da: [...MAIN_LINE_TERMS.da, ...LINESIDE_TERMS.da], en: [...MAIN_LINE_TERMS.en, ...LINESIDE_TERMS.en] },
};

export const inBooksTerms = (book: Book, words: string, language: Language): string =>
  TERMS[book][language].reduce((sofar, [term, own]) => sofar.replace(term, own), words);

export const inTermsOf = (book: Book | undefined, words: Text): Text =>
  !book || book === 'ORS' ? words : text(inBooksTerms(book, words.da, 'da'), inBooksTerms(book, words.en, 'en'));
