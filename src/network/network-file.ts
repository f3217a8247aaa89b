import { z } from 'zod';
import { idField, kmField, speedField, textField } from '../kernel/fields.ts';
import { STRUCTURE_KINDS } from './structures.ts';

const MOST_ELEMENTS = 50_000;
const list = <T extends z.ZodType>(element: T) => z.array(element).max(MOST_ELEMENTS).default([]);

export const directionField = z.enum(['east', 'west']);
export const stretchFields = { track: idField, fromKm: kmField, toKm: kmField };

export const coversField = z.array(z.strictObject(stretchFields)).min(1).max(MOST_ELEMENTS);

/** A GTFS stop id can be much longer than a name. */
export const LONGEST_ALIAS = 255;
const aliasField = z.string().trim().min(1).max(LONGEST_ALIAS);

/** The routes of a GTFS feed that are read: those that fit every list that is given. */
const routeChoice = z.strictObject({
  routes: z.array(aliasField).min(1).max(1000).optional(),
  agencies: z.array(aliasField).min(1).max(1000).optional(),
  types: z.array(z.int().min(0)).min(1).max(1000).optional(),
  /** A trip whose times are missing or out of order is left out, where it would stop the reading. */
  skipFaultyTrips: z.boolean().optional(),
});
export type RouteChoice = z.output<typeof routeChoice>;

/** A network as an instructor writes it. `docs/networks.md` explains each field. */
export const networkFile = z.strictObject({
  format: z.literal(1),
  name: idField,
  title: textField.optional(),
  /** ORS goes with CBTC, ORF with ETCS level 2, and SR with lineside signals. */
  rulebook: z.enum(['ORS', 'ORF', 'SR']).optional(),
  gtfs: routeChoice.optional(),
  tracks: z
    .array(
      z.strictObject({
        id: idField,
        fromKm: kmField,
        toKm: kmField,
        speed: speedField,
        normal: directionField.optional(),
        diagram: z
          .array(z.tuple([kmField, z.number(), z.number()]))
          .min(2)
          .optional(),
      }),
    )
    .min(1)
    .max(MOST_ELEMENTS),
  speeds: list(z.strictObject({ ...stretchFields, speed: speedField })),
  gradients: list(z.strictObject({ ...stretchFields, permille: z.number().min(-40).max(40) })),
  directions: list(z.strictObject({ ...stretchFields, normal: directionField })),
  points: list(
    z.strictObject({
      id: idField,
      track: idField,
      km: kmField,
      opens: directionField,
      coupledWith: idField.optional(),
    }),
  ),
  links: list(
    z.strictObject({ from: idField, to: idField, speed: speedField, length: z.number().min(1).max(5000).optional() }),
  ),
  bufferStops: list(z.strictObject({ id: idField, track: idField, end: directionField })),
  markers: list(z.strictObject({ id: idField, track: idField, km: kmField, faces: directionField })),
  sections: list(z.strictObject({ id: idField, ...stretchFields })),
  stations: list(
    z.strictObject({
      name: idField,
      code: idField,
      aliases: z.array(aliasField).default([]),
      platforms: z.array(z.strictObject(stretchFields)).min(1),
    }),
  ),
  powerSegments: list(z.strictObject({ id: idField, covers: coversField })),
  staffCrossings: list(z.strictObject({ id: idField, track: idField, km: kmField })),
  levelCrossings: z
    .array(z.strictObject({ id: idField, tracks: z.array(idField).min(1).max(20), km: kmField }))
    .max(MOST_ELEMENTS)
    .optional(),
  structures: z
    .array(
      z.strictObject({
        id: idField,
        name: idField,
        kind: z.enum(STRUCTURE_KINDS),
        tubes: z.literal([1, 2]).optional(),
        covers: coversField,
        exits: z
          .array(z.strictObject({ id: idField, km: kmField, track: idField.optional() }))
          .max(1000)
          .optional(),
      }),
    )
    .max(1000)
    .optional(),
  detectors: z
    .array(z.strictObject({ id: idField, km: kmField }))
    .max(1000)
    .optional(),
  shuntingAreas: list(z.strictObject({ id: idField, covers: coversField })),
  neighbours: list(z.strictObject({ id: idField, covers: coversField })),
  lineside: z
    .array(z.strictObject({ id: idField, covers: coversField, atc: z.enum(['full', 'train-stop', 'none']).optional() }))
    .max(MOST_ELEMENTS)
    .optional(),
});

export type NetworkFile = z.output<typeof networkFile>;
export type StretchEntry = z.output<z.ZodObject<typeof stretchFields>>;
