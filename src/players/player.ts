import type { Random } from '../kernel/random.ts';
import type { RuleId } from '../kernel/refusal.ts';
import { seconds, type Ms } from '../kernel/units.ts';
import type { Command } from '../operations/commands/command.ts';
import type { Railway } from '../operations/railway.ts';
import type { Role } from '../operations/seats.ts';
import type { Casebook, Progress } from '../rules/engine/casebook.ts';
import type { Rule } from '../rules/engine/rule.ts';
import type { Train } from '../signalling/train.ts';
import { driving } from './driving.ts';

/** What the computer players of one exercise share. */
export interface Cast {
  readonly railway: Railway;
  readonly casebook: Casebook;
  readonly random: Random;
  /** The rules that the players break. A rule's own `lapse` is spent once it has acted. */
  readonly lapses: ReadonlySet<RuleId>;
  readonly unspent: Set<Rule>;
}

/** The seconds that a person takes to notice a task and act on it. */
const REACTION = [3, 7] as const;

/** A computer in one seat. It works through its role's open tasks and, in a cab, drives. */
export class Player {
  private actsAt: Ms | undefined = undefined;
  /** What it last meant to do with the controller, so that it does not say the same thing every second. */
  private setting: { speed: number; stopAt: number | undefined } | undefined = undefined;

  constructor(
    private readonly cast: Cast,
    private readonly role: Role,
    private readonly train?: Train,
  ) {}

  decide(): Command | undefined {
    const { railway, casebook, random, unspent } = this.cast;
    const { role, train } = this;
    let task: Command | undefined;
    if (casebook.open.length > 0)
      for (const progress of casebook.openTasks(role, train)) if ((task = this.commandFor(progress))) break;

    this.actsAt = task && (this.actsAt ?? railway.now + seconds(random.between(...REACTION)));
    const ready = this.actsAt !== undefined && railway.now >= this.actsAt;
    if (ready) this.actsAt = undefined;
    // A driver with something to see to does not move off first, but still keeps a moving train in hand.
    const drives = train && !ready && !(task && train.vehicle.standsStill);
    const intended = ready ? task : drives ? this.control(train) : undefined;

    for (const rule of unspent) {
      const instead =
        (rule.role === role || (rule.role === 'all' && role === 'signaller')) &&
        rule.lapse?.({ railway, role, train, intended });
      if (!instead) continue;
      unspent.delete(rule);
      return instead;
    }
    return intended;
  }

  private commandFor({ step, task, situation }: Progress): Command | undefined {
    // The casebook is a second old, and someone else may have acted since.
    if (!task.appliesWhen(situation) || task.fulfilledBy(situation)) return undefined;
    const lapsed = this.cast.lapses.has(step.id) && !step.lapse;
    return (lapsed ? task.lapse?.(situation) : task.next(situation)) || undefined;
  }

  private control(train: Train): Command | undefined {
    const command = driving(this.cast.railway, train);
    if (command?.do !== 'train.drive') {
      // Someone who has taken the controls by mistake keeps them while the train runs on.
      return command?.do === 'train.mode' &&
        command.mode === 'AM' &&
        train.drive?.speed &&
        !this.setting &&
        !train.vehicle.standsStill
        ? undefined
        : command;
    }
    const stopAt =
      command.distance === undefined ? undefined : train.vehicle.odometer + Math.round(command.distance * 1000);
    const { setting } = this;
    const unchanged =
      train.drive && setting?.speed === command.speed && (setting.stopAt === stopAt || command.distance === 0);
    this.setting = { speed: command.speed, stopAt };
    return unchanged ? undefined : command;
  }
}
