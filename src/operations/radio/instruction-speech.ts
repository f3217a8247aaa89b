import { joinTexts, text, type Text } from '../../kernel/text.ts';
import { EFFECT_OF, instructionNumber, type Form } from '../orders/forms.ts';
import { holderOf, type Party } from '../seats.ts';
import type { OrderContent } from './content.ts';
import { MONTHS, SPELLING } from './danish-words.ts';
import { KILOMETRE, type Particulars } from './particulars.ts';
import type { Voice } from './wording.ts';

const spelled = (character: string): string | undefined =>
  /\d/.test(character) ? character : SPELLING.get(character)?.replace(/^(?!komma|punktum)./, (it) => it.toUpperCase());

/** As ORF writes what is said: `Kilo-Juliet-0-1-2` (ORF:CO.191). */
const oneByOne = (value: string): string =>
  Array.from(value.normalize('NFC').toLowerCase())
    .flatMap((character) => spelled(character) ?? [])
    .join('-');

const figures = (value: string): string => value.split(/[.,]/).map(oneByOne).join('-komma-');

export const MAIN_LINE_VOICE: Voice = {
  id: figures,
  time: (value) => oneByOne(value.replace(/\D/g, '').padStart(4, '0')),
  km: (value) => `kilometer ${value.startsWith('-') ? 'minus ' : ''}${figures(value)}`,
  speed: (value) => `${figures(value)} km/t`,
  place: (value) => (KILOMETRE.test(value) ? MAIN_LINE_VOICE.km(value) : /\d/.test(value) ? oneByOne(value) : value),
};

export const centreName = (desk: Party): Text =>
  holderOf(desk)
    ? text(`trafikkontrolcenter ${holderOf(desk)}`, `control centre ${holderOf(desk)}`)
    : text('trafikkontrolcentret', 'the control centre');

/** ORF:CO.195 */
export const prepareInstruction = (form: Form): Text =>
  text(
    `Forbered driftsinstruks nummer ${instructionNumber(form)}.`,
    `Prepare instruction number ${instructionNumber(form)}.`,
  );

/** ORF:CO.196 */
export const readyForInstruction = (form: Form): Text =>
  text(
    `Modtaget. Klar til driftsinstruks nummer ${instructionNumber(form)}. Skifter.`,
    `Received. Ready for instruction number ${instructionNumber(form)}. Over.`,
  );

/** ORF:CO.199 and ORF:CO.200 */
export const identificationSpeech = (number: string): readonly [given: Text, repeated: Text] => [
  text(
    `Korrekt. Din entydige identifikation er ${oneByOne(number)}. Skifter.`,
    `Correct. Your unique identification is ${number}. Over.`,
  ),
  text(
    `Modtaget. Min entydige identifikation er ${oneByOne(number)}. Skifter.`,
    `Received. My unique identification is ${number}. Over.`,
  ),
];

/** The signaller says what to do with the form (ORF:CO.197), and the driver what has been done (ORF:CO.198). */
const VERBS = {
  dictating: {
    talk: text('du taler med', 'you are speaking to'),
    tick: text('marker med kryds i kasse', 'tick box'),
    write: text('skriv', 'write'),
    note: text('skriv', 'write'),
    strike: text('slet', 'delete'),
  },
  'reading-back': {
    talk: text('jeg taler med', 'I am speaking to'),
    tick: text('jeg har markeret med kryds i kasse', 'I have ticked box'),
    write: text('skrevet', 'written'),
    note: text('jeg har skrevet', 'I have written'),
    strike: text('slettet', 'deleted'),
  },
};
type Verbs = (typeof VERBS)[keyof typeof VERBS];

const { id, km, speed, place } = MAIN_LINE_VOICE;
const given = (value: Particulars['to']) => (value === undefined || value === false ? undefined : String(value));

/** A box takes markers or kilometres, and the word that is not used is struck out. */
function box(number: string, entry: Text, places: readonly string[], { tick, write, strike }: Verbs): Text {
  const kilometres = places.filter((each) => KILOMETRE.test(each)).length;
  const unused =
    kilometres === 0 ? text('kilometer', 'kilometre') : kilometres === places.length && text('mærke', 'marker');
  const struck = places.length > 0 && unused;
  return text(
    `${tick.da} ${oneByOne(number)} og ${write.da} ${entry.da}${struck ? ` og ${strike.da} ${struck.da}` : ''}`,
    `${tick.en} ${number} and ${write.en} ${entry.en}${struck ? ` and ${strike.en} “${struck.en}”` : ''}`,
  );
}

function speedBox(limit: string, [from, to]: (string | undefined)[], verbs: Verbs): Text {
  const entry = joinTexts([
    text(speed(limit), `${limit} km/h`),
    ...(from ? [text(`fra ${place(from)}`, `from ${from}`)] : []),
    ...(to ? [text(`til ${place(to)}`, `to ${to}`)] : []),
  ]);
  return box('X.41', entry, [from ?? [], to ?? []].flat(), verbs);
}

/** What goes under "Supplerende instruktion". */
function supplementary({ remarks }: OrderContent, said: Particulars): (Text | undefined | false | '')[] {
  const [crossing, revokes] = [given(said.unprotectedCrossing), given(said.revokes)];
  const named = crossing === 'true' ? '' : (crossing ?? '');
  return [
    given(said.occupied) && text('sporet kan være besat', 'the track may be occupied'),
    crossing &&
      text(
        `${named ? `overkørsel ${id(named)}` : 'en overkørsel'} er ikke sikret`,
        `${named ? `level crossing ${named}` : 'a level crossing'} is not protected`,
      ),
    given(said.closeDesk) && text('afslut førerbordet', 'close the desk'),
    revokes &&
      text(
        `driftsinstruks ${revokes
          .split(/[\s,;]+/)
          .map(oneByOne)
          .join(' og ')} tilbagekaldes`,
        `instruction ${revokes} is revoked`,
      ),
    remarks && text(remarks, remarks),
  ];
}

/** ORF gives the numbers of two boxes only, 1.10 and X.41. The others go by what they say. */
function boxes(content: OrderContent, said: Particulars, verbs: Verbs): (Text | undefined | false | '')[] {
  const effect = EFFECT_OF[content.form];
  const [from, to, limit] = [given(said.from), given(said.to), given(said.maxSpeed)];
  const note = (da: string, en: string) => joinTexts([verbs.note, text(da, en)]);
  const extent = effect === 'slow' ? [from, to] : [given(said.slowFrom), given(said.slowTo)];
  const hasExtent = effect === 'slow' && limit;
  const extra = supplementary(content, said).filter((each) => typeof each === 'object');
  const rest = joinTexts(extra, ', ');
  return [
    effect === 'hold' && note('at toget skal forblive holdende', 'that the train is to remain at a standstill'),
    content.form === 'instruction-6' && note('at der køres på sigt', 'that the train is to run on sight'),
    from &&
      !hasExtent &&
      (content.form === 'instruction-1'
        ? box('1.10', text(place(from), from), [from], verbs)
        : note(`fra ${place(from)}`, `from ${from}`)),
    to && !hasExtent && note(`til ${place(to)}`, `to ${to}`),
    limit && speedBox(limit, extent, verbs),
    extra.length > 0 && note(`under supplerende instruktion: ${rest.da}`, `as additional instruction: ${rest.en}`),
  ];
}

/** A whole instruction in one go (ORF:CO.21), in the order of the form (ORF:CO.25). */
export function instructionSpeech(
  how: keyof typeof VERBS,
  issuer: Party,
  content: OrderContent,
  said: Particulars,
): Text {
  const verbs = VERBS[how];
  const [year, month, day] = content.date.split('-').map(Number);
  const [train = '…', at, track = '…'] = [given(said.train), given(said.km), given(said.track)];
  const parts = [
    text(`Tognummer ${id(train)}`, `Train ${train}`),
    text(`den ${day}. ${MONTHS[(month ?? 1) - 1]} ${year}`, content.date),
    at && text(`position ${km(at)} på spor ${id(track)}`, `position km ${at} on track ${track}`),
    joinTexts([verbs.talk, centreName(issuer)]),
    ...boxes(content, said, verbs),
  ].filter((each) => typeof each === 'object');
  const { da, en } = joinTexts(parts, ', ');
  return how === 'dictating'
    ? text(`${da}. Skifter.`, `${en}. Over.`)
    : text(`Modtaget. ${da}. Skifter.`, `Received. ${en}. Over.`);
}

/** ORF:CO.191, for a train that stands at a stop marker. */
export const withoutAuthority = (train: string, marker: string): Text =>
  text(
    `Tognummer ${id(train)} holder foran ETCS stopmærke ${id(marker)} og mangler en kørtilladelse.`,
    `Train ${train} is standing at ETCS stop marker ${marker} without a movement authority.`,
  );
