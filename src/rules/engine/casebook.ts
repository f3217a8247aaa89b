import { seconds, type Ms } from '../../kernel/units.ts';
import type { Railway } from '../../operations/railway.ts';
import type { Role } from '../../operations/seats.ts';
import type { Train } from '../../signalling/train.ts';
import { USUAL_LIMIT, type Procedure, type Situation, type Step, type Task } from './procedure.ts';

/** Nobody is blamed for passing over a task that was open for less than this. */
export const FAIR_CHANCE: Ms = seconds(45);

/** One task in one case, and what has become of it. */
export interface Progress {
  readonly step: Step<object>;
  readonly task: Task<object>;
  readonly situation: Case;
  readonly role: Role;
  /** Set while it applies and is not fulfilled. */
  openSince: Ms | undefined;
  /** How long it has been open in all. */
  took: Ms;
  doneAt: Ms | undefined;
  overdue: boolean;
}

/** A procedure being worked for one train. */
export interface Case extends Situation<object> {
  readonly id: number;
  readonly procedure: Procedure<object>;
  /** The train's number when it began. */
  readonly number: string;
  readonly tasks: Progress[];
  endedAt: Ms | undefined;
}

/**
 * Where a task stands at this moment. Doing a task often makes it cease to apply, and then it counts as fulfilled
 * only if its role has just acted: nobody is credited with a need that went away by itself.
 */
export function standingOf({ task, situation, role, openSince }: Progress): { applies: boolean; fulfilled: boolean } {
  const { lastActed, now, walks } = situation.railway;
  const isAway = role === 'driver' && !situation.procedure.onFoot && walks.of(situation.train) !== undefined;
  const applies = !isAway && Boolean(task.appliesWhen(situation));
  const justActed = openSince !== undefined && now - (lastActed.get(role) ?? -Infinity) <= seconds(1);
  return { applies, fulfilled: (applies || justActed) && Boolean(task.fulfilledBy(situation)) };
}

/** Follows every procedure under way. The judge, the computer players and the checklist all read it. */
export class Casebook {
  readonly all: Case[] = [];
  open: Case[] = [];
  private readonly spent = new WeakSet<object>();

  constructor(
    private readonly railway: Railway,
    private readonly procedures: readonly Procedure<object>[],
    private readonly onOverdue: (progress: Progress) => void,
  ) {}

  update(): void {
    const { railway } = this;
    const { radio, orders } = railway;
    for (const current of this.open) this.review(current);
    if (this.open.length > 0) this.open = this.open.filter(({ endedAt }) => endedAt === undefined);
    for (const train of railway.signalling.trains) {
      // Nothing starts for a train that runs in AM with all in order, which is nearly every train.
      const runsNormally = train.mode === 'AM' && !train.vehicle.standsStill && !train.vehicle.condition.defect;
      if (runsNormally && radio.open.length + radio.emergencies.length + orders.valid.size === 0) continue;
      for (const procedure of this.procedures) {
        const cause = procedure.startsWhen(train, railway);
        if (
          cause &&
          !this.spent.has(cause) &&
          !this.open.some((other) => other.procedure === procedure && other.cause === cause)
        )
          this.begin(procedure, train, cause);
      }
    }
  }

  /** The open tasks of a role, those of the oldest case first. */
  openTasks(role: Role, train?: Train): Progress[] {
    return this.open
      .filter((current) => !train || current.train === train)
      .flatMap(({ tasks }) => tasks.filter((progress) => progress.role === role && progress.openSince !== undefined));
  }

  private begin(procedure: Procedure<object>, train: Train, cause: object): void {
    const { railway } = this;
    const current: Case = {
      id: this.all.length + 1,
      procedure,
      railway,
      train,
      cause,
      number: train.number,
      since: railway.now,
      tasks: [],
      endedAt: undefined,
    };
    for (const step of procedure.steps)
      for (const task of step.tasks ?? []) {
        const role = task.role?.(current) ?? (step.role === 'all' ? 'signaller' : step.role);
        current.tasks.push({
          step,
          task,
          situation: current,
          role,
          openSince: undefined,
          took: 0,
          doneAt: undefined,
          overdue: false,
        });
      }
    if (cause !== train) this.spent.add(cause);
    this.all.push(current);
    this.open.push(current);
    for (const progress of current.tasks) this.follow(progress, false);
  }

  private review(current: Case): void {
    const gone = !this.railway.signalling.trainOf.has(current.train.vehicle);
    const ends = gone || Boolean(current.procedure.endsWhen(current));
    for (const progress of current.tasks) this.follow(progress, ends);
    if (ends) current.endedAt = this.railway.now;
  }

  private follow(progress: Progress, ends: boolean): void {
    const { now } = this.railway;
    const { task, openSince } = progress;
    const { applies, fulfilled } = standingOf(progress);
    if (fulfilled) progress.doneAt ??= now;

    if (applies && !fulfilled && !ends) {
      progress.openSince ??= now;
      progress.doneAt = undefined;
      const limit = task.within ?? USUAL_LIMIT;
      if (limit !== 'optional' && now - progress.openSince >= limit) this.miss(progress);
    } else if (openSince !== undefined) {
      progress.took += now - openSince;
      progress.openSince = undefined;
    }
    if (ends && task.missedIfPassedOver && progress.doneAt === undefined && progress.took >= FAIR_CHANCE)
      this.miss(progress);
  }

  private miss(progress: Progress): void {
    if (progress.overdue) return;
    progress.overdue = true;
    this.onOverdue(progress);
  }
}
