import { present } from '../../kernel/invariant.ts';

const words = (list: string): readonly string[] => list.trim().split(/\s+/);

const BELOW_TWENTY = words(`
  nul et to tre fire fem seks syv otte ni ti elleve tolv tretten fjorten femten seksten sytten atten nitten`);
const TENS = words('nul ti tyve tredive fyrre halvtreds tres halvfjerds firs halvfems');
const ORDINALS = words(`
  første anden tredje fjerde femte sjette syvende ottende niende tiende ellevte tolvte trettende fjortende
  femtende sekstende syttende attende nittende`);

/** ORS:CS.114. Each word starts with the letter that it stands for. */
const ALPHABET = words(`
  alfa bravo charlie delta echo foxtrot golf hotel india juliet kilo lima mike november oscar papa quebec romeo
  sierra tango uniform victor whisky x-ray yankee zulu ægir ødis åse`);

/** The word for each lower-case letter (ORS:CS.114), digit and mark (ORS:CS.116). */
export const SPELLING: ReadonlyMap<string, string> = new Map([
  ...ALPHABET.map((word) => [word.charAt(0), word] as const),
  ...BELOW_TWENTY.slice(0, 10).map((word, digit) => [String(digit), word] as const),
  [',', 'komma'],
  ['.', 'punktum'],
]);

export const MONTHS = words('januar februar marts april maj juni juli august september oktober november december');

/** Danish puts the units before the tens: "toog" + "halvtreds". */
function unitsAnd(value: number): string {
  const units = value % 10;
  return units === 0 ? '' : `${units === 1 ? 'en' : cardinal(units)}og`;
}

/** 0 to 99. */
export const cardinal = (value: number): string =>
  BELOW_TWENTY[value] ?? unitsAnd(value) + present(TENS[Math.floor(value / 10)], `word for ${value}`);

/** 1st to 31st. */
export const ordinal = (day: number): string =>
  ORDINALS[day - 1] ?? unitsAnd(day) + (day < 30 ? 'tyvende' : 'tredivte');

/** "nitten hundrede og fireogtredive", "to tusind og seksogtyve" */
export function year(value: number): string {
  const [century, rest] = [Math.floor(value / 100), value % 100];
  const start = century % 10 === 0 ? `${cardinal(century / 10)} tusind` : `${cardinal(century)} hundrede`;
  return rest === 0 ? start : `${start} og ${cardinal(rest)}`;
}
