import { text, type Text } from '../../kernel/text.ts';
import { TABLES_IN_DANISH } from '../table-error.ts';

type Phrases = readonly (readonly [english: RegExp, danish: string])[];

/** The readers speak English, as the command line does. These are their usual messages, for those who upload a file. */
const SENTENCES: Phrases = [
  [/^unknown field (".*"); the fields here are (.*)/, 'ukendt felt $1; felterne her er $2'],
  [/^unknown field (".*"); put a space after the colon$/, 'ukendt felt $1; sæt et mellemrum efter kolonet'],
  [/^unknown field (".*")$/, 'ukendt felt $1'],
  [/^the field (".*") is given twice$/, 'feltet $1 står der to gange'],
  [/^(".*") is given twice$/, '$1 står der to gange'],
  [/^this field is missing; it must be (.*)/, 'feltet mangler; det skal være $1'],
  [/^it is empty, but must be (.*)/, 'det er tomt, men skal være $1'],
  [/^must be (.*), not (.*)/, 'skal være $1, ikke $2'],
  [/^must have (.*)/, 'skal have $1'],
  [/^(".*") can mean (\S+) or (\S+); write.*/, '$1 kan betyde $2 eller $3; skriv det, du mener'],
  [/^expected a (?:Danish local )?time (?:of day )?such as (.*)/, 'skal være et tidspunkt som $1'],
  [
    /^it is unclear whether the day or the month .* as in (.*)/,
    'det er uklart, om dag eller måned står først; skriv året først, som i $1',
  ],
  [/^the decimal comma in (\S+) ends .*; write (.*)/, 'decimalkommaet i $1 afslutter feltet inden i { }; skriv $2'],
  [/^the line is indented with a tab.*/, 'linjen er rykket ind med tabulator; YAML kræver mellemrum'],
  [
    /^a line here is indented wrongly.*/,
    'en linje her er rykket forkert ind, eller en værdi med ": " mangler anførselstegn',
  ],
  [/^a field here lacks the colon.*/, 'et felt her mangler kolon og mellemrum efter navnet'],
  [/^this is not valid (YAML|JSON) (.*)/, 'det er ikke gyldig $1 $2'],
  [/^this is (?:a binary file|rich text).*plain text.*/, 'filen er ikke ren tekst; gem den som YAML eller JSON'],
  [/^this is a spreadsheet.*/, 'filen er et regneark eller et dokument; gem den som CSV eller ren tekst'],
  [/^this is a (.*), and no (.*)/, 'filen er af typen $1, ikke $2'],
  [/^the file is larger than the limit of (.*)/, 'filen er større end grænsen på $1'],
  [/^it is nested more than (\d+) levels deep$/, 'den har mere end $1 niveauer'],
  [/^its aliases expand to more than (\d+) values$/, 'dens aliasser giver mere end $1 værdier'],
  [/^it has (\d+) (.*), and a server takes (\d+)$/, 'den har $1 $2, og en server tager $3'],
  [/^there is no km (\S+) on track (".*")$/, 'der er ingen km $1 på spor $2'],
  [/^there is no ([a-z ]+) (".*"); there is (.*)/, '$1 $2 findes ikke; der er $3'],
  [/^there is no ([a-z ]+) (".*")\.?$/i, '$1 $2 findes ikke'],
  [/^network (.*) has no station (".*")$/, 'nettet $1 har ingen station $2'],
  [/^(".*") is not a judged or attested rule$/, '$1 er ikke en regel, der bedømmes eller attesteres'],
  [/^The role (\S+) cannot give (\S+)\.$/, 'rollen $1 kan ikke udføre $2'],
  [
    /^(".*") is neither a built-in (\w+) nor one of your uploads (.*); upload.*/,
    '$2 $1 er hverken indbygget eller blandt dine filer $3; upload det først',
  ],
  [/^another .* has the same (?:name|id|number)$/, 'navnet er allerede brugt'],
  [/^toKm (\S+) must be greater than fromKm (\S+)$/, 'toKm $1 skal være større end fromKm $2'],
  [/^km (\S+) is outside track (.*)/, 'km $1 ligger uden for spor $2'],
  [/^km (\S+) is not between the ends of track (.*)/, 'km $1 ligger ikke mellem enderne af spor $2'],
  [/^its (east|west) end needs a buffer stop or a link$/, 'enden mod $1 mangler en sporstopper eller en forbindelse'],
  [/^no link joins (.*)/, 'ingen forbindelse går til $1'],
  [/^its platform on track (.*) is shorter than (.*)/, 'perronen ved spor $1 er kortere end $2'],
  [/^it overlaps (.*)/, 'den overlapper $1'],
  [/^its tail would be beyond the buffer stop$/, 'bagenden ville stå bag sporstopperen'],
  [/^train (.*) is there, or has an authority to go there$/, 'tog $1 holder der eller har kørtilladelse dertil'],
  [
    /^no track leads through its stations in order, from (.*) to (.*)/,
    'intet spor fører gennem stationerne fra $1 til $2',
  ],
  [/^a timetable holds at most (.*)/, 'en køreplan rummer højst $1'],
  [/^(\S+) is outside the feed, which covers (\S+) to (\S+)$/, '$1 ligger uden for feedet, som dækker $2 til $3'],
  [/^nothing runs on (\S+) in the feed, which covers (\S+) to (\S+)$/, 'intet kører $1 i feedet, som dækker $2 til $3'],
  [
    /^no trip on (\S+) can run on this network\..*outside the network: (.*)/,
    'ingen afgang $1 kan køre på dette net. Det mangler: $2',
  ],
  [/^a GTFS feed needs (.*)/, 'et GTFS-feed skal have $1'],
  [/^the zip file is damaged or incomplete$/, 'zip-filen er beskadiget eller ufuldstændig'],
  [/^Left out (\S+) trips? with stops outside the network: (.*)/, 'Udeladte afgange med stop uden for nettet ($1): $2'],
  [/^Left out (\S+) trips? with fewer than two stations: (.*)/, 'Udeladte afgange med under to stationer ($1): $2'],
  [
    /^Left out (\S+) trips? that no track leads through[^:]*: (.*)/,
    'Udeladte afgange, der skal vende undervejs ($1): $2',
  ],
  [
    /^The train numbers are made up.*/,
    'Tognumrene er opdigtede, for feedet giver ikke hver afgang sit eget trip_short_name.',
  ],
  [
    /^The timetable has the trips of (\S+), and .* on (\S+)$/,
    'Køreplanen har afgangene fra $1, og øvelsen kører dem $2',
  ],
  [
    /^(\S+) script lines? after the end, at (\S+) s.*/,
    'Linjer i scriptet efter slutningen ved $2 s udføres ikke ($1).',
  ],
  ...TABLES_IN_DANISH,
];

/** What those sentences are filled with. The longer of two that begin alike comes first. */
const WORDS: Readonly<Partial<Record<string, string>>> = {
  'a set of fields (name: value)': 'et sæt felter (navn: værdi)',
  'a set of fields': 'et sæt felter',
  'a whole number': 'et helt tal',
  'a number': 'et tal',
  'a list': 'en liste',
  text: 'tekst',
  or: 'eller',
  and: 'og',
  'one of': 'en af',
  'at least': 'mindst',
  'at most': 'højst',
  'more than': 'mere end',
  'less than': 'mindre end',
  more: 'andre',
  exactly: 'netop',
  entries: 'elementer',
  entry: 'element',
  characters: 'tegn',
  character: 'tegn',
  'network elements': 'elementer i nettet',
  'script lines in one second': 'linjer i scriptet i samme sekund',
  'script lines': 'linjer i scriptet',
};

/** These are also the names of fields and values, and so are put into Danish only as the noun of a sentence. */
const NOUNS: Readonly<Partial<Record<string, string>>> = {
  marker: 'mærket',
  point: 'sporskiftet',
  section: 'afsnittet',
  track: 'sporet',
  'point or track': 'sporskiftet eller sporet',
  station: 'stationen',
  train: 'toget',
  stock: 'materiellet',
  rule: 'reglen',
  signaller: 'trafiklederen',
  restriction: 'hastighedsnedsættelsen',
  'power segment': 'kørestrømssegmentet',
  'staff crossing': 'personaleovergangen',
  'level crossing': 'overkørslen',
  network: 'nettet',
  timetable: 'køreplanen',
};

const ANY_WORD = new RegExp(
  `"[^"]*"|(?<![\\w.-])(?:${Object.keys(WORDS).join('|').replace(/[()]/g, '\\$&')})(?![\\w-])`,
  'g',
);
const LONGEST_TRANSLATED = 2000;

/** A message that has no Danish words is given in English for both. */
export function inBothLanguages(message: string): Text {
  if (message.length > LONGEST_TRANSLATED) return text(message, message);
  const [, cause = message, guess] = /^(.*?)(?:; d| D)id you mean (".*")\?$/.exec(message) ?? [];
  const [pattern, sentence] = SENTENCES.find(([each]) => each.test(cause)) ?? [];
  if (!pattern || !sentence) return text(message, message);
  const danish = cause
    .replace(pattern, sentence)
    .replace(/^[a-z ]+(?= ")/, (noun) => NOUNS[noun] ?? noun)
    .replace(ANY_WORD, (word) => WORDS[word] ?? word);
  return text(guess ? `${danish}; mente du ${guess}?` : danish, message);
}
