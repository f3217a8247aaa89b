import { z } from 'zod';
import { idField, speedField } from '../kernel/fields.ts';
import type { Mm, MmPerS, MmPerS2 } from '../kernel/units.ts';
import type { Consist } from './consist.ts';

export const stockEntry = z.strictObject({
  id: idField,
  /** Metres. */
  length: z.number().min(5).max(1000),
  /** Tonnes. */
  weight: z.number().min(1).max(5000),
  /** Kilowatts. */
  power: z.number().min(10).max(20_000),
  maxSpeed: speedField,
  /** Metres a second squared, from a standstill. */
  acceleration: z.number().min(0.1).max(3),
  /** Metres a second squared, with the emergency brake. */
  braking: z.number().min(0.7).max(3),
  electric: z.boolean(),
  /** It has ICI in place of CBTC (ORS:Def.231). */
  ici: z.boolean().optional(),
  /** What it is for, where local instructions ask. The default is passengers. */
  use: z.enum(['passengers', 'hauling', 'works']).optional(),
  /** It runs by lineside signals, with ATC or without. */
  atc: z.boolean().optional(),
  /** It has ETCS in place of CBTC, with these train data. */
  etcs: z
    .strictObject({
      brakePercent: z.number().min(30).max(250),
      brakePosition: z.enum(['passenger-P', 'freight-P', 'freight-G']).optional(),
    })
    .optional(),
});

export type StockEntry = z.output<typeof stockEntry>;

/** How a train of some consist runs. */
export interface Stock {
  readonly id: string;
  readonly consist: Consist;
  readonly length: Mm;
  readonly maxSpeed: MmPerS;
  readonly acceleration: MmPerS2;
  /** Power over mass, in mm²/s³: divided by the speed, it is the acceleration that the motors can give. */
  readonly specificPower: number;
  readonly emergencyBraking: MmPerS2;
  readonly serviceBraking: MmPerS2;
  /** The rate that braking curves are planned with. It leaves the service brake something in hand. */
  readonly plannedBraking: MmPerS2;
  readonly brakePercent: number;
  readonly electric: boolean;
  readonly ici: boolean;
}
