import { refuse, type Outcome } from '../../kernel/refusal.ts';
import { joinTexts, text } from '../../kernel/text.ts';
import type { Train } from '../../signalling/train.ts';
import { stationCalled } from '../orders/course.ts';
import { dictated } from '../orders/dictating.ts';
import type { Content, OrderContent } from '../radio/content.ts';
import { takeEffect } from '../radio/effects/take-effect.ts';
import type { Message } from '../radio/message.ts';
import { receiverOf } from '../radio/receiver.ts';
import { authorisationSpeech } from '../radio/speech.ts';
import { inWriting } from '../radio/wording.ts';
import type { Railway } from '../railway.ts';
import { roleOf, type Party } from '../seats.ts';
import type { CommandOf } from './command.ts';
import type { Handlers, Target } from './handler.ts';

const noExchange = refuse('Der er ingen melding at svare på.', 'There is no message to answer.');

export type OrderMessage = Message<OrderContent> & { readonly train: Train };

/** The order that is being dictated to a train and has no authorisation number yet. */
export function dictatedTo({ radio }: Pick<Railway, 'radio'>, train: Train): OrderMessage | undefined {
  return radio.open.find(
    (message): message is OrderMessage => message.train === train && message.content.kind === 'order',
  );
}

/** The open message that an answer is to: one that the party has sent, or one that it has got. */
export function answered(
  end: 'from' | 'to',
  { exchange }: { exchange?: number | undefined },
  { railway, party, train }: Target<object>,
): Message | undefined {
  return railway.radio.open.find(
    (message) =>
      message[end] === party &&
      (exchange === undefined ? message.train === train : message.id === exchange) &&
      (party !== 'driver' || message.train === train),
  );
}

/** A call that does not get through is still made: the silence is what tells the caller. */
function send({ railway, party, train }: Target<object>, to: Party, content: Content, identify?: boolean): Outcome {
  const { radio } = railway;
  const isByIntercom = party === 'train-crew' || to === 'train-crew';
  if (train && (party === 'driver' || to === 'driver') && !isByIntercom && !radio.reach.getsThrough(train, party))
    radio.callInVain(party, to, train);
  else {
    const message = radio.send(party, to, train, content, identify);
    if (message.state === 'confirmed') takeEffect(railway, message);
  }
  return undefined;
}

function speak({ message, desk, identify }: CommandOf<'radio.tell'>, target: Target<object>): Outcome {
  const to = receiverOf(message, desk, target);
  return typeof to === 'string' ? send(target, to, message, identify) : to;
}

function answer(message: Message | undefined, reply: (message: Message) => void): Outcome {
  if (!message) return noExchange;
  reply(message);
  return undefined;
}

export const radioHandlers = {
  'radio.report': (command, target) => speak({ ...command, do: 'radio.tell' }, target),
  'radio.advise': (command, target) => speak({ ...command, do: 'radio.tell' }, target),
  'radio.tell': speak,

  'radio.read-back': (command, target) =>
    answer(answered('to', command, target), (message) => target.railway.radio.readBack(message, command.values)),
  'radio.say-again': (command, target) =>
    answer(answered('to', command, target), (message) => target.railway.radio.repeat(message, target.party)),
  'radio.abort': (command, target) =>
    answer(answered('from', command, target) ?? answered('to', command, target), (message) =>
      target.railway.radio.abort(message, target.party),
    ),

  'radio.confirm': (command, target) => {
    const { railway, party } = target;
    const open = answered('from', command, target);
    if (command.correct && open?.content.kind === 'order')
      return refuse(
        'En skriftlig ordre bekræftes med sit autorisationsnummer.',
        'A written order is confirmed with its authorisation number.',
        'ORS:Def.52',
      );
    return answer(open, (message) => {
      if (!command.correct) return railway.radio.repeat(message, party);
      railway.radio.confirm(message);
      takeEffect(railway, message);
      for (const role of new Set([message.from, message.to].map(roleOf)))
        if (role !== 'driver') railway.note(inWriting(message.content, message.sent), role);
    });
  },

  'order.dictate': (command, target) => {
    const { railway, train, party } = target;

    if (command.form === 'instruction-22' && !stationCalled(railway.network, command.to))
      return refuse(
        'Del B skal angive den station, køretøjet skal til.',
        'Part B must name the station that the vehicle is to go to.',
      );
    // A form with a mistake in it is replaced by a new one (ORS:CS.96).
    const spoiled = dictatedTo(railway, train);
    if (spoiled) railway.radio.abort(spoiled, party);
    return send(target, 'driver', dictated(railway, train, command), command.identify);
  },

  'order.authorise': ({ number }, { railway, train }) => {
    const message = dictatedTo(railway, train);
    if (!message)
      return refuse(
        'Der er ikke dikteret en ordre til toget.',
        'No order has been dictated to the train.',
        'ORS:Def.52',
      );
    const [given, repeated, closing] = authorisationSpeech(number, message.content.form);
    railway.radio.confirm(message, given);
    railway.radio.say(message, 'driver', repeated);
    if (closing) railway.radio.say(message, message.from, closing);
    railway.orders.issue(message, number);
    // A Hold stops a shunting movement for good (ORS:PS.2227).
    const move = railway.moves.of(train);
    if (move && message.content.form === 'hold') railway.moves.end(move);
    railway.note(
      joinTexts([
        inWriting(message.content, message.sent),
        text(`Autorisationsnummer ${number}.`, `Authorisation number ${number}.`),
      ]),
    );
    return undefined;
  },
} satisfies Partial<Handlers>;
