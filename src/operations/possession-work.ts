import { text } from '../kernel/text.ts';
import { seconds } from '../kernel/units.ts';
import { limitsAround } from '../network/limits.ts';
import type { Stretch } from '../network/network.ts';
import { crossingAt } from './crossings.ts';
import type { Possession } from './possessions.ts';
import type { Railway } from './railway.ts';

/** Marks the worksite, or moves its boards. A gang that is on the track goes along. */
export function markWorksite({ world }: Railway, possession: Possession, site: Stretch): void {
  const isOnTrack = world.people.delete(possession.workers);
  if (possession.worksite) world.boardedOff.delete(possession.worksite);
  possession.worksite = site;
  possession.workers = possession.gangAt(site);
  world.boardedOff.add(site);
  if (isOnTrack) world.people.add(possession.workers);
}

/** The work draws in, and the possession can be split if that frees the track at one of its ends. */
function shrink({ network, now }: Railway, possession: Possession, site: Stretch): void {
  possession.job.site = site;
  const marker = limitsAround(network, site)
    ?.find((limit) => !possession.limits.some(({ km }) => km === limit.km))
    ?.posts.find((post) => post.kind === 'marker');
  if (marker) possession.splits.push({ possession, due: now, marker, request: undefined });
}

/** Lets a second of each gang's work pass. */
export function work(railway: Railway): void {
  const { world, now } = railway;
  for (const possession of railway.possessions) {
    const { job, id, handovers, state } = possession;
    if (state === 'established' && handovers.length === 0 && now >= (job.reliefAt ?? Infinity))
      handovers.push({ possession, due: now, made: undefined });
    if (state === 'established' && job.shrinks && now >= job.shrinks.at && job.site !== job.shrinks.site)
      shrink(railway, possession, job.shrinks.site);
    if (job.left <= 0 || !world.people.has(possession.workers)) continue;
    job.begun = true;
    if (possession.crossings.length === 0 && now >= (job.crossesAt ?? Infinity))
      possession.crossings.push(crossingAt(railway, possession));
    job.left -= seconds(1);
    if (job.left > 0) continue;
    const { leaves } = job;
    if (leaves) railway.restrictions.weakTrack.leftBehind(leaves, possession.stretch);
    // ORS:STW.44
    railway.note(
      text(
        `Fagarbejdslederen melder ${id} klar til drift${leaves ? `, når hastighedsnedsættelse ${leaves.id} er aktiveret` : ''}.`,
        `The foreman reports ${id} fit for service${leaves ? `, once speed restriction ${leaves.id} is active` : ''}.`,
      ),
      'possession-manager',
    );
  }
}
