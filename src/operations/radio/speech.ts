import { joinTexts, text, type Text } from '../../kernel/text.ts';
import type { Network } from '../../network/network.ts';
import { isInstruction, type Form } from '../orders/forms.ts';
import { holderOf, roleOf, type DeskRole, type Party } from '../seats.ts';
import { isSafetyMessage, type Content } from './content.ts';
import { DANGER_NAMES, type EmergencyCall } from './emergency-calls.ts';
import {
  centreName,
  identificationSpeech,
  instructionSpeech,
  MAIN_LINE_VOICE,
  prepareInstruction,
  readyForInstruction,
  withoutAuthority,
} from './instruction-speech.ts';
import type { Message } from './message.ts';
import { KILOMETRE, type Particulars } from './particulars.ts';
import { say, spell, spokenTime } from './spoken.ts';
import { wording, type Voice } from './wording.ts';

/** The standard phrases of ORS:CS.87 to ORS:CS.102. */
export const PHRASES = {
  safetyMessage: text('Dette er en sikkerhedsmelding.', 'This is a safety message.'),
  over: text('Skifter.', 'Over.'),
  abort: text('Afbryd.', 'Abort.'),
  correct: text('Korrekt.', 'Correct.'),
  wrong: text('Forkert.', 'Wrong.'),
  sayAgain: text('Gentag.', 'Say again.'),
  sayingAgain: text('Jeg gentager.', 'I say again.'),
  prepare: {
    proceed: text('Forbered skriftlig ordre Fortsæt.', 'Prepare written order Proceed.'),
    hold: text('Forbered skriftlig ordre Bliv holdende.', 'Prepare written order Hold.'),
  },
} as const;

export { KILOMETRE };

const figures = (value: string): string => value.split(/[.,]/).map(spell).join('-komma-');

const SPOKEN: Voice = {
  id: figures,
  time: (value) => spokenTime(value) ?? figures(value),
  km: (value) => `kilometer ${value.startsWith('-') ? 'minus ' : ''}${figures(value)}`,
  speed: (value) => `${figures(value)} kilometer-i-timen`,
  // A platform goes by its station's name, and anything with a figure in it is an id.
  place: (value) => (KILOMETRE.test(value) ? SPOKEN.km(value) : /\d/.test(value) ? spell(value) : value),
};

type Book = Network['rulebook'];

const voiceOf = (book: Book): Voice => (book !== 'ORF' ? SPOKEN : MAIN_LINE_VOICE);

/** ORS:CS.33, CS.84 and CS.85 */
function callSign(book: Book, party: Party, train = ''): Text {
  if (party === 'driver')
    return text(`tog ${book !== 'ORF' ? spell(train) : MAIN_LINE_VOICE.id(train)}`, `train ${train}`);
  const role = roleOf(party) as DeskRole;
  if (book === 'SR' && role === 'signaller') return CALL_SIGNS['station-master'];
  if (book === 'SR' && role === 'station-master') return text('DLC', 'DLC');
  if (role === 'signaller' && book !== 'ORS') return centreName(party);
  const own = CALL_SIGNS[role];
  return holderOf(party) ? text(`${own.da} ${holderOf(party)}`, `${own.en} ${holderOf(party)}`) : own;
}

const CALL_SIGNS: Record<DeskRole, Text> = {
  signaller: text('Trafikkontrolcenter S-bane', 'S-bane control centre'),
  'coordination-group': text('koordinationsgruppen', 'the coordination group'),
  'maintenance-coordinator': text('drift- og vedligeholdelseskoordinatoren', 'the maintenance coordinator'),
  technician: text('teknikeren', 'the technician'),
  shunter: text('rangerlederen', 'the shunter'),
  'train-preparer': text('ICI-togklargøreren', 'the train preparer'),
  'test-coordinator': text('prøvekørselskoordinatoren', 'the test coordinator'),
  'test-manager': text('testsikkerhedslederen', 'the test manager'),
  'possession-manager': text('sporspærringslederen', 'the possession manager'),
  'station-master': text('stationsbestyreren', 'the station master'),
  investigator: text('Banedanmarks undersøgelsesvagt', "Banedanmark's investigator"),
  'power-controller': text('koblingslederen', 'the power controller'),
  'shunting-area-manager': text('rangerområdelederen', 'the shunting area manager'),
  'team-leader': text('holdlederen', 'the team leader'),
  'tunnel-control': text('Teknisk Overvågning', 'tunnel control'),
  'train-crew': text('den evakueringsansvarlige', 'the evacuation officer'),
  'railway-undertaking': text('jernbanevirksomheden', 'the railway undertaking'),
};

const capital = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);

/** A call, or with nobody `called`, the answer to one (ORS:CS.32, ORS:CS.151). */
export function greeting(book: Book, speaker: Party, called: Party | undefined, train: string | undefined): Text {
  const own = callSign(book, speaker, train);
  if (!called) return joinTexts([text(`Her er ${own.da}.`, `This is ${own.en}.`), PHRASES.over]);
  const other = callSign(book, called, train);
  return joinTexts([
    text(`${capital(other.da)}, her er ${own.da}.`, `${capital(other.en)}, this is ${own.en}.`),
    PHRASES.over,
  ]);
}

type Said = Pick<Message, 'from' | 'content'>;

/** On the main line, a stop marker says where a train is (ORF:CO.191). */
export const isByMarker = (book: Book, content: Content): boolean =>
  content.kind === 'order'
    ? content.byMarker === true
    : book === 'ORF' && content.kind === 'request-proceed' && content.marker !== undefined;

const body = (book: Book, content: Content, said: Particulars, opening?: Text): Text =>
  isByMarker(book, content)
    ? withoutAuthority(String(said.train ?? '…'), String(said.marker ?? '…'))
    : wording(content, said, voiceOf(book), opening);

/** An instruction is announced, and the driver takes out the form, before it is read out (ORF:CO.19, ORF:CO.20). */
export const announcementOf = (content: Content): readonly [announced: Text, ready: Text] | undefined =>
  content.kind === 'order' && isInstruction(content.form)
    ? [
        joinTexts([PHRASES.safetyMessage, prepareInstruction(content.form), PHRASES.over]),
        readyForInstruction(content.form),
      ]
    : undefined;

export function sendingSpeech(book: Book, { from, content }: Said, particulars: Particulars, again?: 'again'): Text {
  const repeating = again ? [PHRASES.sayingAgain] : [];
  if (content.kind === 'order' && isInstruction(content.form))
    return joinTexts([...repeating, instructionSpeech('dictating', from, content, particulars)]);
  const opening = !again && isSafetyMessage(content) ? [PHRASES.safetyMessage] : repeating;
  const form =
    content.kind === 'order'
      ? joinTexts([
          PHRASES.prepare[content.form === 'hold' ? 'hold' : 'proceed'],
          text(`Dato ${say('date', content.date)}.`, `Date ${content.date}.`),
        ])
      : undefined;
  return joinTexts([...opening, body(book, content, particulars, form), PHRASES.over]);
}

export function readBackSpeech(book: Book, { from, content }: Said, repeated: Particulars): Text {
  if (content.kind === 'order' && isInstruction(content.form))
    return instructionSpeech('reading-back', from, content, repeated);
  const { da, en } = body(book, content, repeated);
  const received =
    book !== 'ORF' ? text(`Modtaget: »${da}«`, `Received: “${en}”`) : text(`Modtaget. ${da}`, `Received. ${en}`);
  return joinTexts([received, PHRASES.over]);
}

/** The answer to a right read-back, as after ORF:CO.192. */
export const confirmationSpeech = (book: Book): Text =>
  book !== 'ORF' ? PHRASES.correct : text('Det er korrekt. Slut.', 'That is correct. Out.');

/** It says where and what, and says it twice (ORS:CS.14, ORS:CS.16). The signaller's orders a stop (ORS:PS.706). */
export function emergencySpeech(book: Book, { from, train, danger, km, track }: EmergencyCall): Text {
  const caller = callSign(book, from, train.number);
  const { da, en } = DANGER_NAMES[danger];
  const message = joinTexts([
    text(
      `${da} i ${voiceOf(book).km(String(km))}, spor ${voiceOf(book).id(track)}.`,
      `${en} at km ${km}, track ${track}.`,
    ),
    ...(roleOf(from) === 'signaller' ? [text('Stands al kørsel.', 'Stop all movements.')] : []),
  ]);
  return joinTexts([
    text(`Nødopkald fra ${caller.da}.`, `Emergency call from ${caller.en}.`),
    message,
    PHRASES.sayingAgain,
    message,
  ]);
}

export function groupCallSpeech(book: Book, from: Party, train: string, words: string): Text {
  const { da, en } = callSign(book, from, train);
  return text(`Til alle tog i området, her er ${da}: ${words}`, `To all trains in the area, this is ${en}: ${words}`);
}

export const allClearSpeech = text(
  'Til alle tog i området: Nødsituationen er ovre. Kørslen må genoptages.',
  'To all trains in the area: the emergency is over. You may run as usual.',
);

/** What the signaller and the driver say in turn as a form gets its number (ORF:CO.199 to ORF:CO.201). */
export function authorisationSpeech(number: string, form: Form): readonly [Text, Text, Text?] {
  if (isInstruction(form)) return [...identificationSpeech(number), text('Korrekt. Slut.', 'Correct. Out.')];
  const spoken = text(`Autorisationsnummer ${spell(number)}.`, `Authorisation number ${number}.`);
  return [joinTexts([PHRASES.correct, spoken, PHRASES.over]), spoken];
}
