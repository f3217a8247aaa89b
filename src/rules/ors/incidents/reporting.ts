import type { Ms } from '../../../kernel/units.ts';
import { isSamePlace } from '../../../network/surroundings.ts';
import type { Content } from '../../../operations/radio/content.ts';
import type { EmergencyCall } from '../../../operations/radio/emergency-calls.ts';
import type { Message } from '../../../operations/radio/message.ts';
import type { Railway } from '../../../operations/railway.ts';
import { roleOf } from '../../../operations/seats.ts';
import type { Train } from '../../../signalling/train.ts';
import type { Situation } from '../../engine/procedure.ts';

const REPORTS: readonly Content['kind'][] = [
  'emergency-brake',
  'ici-alarm',
  'impact',
  'point-trailed',
  'evacuation-request',
];

const isIncident = ({ content, state }: Message): boolean =>
  state === 'confirmed' &&
  REPORTS.includes(content.kind) &&
  (content.kind !== 'emergency-brake' || content.cause === 'overrun');

/** It may be the driver's fault, or may have shaken the driver (ORS:PS.977). */
const needsClearance = ({ content }: Message): boolean =>
  content.kind !== 'evacuation-request' && (content.kind !== 'impact' || content.danger !== 'obstacle');

export const lastReportOf = ({ radio }: Railway, train: Train): Message | undefined =>
  radio.about(train).findLast(isIncident);

export const lastCallOf = ({ radio }: Railway, train: Train): EmergencyCall | undefined =>
  radio.emergencies.findLast((call) => call.train === train && call.from === 'driver');

/** Whether the driver has pressed the emergency button in this case. A signaller's call at the train is not that. */
export const hasCalledIn = ({ railway, train, since }: Situation): boolean =>
  railway.done(train, 'radio.emergency', since).some(({ by }) => roleOf(by) === 'driver');

/** What the coordination group has been told about a place, whichever train was named with it, if any. */
export function toldOfPlace(
  { radio, signalling, network }: Railway,
  kind: 'emergency' | 'services-called',
  place: { readonly track: string; readonly km: number; readonly train: Train },
  since: Ms,
): Message | undefined {
  const about = (train: Train | undefined) =>
    radio.latest(train, kind, since, ({ content }) => train === place.train || isSamePlace(network, place, content));
  return [undefined, ...signalling.trains].map(about).find((message) => message !== undefined);
}

/** The train has had an incident after which only the coordination group can let it go on. */
export function awaitsClearance({ radio }: Railway, train: Train): boolean {
  const report = radio.about(train).findLast((message) => isIncident(message) && needsClearance(message));
  return report !== undefined && !radio.confirmed(train, 'may-continue', report.at);
}

/** Whether a party has been told that the train's incident is being investigated, and not that it is over. */
export function isFrozen({ radio }: Railway, train: Train, role: 'driver' | 'signaller'): boolean {
  const isTheirs = ({ to }: Message) => roleOf(to) === role;
  const begun = radio.confirmed(train, 'investigation', undefined, isTheirs);
  return begun !== undefined && !radio.confirmed(train, 'investigation-over', begun.at, isTheirs);
}
