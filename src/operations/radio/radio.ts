import type { Text } from '../../kernel/text.ts';
import type { Ms } from '../../kernel/units.ts';
import type { Train } from '../../signalling/train.ts';
import type { Role } from '../seats.ts';
import { isSafetyMessage, particularsOf, type Content, type ContentOf, type Particulars } from './content.ts';
import { greeting, PHRASES, readBackSpeech, sendingSpeech } from './speech.ts';

/** A safety message counts only once its sender has confirmed the read-back (ORS:CS.11). */
export type MessageState = 'sent' | 'read-back' | 'confirmed' | 'aborted';

export interface Message<C extends Content = Content> {
  readonly id: number;
  readonly at: Ms;
  readonly from: Role;
  readonly to: Role;
  /** The train that it is about. Its driver is the `driver` of the exchange. */
  readonly train: Train;
  readonly content: C;
  readonly sent: Particulars;
  /** What the receiver made of it. */
  heard: Particulars;
  repeated: Particulars | undefined;
  state: MessageState;
  changedAt: Ms;
}

/** One thing said on the radio. It is always spoken in Danish; the English is a gloss. */
export interface Utterance {
  readonly at: Ms;
  readonly by: Role;
  readonly train: string;
  readonly message: number;
  readonly words: Text;
}

/** The train radio, by the chapter "Kommunikation". Everything said is recorded (ORS:CS.58). */
export class Radio {
  readonly transcript: Utterance[] = [];
  /** Exchanges that are neither confirmed nor aborted, the oldest first. */
  open: Message[] = [];
  /** What a driver will get wrong in the next written order. */
  readonly mishearing = new WeakMap<Train, Particulars>();
  private readonly byTrain = new WeakMap<Train, Message[]>();
  private count = 0;

  constructor(private readonly clock: { readonly now: Ms }) {}

  about(train: Train): readonly Message[] {
    return this.byTrain.get(train) ?? [];
  }

  /** The latest message of a kind about a train that has not been aborted. */
  latest<Kind extends Content['kind']>(
    train: Train,
    kind: Kind,
    since: Ms = -Infinity,
  ): Message<ContentOf<Kind>> | undefined {
    return this.about(train).findLast(
      (message): message is Message<ContentOf<Kind>> =>
        message.content.kind === kind && message.at >= since && message.state !== 'aborted',
    );
  }

  /** The same, but only if it has become valid. */
  confirmed<Kind extends Content['kind']>(train: Train, kind: Kind, since?: Ms): Message<ContentOf<Kind>> | undefined {
    const message = this.latest(train, kind, since);
    return message?.state === 'confirmed' ? message : undefined;
  }

  /** The driver has undertaken to stand still, and has had neither a word nor an order to move since. */
  hasAgreedToStay(train: Train): boolean {
    const last = this.about(train).findLast(
      ({ content: { kind }, state }) =>
        state === 'confirmed' && (kind === 'stay' || kind === 'resume' || kind === 'order'),
    );
    return last?.content.kind === 'stay';
  }

  openFrom(role: Role, train: Train): Message | undefined {
    return this.open.find((message) => message.train === train && message.from === role);
  }

  openTo(role: Role, train: Train): Message | undefined {
    return this.open.find((message) => message.train === train && message.to === role);
  }

  send(from: Role, to: Role, train: Train, content: Content, identify = true): Message {
    const { now } = this.clock;
    const sent = particularsOf(content, train.number);
    const heard = content.kind === 'order' ? { ...sent, ...this.mishearing.get(train) } : sent;
    if (content.kind === 'order') this.mishearing.delete(train);
    const state = isSafetyMessage(content) ? 'sent' : 'confirmed';
    const message: Message = {
      id: ++this.count,
      at: now,
      from,
      to,
      train,
      content,
      sent,
      heard,
      repeated: undefined,
      state,
      changedAt: now,
    };
    this.byTrain.set(train, [...this.about(train), message]);
    if (state === 'sent') this.open.push(message);

    if (identify) {
      this.say(message, from, greeting(from, to, train.number));
      this.say(message, to, greeting(to, undefined, train.number));
    }
    this.say(message, from, sendingSpeech(content, sent));
    return message;
  }

  readBack(message: Message, repeated: Particulars): void {
    message.repeated = repeated;
    this.settle(message, 'read-back', message.to, readBackSpeech(message, repeated));
  }

  confirm(message: Message, words: Text = PHRASES.correct): void {
    this.settle(message, 'confirmed', message.from, words);
  }

  /** After "Forkert" from the sender or "Gentag" from the receiver, it is said again from the start. */
  repeat(message: Message, askedBy: Role): void {
    this.say(message, askedBy, askedBy === message.from ? PHRASES.wrong : PHRASES.sayAgain);
    message.heard = message.sent;
    message.repeated = undefined;
    this.settle(message, 'sent', message.from, sendingSpeech(message.content, message.sent, 'again'));
  }

  abort(message: Message, by: Role): void {
    this.settle(message, 'aborted', by, PHRASES.abort);
  }

  say({ id, train }: Message, by: Role, words: Text): void {
    this.transcript.push({ at: this.clock.now, by, train: train.number, message: id, words });
  }

  private settle(message: Message, state: MessageState, by: Role, words: Text): void {
    message.state = state;
    message.changedAt = this.clock.now;
    if (state === 'confirmed' || state === 'aborted') this.open = this.open.filter((other) => other !== message);
    this.say(message, by, words);
  }
}
