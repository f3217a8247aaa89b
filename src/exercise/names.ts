import { text, type Text } from '../kernel/text.ts';
import type { HazardKind } from '../monitor/monitor.ts';
import type { TaskRecord } from './debrief.ts';
import type { Moment } from './review/timeline.ts';

/** What the debrief calls things, on the screen and on the command line alike. */

export const HAZARD_NAMES: Record<HazardKind, Text> = {
  collision: text('Sammenstød', 'Collision'),
  derailment: text('Afsporing', 'Derailment'),
  'trailed-point': text('Opskåret sporskifte', 'Trailed point'),
  overrun: text('Endepunkt passeret', 'End of authority passed'),
  'loose-point': text('Kørt over et sporskifte, som intet holdt', 'Run over a point that nothing held'),
  'dead-section': text('Kørt ind uden kørestrøm', 'Run into a dead section'),
  overspeed: text('For høj hastighed', 'Overspeed'),
  'person-endangered': text('Personer i fare', 'People endangered'),
  'authority-conflict': text('Tilladelse ind i et andet togs spor', "Permission over another train's track"),
};

export const MOMENT_NAMES: Record<Moment['kind'], Text> = {
  fault: text('Indsat fejl', 'Fault'),
  command: text('Kommando', 'Command'),
  radio: text('Radio', 'Radio'),
  event: text('Hændelse', 'Event'),
  finding: text('Regelbrud', 'Finding'),
  hazard: text('Fare', 'Hazard'),
  seat: text('Plads', 'Seat'),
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
