import { z } from 'zod';
import { idField } from '../kernel/fields.ts';
import { present } from '../kernel/invariant.ts';
import { kmh, metres } from '../kernel/units.ts';
import type { Stock, StockEntry } from './stock.ts';

/** ORS:Def.464, from the quickest to the slowest. */
export const BRAKE_SETTINGS = ['R', 'P', 'G'] as const;
export type BrakeSetting = (typeof BRAKE_SETTINGS)[number];

export const wagonEntry = z.strictObject({
  /** Tonnes, with the load. */
  weight: z.number().min(1).max(200),
  brakeWeight: z.number().min(0).max(300),
  /** Metres. */
  length: z.number().min(3).max(60),
  brake: z.enum(BRAKE_SETTINGS),
  /** The quickest setting that it has, if that is not the one that it is in. */
  fitted: z.enum(BRAKE_SETTINGS).optional(),
  /** Its brake pipe is not joined up, so it does not brake. */
  cutOut: z.boolean().optional(),
  /** Dangerous goods (ORS:Def.474): the UN number and the RID class. */
  un: idField.optional(),
  rid: idField.optional(),
  count: z.int().min(1).max(80).optional(),
});

export type Wagon = Readonly<Omit<z.output<typeof wagonEntry>, 'count'>>;

/** What a train is formed of, from its front. */
export interface Consist {
  readonly units: readonly StockEntry[];
  readonly wagons: readonly Wagon[];
  /** The setting of the units' own brakes. */
  readonly brake: BrakeSetting;
}

export const consistOf = (
  unit: StockEntry,
  count = 1,
  wagons: readonly z.output<typeof wagonEntry>[] = [],
): Consist => ({
  units: Array.from({ length: count }, () => unit),
  wagons: wagons.flatMap(({ count: alike = 1, ...wagon }) => Array.from({ length: alike }, () => wagon)),
  brake: 'P',
});

const sum = (values: readonly number[]): number => Math.round(values.reduce((a, b) => a + b, 0) * 1000) / 1000;

export const brakeWeightOf = (wagons: readonly Wagon[]): number =>
  sum(wagons.map(({ cutOut, brakeWeight }) => (cutOut ? 0 : brakeWeight)));

/** ORS:Def.452, Def.454, Def.458 and Def.460, in metres and tonnes. A unit brakes its own weight. */
export function figuresOf({ units, wagons }: Consist) {
  const all = [...units, ...wagons];
  const weight = sum(all.map((each) => each.weight));
  const brakeWeight = sum([...units.map((unit) => unit.weight), brakeWeightOf(wagons)]);
  return {
    length: sum(all.map((each) => each.length)),
    weight,
    brakeWeight,
    brakePercent: Math.floor((brakeWeight * 100) / weight + 1e-9),
  };
}

/** ORS:PS.2256 */
export function needsSlowBrakes(consist: Consist): boolean {
  const { length, weight } = figuresOf(consist);
  return length > 600 || weight > 800;
}

/** ORS:Def.462 */
export const LEAST_BRAKE_PERCENT = 50;
export const isUnderbraked = ({ brakePercent }: Stock): boolean => brakePercent < LEAST_BRAKE_PERCENT;

/** What slow-acting G brakes leave of the braking. Our assumption. */
const IN_G = 0.9;

/** How a consist runs. Its units' braking holds at a brake percentage of 100, and falls with it. */
export function stockOf(consist: Consist, kept: Partial<Pick<Stock, 'id' | 'ici'>> = {}): Stock {
  const { units, wagons } = consist;
  const { length, weight, brakePercent } = figuresOf(consist);
  const lead = present(units[0], 'unit in a train');
  const least = (of: (unit: StockEntry) => number) => Math.min(...units.map(of));
  const pulling = sum(units.map((unit) => (unit.power > 0 ? unit.weight : 0)));
  const hasG = [consist, ...wagons].some(({ brake }) => brake === 'G');
  const braking = least((unit) => unit.braking) * Math.min(1, Math.max(0.2, brakePercent / 100)) * (hasG ? IN_G : 1);
  return {
    id: kept.id ?? lead.id,
    consist,
    length: metres(length),
    maxSpeed: kmh(least((unit) => unit.maxSpeed)),
    acceleration: metres(least((unit) => unit.acceleration) * Math.max(0.25, pulling / weight)),
    specificPower: Math.round((sum(units.map((unit) => unit.power)) / weight) * 1_000_000),
    emergencyBraking: metres(braking),
    serviceBraking: metres((braking * 5) / 6),
    plannedBraking: metres((braking * 2) / 3),
    brakePercent,
    electric: units.some((unit) => unit.electric && unit.power > 0),
    ici: kept.ici ?? lead.ici === true,
  };
}

/** The first wagon with dangerous goods, counted from 1 behind the traction. */
export function dangerousGoodsIn({
  wagons,
}: Consist): { un: string; rid: string | undefined; wagon: number } | undefined {
  const index = wagons.findIndex(({ un }) => un !== undefined);
  const { un, rid } = wagons[index] ?? {};
  return un === undefined ? undefined : { un, rid, wagon: index + 1 };
}
