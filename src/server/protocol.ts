import { z } from 'zod';
import type { Debrief, FindingRecord } from '../exercise/debrief.ts';
import type { TrackMap } from '../exercise/views/map.ts';
import type { SignallerView } from '../exercise/views/signaller.ts';
import type { Refusal } from '../kernel/refusal.ts';
import type { Text } from '../kernel/text.ts';
import { commandSchema } from '../operations/commands/command.ts';
import type { Utterance } from '../operations/radio/radio.ts';
import type { LogEntry } from '../operations/railway.ts';

/** What a desk sends over the socket. `docs/server.md` explains each. */
export const deskMessage = z.discriminatedUnion('type', [
  /** `anyway` goes ahead in spite of guided mode's warning. */
  z.strictObject({ type: z.literal('command'), id: z.int(), command: commandSchema, anyway: z.boolean().optional() }),
  /** Simulated seconds a second. 0 is paused. */
  z.strictObject({ type: z.literal('pace'), pace: z.int().min(0).max(60) }),
  z.strictObject({ type: z.literal('end') }),
]);

export type DeskMessage = z.input<typeof deskMessage>;

export interface DeskSetting {
  readonly scenario: string;
  readonly title: Text;
  readonly briefing: Text | undefined;
  readonly focus: string | undefined;
  readonly guided: boolean;
  /** The wall clock at time 0, and the exercise's length in seconds. */
  readonly start: number;
  readonly duration: number;
  readonly map: TrackMap;
}

export type DeskState = SignallerView & { readonly pace: number };

export interface CommandResult {
  readonly refusal?: Refusal | undefined;
  /** The command was held back, because it would give these findings. */
  readonly warnings?: readonly FindingRecord[];
}

export type ServerMessage =
  | { readonly type: 'setting'; readonly setting: DeskSetting }
  /** The fields that changed, and the lines that are new. The first one after `setting` has everything. */
  | {
      readonly type: 'state';
      readonly changes: Partial<DeskState>;
      readonly radio: readonly Utterance[];
      readonly log: readonly LogEntry[];
    }
  | ({ readonly type: 'result'; readonly id: number } & CommandResult)
  | { readonly type: 'debrief'; readonly debrief: Debrief }
  | { readonly type: 'error'; readonly message: Text };
