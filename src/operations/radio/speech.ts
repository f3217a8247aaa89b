import { joinTexts, text, type Text } from '../../kernel/text.ts';
import type { Role } from '../seats.ts';
import { isSafetyMessage, type Content, type Particulars } from './content.ts';
import { say, spell } from './spoken.ts';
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

export const KILOMETRE = /^-?\d{1,4}([.,]\d{1,3})?$/;

const figures = (value: string): string => value.split(/[.,]/).map(spell).join('-komma-');

const SPOKEN: Voice = {
  id: figures,
  km: (value) => `kilometer ${value.startsWith('-') ? 'minus ' : ''}${figures(value)}`,
  speed: (value) => `${figures(value)} kilometer-i-timen`,
  // A platform goes by its station's name, and anything with a figure in it is an id.
  place: (value) => (KILOMETRE.test(value) ? SPOKEN.km(value) : /\d/.test(value) ? spell(value) : value),
};

/** ORS:CS.33, CS.84 and CS.85 */
function callSign(role: Role, train: string): Text {
  if (role === 'driver') return text(`tog ${spell(train)}`, `train ${train}`);
  if (role === 'coordination-group') return text('koordinationsgruppen', 'the coordination group');
  return text('Trafikkontrolcenter S-bane', 'S-bane control centre');
}

const capital = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);

/** A call, or with nobody `called`, the answer to one (ORS:CS.32, ORS:CS.151). */
export function greeting(speaker: Role, called: Role | undefined, train: string): Text {
  const own = callSign(speaker, train);
  if (!called) return joinTexts([text(`Her er ${own.da}.`, `This is ${own.en}.`), PHRASES.over]);
  const other = callSign(called, train);
  return joinTexts([
    text(`${capital(other.da)}, her er ${own.da}.`, `${capital(other.en)}, this is ${own.en}.`),
    PHRASES.over,
  ]);
}

export function sendingSpeech(content: Content, particulars: Particulars, again?: 'again'): Text {
  const opening = again ? [PHRASES.sayingAgain] : isSafetyMessage(content) ? [PHRASES.safetyMessage] : [];
  const form =
    content.kind === 'order'
      ? joinTexts([PHRASES.prepare[content.form], text(`Dato ${say('date', content.date)}.`, `Date ${content.date}.`)])
      : undefined;
  return joinTexts([...opening, wording(content, particulars, SPOKEN, form), PHRASES.over]);
}

export function readBackSpeech({ content }: { content: Content }, repeated: Particulars): Text {
  const { da, en } = wording(content, repeated, SPOKEN);
  return joinTexts([text(`Modtaget: »${da}«`, `Received: “${en}”`), PHRASES.over]);
}

export const authorisationSpeech = (number: string): Text =>
  text(`Autorisationsnummer ${spell(number)}.`, `Authorisation number ${number}.`);
