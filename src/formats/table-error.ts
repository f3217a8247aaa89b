import { InputError } from '../kernel/input-error.ts';
import { text, type Text } from '../kernel/text.ts';

/** Bad input in a table, in both languages. */
export class TableError extends InputError {
  constructor(
    readonly text: Text,
    { file, line, column }: { file: string; line: number; column?: string | undefined },
  ) {
    super(text.en, { file, place: [`line ${line}`, column].filter(Boolean).join(', ') });
  }
}

/** The CSV reader speaks English, as the command line does. These are its messages for those who upload a table. */
export const TABLES_IN_DANISH: readonly (readonly [RegExp, string])[] = [
  [/^the value is missing$/, 'skal udfyldes'],
  [/^(".*") is ambiguous.*digits only$/s, '$1 er tvetydigt; skriv kun cifre'],
  [
    /^(".*") is ambiguous.*/s,
    '$1 er tvetydigt, for tegnet kan skille decimaler eller tusinder; skriv højst to decimaler',
  ],
  [/^(".*") is not a figure in (\w+)$/s, '$1 er ikke et tal i $2'],
  [/^(".*") is not a whole number$/s, '$1 er ikke et helt tal'],
  [/^must be yes or no, not (".*")$/s, 'skal være ja eller nej, ikke $1'],
  [/^must be from (\d+) to (\d+), not (".*")$/s, 'skal være fra $1 til $2, ikke $3'],
  [/^it lists no vehicles$/, 'listen har ingen køretøjer'],
  [/^the file is empty$/, 'filen er tom'],
  [/^this is a binary file.*/, 'filen er ikke tekst; gem den som CSV'],
  [/^it has no header row with the columns? (.*)/, 'der er ingen række med overskrifterne $1'],
  [/^the header lacks the columns? (.*)/, 'overskrifterne mangler $1'],
  [/^the header has two columns named (.*)/, 'der er to kolonner for $1'],
  [
    /^the row has more values.*(".")$/s,
    'rækken har flere værdier end overskrifter; sæt anførselstegn om en værdi med $1',
  ],
  [/.*a quotation mark is never closed$/, 'et anførselstegn bliver aldrig lukket'],
];

/** Where in a table an error lies, and what it is in both languages. */
export function tableFault(error: InputError): { line?: number; column?: string; text: Text } {
  const { problem, where } = error;
  const [, line, column] = /^line (\d+)(?:, (\w+))?$/.exec(where.place ?? '') ?? [];
  const [pattern, danish] = TABLES_IN_DANISH.find(([each]) => each.test(problem)) ?? [/^.*$/s, 'kan ikke læses ($&)'];
  return {
    ...(line && { line: Number(line) }),
    ...(column && { column }),
    text: error instanceof TableError ? error.text : text(problem.replace(pattern, danish), problem),
  };
}
