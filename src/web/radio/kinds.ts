import type { Network } from '../../network/network.ts';
import { MESSAGES } from '../../operations/radio/content.ts';
import { ANNOUNCING_MESSAGES } from '../../operations/radio/messages/announcing.ts';
import { ICI_MESSAGES } from '../../operations/radio/messages/ici.ts';
import { INCIDENT_MESSAGES } from '../../operations/radio/messages/incidents.ts';
import { INFRASTRUCTURE_MESSAGES } from '../../operations/radio/messages/infrastructure.ts';
import { LOCAL_WORK_MESSAGES, SIDING_MESSAGES } from '../../operations/radio/messages/local-work.ts';
import { MAIN_LINE_SHUNTING_MESSAGES } from '../../operations/radio/messages/main-line-shunting.ts';
import { MAIN_LINE_WORK_MESSAGES } from '../../operations/radio/messages/main-line-work.ts';
import { MAIN_LINE_MESSAGES } from '../../operations/radio/messages/main-line.ts';
import { PASSAGE_MESSAGES } from '../../operations/radio/messages/passages.ts';
import { POSSESSION_MESSAGES } from '../../operations/radio/messages/possessions.ts';
import { POWER_MESSAGES } from '../../operations/radio/messages/power.ts';
import { RESTRICTION_MESSAGES } from '../../operations/radio/messages/restrictions.ts';
import { SHUNTING_MESSAGES } from '../../operations/radio/messages/shunting.ts';
import { TEMPORARY_AREA_MESSAGES } from '../../operations/radio/messages/temporary-areas.ts';
import { STAGE_MESSAGES, TEST_LINE_MESSAGES } from '../../operations/radio/messages/test-line.ts';
import { TEST_RUN_MESSAGES } from '../../operations/radio/messages/test-runs.ts';
import { TRAIN_MESSAGES } from '../../operations/radio/messages/trains.ts';
import { TUNNEL_EMERGENCY_MESSAGES } from '../../operations/radio/messages/tunnel-emergencies.ts';
import { TUNNEL_MESSAGES } from '../../operations/radio/messages/tunnels.ts';
import { roleOf, ROLES, type Party, type Role, type Seat } from '../../operations/seats.ts';

type Kind = (typeof MESSAGES)[number];

const OF_THE_MAIN_LINE: readonly Kind[] = [
  ...MAIN_LINE_SHUNTING_MESSAGES,
  ...TEMPORARY_AREA_MESSAGES,
  ...MAIN_LINE_MESSAGES,
  ...ANNOUNCING_MESSAGES,
];

const IN_TUNNELS: readonly Kind[] = [...TUNNEL_MESSAGES, ...TUNNEL_EMERGENCY_MESSAGES];

const TOPICS = [
  ['topic.trains', TRAIN_MESSAGES],
  ['topic.infrastructure', INFRASTRUCTURE_MESSAGES],
  ['topic.ici', ICI_MESSAGES],
  ['topic.shunting', SHUNTING_MESSAGES],
  ['topic.passage', PASSAGE_MESSAGES],
  ['topic.incidents', INCIDENT_MESSAGES],
  ['topic.possessions', POSSESSION_MESSAGES],
  ['topic.restrictions', RESTRICTION_MESSAGES],
  ['topic.power', POWER_MESSAGES],
  ['topic.localWork', [...LOCAL_WORK_MESSAGES, ...SIDING_MESSAGES]],
  ['topic.tunnels', IN_TUNNELS],
  ['topic.mainLine', OF_THE_MAIN_LINE],
  ['topic.testLine', TEST_LINE_MESSAGES],
] as const;

/** A receiver with more kinds than this has them listed by topic. */
const LONGEST_GROUP = 12;

const TRACK_WORK: readonly Kind[] = [
  ...TEMPORARY_AREA_MESSAGES,
  ...STAGE_MESSAGES,
  ...POSSESSION_MESSAGES,
  ...RESTRICTION_MESSAGES,
  ...POWER_MESSAGES,
  ...LOCAL_WORK_MESSAGES,
  ...MAIN_LINE_WORK_MESSAGES,
];

/** ORF has an exchange of its own for a possession without the handheld. */
const S_BANE_BY_WORD = POSSESSION_MESSAGES.filter(({ kind }) =>
  [
    'establish-request',
    'request-approved',
    'limits-confirmed',
    'possession-established',
    'give-up-request',
    'possession-given-up',
  ].includes(kind),
);

/** Between two desks, a message about track work is about no train. */
export const takesATrain = (kind: Kind): boolean => !TRACK_WORK.includes(kind) || kind.to.includes('driver');

/** What is said only under one of the two books. */
const ONLY_UNDER: Record<Network['rulebook'], readonly Kind[]> = {
  ORF: [...OF_THE_MAIN_LINE, ...TEST_LINE_MESSAGES],
  SR: [...PASSAGE_MESSAGES, ...IN_TUNNELS, ...LOCAL_WORK_MESSAGES, ...SIDING_MESSAGES],
  ORS: [...ICI_MESSAGES, ...TEST_RUN_MESSAGES, ...S_BANE_BY_WORD],
};

export const commandFor = (role: Role) =>
  role === 'driver' ? 'radio.report' : role === 'signaller' ? 'radio.tell' : 'radio.advise';

/** Those in the exercise whom a seat can send this kind to, the usual one first. */
export const receiversOf = (kind: Kind, seat: Seat, desks: readonly Party[]): Party[] =>
  kind.to
    .flatMap((role) => [...desks, 'driver' as const].filter((party) => roleOf(party) === role))
    .filter(
      (party) =>
        party !== seat && (kind.to.length === 1 || kind.kind === 'load-receipt' || roleOf(party) !== roleOf(seat)),
    );

interface KindGroup {
  readonly to: Role;
  readonly topic: (typeof TOPICS)[number][0] | undefined;
  readonly kinds: readonly Kind[];
}

/** What a seat can say, grouped by whom it usually goes to. */
export function kindsFor(seat: Seat, desks: readonly Party[], rulebook: Network['rulebook']): KindGroup[] {
  const foreign = Object.entries(ONLY_UNDER).flatMap(([book, only]) => (book === rulebook ? [] : only));
  const own = MESSAGES.filter((kind) => kind.from.includes(roleOf(seat)) && !foreign.includes(kind));
  return ROLES.flatMap((to): KindGroup[] => {
    const kinds = own.filter((kind) => receiversOf(kind, seat, desks).map(roleOf)[0] === to);
    if (kinds.length <= LONGEST_GROUP) return [{ to, topic: undefined, kinds }];
    return TOPICS.map(([topic, listed]) => ({
      to,
      topic,
      kinds: kinds.filter((kind) => listed.some((each) => each === kind)),
    }));
  }).filter(({ kinds }) => kinds.length > 0);
}
