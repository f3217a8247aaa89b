import type { Random } from '../kernel/random.ts';
import type { Outcome } from '../kernel/refusal.ts';
import { minutes, seconds, type Ms } from '../kernel/units.ts';
import type { Command } from '../operations/commands/command.ts';
import type { Railway } from '../operations/railway.ts';
import { roleOf, type Party, type Seat } from '../operations/seats.ts';
import type { Casebook, Progress } from '../rules/engine/casebook.ts';
import { USUAL_LIMIT } from '../rules/engine/procedure.ts';
import type { Train } from '../signalling/train.ts';
import type { Lapses } from './lapses.ts';
import { drivingAndListening } from './listening.ts';

/** What the computer players of one exercise share. */
export interface Cast {
  readonly railway: Railway;
  readonly casebook: Casebook;
  readonly random: Random;
  readonly lapses: Lapses;
}

/** The seconds that a person takes to notice a task and act on it. */
const REACTION = [3, 7] as const;

/** A command that the equipment has refused is not tried again for this long, so that other work gets done. */
const BEFORE_TRYING_AGAIN: Ms = seconds(30);

/** A driver who has set the controller wrongly takes this long to notice. */
const BEFORE_NOTICING: Ms = seconds(25);

/** Whether a command would do what a task asks. Any setting of the controller counts for one that is about driving. */
function serves(command: Command, { task, situation }: Progress): boolean {
  const next = task.next(situation) || undefined;
  const isSame = next?.do === 'train.drive' ? command.do === next.do : JSON.stringify(next) === JSON.stringify(command);
  return isSame || task.alsoServedBy?.(command) === true;
}

const canBeMissed = ({ within, lapse }: Progress['task']): boolean => within !== 'optional' || lapse !== undefined;

function limitOf({ task: { within, pressing } }: Progress): Ms {
  if (typeof within === 'number') return within;
  return pressing ? minutes(1) : USUAL_LIMIT;
}
/**
 * The train with the tightest limit comes first, and so does a case that is about no train. Within either the tasks
 * keep their order, as a later may rest on an earlier.
 */
function mostUrgentFirst(tasks: Progress[]): Progress[] {
  if (tasks.length < 2) return tasks;
  const subjectOf = ({ situation }: Progress) => situation.train ?? situation;
  const urgency = (progress: Progress) =>
    Math.min(...tasks.filter((other) => subjectOf(other) === subjectOf(progress)).map(limitOf));
  return tasks.toSorted((a, b) => urgency(a) - urgency(b));
}

/** A computer in one seat. It works through its role's open tasks and, in a cab, drives. */
export class Player {
  private actsAt: Ms | undefined = undefined;
  /** What it last meant to do with the controller, so that it does not say the same thing every second. */
  private setting: { speed: number; stopAt: number | undefined } | undefined = undefined;

  private mindsTheControlsFrom: Ms = -Infinity;
  private readonly refusedAt = new Map<string, Ms>();

  constructor(
    private readonly cast: Cast,
    private readonly party: Party,
    private readonly train?: Train,
  ) {}

  /** Takes the controls from a person, wherever they were left. */
  takeOver(): void {
    this.setting = { speed: NaN, stopAt: undefined };
  }

  act(seat: Seat, give: (by: Seat, command: Command) => Outcome): void {
    const command = this.decide();
    if (command && give(seat, command)) this.refusedAt.set(JSON.stringify(command), this.cast.railway.now);
  }

  private decide(): Command | undefined {
    const { railway, casebook, random, lapses } = this.cast;
    const { party, train } = this;
    const role = roleOf(party);
    const open = mostUrgentFirst(casebook.openTasks(party, train));
    // What a lapse makes the player forget stays forgotten, also where another step asks for the same.
    const forgotten = open.filter((progress) => this.hasLapsed(progress));
    const isWorthTrying = (command: Command) =>
      !forgotten.some((progress) => serves(command, progress)) &&
      railway.now >= (this.refusedAt.get(JSON.stringify(command)) ?? -Infinity) + BEFORE_TRYING_AGAIN;
    let task: Command | undefined;
    for (const progress of open) {
      const command = this.commandFor(progress);
      if (!command || !isWorthTrying(command)) continue;
      task = command;
      break;
    }

    this.actsAt = task && (this.actsAt ?? railway.now + seconds(random.between(...REACTION)));
    const ready = this.actsAt !== undefined && railway.now >= this.actsAt;
    if (ready) this.actsAt = undefined;
    // A driver with something to see to does not move off first, but still keeps a moving train in hand.
    const drives = train && !ready && !(task && train.vehicle.standsStill);
    const control = drives && railway.now >= this.mindsTheControlsFrom ? this.control(train, forgotten) : undefined;
    const intended = ready ? task : control;

    for (const { rule, train: only } of lapses.active) {
      const instead =
        (rule.role === role || (rule.role === 'all' && (role === 'signaller' || intended?.do === 'radio.report'))) &&
        rule.lapse?.({ railway, role, train, intended });
      if (!instead || (only && 'train' in instead && instead.train !== only.number)) continue;
      lapses.set(rule, only, false);
      if (instead.do === 'train.drive') this.mindsTheControlsFrom = railway.now + BEFORE_NOTICING;
      return instead;
    }
    return intended;
  }

  private hasLapsed({ step, task, role, situation }: Progress): boolean {
    // What only leads up to the part of a step that can be missed is still done.
    if (!canBeMissed(task) && step.tasks?.some(canBeMissed)) return false;
    return (step.role === role || step.role === 'all') && !step.lapse && this.cast.lapses.has(step, situation.train);
  }

  private commandFor(progress: Progress): Command | undefined {
    const { task, situation } = progress;
    // The casebook is a second old, and someone else may have acted since.
    const { applies, fulfilled } = this.cast.casebook.standingOf(progress);
    if (!applies || fulfilled) return undefined;
    return (this.hasLapsed(progress) ? task.lapse?.(situation) : task.next(situation)) || undefined;
  }

  private control(train: Train, forgotten: readonly Progress[]): Command | undefined {
    const command = drivingAndListening(this.cast.railway, train);
    if (command && forgotten.some((progress) => serves(command, progress))) return undefined;
    if (command?.do !== 'train.drive') {
      if (train.mode === 'AM') this.setting = undefined;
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
