import { text, type Text } from '../kernel/text.ts';
import type { HazardKind } from '../monitor/monitor.ts';
import { roleOf, type Role, type Seat } from '../operations/seats.ts';
import type { TaskRecord } from './debrief.ts';

/** What the debrief calls things, on the screen and on the command line alike. */
export const ROLE_NAMES: Record<Role, Text> = {
  instructor: text('Instruktør', 'Instructor'),
  signaller: text('Trafikleder', 'Signaller'),
  driver: text('S-banefører', 'Driver'),
  'coordination-group': text('Koordinationsgruppen', 'Coordination group'),
};

export function seatName(seat: Seat): Text {
  const { da, en } = ROLE_NAMES[roleOf(seat)];
  const holder = seat.slice(roleOf(seat).length).replace(':', ' ');
  return text(da + holder, en + holder);
}

export const HAZARD_NAMES: Record<HazardKind, Text> = {
  collision: text('Sammenstød', 'Collision'),
  derailment: text('Afsporing', 'Derailment'),
  'trailed-point': text('Opskåret sporskifte', 'Trailed point'),
  overrun: text('Endepunkt passeret', 'End of authority passed'),
  overspeed: text('For høj hastighed', 'Overspeed'),
  'authority-conflict': text('Tilladelse ind i et andet togs spor', "Permission over another train's track"),
};

export const TASK_STATES: Record<TaskRecord['state'], Text> = {
  done: text('udført', 'done'),
  late: text('udført for sent', 'done late'),
  missed: text('ikke udført', 'missed'),
  broken: text('regelbrud', 'rule broken'),
  open: text('ikke nået', 'not finished'),
};

export const TASK_MARKS: Record<TaskRecord['state'], string> = {
  done: '✓',
  late: '!',
  missed: '✗',
  broken: '✗',
  open: '…',
};
