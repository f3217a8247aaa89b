import { kilometres, metres, type Mm, type Ms } from '../kernel/units.ts';
import type { Structure } from '../network/structures.ts';
import type { Train } from '../signalling/train.ts';
import { kindOf } from '../world/train-kind.ts';
import type { Trouble } from '../world/tunnels.ts';
import type { Vehicle } from '../world/vehicle.ts';
import { aheadBy, structureAround, type Refuge } from '../world/ways-out.ts';
import type { ContentOf } from './radio/content.ts';
import type { Message } from './radio/message.ts';
import type { Railway } from './railway.ts';

export const hasCrew = ({ vehicle }: Train): boolean => kindOf(vehicle.stock.consist) === 'passenger';

/** The structure that people would have to find their way out of. At a platform there is none. */
export const siteOf = ({ network }: Railway, vehicle: Vehicle): Structure | undefined =>
  vehicle.head.edge.platform ? undefined : structureAround(network, vehicle);

export function troubleKnownTo(
  who: 'driver' | 'train-crew',
  { world }: Railway,
  { vehicle }: Train,
  kind: Trouble['kind'],
) {
  const trouble = world.tunnels.troubleOn(vehicle, kind);
  return trouble?.knownTo.has(who) ? trouble : undefined;
}

/** Everybody who is or was aboard, with a crew of two beside the driver where there is one. */
export const personsOn = ({ world }: Railway, train: Train): number =>
  (world.tunnels.crowds.get(train.vehicle)?.count ?? train.vehicle.passengers) + (hasCrew(train) ? 3 : 1);

/** What the station master has been told of a train, in whichever words. */
export interface Report extends Omit<ContentOf<'tunnel-trouble'>, 'kind' | 'incident'> {
  readonly trouble: ContentOf<'tunnel-trouble'>['incident'];
  readonly at: Ms;
}

function asReport({ content, at }: Message): Report | undefined {
  const standing = (trouble: Report['trouble'], { km, track }: { km: number; track: string }) => ({
    trouble,
    runsOn: false,
    km,
    track,
    at,
  });
  if (content.kind === 'tunnel-trouble') return { ...content, trouble: content.incident, at };
  if (content.kind === 'leave-request') return standing(content.how === 'evacuation' ? 'fire' : 'breakdown', content);
  if (content.kind === 'evacuation-request') return standing('fire', content);
  if (content.kind === 'fault') return standing(content.part === 'fire' ? 'fire' : 'breakdown', content);
  return content.kind === 'emergency-brake' ? standing('stopped', content) : undefined;
}

/** The oldest first. A report that is still being read back counts only as `begun`. */
export function reportsOn({ radio }: Railway, train: Train, state: 'valid' | 'begun' = 'valid'): Report[] {
  const calls = radio.emergencies
    .filter((call) => call.train === train && call.from === 'driver' && call.danger === 'fire')
    .map(({ km, track, at }): Report => ({ trouble: 'fire', runsOn: !train.vehicle.standsStill, km, track, at }));
  const messages = radio
    .about(train)
    .filter((message) => (state === 'valid' ? message.state === 'confirmed' : message.state !== 'aborted'));
  return [...calls, ...messages.map(asReport).filter((report) => report !== undefined)].sort((a, b) => a.at - b.at);
}

/** The latest report, with the number of people from whichever gave it. */
export function reportOn(railway: Railway, train: Train): Report | undefined {
  const reports = reportsOn(railway, train);
  const latest = reports.at(-1);
  return latest && { ...latest, persons: reports.findLast(({ persons }) => persons !== undefined)?.persons };
}

/** The station master's permission to leave the train, and where it sends the passengers if it says. */
export function permissionFor({ radio }: Railway, train: Train): { at: Ms; refuge: Refuge | undefined } | undefined {
  const given = radio.confirmed(train, 'may-leave') ?? radio.confirmed(train, 'may-evacuate');
  return given && { at: given.changedAt, refuge: 'refuge' in given.content ? given.content.refuge : undefined };
}

export const isToldCleared = ({ radio }: Railway, train: Train): boolean =>
  (radio.latest(train, 'train-cleared', -Infinity, ({ from }) => from === 'driver') ??
    radio.confirmed(train, 'evacuated')) !== undefined;

/** A train's errand to fetch another's passengers. It lasts until it is told to go on with them aboard. */
export function errandOf(railway: Railway, train: Train) {
  const { radio, signalling, world } = railway;
  const order = radio.confirmed(train, 'fetch-passengers');
  const stranded = order && signalling.train(order.content.other);
  if (!order || !stranded || stranded === train) return undefined;
  const crowd = world.tunnels.crowds.get(stranded.vehicle);
  const isOver = crowd?.safeAt !== undefined && radio.confirmed(train, 'resume', crowd.safeAt) !== undefined;
  return isOver ? undefined : { order, stranded, crowd, structure: siteOf(railway, stranded.vehicle) };
}

export const fetcherFor = (railway: Railway, stranded: Train): Train | undefined =>
  railway.signalling.trains.find((train) => errandOf(railway, train)?.stranded === stranded);

/** How near a fetching train must stand to count as ready. Our assumption. */
const AT_HAND: Mm = metres(300);

export function standsReady(railway: Railway, train: Train): boolean {
  const errand = errandOf(railway, train);
  if (!errand || !train.vehicle.standsStill) return false;
  const spots = [kilometres(errand.order.content.km), errand.crowd?.goal ?? Infinity];
  return spots.some((km) => Math.abs(aheadBy(train.vehicle, km)) <= AT_HAND);
}
