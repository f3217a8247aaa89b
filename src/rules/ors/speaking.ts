import { present } from '../../kernel/invariant.ts';
import { text, type Text } from '../../kernel/text.ts';
import type { Target } from '../../operations/commands/handler.ts';
import { aboutMessage, type Content, type ContentOf, type Spoken } from '../../operations/radio/content.ts';
import type { Message } from '../../operations/radio/message.ts';
import { covers, roleOf, type Party, type Role } from '../../operations/seats.ts';
import type { Train } from '../../signalling/train.ts';
import type { Matter, Next, Situation, Task } from '../engine/procedure.ts';
import type { Breaches, Rule } from '../engine/rule.ts';

type Kind = Spoken['kind'];
type MaybeTrain = Train | undefined;
type Falsy = false | undefined | null | 0 | '';

const isOwn =
  ({ concerns }: Matter, from: Role | undefined) =>
  (message: Message) =>
    (!from || roleOf(message.from) === from) && (!concerns || concerns(message.content));

/** The latest message of a kind in this case, whether or not it has been confirmed. */
export const said = <K extends Content['kind']>(situation: Matter, kind: K, from?: Role) =>
  situation.railway.radio.latest(situation.train, kind, situation.since, isOwn(situation, from));

/** The case as it would be had it always been open, for what was said before it began. */
export const ever = <S extends Matter>(situation: S): S => ({ ...situation, since: -Infinity });

/** The same, once it is valid (ORS:CS.11). */
export const agreed = <K extends Content['kind']>(situation: Matter, kind: K, from?: Role) =>
  situation.railway.radio.confirmed(situation.train, kind, situation.since, isOwn(situation, from));

/**
 * Safety messages go one at a time (ORS:CS.12), so nobody is expected to speak about a train while an exchange about
 * it is unfinished. A desk's other business waits only for that desk.
 */
export const lineIsFree = (
  { railway: { radio }, train }: Pick<Matter, 'railway' | 'train'>,
  from: Role = 'signaller',
): boolean =>
  !radio.open.some((message) => message.train === train && (train !== undefined || roleOf(message.from) === from));

/** Whether a word to or from the cab is worth trying. */
export const canSpeakTo = (situation: Pick<Matter, 'railway' | 'train'>): boolean =>
  situation.train !== undefined && lineIsFree(situation) && !situation.railway.radio.reach.isCutOff(situation.train);

/** A command from the signaller's radio to the cab, as soon as the line is free. */
export const whenFree = (situation: Pick<Matter, 'railway' | 'train'>, command: Next): Next =>
  canSpeakTo(situation) && command;

/** The command that sends a message, if it can be sent now. */
export function tell(situation: Pick<Matter, 'railway' | 'train'>, message: Spoken, from?: Role, desk?: Party): Next {
  const about = aboutMessage(message.kind);
  const role = from ?? present(about.from[0], 'sender');
  const needsCab = role === 'driver' || (desk ?? about.to[0]) === 'driver';
  if (!(needsCab ? canSpeakTo(situation) : lineIsFree(situation, role))) return false;
  const fields = { message, ...(desk && { desk }) };
  const train = situation.train?.number;
  if (role === 'driver') return train !== undefined && { do: 'radio.report', train, ...fields };
  return { do: role === 'signaller' ? 'radio.tell' : 'radio.advise', ...(train !== undefined && { train }), ...fields };
}

interface Telling<Cause, About extends MaybeTrain> extends Partial<Task<Cause, About>> {
  /** Its sender and receiver, for a kind of message that has several. */
  readonly from?: Role;
  readonly to?: (situation: Situation<Cause, About>) => Party | undefined;
}

/** The task of sending one message. It applies when `fields` gives the message's content, and the line is free. */
export function telling<K extends Kind, Cause, About extends MaybeTrain = Train>(
  kind: K,
  fields: (situation: Situation<Cause, About>) => Omit<ContentOf<K>, 'kind'> | Falsy,
  { from, to, ...more }: Telling<Cause, About> = {},
): Task<Cause, About> {
  const { name } = aboutMessage(kind);
  const next = (situation: Situation<Cause, About>): Next => {
    const content = fields(situation);
    return Boolean(content) && tell(situation, { kind, ...(content as object) } as Spoken, from, to?.(situation));
  };
  const isSaid = (situation: Situation<Cause, About>) => {
    const receiver = to?.(situation);
    const { railway, train, since } = situation;
    return railway.radio.latest(
      train,
      kind,
      since,
      (message) => isOwn(situation, from)(message) && (!receiver || covers(receiver, message.to)),
    );
  };
  return {
    label: text(`Meld: »${name.da}«`, `Say: “${name.en}”`),
    appliesWhen: next,
    fulfilledBy: isSaid,
    next,
    ...more,
  };
}

/** A driver's task of making one report, under a label of its own. */
export function reporting<Cause>(
  label: Text,
  kind: Kind,
  report: (situation: Situation<Cause>) => Spoken | false | undefined,
  fulfilledBy: Task<Cause>['fulfilledBy'] = (situation) => said(situation, kind),
): Task<Cause> {
  return { ...telling(kind, report, { from: 'driver' }), label, fulfilledBy };
}

/** Checks on one kind of message, judged as it is sent. */
export function onSending<K extends Kind>(
  kind: K,
  judge: (content: ContentOf<K>, target: Target<{ train: string }>) => Breaches,
): NonNullable<Rule['checks']> {
  return onSendingAny(kind, (content, { train, ...target }) => train && judge(content, { ...target, train }));
}

/** The same for a message that need not be about a train. */
export function onSendingAny<K extends Kind>(
  kind: K,
  judge: (content: ContentOf<K>, target: Target<object>) => Breaches,
): NonNullable<Rule['checks']> {
  const check = ({ message }: { message: Spoken }, target: Target<object>) =>
    message.kind === kind && judge(message as ContentOf<K>, target);
  return { 'radio.report': check, 'radio.tell': check, 'radio.advise': check };
}

/** A lapse that sends a message otherwise than the book would have it. */
export const misstating =
  <K extends Kind>(
    kind: K,
    change: (content: ContentOf<K>) => Partial<ContentOf<K>> | Falsy,
  ): NonNullable<Rule['lapse']> =>
  ({ intended }) => {
    if (!intended || !('message' in intended) || intended.message.kind !== kind) return undefined;
    const changed: object | Falsy = change(intended.message as ContentOf<K>);
    return changed ? { ...intended, message: { ...intended.message, ...changed } } : undefined;
  };
