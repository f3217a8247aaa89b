import { createContext, useContext } from 'react';
import type { Subject } from '../../exercise/views/alarms.ts';
import { timeOfDay } from '../../kernel/clock.ts';
import { present } from '../../kernel/invariant.ts';
import { seconds } from '../../kernel/units.ts';
import type { Command, CommandOf } from '../../operations/commands/command.ts';
import type { DeskSetting, DeskState } from '../../server/protocol.ts';

export type OrderDraft = Omit<CommandOf<'order.dictate'>, 'do'>;

/** What every part of the desk can see and do. */
export interface Desk {
  readonly setting: DeskSetting;
  readonly state: DeskState;
  /** Resolves to whether the command was carried out. The desk itself shows a refusal or a warning. */
  readonly give: (command: Command) => Promise<boolean>;
  readonly selected: Subject | undefined;
  readonly select: (subject: Subject | undefined) => void;
  /** Selects something and brings it into view. */
  readonly goTo: (subject: Subject) => void;
  /** The command that guided mode is pointing at, so that its control can stand out and be filled in. */
  readonly hint: Command | undefined;
  readonly show: (command: Command) => void;
  readonly writeOrder: (draft: OrderDraft | undefined) => void;
}

export const DeskContext = createContext<Desk | undefined>(undefined);

export const useDesk = (): Desk => present(useContext(DeskContext), 'desk');

/** The wall clock at a second of the exercise. */
export const clockAt = ({ start }: DeskSetting, second: number): string => timeOfDay(start + seconds(second));
