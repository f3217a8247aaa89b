import type { Outcome } from '../kernel/refusal.ts';
import { seconds, STEP, type Ms } from '../kernel/units.ts';
import { Monitor } from '../monitor/monitor.ts';
import { carryOut, impossible } from '../operations/commands/carry-out.ts';
import type { Command } from '../operations/commands/command.ts';
import type { Railway } from '../operations/railway.ts';
import type { Seat } from '../operations/seats.ts';
import { Players } from '../players/players.ts';
import { Judge, type Finding } from '../rules/engine/judge.ts';
import type { Rule } from '../rules/engine/rule.ts';
import { ORS } from '../rules/ors/index.ts';
import type { SignallingEvent } from '../signalling/events.ts';
import { History } from './history.ts';
import { permitOf } from './permits.ts';
import type { Scenario } from './scenario.ts';
import { buildRailway, placeTrains } from './set-up.ts';

export interface ExerciseOptions {
  /** Seats that people take. The computer stays out of these, as it does of the scenario's `scripted` ones. */
  readonly people?: readonly Seat[];
  readonly lapses?: readonly Rule[];
}

/** One run of a scenario. The scenario and the commands given decide everything that happens in it. */
export class Exercise {
  readonly railway: Railway;
  readonly judge: Judge;
  readonly monitor: Monitor;
  readonly history = new History();
  /** What came of each script line so far, by its index in the script.  */
  readonly outcomes = new Map<number, Outcome>();
  private readonly players: Players;
  private readonly script: { index: number; at: Ms; by: Seat; command: Command }[];
  private end: Ms;

  constructor(
    readonly scenario: Scenario,
    { people = [], lapses = [] }: ExerciseOptions = {},
  ) {
    this.railway = buildRailway(scenario, (event) => this.record(event));
    this.judge = new Judge(this.railway, ORS);
    this.monitor = new Monitor(this.railway.world, this.railway.signalling.protection.activeRestrictions);
    this.players = new Players(this.railway, this.judge.casebook, scenario.seed);
    this.end = seconds(scenario.duration);

    this.script = [];
    while (this.now < 0) this.step();

    placeTrains(scenario, this.railway);
    this.players.taken = [...scenario.scripted, ...people];
    for (const rule of lapses) this.players.addLapse(rule);
    // Kept with the next line last, so that taking one costs nothing.
    this.script = scenario.script
      .map(({ at, by, ...command }, index) => ({ index, at: Math.ceil(seconds(at) / STEP) * STEP, by, command }))
      .sort((a, b) => b.at - a.at || b.index - a.index);
  }

  get now(): Ms {
    return this.railway.now;
  }

  get over(): boolean {
    return this.now >= this.end;
  }

  get scriptIsPlayed(): boolean {
    return this.script.length === 0;
  }

  /** Ends the exercise here, before its time. */
  stop(): void {
    this.end = Math.min(this.end, this.now);
  }

  /** The findings that a command would give if it were given now. */
  foresee(by: Seat, command: Command): Finding[] {
    return impossible(this.railway, by, command) ? [] : this.judge.foresee(by, command);
  }

  /** Gives a command between two steps. Script, person and computer all come through here. */
  give(by: Seat, command: Command): Outcome {
    const unknown = impossible(this.railway, by, command);
    if (unknown) return unknown;
    const findings = this.judge.foresee(by, command);
    const refusal = carryOut(this.railway, by, command);
    if (refusal) return refusal;
    this.judge.findings.push(...findings);
    if (this.now >= 0) this.history.addAct({ at: this.now, by, command });
    return undefined;
  }

  step(): void {
    const { railway, now } = this;
    const { signalling } = railway;
    this.playScript();
    if (now % 1000 === 0) {
      this.players.play((by, command) => this.give(by, command));
      railway.service.update();
    }
    signalling.step();
    if (railway.now % 1000 !== 0) return;
    this.monitor.look(railway.now, (vehicle) => {
      const train = signalling.trainOf.get(vehicle);
      return train && permitOf(railway, train);
    });
    railway.orders.update();
    this.judge.update();
  }

  /** Runs for this long, or to the end. */
  runFor(time: Ms = Infinity): this {
    const until = Math.min(this.end, this.now + time);
    while (this.now < until) this.step();
    if (this.over) this.playScript();
    return this;
  }

  private playScript(): void {
    for (let line = this.script.at(-1); line && line.at <= this.now; line = this.script.at(-1)) {
      this.script.pop();
      this.outcomes.set(line.index, this.give(line.by, line.command));
    }
  }

  private record(event: SignallingEvent): void {
    if (this.now >= 0) this.history.addEvent(this.now, event);
    this.judge.hear(event);
  }
}
