import type { Outcome, RuleId } from '../../kernel/refusal.ts';
import { STEP, type Ms } from '../../kernel/units.ts';
import type { Command } from '../../operations/commands/command.ts';
import type { Act } from '../../operations/railway.ts';
import { roleOf, type Seat } from '../../operations/seats.ts';
import { FAIR_CHANCE } from '../../rules/engine/casebook.ts';
import type { Finding } from '../../rules/engine/judge.ts';
import { Exercise } from '../exercise.ts';
import type { Scenario } from '../scenario.ts';
import { standing, type Entry } from './journal.ts';
import { Seating } from './seating.ts';

/** An exercise with people in it. The scenario and the journal decide everything that happens. */
export class Lesson {
  readonly exercise: Exercise;
  readonly seating: Seating;
  /** The entries that have been applied, with what came of each. */
  readonly applied = new Map<Entry, Outcome>();
  /** Whose each command or finding is. The rest are the computer's or the script's. */
  readonly personOf = new Map<Act | Finding, string>();
  /** Steps that have no task, and that a person's command has passed. */
  readonly passed: { readonly person: string; readonly rule: RuleId }[] = [];

  constructor(scenario: Scenario) {
    this.exercise = new Exercise(scenario, { cold: true });
    this.seating = new Seating(this.exercise);
  }

  step(): void {
    const { findings } = this.exercise.judge;
    const known = findings.length;
    this.exercise.runFor(STEP);
    for (const finding of findings.slice(known)) this.attribute(finding);
    this.seating.update();
  }

  apply(entry: Entry): Outcome {
    const outcome = this.carryOut(entry);
    this.applied.set(entry, outcome);
    return outcome;
  }

  private carryOut({ deed, person }: Entry): Outcome {
    if (deed.kind === 'command') return this.give(person, deed.seat, deed.command);
    if (deed.kind === 'seat') return this.seating.seat(deed.holder, deed.seat, deed.keep);
    if (deed.kind === 'lapse') return this.exercise.setLapse(deed.rule, deed.train, deed.on);
    if (deed.kind === 'end') this.exercise.stop();
    return undefined;
  }

  private give(person: string, seat: Seat, command: Command): Outcome {
    const { judge, history } = this.exercise;
    const [acts, known] = [history.acts.length, judge.findings.length];
    const checking = judge.casebook.open
      .filter(({ train }) => 'train' in command && train?.number === command.train)
      .flatMap(({ procedure }) => procedure.steps)
      .filter(({ tasks, checks, role }) => !tasks && checks?.[command.do] && (role === 'all' || role === roleOf(seat)));
    const refusal = this.exercise.give(seat, command);
    if (refusal) return refusal;
    const findings = judge.findings.slice(known);
    for (const act of history.acts.slice(acts)) this.personOf.set(act, person);
    for (const finding of findings)
      if (finding.through === 'command') this.personOf.set(finding, person);
      else this.attribute(finding);
    for (const { id } of checking)
      if (!findings.some(({ rule }) => rule === id)) this.passed.push({ person, rule: id });
    return undefined;
  }

  /** Nobody answers for a script's command, nor for a task that ran out just after they took the seat. */
  private attribute(finding: Finding): void {
    const { through, by, at } = finding;
    const stint = this.seating.at(this.seating.postNamed(by));
    if (!stint || through === 'command') return;
    if (through === 'running' || stint.from <= Math.max(through.undoneSince, at - FAIR_CHANCE))
      this.personOf.set(finding, stint.person);
  }
}

export const replaying = (scenario: Scenario, journal: readonly Entry[], until: Ms): Generator<Lesson, Lesson> =>
  playing(new Lesson(scenario), journal, until);

/**
 * Plays the rest of a journal, up to a moment. It yields the lesson before every step, with that moment's entries
 * applied, so that the caller can look at it or do other work in between.
 */
export function* playing(lesson: Lesson, journal: readonly Entry[], until: Ms): Generator<Lesson, Lesson> {
  const { exercise } = lesson;
  const toCome = standing(journal)
    .filter((entry) => !lesson.applied.has(entry))
    .reverse();
  for (;;) {
    for (let next = toCome.at(-1); next && next.at <= exercise.now; next = toCome.at(-1)) {
      toCome.pop();
      lesson.apply(next);
    }
    if (exercise.over || exercise.now >= Math.max(until, exercise.begins)) return lesson;
    yield lesson;
    lesson.step();
  }
}
