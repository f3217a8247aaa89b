import type { RuleId } from '../../kernel/refusal.ts';
import type { Text } from '../../kernel/text.ts';
import { minutes, type Ms } from '../../kernel/units.ts';
import type { Command } from '../../operations/commands/command.ts';
import type { Railway } from '../../operations/railway.ts';
import type { Role } from '../../operations/seats.ts';
import type { Train } from '../../signalling/train.ts';
import type { Rule } from './rule.ts';

/** The books set no time limits. A task left this long counts as missed, unless it gives a limit of its own. */
export const USUAL_LIMIT: Ms = minutes(5);

/** What a procedure's steps know of the occasion on which it is being worked. */
export interface Situation<Cause = unknown> {
  readonly railway: Railway;
  readonly train: Train;
  /** What set it off: a defect, an emergency braking, a message. */
  readonly cause: Cause;
  readonly since: Ms;
}

/** Something that a step has a person do. It is open while it applies and is not fulfilled. */
export interface Task<Cause> {
  /** Its line on the checklist. */
  readonly label: Text;
  /** Whose it is, where that is not simply the step's role. */
  readonly role?: (situation: Situation<Cause>) => Role;
  readonly appliesWhen: (situation: Situation<Cause>) => unknown;
  readonly fulfilledBy: (situation: Situation<Cause>) => unknown;
  /** The next command by the book, or nothing while there is something to wait for. */
  readonly next: (situation: Situation<Cause>) => Command | false | undefined;
  /** What still stands in the way, for the checklist. */
  readonly outstanding?: (situation: Situation<Cause>) => readonly Text[];
  /** `optional` is for what the book allows rather than demands: leaving it is no finding. */
  readonly within?: Ms | 'optional';
  /** It counts as missed, too, if the case ends without it after it has been open for a while. */
  readonly missedIfPassedOver?: true;
  /** What a player with this step's lapse does instead. Without it, the player leaves the task undone. */
  readonly lapse?: (situation: Situation<Cause>) => Command | false | undefined;
}

export interface Step<Cause> extends Rule {
  readonly tasks?: readonly Task<Cause>[];
}

export const step = <Cause>(
  id: RuleId,
  role: Rule['role'],
  definition: Omit<Step<Cause>, 'id' | 'role'>,
): Step<Cause> => ({ id, role, ...definition });

interface Definition<Cause> {
  readonly title: Text;
  /** The precondition. It gives the cause, which starts one case only, or the train itself if it can recur. */
  readonly startsWhen: (train: Train, railway: Railway) => Cause | false | undefined;
  readonly endsWhen: (situation: Situation<Cause>) => unknown;
  /** In the book's order. */
  readonly steps: readonly Step<Cause>[];
  /** Routine enough to be left out of a debrief unless something in it was missed. */
  readonly routine?: true;
  /** A driver can work it away from the cab. Any other procedure waits until the driver is back. */
  readonly onFoot?: true;
}

export interface Procedure<Cause = unknown> extends Definition<Cause> {
  readonly id: RuleId;
}

/** The engine only ever hands a procedure the causes that it gave itself, so it need not know their type. */
export const procedure = <Cause extends object>(id: RuleId, definition: Definition<Cause>): Procedure<object> =>
  ({ id, ...definition }) as unknown as Procedure<object>;
