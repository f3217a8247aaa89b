import { z } from 'zod';
import { idField, kmField, speedField } from '../../kernel/fields.ts';
import { POINT_POSITIONS } from '../../network/network.ts';
import { BRAKE_CAUSES } from '../../signalling/train.ts';
import { DIAGNOSES } from '../../world/condition.ts';

import { DANGERS } from './emergency-calls.ts';

const position = { km: kmField, track: idField };
const pointAsSeen = { point: idField, position: z.enum(POINT_POSITIONS) };
const kind = <Kind extends string, Shape extends z.ZodRawShape>(name: Kind, shape: Shape) =>
  z.strictObject({ kind: z.literal(name), ...shape });

export const driverReport = z.discriminatedUnion('kind', [
  /** `to` is where the train is bound, given when the cab shows no timetable. */
  kind('no-authority', { ...position, to: idField.optional() }),
  kind('emergency-brake', { ...position, cause: z.enum(BRAKE_CAUSES) }),
  kind('brake-cause', { cause: z.enum(BRAKE_CAUSES) }),
  kind('fault', {
    ...position,
    part: z.enum(['data-radio', 'onboard', 'train']),
    minutes: z.number().min(0).max(1440),
  }),
  kind('fault-result', { result: z.enum(DIAGNOSES), maxSpeed: speedField.optional() }),
  /** `marker` is the one that the driver can see ahead. */
  kind('request-proceed', { ...position, marker: idField.optional() }),
  kind('point-position', pointAsSeen),
  kind('point-clamped', pointAsSeen),
]);

export const signallerMessage = z.discriminatedUnion('kind', [
  kind('release-brake', {}),
  kind('may-isolate', {}),
  kind('train-approaching', { other: idField }),
  kind('stay', {}),
  kind('resume', {}),
  kind('check-point', { point: idField }),
  kind('clamp-point', { point: idField }),
  // These go to the coordination group rather than to the driver.
  kind('needs-assistance', position),
  kind('emergency', { danger: z.enum(DANGERS), ...position }),
]);

export const coordinationMessage = z.discriminatedUnion('kind', [
  kind('help-expected', { minutes: z.number().min(0).max(1440) }),
]);

/** The boxes of the two forms, ORS:SAP.3 and ORS:SAP.6. `from` and `to` name a marker, a platform or a kilometre. */
export const orderFields = {
  form: z.enum(['proceed', 'hold']),
  km: kmField.optional(),
  track: idField.optional(),
  from: idField.optional(),
  to: idField.optional(),
  maxSpeed: speedField.optional(),
  occupied: z.boolean().optional(),
  /** The faulty staff crossing, or just that there is one. */
  unprotectedCrossing: z.union([z.boolean(), idField]).optional(),
  remarks: z.string().max(500).optional(),
};

export type OrderFields = z.output<z.ZodObject<typeof orderFields>>;
export type OrderContent = OrderFields & {
  readonly kind: 'order';
  readonly date: string;
  readonly km: number;
  readonly track: string;
};
export type DriverReport = z.output<typeof driverReport>;
export type SignallerMessage = z.output<typeof signallerMessage>;
export type Content = DriverReport | SignallerMessage | z.output<typeof coordinationMessage> | OrderContent;
export type ContentOf<Kind extends Content['kind']> = Extract<Content, { kind: Kind }>;

/** The numbers and identifiers that a receiver must repeat (ORS:CS.39), in the order of the forms (ORS:CS.25). */
export const PARTICULARS = [
  'train',
  'other',
  'km',
  'track',
  'marker',
  'point',
  'from',
  'to',
  'maxSpeed',
  'minutes',
  'occupied',
  'unprotectedCrossing',
] as const;
export type Particular = (typeof PARTICULARS)[number];
export const particularValue = z.union([z.string().max(60), z.number(), z.boolean()]);
export type Particulars = Partial<Record<Particular, z.output<typeof particularValue>>>;

export function particularsOf(content: Content, train: string): Particulars {
  const all: Particulars = { ...content, train };
  return Object.fromEntries(
    PARTICULARS.flatMap((name) => (all[name] === undefined || all[name] === false ? [] : [[name, all[name]]])),
  );
}

/** Said aloud, `kn 101` is `Kn-101`. */
export const spokenName = (name: string): string => name.toLowerCase().replaceAll(/[\s-]/g, '');

/** A figure as people write it, with a decimal comma or point. NaN if it is none. */
export const figure = (value: Particulars[Particular]): number => Number(String(value).replace(',', '.'));

function asHeard(name: Particular, value: Particulars[Particular] = false): string {
  const isQuantity = name === 'km' || name === 'maxSpeed' || name === 'minutes';
  return isQuantity ? String(figure(value)) : spokenName(String(value).replace(',', '.'));
}

export const differences = (sent: Particulars, repeated: Particulars): Particular[] =>
  PARTICULARS.filter((name) => asHeard(name, sent[name]) !== asHeard(name, repeated[name]));

/** Everything else is other communication, which needs no read-back (ORS:CS.10, ORS:CS.27). */
export const isSafetyMessage = ({ kind }: Content): boolean => kind !== 'no-authority';
