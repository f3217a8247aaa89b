import { seconds, type Ms } from '../../kernel/units.ts';
import type { Command } from '../../operations/commands/command.ts';
import type { Railway } from '../../operations/railway.ts';
import { roleOf, type Party, type Role } from '../../operations/seats.ts';
import type { Train } from '../../signalling/train.ts';
import { USUAL_LIMIT, type Matter, type Procedure, type Task } from './procedure.ts';

/** Nobody is blamed for passing over a task that was open for less than this. */
export const FAIR_CHANCE: Ms = seconds(45);

/** One task in one case, and what has become of it. */
export interface Progress {
  readonly step: Procedure['steps'][number];
  readonly task: Task<object, Train | undefined>;
  readonly situation: Case;
  readonly role: Role;
  /** Set while it applies and is not fulfilled. */
  openSince: Ms | undefined;
  /** How long it has been open in all. */
  took: Ms;
  doneAt: Ms | undefined;
  overdue: boolean;
}

/** A procedure being worked on one occasion. */
export interface Case extends Matter<object> {
  readonly id: number;
  readonly procedure: Procedure;
  train: Train | undefined;
  /** The train's number when it began, or else its section's name. */
  readonly number: string;
  readonly tasks: Progress[];
  endedAt: Ms | undefined;
}

/** Who has a task at this moment. A train that runs on takes its signaller's tasks along to the next area. */
export function partyFor({ task, situation, role }: Progress): Party {
  const { railway, section, train } = situation;
  if (task.role) return task.role(situation);
  return role === 'signaller'
    ? railway.control.signallerFor(section ?? train?.vehicle.head.edge.section)
    : railway.control.partyOf(role);
}

interface Start<When> {
  readonly procedure: Procedure;
  readonly when: When;
}

interface Referee {
  /** Whether a standing prohibition keeps the party from giving the command now. */
  forbids(by: Party, command: Command): boolean;
  missed(progress: Progress): void;
}

/** Follows every procedure under way. The judge, the computer players and the checklist all read it. */
export class Casebook {
  readonly all: Case[] = [];
  open: Case[] = [];
  private readonly spent: Map<Procedure, Set<object>>;
  /** The procedures are of many shapes, so what is asked of them every second is picked out once. */
  private readonly forTrains: readonly Start<Extract<Procedure, { startsWhen: unknown }>['startsWhen']>[];
  private readonly everyday: typeof this.forTrains;
  private readonly forMatters: readonly Start<Extract<Procedure, { arises: unknown }>['arises']>[];

  constructor(
    private readonly railway: Railway,
    procedures: readonly Procedure[],
    private readonly referee: Referee,
  ) {
    this.spent = new Map(procedures.map((each) => [each, new Set()]));
    this.forTrains = procedures.flatMap((procedure) =>
      'startsWhen' in procedure ? { procedure, when: procedure.startsWhen } : [],
    );
    this.forMatters = procedures.flatMap((procedure) =>
      'arises' in procedure ? { procedure, when: procedure.arises } : [],
    );
    this.everyday = this.forTrains.filter(({ procedure }) => 'everyday' in procedure);
  }

  update(): void {
    const { railway } = this;
    const { eventful, signalling } = railway;
    for (const current of this.open) this.review(current);
    if (this.open.length > 0) this.open = this.open.filter(({ endedAt }) => endedAt === undefined);
    for (const train of signalling.trains) {
      // On an ordinary day nothing starts for a train that runs in AM, which is nearly every train.
      if (!eventful && train.mode === 'AM' && !train.vehicle.standsStill) continue;
      for (const { procedure, when } of eventful ? this.forTrains : this.everyday) {
        const cause = when(train, railway);
        if (cause && this.isNew(procedure, cause)) this.begin(procedure, cause, { train });
      }
    }
    if (!eventful) return;
    for (const { procedure, when } of this.forMatters)
      for (const cause of when(railway))
        if (this.isNew(procedure, cause) && 'about' in procedure) this.begin(procedure, cause, procedure.about(cause));
  }

  /** The open tasks of a desk or of one train's driver, those of the oldest case first. */
  openTasks(party: Party, train?: Train): Progress[] {
    const open: Progress[] = [];
    for (const current of this.open)
      if (!train || current.train === train)
        for (const progress of current.tasks)
          if (progress.openSince !== undefined && partyFor(progress) === party) open.push(progress);
    return open;
  }

  /**
   * Where a task stands at this moment. Doing a task often makes it cease to apply, and then it counts as fulfilled
   * only if its role has just acted: nobody is credited with a need that went away by itself. Nor is anybody asked to
   * do what a standing prohibition forbids: such a task waits.
   */
  standingOf(progress: Progress): { applies: boolean; fulfilled: boolean } {
    const { task, situation, role, openSince } = progress;
    const { railway, train, procedure } = situation;
    const isAway = role === 'driver' && (!train || (!procedure.onFoot && !railway.isInCab(train)));
    const applies = !isAway && Boolean(task.appliesWhen(situation));
    if (!applies && openSince === undefined) return { applies, fulfilled: false };
    const justActed = openSince !== undefined && railway.now - (railway.lastActed.get(role) ?? -Infinity) <= seconds(1);
    const fulfilled = (applies || justActed) && Boolean(task.fulfilledBy(situation));
    const next = applies && !fulfilled && !procedure.neverWaits && task.next(situation);
    return { applies: applies && !(next && this.referee.forbids(partyFor(progress), next)), fulfilled };
  }

  private isNew(procedure: Procedure, cause: object): boolean {
    return (
      !this.spent.get(procedure)?.has(cause) &&
      !this.open.some((other) => other.procedure === procedure && other.cause === cause)
    );
  }

  private begin(
    procedure: Procedure,
    cause: object,
    about: Partial<Pick<Matter, 'train' | 'section' | 'concerns'>>,
  ): void {
    const { railway } = this;
    const { train, section } = about;
    const number = train?.number ?? section?.id ?? '';
    const current: Case = {
      ...about,
      id: this.all.length + 1,
      procedure,
      railway,
      train,
      cause,
      number,
      since: railway.now,
      tasks: [],
      endedAt: undefined,
    };
    for (const step of procedure.steps)
      for (const task of step.tasks ?? []) {
        const role = roleOf(task.role?.(current) ?? (step.role === 'all' ? 'signaller' : step.role));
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
    if (cause !== train) this.spent.get(procedure)?.add(cause);
    this.all.push(current);
    this.open.push(current);
    for (const progress of current.tasks) this.follow(progress, false);
  }

  private review(current: Case): void {
    const { train, procedure } = current;
    const isGone = train !== undefined && !this.railway.signalling.trainOf.has(train.vehicle);
    if (isGone && 'arises' in procedure) current.train = undefined;
    const ends = (isGone && 'startsWhen' in procedure) || Boolean(procedure.endsWhen(current));
    for (const progress of current.tasks) this.follow(progress, ends);
    if (ends) current.endedAt = this.railway.now;
  }

  private follow(progress: Progress, ends: boolean): void {
    const { now } = this.railway;
    const { step, task, openSince } = progress;
    const { applies, fulfilled } = this.standingOf(progress);
    if (fulfilled) progress.doneAt ??= now;
    if (applies && !fulfilled && !ends) {
      progress.openSince ??= now;
      progress.doneAt = undefined;
      const limit = step.allows ? 'optional' : (task.within ?? USUAL_LIMIT);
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
    this.referee.missed(progress);
  }
}
