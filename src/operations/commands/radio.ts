import { refuse, type Outcome } from '../../kernel/refusal.ts';
import { joinTexts, text } from '../../kernel/text.ts';
import type { Train } from '../../signalling/train.ts';
import type { Content, OrderContent } from '../radio/content.ts';
import type { Message } from '../radio/radio.ts';
import { authorisationSpeech, PHRASES } from '../radio/speech.ts';
import { inWriting } from '../radio/wording.ts';
import { whereIs, type Railway } from '../railway.ts';
import type { Role } from '../seats.ts';
import { named, type Handlers } from './handler.ts';

const noExchange = refuse('Der er ingen melding at svare på.', 'There is no message to answer.');

/** The order that is being dictated to a train and has no authorisation number yet. */
export function dictatedTo({ radio }: Pick<Railway, 'radio'>, train: Train): Message<OrderContent> | undefined {
  return radio.open.find(
    (message): message is Message<OrderContent> => message.train === train && message.content.kind === 'order',
  );
}

function send({ radio }: Railway, from: Role, to: Role, train: Train, content: Content, identify?: boolean): Outcome {
  radio.send(from, to, train, content, identify);
  return undefined;
}

function answer(message: Message | undefined, reply: (message: Message) => void): Outcome {
  if (!message) return noExchange;
  reply(message);
  return undefined;
}

export const radioHandlers = {
  'radio.report': ({ message, identify }, { railway, train }) =>
    send(railway, 'driver', 'signaller', train, message, identify),
  'radio.tell': ({ message, identify }, { railway, train }) =>
    send(
      railway,
      'signaller',
      message.kind === 'needs-assistance' || message.kind === 'emergency' ? 'coordination-group' : 'driver',
      train,
      message,
      identify,
    ),
  'radio.advise': ({ message, identify }, { railway, train }) =>
    send(railway, 'coordination-group', 'signaller', train, message, identify),

  'radio.read-back': ({ values }, { railway: { radio }, role, train }) =>
    answer(radio.openTo(role, train), (message) => radio.readBack(message, values)),
  'radio.say-again': (_, { railway: { radio }, role, train }) =>
    answer(radio.openTo(role, train), (message) => radio.repeat(message, role)),
  'radio.abort': (_, { railway: { radio }, role, train }) =>
    answer(radio.openFrom(role, train) ?? radio.openTo(role, train), (message) => radio.abort(message, role)),

  'radio.confirm': ({ correct }, { railway, role, train }) => {
    const { radio } = railway;
    const open = radio.openFrom(role, train);
    if (correct && open?.content.kind === 'order')
      return refuse(
        'En skriftlig ordre bekræftes med sit autorisationsnummer.',
        'A written order is confirmed with its authorisation number.',
        'ORS:Def.52',
      );
    return answer(open, (message) => {
      if (!correct) return radio.repeat(message, role);
      radio.confirm(message);
      const { content, at } = message;
      if (content.kind === 'point-position' || content.kind === 'point-clamped') {
        const point = named(railway.network.points, content.point);
        const clamped = content.kind === 'point-clamped' || railway.pointReports.get(point)?.clamped === true;
        railway.pointReports.set(point, { at, position: content.position, clamped });
      }
      for (const party of [message.from, message.to])
        if (party !== 'driver') railway.note(inWriting(message.content, message.sent), party);
    });
  },

  'order.dictate': (command, { railway, train }) => {
    const { form, km, track, from, to, maxSpeed, occupied, unprotectedCrossing, remarks } = command;
    // A form with a mistake in it is replaced by a new one (ORS:CS.96).
    const spoiled = dictatedTo(railway, train);
    if (spoiled) railway.radio.abort(spoiled, 'signaller');
    const here = whereIs(train);
    const heading = {
      kind: 'order',
      date: railway.today,
      form,
      km: km ?? here.km,
      track: track ?? here.track,
      remarks,
    } as const;
    const content = form === 'hold' ? heading : { ...heading, from, to, maxSpeed, occupied, unprotectedCrossing };
    return send(railway, 'signaller', 'driver', train, content, command.identify);
  },

  'order.authorise': ({ number }, { railway, train }) => {
    const message = dictatedTo(railway, train);
    if (!message)
      return refuse(
        'Der er ikke dikteret en ordre til toget.',
        'No order has been dictated to the train.',
        'ORS:Def.52',
      );
    const spoken = authorisationSpeech(number);
    railway.radio.confirm(message, joinTexts([PHRASES.correct, spoken, PHRASES.over]));
    railway.radio.say(message, 'driver', spoken);
    railway.orders.issue(message, number);
    railway.note(
      joinTexts([
        inWriting(message.content, message.sent),
        text(`Autorisationsnummer ${number}.`, `Authorisation number ${number}.`),
      ]),
    );
    return undefined;
  },
} satisfies Partial<Handlers>;
