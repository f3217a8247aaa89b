import { text } from '../../kernel/text.ts';
import { answered, dictatedTo } from '../../operations/commands/radio.ts';
import { sameName } from '../../operations/orders/course.ts';
import type { Form } from '../../operations/orders/forms.ts';
import type { Message } from '../../operations/radio/message.ts';
import { PARTICULARS, type Particulars } from '../../operations/radio/particulars.ts';
import { procedure, step, type Matter, type Procedure } from '../engine/procedure.ts';
import { duty, type Breaches, type Rule } from '../engine/rule.ts';
import { borrowed } from '../engine/uncited.ts';
import { OPTIONAL } from '../ors/acting.ts';
import { exchange } from '../ors/communication/exchange.ts';
import { numbersUsedToday } from '../ors/communication/messages.ts';
import { onSending } from '../ors/speaking.ts';

/** A driver leaves an instruction until the train stands (ORF:CO.23). */
const mustWait = ({ cause }: Matter<object>): boolean => {
  const { content, train, state } = cause as Message;
  return content.kind === 'order' && state === 'sent' && train?.vehicle.standsStill === false;
};

const practised = borrowed(exchange);

/** ORF's text on other safety messages is not among what we hold, so they go as under ORS. */
export const exchangingAMessage: Procedure = {
  ...practised,
  steps: practised.steps.map((each) => ({
    ...each,
    tasks: (each.tasks ?? []).map((task) => ({
      ...task,
      appliesWhen: (situation) => !mustWait(situation) && task.appliesWhen(situation),
    })),
  })),
};

/** The boxes without which a form says nothing. Instruction 1 has a rule of its own for that. */
const NEEDED: Partial<Record<Form, readonly ('from' | 'to' | 'maxSpeed')[]>> = {
  'instruction-5': ['from', 'to', 'maxSpeed'],
  'instruction-6': ['from', 'to'],
};

const onTakingDown = (judge: (message: Message, values: Particulars) => Breaches): NonNullable<Rule['checks']> => ({
  'radio.read-back': (command, target) => {
    const message = answered('to', command, target);
    return message?.content.kind === 'order' && judge(message, command.values);
  },
});

export const communicationDuties = [
  duty('ORF:CO.18', 'signaller', {
    summary: text(
      'En driftsinstruks er en sikkerhedsmelding. Har en sikkerhedsmelding sin egen blanket, skal den bruges.',
      'An operational instruction is a safety message. Where a safety message has a form, that form must be used.',
    ),
    checks: onSending(
      'resume',
      (_, { railway: { orders, radio }, train }) =>
        orders.holding(train) &&
        !radio.hasAgreedToStay(train) &&
        text(
          'En driftsinstruks 3 blev ophævet mundtligt, uden blanket.',
          'An instruction 3 was lifted by word, without a form.',
        ),
    ),
    lapse: ({ intended }) =>
      intended?.do === 'order.dictate' &&
      intended.revokes !== undefined && { do: 'radio.tell', train: intended.train, message: { kind: 'resume' } },
  }),
  duty('ORF:CO.20', 'driver', {
    summary: text(
      'Modtageren tager den nævnte blanket frem, melder klar og skriver afsenderens oplysninger ind.',
      'The receiver takes out the named form, reports ready and fills in what the sender says.',
    ),
    checks: onTakingDown(
      ({ heard }, values) =>
        PARTICULARS.some((name) => heard[name] !== undefined && values[name] === undefined) &&
        text(
          'Noget af det dikterede kom ikke med på blanketten.',
          'Something that was dictated was left off the form.',
        ),
    ),
    lapse: ({ railway, train, intended }) =>
      intended?.do === 'radio.read-back' &&
      train &&
      dictatedTo(railway, train) && { ...intended, values: { train: train.number } },
  }),
  duty('ORF:CO.21', 'signaller', {
    summary: text(
      'Afsenderen skriver blanketten helt færdig på forhånd, så meldingen kan gives samlet.',
      'The sender completes the whole form beforehand, so that the message can be given in one go.',
    ),
    checks: {
      'order.dictate': (command) =>
        (NEEDED[command.form]?.some((box) => command[box] === undefined) ??
          (command.form === 'instruction-4' && command.revokes === undefined && !command.remarks)) &&
        text(
          'Blanketten var ikke udfyldt, da meldingen begyndte.',
          'The form had not been filled in when the message began.',
        ),
    },
    lapse: ({ intended }) =>
      intended?.do === 'order.dictate' &&
      intended.revokes !== undefined && { do: 'order.dictate', train: intended.train, form: 'instruction-4' },
  }),
  duty('ORF:CO.22', 'signaller', {
    summary: text(
      'Afsenderen giver hver driftsinstruks en entydig identifikation. Instruksen gælder ikke, før den står på blanketten.',
      'The sender gives each operational instruction a unique identification. The instruction is not valid until that is on the form.',
    ),
    checks: {
      'order.authorise': ({ number }, { railway }) =>
        numbersUsedToday(railway).some((used) => sameName(used, number)) &&
        text(
          `Identifikationen ${number} er allerede brugt i dag.`,
          `The identification ${number} has already been used today.`,
        ),
    },
    lapse: ({ intended, railway }) => {
      const [number] = numbersUsedToday(railway);
      return intended?.do === 'order.authorise' && number !== undefined && { ...intended, number };
    },
  }),
];

export const anInstructionOnTheMove = procedure<Message>('ORF:CO.23', {
  title: text('En driftsinstruks til et kørende tog', 'An instruction to a moving train'),
  startsWhen: (train, railway) => !train.vehicle.standsStill && dictatedTo(railway, train),
  endsWhen: ({ cause }) => cause.state !== 'sent',
  steps: [
    step('ORF:CO.23', 'driver', {
      summary: text(
        'Toget skal holde, mens lokomotivføreren skriver på en driftsinstruks.',
        'The train must be stationary while the driver fills in an operational instruction.',
      ),
      tasks: [
        {
          label: text('Udfyld først blanketten, når toget holder.', 'Fill in the form only once the train stands.'),
          appliesWhen: ({ cause }) => cause.state === 'sent',
          fulfilledBy: ({ cause }) => cause.state !== 'sent',
          next: () => undefined,
          ...OPTIONAL,
        },
      ],
      checks: onTakingDown(
        ({ train }) =>
          train?.vehicle.standsStill === false &&
          text(
            'Driftsinstruksen blev udfyldt, mens toget kørte.',
            'The instruction was filled in while the train was moving.',
          ),
      ),
      lapse: ({ railway, train }) => {
        const message = train && !train.vehicle.standsStill && dictatedTo(railway, train);
        return (
          message && message.state === 'sent' && { do: 'radio.read-back', train: train.number, values: message.heard }
        );
      },
    }),
  ],
});
