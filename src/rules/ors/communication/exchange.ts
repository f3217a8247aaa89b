import { text } from '../../../kernel/text.ts';
import { minutes } from '../../../kernel/units.ts';
import type { Command } from '../../../operations/commands/command.ts';
import { answered, dictatedTo } from '../../../operations/commands/radio.ts';
import { isOvertaken } from '../../../operations/orders/dictating.ts';
import type { Message } from '../../../operations/radio/message.ts';
import { differences, PARTICULARS } from '../../../operations/radio/particulars.ts';
import type { Railway } from '../../../operations/railway.ts';
import { matter, step, type Matter } from '../../engine/procedure.ts';
import type { Breaches } from '../../engine/rule.ts';
import { nextOrderNumber } from './messages.ts';

const PROMPTLY = minutes(2);

const isRight = ({ sent, repeated }: Message): boolean =>
  repeated !== undefined && differences(sent, repeated).length === 0;

function confirming(message: Message | undefined): Breaches {
  if (!message || isRight(message)) return undefined;
  return message.repeated
    ? text('En forkert gentagelse blev bekræftet som korrekt.', 'A wrong read-back was confirmed as correct.')
    : text(
        'Meldingen blev bekræftet, før modtageren havde gentaget den.',
        'The message was confirmed before the receiver had read it back.',
      );
}

/** The fields that point an answer at a message. */
const addressed = ({ id, train }: Message) => (train ? { train: train.number } : { exchange: id });

function confirmation(railway: Railway, message: Message): Command {
  if (isOvertaken(railway, message)) return { do: 'radio.abort', ...addressed(message) };
  return message.train && message.content.kind === 'order'
    ? { do: 'order.authorise', train: message.train.number, number: nextOrderNumber(railway) }
    : { do: 'radio.confirm', ...addressed(message), correct: true };
}

/** Of the messages about one train, a party answers the oldest first. */
const isNext = ({ railway, cause }: Matter<Message>, end: 'from' | 'to'): boolean =>
  !cause.train ||
  railway.radio.open.find((other) => other.train === cause.train && other[end] === cause[end]) === cause;

/** Every safety message is a small procedure of its own: it is sent, read back, and confirmed. */
export const exchange = matter<Message>('ORS:CS.30', {
  title: text('Sikkerhedsmelding', 'Safety message'),
  routine: true,
  onFoot: true,
  neverWaits: true,
  arises: ({ radio }) => radio.open,
  about: ({ train }) => ({ train }),
  endsWhen: ({ cause }) => cause.state === 'confirmed' || cause.state === 'aborted',
  steps: [
    step('ORS:CS.46', 'all', {
      summary: text(
        'Svar på et opkald med det samme, når det kan ske uden at forsømme andet sikkerhedsarbejde.',
        'Answer a call at once, where that takes no attention from other safety work.',
      ),
      tasks: [
        {
          label: text('Besvar opkaldet, og gentag meldingen.', 'Answer the call and read the message back.'),
          role: ({ cause }) => cause.to,
          within: PROMPTLY,
          appliesWhen: (situation) => situation.cause.state === 'sent' && isNext(situation, 'to'),
          fulfilledBy: ({ cause }) => cause.state !== 'sent',
          next: ({ cause }) => ({ do: 'radio.read-back', ...addressed(cause), values: cause.heard }),
        },
      ],
    }),

    step('ORS:CS.39', 'all', {
      summary: text(
        'Gentag alle tal og id’er i en sikkerhedsmelding, dens hovedindhold og hvem den er til.',
        'Repeat every figure and id in a safety message, its main points, and whom it is for.',
      ),
      checks: {
        'radio.read-back': (command, target) => {
          const { values } = command;
          const heard = answered('to', command, target)?.heard ?? {};
          return (
            PARTICULARS.some((name) => heard[name] !== undefined && values[name] === undefined) &&
            text('Gentagelsen udelod et tal eller et id.', 'The read-back left out a figure or an id.')
          );
        },
      },
      lapse: ({ intended }) => intended?.do === 'radio.read-back' && { ...intended, values: {} },
    }),

    step('ORS:CS.40', 'all', {
      summary: text(
        'Som afsender svarer du altid på gentagelsen: "Korrekt" kun når den stemmer, ellers "Forkert".',
        'As the sender, always answer the read-back: "Korrekt" only if it matches, and otherwise "Forkert".',
      ),
      tasks: [
        {
          label: text(
            'Sammenlign gentagelsen med meldingen, og svar.',
            'Compare the read-back with the message, and answer.',
          ),
          role: ({ cause }) => cause.from,
          within: PROMPTLY,
          appliesWhen: (situation) => situation.cause.state === 'read-back' && isNext(situation, 'from'),
          fulfilledBy: ({ cause }) => cause.state !== 'read-back',
          next: ({ railway, cause }) =>
            isRight(cause)
              ? confirmation(railway, cause)
              : { do: 'radio.confirm', ...addressed(cause), correct: false },
          lapse: ({ railway, cause }) => confirmation(railway, cause),
        },
      ],
      checks: {
        'radio.confirm': (command, target) => command.correct && confirming(answered('from', command, target)),
        'order.authorise': (_, { railway, train }) => confirming(dictatedTo(railway, train)),
      },
    }),
  ],
});
