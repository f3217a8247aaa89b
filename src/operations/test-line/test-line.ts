import type { Ms } from '../../kernel/units.ts';
import type { Train } from '../../signalling/train.ts';
import { sameName } from '../orders/course.ts';
import type { EmergencyCall } from '../radio/emergency-calls.ts';
import type { STAGE_MESSAGES } from '../radio/messages/test-line.ts';
import type { Railway } from '../railway.ts';
import type { Role } from '../seats.ts';
import { FieldWork } from './field-work.ts';
import { isNeededFor, measuresOn, type Measure } from './measures.ts';
import type { Programme } from './programme.ts';
import { Runs } from './runs.ts';
import type { TestSite } from './site.ts';
import { failuresOn, troublesOn, type Trouble, type TroubleKind } from './troubles.ts';

/** The messages that mark a stage of the tests. */
export type Word = (typeof STAGE_MESSAGES)[number]['kind'];

/** Everyone who takes part. The test manager speaks for the crews, and the technician for those on the track. */
export const PARTICIPANTS = ['signaller', 'station-master', 'test-manager', 'technician'] as const;

/** Word of something wrong that has reached the coordinator. */
export interface Alarm {
  readonly kind: TroubleKind;
  readonly at: Ms;
  readonly element?: string | undefined;
}

/** A line that is lent for test running under SSB 118-2021: what has been done to it, and what has been said. */
export class TestLine {
  readonly measures: readonly Measure[];
  /** Those that the programme cannot do without. */
  readonly needed: readonly Measure[];
  readonly work: FieldWork;
  readonly runs: Runs;
  readonly alarms: Alarm[] = [];
  /** When the signaller last consulted the coordinator about each train. */
  readonly consulted = new Map<Train, Ms>();
  isPossessed = false;
  /** What the test manager last said of the trains' ETCS. */
  trainsAreFit: boolean | undefined = undefined;
  /** In the order in which they became valid. */
  private readonly words: { readonly kind: Word; readonly to: Role; readonly at: Ms }[] = [];
  private readonly calls = new Set<EmergencyCall>();

  constructor(
    readonly railway: Railway,
    readonly site: TestSite,
    readonly programme: Programme,
  ) {
    this.measures = measuresOn(railway, site, programme);
    this.needed = this.measures.filter((measure) => isNeededFor(programme, measure));
    this.work = new FieldWork(railway);
    this.runs = new Runs(railway.signalling, site.border, programme);
    railway.world.weakTrack.push(...programme.notices);
    if (!programme.prepared) return;
    for (const measure of this.needed) measure.set(true);
    this.hear('line-to-signaller', 'signaller');
    this.hear('line-taken-over', 'test-coordinator');
    for (const role of PARTICIPANTS) this.hear('test-terms', role);
    this.hear('test-ready', 'signaller');
    this.trainsAreFit = true;
  }

  hear(kind: Word, to: Role): void {
    this.words.push({ kind, to, at: this.railway.now });
  }

  heardAt(kind: Word, by?: Role): Ms | undefined {
    return this.words.findLast((word) => word.kind === kind && word.to === (by ?? word.to))?.at;
  }

  hasHeard(kind: Word, by?: Role): boolean {
    return this.heardAt(kind, by) !== undefined;
  }

  /** Who answers for the line's safety (SSB-118-2021:4.1). */
  get holder(): 'signaller' | 'station-master' {
    return this.isLatest('line-to-signaller', 'line-to-station-master') ? 'signaller' : 'station-master';
  }

  /** The coordinator has confirmed that all is in order, and has not ended the tests. */
  get isOpen(): boolean {
    return this.hasHeard('test-ready') && !this.hasHeard('test-ended', 'signaller');
  }

  get isHalted(): boolean {
    return this.isLatest('test-halt', 'test-resume');
  }

  /** The ids of what limits the use of the line. */
  get limits(): string[] {
    const { railway, site, programme } = this;
    return [
      ...programme.notices.map(({ id }) => id),
      ...failuresOn(railway, site).flatMap(({ element }) => element ?? []),
    ];
  }

  get troubles(): Trouble[] {
    return troublesOn(this.railway, this.site, this.runs.trains);
  }

  /** Whether the coordinator has been told of it. */
  isReported({ kind, since, element }: Trouble): boolean {
    return this.alarms.some(
      (alarm) =>
        alarm.at >= since && (element && alarm.element ? sameName(alarm.element, element) : alarm.kind === kind),
    );
  }

  update(): void {
    this.work.update(this.hasHeard('test-terms', 'technician'));
    this.runs.update();
    // Every desk hears an emergency call.
    for (const call of this.railway.radio.emergencies) {
      if (!this.calls.has(call)) this.alarms.push({ kind: 'incident', at: call.at });
      this.calls.add(call);
    }
  }

  private isLatest(kind: Word, rival: Word): boolean {
    return this.words.findLast((word) => word.kind === kind || word.kind === rival)?.kind === kind;
  }
}
