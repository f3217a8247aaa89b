import type { Ms } from '../../kernel/units.ts';
import type { Train } from '../../signalling/train.ts';
import type { Failure } from '../maintenance.ts';
import type { Message } from '../radio/message.ts';
import type { Railway } from '../railway.ts';
import type { TestSite } from './site.ts';

export const TROUBLES = ['signalling', 'track', 'marker', 'onboard', 'incident'] as const;
export type TroubleKind = (typeof TROUBLES)[number];

/** A fault in detection stops trains by itself. We take every other trouble to be critical to safety. */
export const isCritical = ({ kind }: { kind: TroubleKind }): boolean => kind !== 'signalling';

/** Something wrong on the test line that the signaller knows of, and that has not been put right. */
export interface Trouble {
  readonly kind: TroubleKind;
  readonly since: Ms;
  readonly element?: string;
  readonly train?: Train;
}

const OF_FAILURE: Record<Failure['kind'], TroubleKind | undefined> = {
  'axle-counter': 'signalling',
  point: 'signalling',
  'trailed-point': 'track',
  track: 'track',
  marker: 'marker',
  'staff-crossing': undefined,
};

export const hasDeadEtcs = ({ vehicle, mode }: Train): boolean => !vehicle.condition.onboardWorks || mode === 'IS';

/** A train that has given up, and stands at a platform, is out of the tests (SSB-118-2021:3.3). */
export const isPutAway = ({ orders }: Railway, train: Train): boolean =>
  train.mode === 'IS' &&
  train.vehicle.standsStill &&
  train.vehicle.head.edge.platform !== undefined &&
  !orders.proceeding(train);

/** The report by which the signaller knows that a train's ETCS has failed. */
export function reportOfDeadEtcs({ radio }: Railway, train: Train): Message | undefined {
  if (!hasDeadEtcs(train)) return undefined;
  return radio
    .about(train)
    .findLast(({ state, content }) => state === 'confirmed' && content.kind === 'fault' && content.part === 'onboard');
}

function troublesOf(railway: Railway, train: Train): Trouble[] {
  const { radio } = railway;
  const dead = !isPutAway(railway, train) && reportOfDeadEtcs(railway, train);
  const impact = radio.confirmed(train, 'impact');
  const isUnsettled = impact && (train.failed ?? !radio.confirmed(train, 'fault-result', impact.at));
  return [
    ...(dead ? [{ kind: 'onboard' as const, since: dead.at, train }] : []),
    ...(impact && isUnsettled ? [{ kind: 'incident' as const, since: impact.at, train }] : []),
  ];
}

export const failuresOn = ({ maintenance }: Railway, { sections }: TestSite): Trouble[] =>
  [...maintenance.failures.values()].flatMap(({ kind: failure, edge, element, since }) => {
    const kind = OF_FAILURE[failure];
    return kind && sections.includes(edge.section) ? { kind, since, element } : [];
  });

export const troublesOn = (railway: Railway, site: TestSite, trains: readonly Train[]): Trouble[] => [
  ...failuresOn(railway, site),
  ...trains.flatMap((train) => troublesOf(railway, train)),
  ...railway.radio.emergencies.map(({ at, train }) => ({ kind: 'incident' as const, since: at, train })),
];
