import { z } from 'zod';
import type { FindingRecord } from '../exercise/debrief.ts';
import { seatField } from '../exercise/scenario.ts';
import type { TrackMap } from '../exercise/views/map.ts';
import type { SeatOffer } from '../exercise/views/seats.ts';
import type { View } from '../exercise/views/view.ts';
import type { ClockChange } from '../kernel/clock.ts';
import { idField } from '../kernel/fields.ts';
import type { Patches } from '../kernel/patch.ts';
import type { Refusal, RuleId } from '../kernel/refusal.ts';
import type { Text } from '../kernel/text.ts';
import type { Network } from '../network/network.ts';
import { commandSchema } from '../operations/commands/command.ts';
import type { Utterance } from '../operations/radio/transcript.ts';
import type { LogEntry } from '../operations/railway.ts';
import type { Desk, Role, Seat } from '../operations/seats.ts';

const request = <Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.strictObject({ type: z.literal(type), id: z.union([z.string().min(1).max(60), z.int()]), ...shape });

/** What a desk sends over the socket. `docs/api.md` explains each. */
export const deskRequest = z.discriminatedUnion('type', [
  /** `anyway` goes ahead in spite of guided mode's warning. */
  request('command', { command: commandSchema, anyway: z.boolean().optional() }),
  /** `person` is for an instructor who seats someone else. `keep` holds on to the present seat as well. */
  request('seat', { seat: seatField.nullable(), person: idField.optional(), keep: z.boolean().optional() }),
  /** Simulated seconds a second. 0 is paused. */
  request('pace', { pace: z.int().min(0).max(60) }),
  request('guided', { guided: z.boolean() }),
  request('lapse', { rule: idField, train: idField.optional(), on: z.boolean().default(true) }),
  /** To a second of the exercise. */
  request('rewind', { to: z.number().min(0) }),
  request('end', {}),
]);
export type DeskRequest = z.output<typeof deskRequest>;

/** What does not change while a socket is open. */
export interface DeskSetting {
  readonly scenario: string;
  readonly title: Text;
  readonly briefing: Text | undefined;
  readonly focus: string | undefined;
  /** The wall clock at time 0, the second at which people come in, and the last one. */
  readonly start: number;
  readonly begins: number;
  readonly duration: number;
  readonly clockChange?: ClockChange | undefined;
  readonly rulebook: Network['rulebook'];
  readonly map: TrackMap;
  /** The desks that a message can go to. */
  readonly desks: readonly Desk[];
  readonly you: string;
  /** Whether you decide its pace and its end: you are its instructor, or practise alone. */
  readonly leads: boolean;
  readonly isClass: boolean;
  /** For the instructor: the join code, and the rules that can be lapsed. */
  readonly code: string | undefined;
  readonly rules: readonly { id: RuleId; role: Role | 'all'; summary: Text }[];
}

export interface Attendee {
  readonly id: string;
  readonly name: string | null;
  readonly instructor: boolean;
  readonly seat: Seat | null;
  /** A second role that they hold, and are not working from just now. */
  readonly also?: Seat | undefined;
  readonly online: boolean;
}

export type DeskState = View & {
  /** Seconds. */
  readonly now: number;
  readonly pace: number;
  readonly guided: boolean;
  readonly seat: Seat | null;
  readonly seats: readonly SeatOffer[];
  /** The second role that you hold, and whether it has something to answer or, in guided mode, to do. */
  readonly also: { readonly seat: Seat; readonly waits: boolean } | null;
  readonly people: readonly Attendee[];
  /** It has ended, and its debrief is being made. */
  readonly ended: boolean;
  /** In guided mode: all that it had in store has been dealt with. */
  readonly settled: boolean;
  readonly notice: Text | null;
};

export interface Answer {
  readonly refusal?: Refusal | undefined;
  /** The command was held back, because it would give these findings. */
  readonly warnings?: readonly FindingRecord[];
}

export type ServerMessage =
  | { readonly type: 'setting'; readonly setting: DeskSetting }
  /** The fields that changed, and the lines that are new. With `whole`, it replaces all that came before. */
  | {
      readonly type: 'state';
      readonly whole: boolean;
      readonly changes: Partial<DeskState>;
      readonly radio: readonly Utterance[];
      readonly log: readonly LogEntry[];
    }
  /** In place of a `state` that is not whole, for a socket that was opened with `?patches`. */
  | {
      readonly type: 'patch';
      readonly patch: Patches;
      readonly radio: readonly Utterance[];
      readonly log: readonly LogEntry[];
    }
  | ({ readonly type: 'result'; readonly id: DeskRequest['id'] } & Answer)
  /** The debrief can be fetched. */
  | { readonly type: 'over' }
  | { readonly type: 'error'; readonly message: Text };
