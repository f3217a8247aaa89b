// Everything here is promised to users of the library. Fields may be added, and none may be changed or removed.
import type { BrakesPlan, ClearancePlan, Command, LookoutPlan, PassagePlan, Scenario } from './inputs.ts';

export type Language = 'en' | 'da';

export interface RunOptions {
  /** Replaces the scenario's seed. */
  readonly seed?: number | undefined;
  /** The rules that computer players are to break, such as `ORS:PS.390`. */
  readonly lapses?: readonly string[] | undefined;
  /** The seats that the computer leaves to you, such as `signaller` or `driver:10101`. */
  readonly seats?: readonly string[] | undefined;
  /** The language of findings and refusals. By default English. */
  readonly language?: Language | undefined;
  /** Hears of anything that was left out or made up while a timetable or a script was read. */
  readonly onNote?: ((note: string) => void) | undefined;
}

/** A scenario under way. Its clock moves only in `advance`. */
export interface Run {
  /** Seconds from the start. */
  readonly time: number;
  /** Whether the scenario's duration has passed. */
  readonly over: boolean;
  /** Runs for so many seconds, rounded up to a quarter, or to the end if that comes first or no time is given. */
  advance(seconds?: number): void;
  /** Gives a command from a seat, now. One that breaks a rule is carried out, and gives findings. */
  send(seat: string, command: Command): Outcome;
  /** What has happened so far. */
  report(): Report;
  /** A scenario that replays the run so far, with the same findings and digest. */
  recording(): Scenario;
}

export type Outcome =
  | { readonly outcome: 'accepted'; readonly findings: Finding[] }
  | { readonly outcome: 'refused'; readonly reason: string; readonly rule?: string | undefined };

/** A rule that someone broke. */
export interface Finding {
  rule: string;
  /** A seat, such as `driver:10101`. */
  by: string;
  at: number;
  train?: string | undefined;
  text: string;
}

/** What `sporklar run --json` prints. Times are seconds from the start, speeds km/h and positions km. */
export interface Report {
  format: 1;
  /** The local time at second 0. */
  start: string;
  /** Where the clocks change during the run: at which second, and by how many. */
  clockChange?: { at: number; by: number } | undefined;
  script: {
    at: number;
    do: string;
    outcome: 'accepted' | 'refused' | 'not-reached';
    rule?: string | undefined;
    reason?: string | undefined;
  }[];
  findings: Finding[];
  hazards: readonly { kind: string; at: number; trains: readonly string[]; place: string }[];
  events: { kind: string; at: number; train: string; cause?: string; other?: string }[];
  /** By number, those in service. `length` is in metres. */
  trains: Record<
    string,
    {
      track: string;
      km: number;
      heading: 'east' | 'west';
      length: number;
      speed: number;
      topSpeed: number;
      mode: string;
      exactMode: string;
    }
  >;
  restrictions: { id: string; track: string; fromKm: number; toKm: number; speed: number; state: string }[];
  possessions: Record<string, { state: string }>;
  /** By segment, those without power. */
  power: Record<string, string>;
  procedures: {
    rule: string;
    title: string;
    train: string;
    from: number;
    to?: number | undefined;
    tasks: { rule: string; role: string; state: string; at?: number | undefined; text: string }[];
  }[];
  timetable?: { trips: number; completed: number; departures: number; departuresWithin3Min: number } | undefined;
  delay: { totalSeconds: number; trains: readonly { train: string; seconds: number }[] };
  duration: number;
  /** The same for two runs in which the same things happened. */
  digest: string;
}

export interface Plans {
  lookout: LookoutPlan;
  clearance: ClearancePlan;
  brakes: BrakesPlan;
  passage: PassagePlan;
}

export type CheckKind = keyof Plans;

interface TunnelConditions {
  separation: 'block' | 'station' | 'tunnel';
  maxSpeed: number | null;
  otherTube: 'any' | 'no-passenger-trains' | 'no-trains';
}

/** In metres, tonnes and km/h. */
export interface CheckValues {
  lookout: { sightRequired: number; row: number; safetyDistance: number; speedForSight: number | null };
  clearance: { requiredToRail: number; requiredToLive: number; fenceWithin?: number | undefined };
  brakes: {
    weight: number;
    load: number;
    length: number;
    count: number;
    brakeWeight: number;
    brakePercent: number;
    brake: 'R' | 'P' | 'G';
    maxSpeed: number;
    maxSpeedBeyond: number;
  };
  passage: TunnelConditions & { ridLabels: string[]; tunnels: (TunnelConditions & { id: string })[] };
}

/** What `sporklar check --json` prints. */
export interface Answer<Kind extends CheckKind = CheckKind> {
  verdict: 'permitted' | 'not-permitted';
  /** The lines of the working that do not hold. */
  findings: { rule: string; text: string }[];
  values: CheckValues[Kind];
  working: { rule: string; text: string; holds: boolean }[];
  /** What must also hold, and the plan is silent on. The verdict does not cover these. */
  unchecked: { rule: string; text: string }[];
}
