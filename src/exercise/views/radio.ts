import type { Text } from '../../kernel/text.ts';
import type { Content, OrderContent } from '../../operations/radio/content.ts';
import type { Message } from '../../operations/radio/message.ts';
import { PARTICULARS, type Particular } from '../../operations/radio/particulars.ts';
import type { Transmission, Utterance } from '../../operations/radio/transcript.ts';
import { inWriting } from '../../operations/radio/wording.ts';
import type { Railway } from '../../operations/railway.ts';
import type { Party } from '../../operations/seats.ts';
import type { Post } from '../../players/players.ts';
import { partyAt } from '../lesson/seating.ts';

/** A safety message that is not finished. */
export interface Exchange {
  readonly id: number;
  readonly train: string;
  readonly from: Party;
  readonly to: Party;
  readonly kind: Content['kind'];
  /** For a written order, the form that the receiver is to take out (ORS:CS.19). */
  readonly form: OrderContent['form'] | undefined;
  readonly state: 'sent' | 'read-back';
  /** The last thing said in it. */
  readonly words: Text;
  /** For the sender, the message as written. */
  readonly own: Text | undefined;
  /** What a read-back must repeat. */
  readonly asks: readonly Particular[];
}

/** A transmission as it sounded at a post, if it was heard there. The instructor hears everything as it was said. */
export function heardAt(post: Post | 'instructor', transmission: Transmission): Utterance | undefined {
  const { at, by, train, message, words, desks, cabs, misheard } = transmission;
  if (typeof post !== 'string')
    return cabs.includes(post) ? { at, by, train, message, words: misheard ?? words } : undefined;
  return post === 'instructor' || desks === 'all' || desks.includes(post)
    ? { at, by, train, message, words }
    : undefined;
}

export function exchangesAt(post: Post, { radio }: Railway): Exchange[] {
  const role = partyAt(post);
  const takesPart = ({ from, to, train }: Message) =>
    (from === role || to === role) && (typeof post === 'string' || post === train);
  return radio.open.filter(takesPart).map(({ id, train, from, to, content, sent, heard, state }) => {
    const last = radio.transcript.findLast(({ message }) => message === id);
    return {
      id,
      train: train?.number ?? '',
      from,
      to,
      kind: content.kind,
      form: content.kind === 'order' ? content.form : undefined,
      state: state === 'read-back' ? state : 'sent',
      words: (last && heardAt(post, last))?.words ?? inWriting(content, heard),
      own: from === role ? inWriting(content, sent) : undefined,
      asks: PARTICULARS.filter((name) => (from === role ? sent : heard)[name] !== undefined),
    };
  });
}
