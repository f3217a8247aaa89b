import { z } from 'zod';
import { idField, kmField, speedField } from '../../kernel/fields.ts';
import { POINT_POSITIONS } from '../../network/network.ts';
import { DIAGNOSES } from '../../world/condition.ts';
import { DANGERS } from '../radio/emergency-calls.ts';
import {
  coordinationMessage,
  driverReport,
  orderFields,
  PARTICULARS,
  particularValue,
  signallerMessage,
} from '../radio/content.ts';

const does = <Name extends string, Shape extends z.ZodRawShape>(name: Name, shape: Shape) =>
  z.strictObject({ do: z.literal(name), ...shape });
const starts = <Name extends string, Shape extends z.ZodRawShape>(name: Name, shape: Shape) =>
  does('fault.start', { fault: z.literal(name), ...shape });

const train = { train: idField };
const point = { point: idField };
const section = { section: idField };
const segment = { segment: idField };
const minutes = z.number().min(0).max(1440).optional();
/** False leaves out the identification that ORS:CS.32 asks for. */
const identify = z.boolean().optional();

export const FAULTS = [
  starts('axle-counter', section),
  starts('low-adhesion', section),
  starts('point-detection', point),
  starts('point-thrown', point),
  starts('staff-crossing', { crossing: idField }),
  starts('timetable', train),
  starts('data-radio', { ...train, minutes, clearsAfter: z.number().min(1).max(100_000).optional() }),
  starts('onboard', { ...train, minutes, turnsOut: z.enum(DIAGNOSES).exclude(['release-brake']).optional() }),
  starts('train', {
    ...train,
    minutes,
    turnsOut: z.enum(DIAGNOSES).exclude(['isolate']).optional(),
    maxSpeed: speedField.optional(),
  }),
  starts('mishear', { ...train, field: z.enum(PARTICULARS), value: particularValue }),
] as const;

/** Every command but `fault.start`, by the roles that may give it. `docs/scenarios.md` explains each. */
export const COMMANDS = {
  instructor: [
    does('fault.end', {
      train: idField.optional(),
      section: idField.optional(),
      point: idField.optional(),
      crossing: idField.optional(),
    }),
  ],
  signaller: [
    does('route.set', { from: idField, to: idField }),
    does('route.release', { from: idField }),
    does('train.route', { ...train, to: idField }),
    does('train.release-routes', train),
    does('train.automatic', { ...train, on: z.boolean() }),
    does('point.move', { ...point, position: z.enum(POINT_POSITIONS) }),
    does('point.move-occupied', { ...point, position: z.enum(POINT_POSITIONS) }),
    does('point.lock', point),
    does('point.unlock', point),
    does('section.examine', section),
    does('section.reset', section),
    does('section.block', section),
    does('section.unblock', section),
    does('power.block-electric', segment),
    does('power.unblock-electric', segment),
    does('train.stop', train),
    does('train.lift-stop', train),
    does('train.mark-failed', { ...train, minutes }),
    does('train.unmark-failed', train),
    does('train.renumber', { ...train, number: idField }),
    does('train.offer-cm', train),
    does('brake.examine', train),
    does('timetable.amend', { ...train, to: idField }),
    does('radio.tell', { ...train, message: signallerMessage, identify }),
    does('order.dictate', { ...train, ...orderFields, identify }),
    does('order.authorise', { ...train, number: idField }),
    does('radio.all-clear', train),
  ],
  'coordination-group': [does('radio.advise', { ...train, message: coordinationMessage, identify })],
  driver: [
    does('train.drive', {
      ...train,
      speed: z.number().min(0).max(400),
      toKm: kmField.optional(),
      distance: z.number().min(0).max(100_000).optional(),
      /** The percentage of the power or the service brake that is used to reach the speed. 0 holds the present one. */
      effort: z.int().min(0).max(100).optional(),
    }),
    does('train.mode', { ...train, mode: z.enum(['AM', 'RM25', 'RM40', 'CM']) }),
    does('train.investigate', train),
    does('train.isolate', train),
    does('point.walk-to', { ...train, ...point }),
    does('point.clamp', train),
    does('train.return', train),
    does('radio.report', { ...train, message: driverReport, identify }),
    does('step.attest', { ...train, rule: idField }),
  ],
  'signaller-or-driver': [does('brake.release', train)],
  desks: [does('log.write', { text: z.string().trim().min(1).max(1000) })],
  anyone: [
    does('radio.emergency', { ...train, danger: z.enum(DANGERS), km: kmField, track: idField }),
    does('radio.group-call', { ...train, words: z.string().trim().min(1).max(300) }),
    does('radio.read-back', { ...train, values: z.partialRecord(z.enum(PARTICULARS), particularValue) }),
    does('radio.confirm', { ...train, correct: z.boolean() }),
    does('radio.say-again', train),
    does('radio.abort', train),
  ],
} as const;

export const PLAIN_COMMANDS = [
  ...COMMANDS.instructor,
  ...COMMANDS.signaller,
  ...COMMANDS['coordination-group'],
  ...COMMANDS.driver,
  ...COMMANDS['signaller-or-driver'],
  ...COMMANDS.desks,
  ...COMMANDS.anyone,
] as const;

export const commandSchema = z.discriminatedUnion('do', [z.discriminatedUnion('fault', FAULTS), ...PLAIN_COMMANDS]);

/** Everything that anyone does is one of these. */
export type Command = z.output<typeof commandSchema>;
export type CommandOf<Name extends Command['do']> = Extract<Command, { do: Name }>;
