import { createContext, useContext } from 'react';
import { present } from '../../kernel/invariant.ts';
import type { Command } from '../../operations/commands/command.ts';
import type { Utterance } from '../../operations/radio/transcript.ts';
import type { LogEntry } from '../../operations/railway.ts';
import type { Seat } from '../../operations/seats.ts';
import type { Attendee, DeskSetting, DeskState } from '../../server/protocol.ts';
import type { Request } from './link.ts';

export type StateAt<Desk extends DeskState['desk']> = Extract<DeskState, { desk: Desk }>;

/** What every part of any desk can see and do. */
export interface Desk {
  readonly id: string;
  readonly setting: DeskSetting;
  readonly state: DeskState;
  readonly radio: readonly Utterance[];
  readonly log: readonly LogEntry[];
  /** Both resolve to whether it was carried out. The desk itself shows a refusal or a warning. */
  readonly ask: (request: Request) => Promise<boolean>;
  readonly give: (command: Command) => Promise<boolean>;
  /** The command that guided mode is pointing at, so that its control can stand out and be filled in. */
  readonly hint: Command | undefined;
  /** Makes a command the hint. `bringUp` opens the part of the desk where its control is. */
  readonly show: (command: Command, bringUp?: (command: Command) => void) => void;
}

export const DeskContext = createContext<Desk | undefined>(undefined);

export const useDesk = (): Desk => present(useContext(DeskContext), 'desk');

export const holderIn = (people: DeskState['people'], seat: Seat): Attendee | undefined =>
  people.find((person) => person.seat === seat || person.also === seat);
