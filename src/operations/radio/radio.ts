import { joinTexts, text, type Text } from '../../kernel/text.ts';
import type { Ms } from '../../kernel/units.ts';
import type { Network } from '../../network/network.ts';
import type { Train } from '../../signalling/train.ts';
import { covers, roleOf, type Party } from '../seats.ts';
import { inTermsOf } from '../terms.ts';
import { isSafetyMessage, type Content, type ContentOf } from './content.ts';
import type { EmergencyCall } from './emergency-calls.ts';
import type { Message, MessageState } from './message.ts';
import { differences, particularsOf, withoutPosition, type Particulars } from './particulars.ts';
import { Reach } from './reach.ts';
import {
  announcementOf,
  confirmationSpeech,
  greeting,
  isByMarker,
  PHRASES,
  readBackSpeech,
  sendingSpeech,
} from './speech.ts';
import type { Transmission } from './transcript.ts';

/** A driver's part in an emergency: from the first call heard until the all-clear. */
export interface Hearing {
  readonly isOwn: boolean;
}

const NONE: readonly Message[] = [];

const isOfKind = <Kind extends Content['kind']>(
  message: Message | undefined,
  kind: Kind,
): message is Message<ContentOf<Kind>> => message?.content.kind === kind;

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
  readonly mishearing = new Map<Train, Particulars>();
  readonly reach = new Reach();
  /** Messages about no train are kept under the radio itself. */
  private readonly byTrain = new Map<Train | Radio, Message[]>();
  private count = 0;

  constructor(
    private readonly clock: { readonly now: Ms },
    private readonly book: Network['rulebook'],
  ) {}

  about(train: Train | undefined): readonly Message[] {
    return this.byTrain.get(train ?? this) ?? NONE;
  }

  /** The latest message of a kind about a train that has not been aborted. */
  latest<Kind extends Content['kind']>(
    train: Train | undefined,
    kind: Kind,
    since: Ms = -Infinity,
    fits?: (message: Message<ContentOf<Kind>>) => unknown,
  ): Message<ContentOf<Kind>> | undefined {
    const messages = this.about(train);
    for (let index = messages.length - 1; index >= 0; index--) {
      const message = messages[index];
      if (isOfKind(message, kind) && message.at >= since && message.state !== 'aborted' && (!fits || fits(message)))
        return message;
    }
    return undefined;
  }

  /** The same, but only if it has become valid. */
  confirmed<Kind extends Content['kind']>(
    train: Train | undefined,
    kind: Kind,
    since?: Ms,
    fits?: (message: Message<ContentOf<Kind>>) => unknown,
  ): Message<ContentOf<Kind>> | undefined {
    const message = this.latest(train, kind, since, fits);
    return message?.state === 'confirmed' ? message : undefined;
  }

  hasAgreedToStay(train: Train): boolean {
    return this.toldToStop.size > 0 && this.toldToStop.has(train);
  }

  /** Lets go of trains that have left service. An emergency around one passes to the signaller, at another train. */
  update(isInService: (train: Train) => boolean): void {
    if (this.open.length + this.emergencies.length === 0) return;
    for (const message of this.open)
      if (message.train && !isInService(message.train))
        this.abort(message, message.from === 'driver' ? message.to : message.from);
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
      if (roleOf(from) === 'signaller' && this.reach.getsThrough(train, 'driver') && !this.toldToStop.has(train))
        this.toldToStop.set(train, at);
    }
    this.broadcast('emergency', from, centre, heardBy, words);
  }

  /** Ends the calls that a train has heard. A driver who was told to stay in a message of their own still must. */
  endEmergency(train: Train, by: Party, words: Text): EmergencyCall[] {
    const ended = this.emergencies.filter(({ heardBy }) => heardBy.includes(train));
    const hearers = new Set(ended.flatMap(({ heardBy }) => heardBy));
    this.emergencies = this.emergencies.filter(({ heardBy }) => !heardBy.includes(train));
    const freed = [...hearers].filter((each) => !this.emergencies.some(({ heardBy }) => heardBy.includes(each)));
    for (const each of freed) {
      this.hearings.delete(each);
      if (this.about(each).findLast(settlesStaying)?.content.kind !== 'stay') this.toldToStop.delete(each);
    }
    this.broadcast('group', by, train, freed, words);
    return ended;
  }

  /** Something said or signalled between a cab and some desks, outside any exchange. */
  remark(by: Party, desks: readonly Party[], train: Train | undefined, words: Text, cabs = train ? [train] : []): void {
    this.record({
      at: this.clock.now,
      by,
      train: train?.number ?? '',
      message: 'remark',
      words,
      desks,
      cabs,
      misheard: undefined,
    });
  }

  /** A call that only its caller hears. A driver learns from it that the radio is out. */
  callInVain(from: Party, to: Party, train: Train): void {
    const words = joinTexts([greeting(this.book, from, to, train.number), text('(Intet svar.)', '(No answer.)')]);
    const flaw = train.vehicle.condition.flaws.get('voice-radio');
    if (flaw && from === 'driver') flaw.noticed = true;
    this.reach.unanswered.set(train, { by: from });
    this.remark(from, [from], train, words, from === 'driver' ? [train] : []);
  }

  broadcast(
    kind: 'emergency' | 'group',
    by: Party,
    centre: Train | undefined,
    cabs: readonly Train[],
    words: Text,
  ): void {
    const { now: at } = this.clock;
    this.record({
      at,
      by,
      train: centre?.number ?? '',
      message: kind,
      words,
      desks: 'all',
      cabs,
      misheard: undefined,
    });
  }

  /** `signaller` stands for any of them. */
  openFrom(party: Party, train: Train | undefined): Message | undefined {
    return this.open.find((message) => message.train === train && covers(party, message.from));
  }

  send(from: Party, to: Party, train: Train | undefined, content: Content, identify = true): Message {
    const { now } = this.clock;
    const all = particularsOf(content, train?.number);
    const sent = isByMarker(this.book, content) ? withoutPosition(all) : all;
    const isOrder = train !== undefined && content.kind === 'order';
    const heard = isOrder ? { ...sent, ...this.mishearing.get(train) } : sent;
    if (isOrder) this.mishearing.delete(train);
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
    this.byTrain.set(train ?? this, [...this.about(train), message]);
    if (state === 'sent') this.open.push(message);

    if (identify) {
      this.say(message, from, greeting(this.book, from, to, train?.number));
      this.say(message, to, greeting(this.book, to, undefined, train?.number));
    }
    const announcement = announcementOf(content);
    if (announcement) {
      this.say(message, from, announcement[0]);
      this.say(message, to, announcement[1]);
    }
    const misheard = differences(sent, heard).length > 0 ? sendingSpeech(this.book, message, heard) : undefined;
    this.say(message, from, sendingSpeech(this.book, message, sent), misheard);
    return message;
  }

  readBack(message: Message, values: Particulars): void {
    const repeated = isByMarker(this.book, message.content) ? withoutPosition(values) : values;
    message.repeated = repeated;
    this.settle(message, 'read-back', message.to, readBackSpeech(this.book, message, repeated));
  }

  confirm(message: Message, words: Text = confirmationSpeech(this.book)): void {
    this.settle(message, 'confirmed', message.from, words);
    if (!message.train) return;
    if (message.content.kind === 'stay') this.toldToStop.set(message.train, this.clock.now);
    else if (settlesStaying(message)) this.toldToStop.delete(message.train);
  }

  /** After "Forkert" from the sender or "Gentag" from the receiver, it is said again from the start. */
  repeat(message: Message, askedBy: Party): void {
    this.say(message, askedBy, askedBy === message.from ? PHRASES.wrong : PHRASES.sayAgain);
    message.heard = message.sent;
    message.repeated = undefined;
    this.settle(message, 'sent', message.from, sendingSpeech(this.book, message, message.sent, 'again'));
  }

  abort(message: Message, by: Party): void {
    this.settle(message, 'aborted', by, PHRASES.abort);
  }

  say({ id, train, from, to }: Message, by: Party, words: Text, misheard?: Text): void {
    const desks = [from, to].filter((role) => role !== 'driver');
    const cabs = train && (from === 'driver' || to === 'driver') ? [train] : [];
    this.record({
      at: this.clock.now,
      by,
      train: train?.number ?? '',
      message: id,
      words,
      desks,
      cabs,
      misheard,
    });
  }

  private record(transmission: Transmission): void {
    const { words, misheard } = transmission;
    this.transcript.push({
      ...transmission,
      words: inTermsOf(this.book, words),
      misheard: misheard && inTermsOf(this.book, misheard),
    });
  }

  private settle(message: Message, state: MessageState, by: Party, words: Text): void {
    message.state = state;
    message.changedAt = this.clock.now;
    if (state === 'confirmed' || state === 'aborted') this.open = this.open.filter((other) => other !== message);
    this.say(message, by, words);
  }
}
