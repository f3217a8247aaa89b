import type { Text } from '../../kernel/text.ts';
import type { Ms } from '../../kernel/units.ts';
import type { Train } from '../../signalling/train.ts';
import { DESK_ROLES, type Role } from '../seats.ts';
import {
  differences,
  isSafetyMessage,
  particularsOf,
  type Content,
  type ContentOf,
  type Particulars,
} from './content.ts';
import type { EmergencyCall } from './emergency-calls.ts';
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
  /** The exchange that it belongs to, or the kind of call that a whole area heard. */
  readonly message: number | 'emergency' | 'group';
  readonly words: Text;
}

/** An utterance with those who heard it. */
export interface Transmission extends Utterance {
  readonly desks: readonly Role[];
  readonly cabs: readonly Train[];
  /** What came through in the cab, where that is something else. */
  readonly misheard: Text | undefined;
}

/** A driver's part in an emergency: from the first call heard until the all-clear. */
export interface Hearing {
  readonly isOwn: boolean;
}

const settlesStaying = ({ content: { kind }, state }: Message): boolean =>
  state === 'confirmed' && (kind === 'stay' || kind === 'resume' || kind === 'order');

/** The train radio, by the chapter "Kommunikation". Everything said is recorded (ORS:CS.58). */
export class Radio {
  readonly transcript: Transmission[] = [];
  /** The emergency calls that have had no all-clear. */
  emergencies: readonly EmergencyCall[] = [];
  /** The drivers who must stand still until they get a word or an order to move, and since when. */
  readonly toldToStop = new Map<Train, Ms>();
  private readonly hearings = new Map<Train, Hearing>();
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

  hasAgreedToStay(train: Train): boolean {
    return this.toldToStop.size > 0 && this.toldToStop.has(train);
  }

  /** Lets go of trains that have left service. An emergency around one passes to the signaller, at another train. */
  update(isInService: (train: Train) => boolean): void {
    if (this.open.length + this.emergencies.length === 0) return;
    for (const message of this.open) if (!isInService(message.train)) this.abort(message, 'signaller');
    this.emergencies = this.emergencies.flatMap((call) => {
      if (isInService(call.train)) return call;
      const train = call.heardBy.find(isInService);
      return train ? { ...call, from: 'signaller', train } : [];
    });
  }

  emergencyHeardBy(train: Train): Hearing | undefined {
    return this.hearings.get(train);
  }

  beginEmergency(call: EmergencyCall, words: Text): void {
    const { from, train: centre, heardBy, at } = call;
    this.emergencies = [...this.emergencies, call];
    for (const train of heardBy) {
      if (!this.hearings.has(train)) this.hearings.set(train, { isOwn: from === 'driver' && train === centre });
      if (from === 'signaller' && !this.toldToStop.has(train)) this.toldToStop.set(train, at);
    }
    this.broadcast('emergency', from, centre, heardBy, words);
  }

  /** Ends the calls that a train has heard. A driver who was told to stay in a message of their own still must. */
  endEmergency(train: Train, words: Text): void {
    const hearers = new Set(this.emergencies.flatMap(({ heardBy }) => (heardBy.includes(train) ? heardBy : [])));
    this.emergencies = this.emergencies.filter(({ heardBy }) => !heardBy.includes(train));
    const freed = [...hearers].filter((each) => !this.emergencies.some(({ heardBy }) => heardBy.includes(each)));
    for (const each of freed) {
      this.hearings.delete(each);
      if (this.about(each).findLast(settlesStaying)?.content.kind !== 'stay') this.toldToStop.delete(each);
    }
    this.broadcast('group', 'signaller', train, freed, words);
  }

  broadcast(kind: 'emergency' | 'group', by: Role, centre: Train, cabs: readonly Train[], words: Text): void {
    const { now: at } = this.clock;
    this.transcript.push({
      at,
      by,
      train: centre.number,
      message: kind,
      words,
      desks: DESK_ROLES,
      cabs,
      misheard: undefined,
    });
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
    const misheard = differences(sent, heard).length > 0 ? sendingSpeech(content, heard) : undefined;
    this.say(message, from, sendingSpeech(content, sent), misheard);
    return message;
  }

  readBack(message: Message, repeated: Particulars): void {
    message.repeated = repeated;
    this.settle(message, 'read-back', message.to, readBackSpeech(message, repeated));
  }

  confirm(message: Message, words: Text = PHRASES.correct): void {
    this.settle(message, 'confirmed', message.from, words);
    if (message.content.kind === 'stay') this.toldToStop.set(message.train, this.clock.now);
    else if (settlesStaying(message)) this.toldToStop.delete(message.train);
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

  say({ id, train, from, to }: Message, by: Role, words: Text, misheard?: Text): void {
    const desks = [from, to].filter((role) => role !== 'driver');
    const cabs = from === 'driver' || to === 'driver' ? [train] : [];
    this.transcript.push({ at: this.clock.now, by, train: train.number, message: id, words, desks, cabs, misheard });
  }

  private settle(message: Message, state: MessageState, by: Role, words: Text): void {
    message.state = state;
    message.changedAt = this.clock.now;
    if (state === 'confirmed' || state === 'aborted') this.open = this.open.filter((other) => other !== message);
    this.say(message, by, words);
  }
}
