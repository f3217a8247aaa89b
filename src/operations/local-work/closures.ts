import { contains, limitsAround, limitsOn, overlap, type Limit } from '../../network/limits.ts';
import type { Network, Stretch } from '../../network/network.ts';
import { freeWorkId, openJob, Possession } from '../possessions.ts';
import type { Railway } from '../railway.ts';
import { tracksOf } from '../tunnels.ts';

/** Block signals are named after their kind, AM. Any other signal bounds a station. */
const isBlockSignal = ({ posts }: Limit): boolean => posts.every(({ id }) => id.startsWith('AM'));

/** Under SR a track is closed from station to station, or between a station's own signals. Our assumption. */
export function closureAround(network: Network, { track, from, to }: Stretch): readonly [Limit, Limit] | undefined {
  const limits = limitsOn(network, track).filter((limit) => !isBlockSignal(limit));
  const [west, east] = [limits.findLast(({ km }) => km <= from), limits.find(({ km }) => km >= to)];
  return west && east ? [west, east] : limitsAround(network, { track, from, to });
}

/** A site, and the same kilometres on the other tracks of any structure that it lies in. */
function alongside({ structures }: Network, site: Stretch): Stretch[] {
  const around = [...structures.values()].filter(({ stretches }) => stretches.some((each) => overlap(each, site)));
  const tracks = new Set([site.track, ...around.flatMap(tracksOf)]);
  return [...tracks].sort().map((track) => ({ ...site, track }));
}

const isLive = ({ state }: Possession): boolean => state !== 'given-up' && state !== 'rejected';

function offer(railway: Railway, site: Stretch): void {
  const { network, possessions, localWork, now } = railway;
  const limits = closureAround(network, site);
  if (!limits || possessions.some((each) => isLive(each) && contains(each.stretch, site))) return;
  const job = { ...openJob(site, now), hasHandheld: false };
  const possession = new Possession(freeWorkId(railway, 'S'), 'available', limits, job, network);
  possessions.push(possession);
  localWork.offered.add(possession);
}

/**
 * Keeps a possession ready to be asked for on every track at a gang, needed or not, as the choice is the manager's.
 * Gangs share one, which has work left in it for as long as any of them is at hand.
 */
export function offerClosures(railway: Railway): void {
  const { network, localWork, now } = railway;
  const sites = localWork.gangs.filter((gang) => gang.isAtHand(now)).flatMap(({ site }) => alongside(network, site));
  for (const site of sites) offer(railway, site);
  for (const possession of localWork.offered) {
    const isOfUse = sites.some((site) => overlap(site, possession.stretch));
    possession.job.left = isOfUse ? Infinity : 0;
    if (!isOfUse && possession.state === 'available' && !possession.request) possession.state = 'rejected';
  }
}
