import type { Text } from '../../kernel/text.ts';
import type { Ms } from '../../kernel/units.ts';
import type { Train } from '../../signalling/train.ts';
import type { Party } from '../seats.ts';

/** One thing said on the radio. It is always spoken in Danish; the English is a gloss. */
export interface Utterance {
  readonly at: Ms;
  readonly by: Party;
  /** Empty where it is about no train. */
  readonly train: string;
  /** The exchange that it belongs to, or the kind of call that a whole area heard. */
  readonly message: number | 'emergency' | 'group' | 'remark';
  readonly words: Text;
}

/** An utterance with those who heard it. */
export interface Transmission extends Utterance {
  readonly desks: readonly Party[] | 'all';
  readonly cabs: readonly Train[];
  /** What came through in the cab, where that is something else. */
  readonly misheard: Text | undefined;
}
