import type { RuleId } from '../../kernel/refusal.ts';
import { text, type Text } from '../../kernel/text.ts';
import type { Ms } from '../../kernel/units.ts';
import { impossible } from '../../operations/commands/carry-out.ts';
import type { Command } from '../../operations/commands/command.ts';
import { dispatch, trainIn } from '../../operations/commands/handler.ts';
import type { Railway } from '../../operations/railway.ts';
import { roleOf, seatOf, type Seat } from '../../operations/seats.ts';
import type { SignallingEvent } from '../../signalling/events.ts';
import type { Train } from '../../signalling/train.ts';
import { Casebook, partyFor, type Progress } from './casebook.ts';
import type { Procedure } from './procedure.ts';
import { listed, type Rule } from './rule.ts';
import { bindsDriver } from './whose-book.ts';

export interface Finding {
  readonly rule: RuleId;
  /** Which of a clause's numbered steps it was. */
  readonly part?: number | undefined;
  readonly by: Seat;
  readonly at: Ms;
  readonly text: Text;
  readonly train: string | undefined;
  /** What broke the rule: a command, the way a train ran, or a task left undone since a moment. */
  readonly through: 'command' | 'running' | { readonly undoneSince: Ms };
}

export interface Rulebook {
  readonly procedures: readonly Procedure[];
  /** Every step of those, and every duty. */
  readonly rules: readonly Rule[];
}

/** Holds what people do against the rules. It sees commands and state, and never who is a computer. */
export class Judge {
  readonly findings: Finding[] = [];
  readonly casebook: Casebook;
  private readonly checking = new Map<string, Rule[]>();
  /** The rules are of many shapes, so what is called every second is picked out once. */
  private readonly watching: readonly { rule: Rule; watches: NonNullable<Rule['watches']> }[];
  private readonly listening: readonly { rule: Rule; onEvent: NonNullable<Rule['onEvent']> }[];
  private readonly restating: readonly Rule[];
  /** The watched rules that each train has broken under its present order, so that one lasting breach counts once. */
  private readonly lasting = new Map<Train, { order: object | undefined; rules: Set<Rule> }>();

  constructor(
    private readonly railway: Railway,
    { procedures, rules }: Rulebook,
  ) {
    this.casebook = new Casebook(railway, procedures, {
      missed: (progress) => this.missed(progress),
      forbids: (by, command) =>
        !impossible(railway, by, command) && this.foresee(by, command, ({ holdsBack }) => holdsBack).length > 0,
    });
    this.restating = rules.filter((rule) => rule.restates);
    this.watching = rules.flatMap((rule) => (rule.watches ? { rule, watches: rule.watches } : []));
    this.listening = rules.flatMap((rule) => (rule.onEvent ? { rule, onEvent: rule.onEvent } : []));
    for (const rule of rules)
      for (const name of Object.keys(rule.checks ?? {}))
        this.checking.set(name, [...(this.checking.get(name) ?? []), rule]);
  }

  /** The findings that a command would give now. It changes nothing, so a desk can warn with it. */
  foresee(by: Seat, command: Command, only: (rule: Rule) => unknown = () => true): Finding[] {
    const { railway } = this;
    const role = roleOf(by);
    const train = trainIn(command, railway);
    const findings: Finding[] = [];
    for (const rule of this.checking.get(command.do) ?? []) {
      if ((rule.role !== role && rule.role !== 'all') || !only(rule)) continue;
      for (const breach of listed(dispatch(rule.checks ?? {}, command, railway, by)))
        findings.push(...this.finding(rule, role === 'driver' ? seatOf(role, train) : by, breach, train, 'command'));
    }
    return findings;
  }

  hear(event: SignallingEvent): void {
    const train = this.railway.signalling.train(event.train);
    if (!train) return;
    for (const { rule, onEvent } of this.listening) {
      const breaches = onEvent(event, train);
      if (breaches) this.blame(rule, train, listed(breaches));
    }
  }

  /** Called once a second. */
  update(): void {
    const { signalling, orders, eventful } = this.railway;
    this.casebook.update();
    for (const train of signalling.trains) {
      const order = orders.valid.size > 0 ? orders.valid.get(train) : undefined;
      if (order || ((train.mode !== 'AM' || eventful) && !train.vehicle.standsStill)) this.watch(train, order);
    }
  }

  private watch(train: Train, order: object | undefined): void {
    let broken = this.lasting.get(train);
    if (!broken || broken.order !== order) this.lasting.set(train, (broken = { order, rules: new Set() }));
    for (const { rule, watches } of this.watching) {
      if (broken.rules.size > 0 && broken.rules.has(rule)) continue;
      const breaches = listed(watches(train, this.railway));
      if (breaches.length === 0) continue;
      broken.rules.add(rule);
      this.blame(rule, train, breaches);
    }
  }

  private missed(progress: Progress): void {
    const {
      step,
      task,
      situation: { train },
      openSince,
      took,
    } = progress;
    const breach = text(`Ikke udført i tide: ${task.label.da}`, `Not done in time: ${task.label.en}`);
    const undoneSince = openSince ?? this.railway.now - took;
    const findings = this.finding(step, seatOf(partyFor(progress), train), breach, train, { undoneSince });
    this.findings.push(...(task.notRestated ? findings.slice(0, 1) : findings));
  }

  private blame(rule: Rule, train: Train, breaches: readonly Text[]): void {
    const party =
      rule.role === 'signaller' ? this.railway.control.signallerOf(train) : rule.role === 'all' ? 'driver' : rule.role;
    for (const breach of breaches)
      this.findings.push(...this.finding(rule, seatOf(party, train), breach, train, 'running'));
  }

  private finding(
    rule: Rule,
    by: Seat,
    breach: Text,
    train: Train | undefined,
    through: Finding['through'],
  ): Finding[] {
    if (train && roleOf(by) === 'driver' && !bindsDriver(rule.id, this.railway.network, train)) return [];
    const alike = this.restating.filter(
      ({ restates, role }) => restates?.includes(rule.id) && (role === 'all' || role === roleOf(by)),
    );
    return [rule, ...alike].map(({ id, part }) => ({
      rule: id,
      part,
      by,
      at: this.railway.now,
      text: breach,
      train: train?.number,
      through,
    }));
  }
}
