import { z } from 'zod';
import type { ClockChange } from '../kernel/clock.ts';
import { fieldMessage, idField, kmField, localTimeField, textField } from '../kernel/fields.ts';
import { text } from '../kernel/text.ts';
import { coversField, directionField, networkFile, stretchFields, type NetworkFile } from '../network/network-file.ts';
import { PLAIN_COMMANDS, type Command } from '../operations/commands/command.ts';
import { FAULTS } from '../operations/commands/schemas/faults.ts';
import { gangEntry } from '../operations/local-work/gangs.ts';
import { openLineEntry } from '../operations/open-line-work.ts';
import { isSeat, ROLES, type Seat } from '../operations/seats.ts';
import { programmeEntry } from '../operations/test-line/programme.ts';
import { activityEntry } from '../signalling/agenda.ts';
import type { Call, Trip } from '../signalling/timetable/trip.ts';
import { wagonEntry } from '../world/consist.ts';
import { stockEntry, type StockEntry } from '../world/stock.ts';
import { isolationEntry, possessionEntry, restrictionEntry, shuntingAreaEntry } from './work-entries.ts';

export const SCENARIO_LIMITS = {
  duration: 48 * 3600,
  trains: 1000,
  trips: 20_000,
  calls: 2_000_000,
  script: 500_000,
} as const;

export const seatField = z
  .string()
  .trim()
  .overwrite((seat) => seat.replace(/^[^:]*/, (role) => role.toLowerCase()))
  .refine(
    isSeat,
    fieldMessage(
      `skal være en af ${ROLES.join(', ')} eller én indehaver som driver:10101`,
      `expected one of ${ROLES.join(', ')}, or one holder such as driver:10101`,
    ),
  ) as z.ZodType as z.ZodType<Seat>;
const second = z.number().min(0).max(SCENARIO_LIMITS.duration);
const line = { at: second, by: seatField };
type Options = [z.ZodObject, ...z.ZodObject[]];
const timed = (commands: readonly z.ZodObject[]) =>
  commands.map((command) => command.extend(line)) as unknown as Options;

export type ScriptLine = Command & { readonly at: number; readonly by: Seat };

/** Extending each command with `at` and `by` loses its type, which `ScriptLine` puts back. */
const scriptLine = z.discriminatedUnion('do', [
  z.discriminatedUnion('fault', timed(FAULTS)),
  ...timed(PLAIN_COMMANDS),
]) as z.ZodType as z.ZodType<ScriptLine>;

/** Plain text stands for both languages. */
const wording = z
  .union([textField, z.string().max(4000)])
  .transform((words) => (typeof words === 'string' ? text(words, words) : words));

const trip = z.strictObject({
  number: idField,
  line: idField,
  calls: z
    .array(z.strictObject({ station: idField, arrival: z.number().min(-86_400), departure: z.number().min(-86_400) }))
    .min(2),
});

const clockChange = z.strictObject({ at: z.int().min(-259_200).max(432_000), by: z.int().min(-86_400).max(86_400) });

/** A scenario as an instructor writes it. `docs/scenarios.md` explains each field. */
export const scenarioFile = z.strictObject({
  format: z.literal(1),
  title: wording.optional(),
  briefing: wording.optional(),
  /** The judged rules that a built-in exercise brings into play. */
  covers: z.array(idField).optional(),
  /** The station that the desk opens on. */
  focus: idField.optional(),
  network: z.union([z.string().min(1), networkFile]),
  /** The overlays that are switched on, such as an SSB that states no dates. */
  overlays: z.array(idField).max(100).optional(),
  start: localTimeField,
  duration: second,
  seed: z.int().min(0).max(0xffffffff).default(1),
  scripted: z.array(seatField).default([]),
  /** Until this second the script alone plays every role. People come in from then on. */
  scriptedUntil: second.optional(),
  /** Makes computer players break a rule from a moment on, or with `on: false` keep it again. */
  lapses: z
    .array(
      z.strictObject({ at: second.default(0), rule: idField, train: idField.optional(), on: z.boolean().optional() }),
    )
    .max(1000)
    .optional(),
  stock: z.array(stockEntry).max(100).default([]),
  timetable: z
    .union([
      z.string().min(1),
      z.strictObject({
        stock: idField,
        trips: z.array(trip).max(SCENARIO_LIMITS.trips),
        clockChange: clockChange.optional(),
      }),
    ])
    .optional(),
  trains: z
    .array(
      z.strictObject({
        id: idField,
        stock: idField,
        track: idField,
        km: kmField,
        heading: directionField,
        to: idField.optional(),
        units: z.int().min(1).max(4).optional(),
        passengers: z.int().min(0).max(3000).optional(),
        /** False has a freight train start without the station master having its wagon list. */
        wagonList: z.boolean().optional(),
        /** The age of a passenger train's large tunnel check, and whether its formation has changed since. */
        hoursSinceCheck: z.number().min(0).max(10_000).optional(),
        reformed: z.boolean().optional(),
        /** False has it start with its ATC cut out. */
        atc: z.boolean().optional(),
        wagons: z.array(wagonEntry).max(80).optional(),
        /** An exceptional load: its transport number, and the track that its permit rules out. */
        load: z
          .strictObject({ number: idField, avoid: z.array(z.strictObject(stretchFields)).max(100).default([]) })
          .optional(),
        /** False leaves it to the driver to make the train safe and ready. */
        prepared: z.boolean().optional(),
        then: z.array(activityEntry).max(50).optional(),
      }),
    )
    .max(SCENARIO_LIMITS.trains)
    .default([]),
  restrictions: z.array(restrictionEntry).max(1000).default([]),
  possessions: z.array(possessionEntry).max(200).optional(),
  shuntingAreas: z.array(shuntingAreaEntry).max(200).optional(),
  isolations: z.array(isolationEntry).max(200).optional(),
  jobs: z.array(openLineEntry).max(200).optional(),
  testProgramme: programmeEntry.optional(),
  gangs: z.array(gangEntry).max(200).optional(),
  /** More signallers than the one: each with an area, or come to relieve another from second `at`. */
  signallers: z
    .array(
      z.strictObject({
        id: idField,
        covers: coversField.optional(),
        relieves: seatField.optional(),
        at: second.optional(),
      }),
    )
    .max(20)
    .optional(),
  script: z.array(scriptLine).max(SCENARIO_LIMITS.script).default([]),
});

export type ScenarioFile = z.output<typeof scenarioFile>;

export interface Timetable {
  readonly stock: string;
  /** Their times count from the midnight before the scenario's start. */
  readonly trips: readonly Trip[];
  /** Where the clocks change on the way. Times go on counting the seconds that pass. */
  readonly clockChange?: ClockChange | undefined;
}

/** The same timetable, this many seconds later. */
export function shiftedBy(timetable: Timetable, by: number): Timetable {
  if (by === 0) return timetable;
  const { trips, clockChange } = timetable;
  const later = ({ station, arrival, departure }: Call) => ({
    station,
    arrival: arrival + by,
    departure: departure + by,
  });
  return {
    ...timetable,
    trips: trips.map((trip) => ({ ...trip, calls: trip.calls.map(later) })),
    ...(clockChange && { clockChange: { ...clockChange, at: clockChange.at + by } }),
  };
}

/** A scenario with everything that it names read in, so that it stands on its own. */
export interface Scenario extends Omit<ScenarioFile, 'network' | 'timetable'> {
  readonly network: NetworkFile;
  readonly stock: StockEntry[];
  readonly timetable?: Timetable | undefined;
}
