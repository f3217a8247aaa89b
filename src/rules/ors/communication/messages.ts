import { dateOf, readingAt } from '../../../kernel/clock.ts';
import { text } from '../../../kernel/text.ts';
import type { Target } from '../../../operations/commands/handler.ts';
import { answered } from '../../../operations/commands/radio.ts';
import { isSafetyMessage } from '../../../operations/radio/content.ts';
import type { Railway } from '../../../operations/railway.ts';
import { duty, type Breaches } from '../../engine/rule.ts';

const FIRST_ORDER_NUMBER = 101;

export const numbersUsedToday = (railway: Railway): string[] =>
  railway.orders.all.filter(({ at }) => dateOf(readingAt(railway, at)) === railway.today).map(({ number }) => number);

export function nextOrderNumber(railway: Railway): string {
  const used = new Set(numbersUsedToday(railway));
  let number = FIRST_ORDER_NUMBER;
  while (used.has(String(number))) number++;
  return String(number);
}

function oneAtATime(target: Target<object>, replacesOrder = false): Breaches {
  const unfinished = answered('from', {}, target);
  return (
    unfinished !== undefined &&
    !(replacesOrder && unfinished.content.kind === 'order') &&
    text(
      'En ny sikkerhedsmelding blev begyndt, før den forrige var bekræftet.',
      'A new safety message was begun before the last one was confirmed.',
    )
  );
}

const unidentified = ({ identify }: { identify?: boolean | undefined }): Breaches =>
  identify === false &&
  text('Meldingen blev sendt uden identifikation.', 'The message was sent without identification.');

export const messageDuties = [
  duty('ORS:CS.12', 'all', {
    summary: text(
      'Tag sikkerhedsmeldinger enkeltvis: den ene bekræftes, før den næste begynder.',
      'Take safety messages one at a time: confirm one before you begin the next.',
    ),
    checks: {
      'radio.tell': ({ message }, target) => isSafetyMessage(message) && oneAtATime(target),
      'radio.advise': ({ message }, target) => isSafetyMessage(message) && oneAtATime(target),
      'radio.report': ({ message }, target) => isSafetyMessage(message) && oneAtATime(target),
      'order.dictate': (_, target) => oneAtATime(target, true),
    },
    lapse: ({ intended }) =>
      intended?.do === 'order.authorise' && { do: 'radio.tell', train: intended.train, message: { kind: 'resume' } },
  }),

  duty('ORS:CS.22', 'signaller', {
    summary: text(
      'Hver skriftlig ordre får et autorisationsnummer, som ingen anden ordre har samme dag.',
      'Each written order gets an authorisation number that no other order has that day.',
    ),
    checks: {
      'order.authorise': ({ number }, { railway }) =>
        numbersUsedToday(railway).includes(number) &&
        text(
          `Autorisationsnummer ${number} er allerede brugt i dag.`,
          `Authorisation number ${number} has already been used today.`,
        ),
    },
    lapse: ({ intended, railway }) => {
      const [used] = numbersUsedToday(railway);
      return intended?.do === 'order.authorise' && used !== undefined && { ...intended, number: used };
    },
  }),

  duty('ORS:CS.32', 'all', {
    summary: text(
      'Begynd en melding med, at begge siger, hvem de er. Kun nødmeldinger er undtaget.',
      'Open a message with both parties saying who they are. Only emergency messages are exempt.',
    ),
    checks: {
      'radio.tell': unidentified,
      'radio.advise': unidentified,
      'radio.report': unidentified,
      'order.dictate': unidentified,
    },
    lapse: ({ intended }) => intended?.do === 'order.dictate' && { ...intended, identify: false },
  }),
];
