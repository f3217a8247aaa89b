import type { RuleId } from '../kernel/refusal.ts';
import { text, type Text } from '../kernel/text.ts';
import { hasPassengers, labelsOf, type PassageLine, type PassageTrain } from './passage-plan.ts';

/** SIN-L:11.1/2.2 */
const LEAST_FOR_OERESUND = 60;
export const HOURS_A_CHECK_HOLDS = 24;
/** Where the driver is the evacuation officer. The driver is one of them, which is the stricter reading. */
const MOST_PEOPLE = 10;

/** Something that a train must meet to be let on to a line. */
export interface Condition {
  /** The clause on each line that has it. */
  readonly rules: Partial<Record<PassageLine, RuleId>>;
  readonly demand: Text;
  /** The figure that it is about, for the working. */
  readonly figure?: 'brakePercent' | 'hoursSinceCheck';
  readonly concerns: (train: PassageTrain) => boolean;
  /** Undefined where it takes a figure that is not given. */
  readonly isMet: (train: PassageTrain) => boolean | undefined;
}

const carriesPeople = ({ kind }: PassageTrain) => kind === 'passenger';
const hasYetToLeave = ({ underWay }: PassageTrain) => underWay !== true;

/** In the order of the instructions. The check and the judge both read these. */
export const CONDITIONS = {
  people: {
    rules: { storebaelt: 'SIN-L:1.4/2.1', oeresund: 'SIN-L:11.1/2.1' },
    demand: text(
      `Når lokomotivføreren er evakueringsansvarlig, må der højst være ${MOST_PEOPLE} personer i toget, føreren medregnet.`,
      `Where the driver is the evacuation officer, ${MOST_PEOPLE} people at most may be aboard, the driver included.`,
    ),
    concerns: ({ kind, people }) => kind !== 'passenger' && people !== undefined,
    isMet: ({ people = 0 }) => people + 1 <= MOST_PEOPLE,
  },
  brakePercent: {
    rules: { oeresund: 'SIN-L:11.1/2.2' },
    demand: text(
      `Bremseprocenten skal være mindst ${LEAST_FOR_OERESUND}.`,
      `The brake percentage must be at least ${LEAST_FOR_OERESUND}.`,
    ),
    figure: 'brakePercent',
    concerns: () => true,
    isMet: ({ brakePercent }) => (brakePercent === undefined ? undefined : brakePercent >= LEAST_FOR_OERESUND),
  },
  equipped: {
    rules: { storebaelt: 'SIN-L:1.4/3.1.1', oeresund: 'SIN-L:11.1/3.1.1', 'vigerslev-ringsted': 'SIN-L:6.2/5.1.1' },
    demand: text(
      'Toget skal have strækningens nødudstyr, og enten gennemgang eller personale i hver togdel.',
      "The train must have the line's emergency equipment, and either a way through or staff in each part.",
    ),
    concerns: carriesPeople,
    isMet: ({ equipped }) => equipped !== false,
  },
  checked: {
    rules: { storebaelt: 'SIN-L:1.4/3.1.2.1', oeresund: 'SIN-L:11.1/3.1.2.1' },
    demand: text(
      `Det store tjek af nødudstyret må højst være ${HOURS_A_CHECK_HOLDS} timer gammelt.`,
      `The large check of the emergency equipment may be ${HOURS_A_CHECK_HOLDS} hours old at most.`,
    ),
    concerns: carriesPeople,
    figure: 'hoursSinceCheck',
    isMet: ({ hoursSinceCheck }) =>
      hoursSinceCheck === undefined ? undefined : hoursSinceCheck <= HOURS_A_CHECK_HOLDS,
  },
  wagonList: {
    rules: { storebaelt: 'SIN-L:1.4/3.2.1', oeresund: 'SIN-L:11.1/3.2.1', 'vigerslev-ringsted': 'SIN-L:6.2/5.2.1' },
    demand: text(
      'Stationsbestyreren skal have konstateret, at vognlisten foreligger.',
      'The station master must have seen that the wagon list is there.',
    ),
    concerns: ({ kind }) => kind === 'freight',
    isMet: ({ wagonList }) => wagonList !== false,
  },
  declared: {
    rules: { storebaelt: 'SIN-L:1.4/3.3.1', oeresund: 'SIN-L:11.1/3.3.1', 'vigerslev-ringsted': 'SIN-L:6.2/5.3.1' },
    demand: text(
      'Stationsbestyreren skal kende art og mængde af arbejdskøretøjets farlige gods.',
      "The station master must know the kind and amount of the works vehicle's dangerous goods.",
    ),
    concerns: (train) => train.kind === 'works' && (labelsOf(train).length > 0 || train.declared === false),
    isMet: ({ declared }) => declared !== false,
  },
  radio: {
    rules: { storebaelt: 'SIN-L:1.4/4.1', oeresund: 'SIN-L:11.1/4.1' },
    demand: text('Toget må kun afgå med virksom radio.', 'The train may leave only with a working radio.'),
    concerns: hasYetToLeave,
    isMet: ({ radio }) => radio !== false,
  },
  override: {
    rules: { storebaelt: 'SIN-L:1.4/4.2', oeresund: 'SIN-L:11.1/4.2' },
    demand: text(
      'Med passagerer må nødbremseoverstropningen ikke være ude af drift i hele toget.',
      'With passengers aboard, the emergency brake override may not be out in the whole train.',
    ),
    concerns: hasPassengers,
    isMet: ({ overrideFails }) => overrideFails !== 'all',
  },
  lightAndSound: {
    rules: { storebaelt: 'SIN-L:1.4/4.2', oeresund: 'SIN-L:11.1/4.2' },
    demand: text(
      'Med passagerer må hverken belysning, samtaleanlæg eller højttalere være ude af drift i hele toget.',
      'With passengers aboard, neither lighting, intercom nor loudspeakers may be out in the whole train.',
    ),
    concerns: hasPassengers,
    isMet: ({ lightingFails, speakersFail }) => lightingFails !== 'all' && speakersFail !== 'all',
  },
  braked: {
    rules: { storebaelt: 'SIN-L:1.4/4.3', oeresund: 'SIN-L:11.1/4.3' },
    demand: text(
      'Toget må ikke afgå med vogne efter slutbremsen.',
      'The train may not leave with wagons behind its last working brake.',
    ),
    concerns: hasYetToLeave,
    isMet: ({ unbrakedWagons }) => unbrakedWagons !== true,
  },
  atc: {
    rules: { oeresund: 'SIN-L:11.1/5.1' },
    demand: text('Toget må kun afsendes med virksomt ATC.', 'The train may be sent only with working ATC.'),
    concerns: hasYetToLeave,
    isMet: ({ atc }) => atc !== false,
  },
} as const satisfies Record<string, Condition>;

export const fails = ({ concerns, isMet }: Condition, train: PassageTrain): boolean =>
  concerns(train) && isMet(train) === false;

export const hasFailedFittings = ({ kind, overrideFails, lightingFails, speakersFail }: PassageTrain): boolean =>
  kind === 'passenger' && (overrideFails ?? lightingFails ?? speakersFail) !== undefined;

/** SIN-L:11.1/5.4: the trains that DLC must ask about before it sends them from Peberholm. */
export const needsLeaveFromPeberholm = (train: PassageTrain): boolean =>
  train.kind === 'freight' ||
  train.kind === 'works' ||
  hasFailedFittings(train) ||
  train.unbrakedWagons === true ||
  train.atc === false;
