import type { Ms } from '../../kernel/units.ts';
import type { Train } from '../../signalling/train.ts';
import type { Party } from '../seats.ts';
import type { Content } from './content.ts';
import type { Particulars } from './particulars.ts';

/** A safety message counts only once its sender has confirmed the read-back (ORS:CS.11). */
export type MessageState = 'sent' | 'read-back' | 'confirmed' | 'aborted';

export interface Message<C extends Content = Content> {
  readonly id: number;
  readonly at: Ms;
  readonly from: Party;
  readonly to: Party;
  /** The train that it is about, if any. Its driver is the `driver` of the exchange. */
  readonly train: Train | undefined;
  readonly content: C;
  readonly sent: Particulars;
  /** What the receiver made of it. */
  heard: Particulars;
  repeated: Particulars | undefined;
  state: MessageState;
  changedAt: Ms;
}
