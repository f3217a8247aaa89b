import { refuse, type Outcome } from '../kernel/refusal.ts';
import { text, type Text } from '../kernel/text.ts';
import { limitsOn, overlap, spotOf } from '../network/limits.ts';
import { withCoupled, type Marker, type Network, type Section, type Stretch } from '../network/network.ts';
import { sectionsOn } from '../network/surroundings.ts';
import { openJob, Possession, type Request } from './possessions.ts';
import type { Railway } from './railway.ts';

const sectionsHeld = (network: Network, { misentered, sections }: Possession): readonly Section[] =>
  misentered ? sectionsOn(network, [misentered]) : sections;

/** Why the signalling cannot take the track out of service now. */
export function cannotActivate({ signalling, possessions, network }: Railway, possession: Possession): Outcome {
  const sections = sectionsHeld(network, possession);
  const { interlocking, trains } = signalling;
  const other = possessions.find(
    (each) => each !== possession && each.isActive && overlap(each.stretch, possession.stretch),
  );
  if (other)
    return refuse(`Den overlapper sporspærring ${other.id}.`, `It overlaps possession ${other.id}.`, 'ORS:Def.96');
  // On the S-bane an overlap is no obstacle, as routes may go on ending at the limits. Under ORF:2211 it is.
  const routed = [
    ...[...interlocking.waiting].flatMap(({ edges }) => edges),
    ...signalling.protection.shuntingRoutes,
    ...trains.flatMap(({ path, vehicle, working, overlap: beyond }) =>
      vehicle.standsStill && working?.finished !== false
        ? []
        : [
            ...path.filter(({ endsAt }) => endsAt > vehicle.odometer).map(({ edge }) => edge),
            ...(network.rulebook === 'ORF' ? beyond : []),
          ],
    ),
  ].find(({ section }) => sections.includes(section));
  if (routed)
    return refuse(
      `Der er låst en rute i afsnit ${routed.section.id}.`,
      `A route is locked in section ${routed.section.id}.`,
      'ORS:Def.172',
    );
  return [...possession.locks].map(([point, position]) => interlocking.points.hindrance(point, position)).find(Boolean);
}

/** What the signalling's check of the track finds when a possession is to end (SSB-118-2021:6.2#4). */
export const faultyIn = ({ network, signalling: { detection, interlocking } }: Railway, { sections }: Possession) => ({
  points: [...network.points.values()].filter(
    (point) => sections.includes(point.legs.straight.section) && interlocking.points.faulty(point),
  ),
  sections: sections.filter((section) => detection.disturbed(section)),
});

export function faultsIn(railway: Railway, possession: Possession): Text[] {
  const { points, sections } = faultyIn(railway, possession);
  return [
    ...points.map(({ id }) => text(`sporskifte ${id} er ikke i kontrol`, `point ${id} has no detection`)),
    ...sections.map(({ id }) => text(`afsnit ${id} viser besat`, `section ${id} shows occupied`)),
  ];
}

/** Makes the signalling's protection that of the possessions that are active. */
export function protect({ signalling, possessions, testLine }: Railway): void {
  const { protection, interlocking } = signalling;
  protection.possessed.clear();
  interlocking.points.heldForWork.clear();
  if (testLine?.isPossessed) for (const section of testLine.site.sections) protection.possessed.add(section);
  for (const possession of possessions.filter(({ isActive }) => isActive)) {
    for (const section of sectionsHeld(signalling.network, possession)) protection.possessed.add(section);
    for (const point of [...possession.locks.keys()].flatMap(withCoupled)) interlocking.points.heldForWork.add(point);
  }
}

export function setActive(railway: Railway, possession: Possession, isActive: boolean): void {
  if (isActive)
    for (const [point, position] of possession.locks)
      railway.signalling.interlocking.points.move(point, position, railway.now);
  possession.isActive = isActive;
  protect(railway);
}

export function ask(
  railway: Railway,
  possession: Possession,
  about: Pick<Request, 'purpose' | 'byHandheld' | 'marker' | 'isScanned'>,
): void {
  turnDown(railway, possession, true);
  possession.requests.push({ ...about, possession, at: railway.now, answer: undefined, doneAt: undefined });
}

export function turnDown(railway: Railway, possession: Possession, lapsed = false): void {
  const { request } = possession;
  if (!request) return;
  request.answer = { approved: false, at: railway.now, lapsed };
  if (request.purpose === 'establish') setActive(railway, possession, false);
}

function settle(railway: Railway, possession: Possession, state: Possession['state'], da: string, en: string): void {
  if (possession.request) possession.request.doneAt = railway.now;
  possession.state = state;
  railway.note(text(`Sporspærring ${possession.id} ${da}.`, `Possession ${possession.id} ${en}.`));
}

export const establish = (railway: Railway, possession: Possession): void =>
  settle(railway, possession, 'established', 'etableret', 'established');

/** Whoever and whatever is still on the track stays there. */
export function giveUp(railway: Railway, possession: Possession): void {
  settle(railway, possession, 'given-up', 'ophævet', 'given up');
  setActive(railway, possession, false);
}

/** The part with the work in it keeps the id. The other is left with nothing to do. */
export function split(railway: Railway, possession: Possession, marker: Marker): void {
  const { network, possessions, now } = railway;
  const { stretch, limits, job } = possession;
  for (const each of possession.splits) each.request ??= possession.request;
  const middle = limitsOn(network, stretch.track).find(({ km }) => km === spotOf(marker).km) ?? limits[0];
  const site = possession.worksite ?? job.site;
  const [west, east] = [[limits[0], middle] as const, [middle, limits[1]] as const];
  const [kept, shed] = site.from + site.to <= 2 * middle.km ? [west, east] : [east, west];
  let id = `${possession.id}B`;
  while (possessions.some((each) => each.id === id)) id += 'B';
  const rest: Stretch = { track: stretch.track, from: shed[0].km, to: shed[1].km };
  const part = new Possession(id, 'established', shed, { ...openJob(rest, now), left: 0 }, network);
  part.manager = possession.manager;
  possessions.push(part);
  possession.setLimits(kept);
  setActive(railway, part, true);
  settle(
    railway,
    possession,
    'established',
    `opdelt ved ${marker.id}. Resten er ${id}`,
    `split at ${marker.id}. The rest is ${id}`,
  );
}
