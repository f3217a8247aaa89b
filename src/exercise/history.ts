import { Digest } from '../kernel/digest.ts';
import { toSeconds, type Ms } from '../kernel/units.ts';
import type { Act } from '../operations/railway.ts';
import type { SignallingEvent } from '../signalling/events.ts';
import type { Train } from '../signalling/train.ts';

export type Event = SignallingEvent & { readonly at: number };

const NOTABLE = new Set<Event['kind']>([
  'overspeed-warning',
  'service-brake',
  'emergency-brake',
  'trip',
  'ici-alarm',
  'coupled',
  'split',
]);
const PUNCTUAL_WITHIN = 180;

/** The same fields in the same order, however the command was written. */
function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  const fields = value as Record<string, unknown>;
  const given = Object.keys(fields).filter((key) => fields[key] !== undefined);
  return `{${given
    .sort()
    .map((key) => `"${key}":${canonical(fields[key])}`)
    .join()}}`;
}

/** How many utterances and findings there were. */
type Counts = Readonly<Record<'said' | 'found', number>>;

/** What has happened since time 0: every command, the events worth showing, and the figures for the debrief. */
export class History {
  readonly acts: Act[] = [];
  readonly notable: Event[] = [];
  readonly departures = { all: 0, punctual: 0 };
  /** The most that each trip has been late, in seconds. */
  readonly lateness = new Map<string, number>();

  /** The counts after each command. */
  private readonly counts: Record<keyof Counts, number[]> = { said: [], found: [] };
  private readonly digest = new Digest();

  /** The index of the command that led to an utterance or a finding, or that came next after it. */
  turnOf(what: keyof Counts, index: number): number {
    const turn = this.counts[what].findIndex((count) => count > index);
    return turn < 0 ? this.acts.length : turn;
  }

  addAct(act: Act, after: Counts): void {
    this.acts.push(act);
    this.counts.said.push(after.said);
    this.counts.found.push(after.found);
    this.digest.add(`${act.at}${act.by}${canonical(act.command)}`);
  }

  addEvent(at: Ms, event: SignallingEvent): void {
    let before = String(at);
    for (const value of Object.values(event) as (string | number | undefined)[]) {
      this.digest.add(before);
      if (value !== undefined) this.digest.add(String(value));
      before = ',';
    }
    if (NOTABLE.has(event.kind)) this.notable.push({ ...event, at: toSeconds(at) });
    if ((event.kind !== 'departure' && event.kind !== 'arrival') || event.late === undefined) return;
    if (event.late > (this.lateness.get(event.train) ?? 0)) this.lateness.set(event.train, event.late);
    if (event.kind !== 'departure') return;
    this.departures.all++;
    if (event.late <= PUNCTUAL_WITHIN) this.departures.punctual++;
  }

  /** The hash of every command and event, and of where each train is now. */
  digestWith(trains: readonly Train[]): string {
    const digest = this.digest.copy();
    for (const { number, vehicle } of trains) digest.add(`${number}:${vehicle.odometer}:${vehicle.speed}`);
    return digest.toString();
  }
}
