import { kilometres, metres } from '../kernel/units.ts';
import { limitsAround, overlap, spotOf } from '../network/limits.ts';
import type { Network, Stretch } from '../network/network.ts';
import { sameName } from './orders/course.ts';
import { freeWorkId, openJob, Possession } from './possessions.ts';
import type { ContentOf } from './radio/content.ts';
import type { Railway } from './railway.ts';

/** The track between two markers or buffer stops, if they are on the same one. */
export function stretchFrom({ markers, bufferStops }: Network, from: string, to: string): Stretch | undefined {
  const posts = [...markers.values(), ...bufferStops.values()];
  const [a, b] = [from, to]
    .map((name) => posts.find(({ id }) => sameName(name, id)))
    .map((post) => post && spotOf(post));
  return a && a.track === b?.track && a.km !== b.km
    ? { track: a.track, from: Math.min(a.km, b.km), to: Math.max(a.km, b.km) }
    : undefined;
}

/** The same, as a message gives it. */
export function stretchSaid(
  network: Network,
  said: ContentOf<'repair-possession-wanted'> | undefined,
): Stretch | undefined {
  if (!said) return undefined;
  const stop = [...network.bufferStops.values()].find(
    (each) =>
      sameName(said.track, spotOf(each).track) &&
      Math.abs(spotOf(each).km - kilometres(said.bufferStop ?? Infinity)) <= metres(50),
  );
  return stretchFrom(network, said.fromMarker, said.toMarker ?? stop?.id ?? '');
}

/** The repair that needs this track. One that the scenario does not have gets the next free id. */
export function repairOn(
  railway: Railway,
  stretch: Stretch,
  isMeant: (possession: Possession) => boolean,
): Possession | undefined {
  const { network, possessions, now } = railway;
  const needed = possessions.filter((each) => each.state === 'needed' && overlap(each.stretch, stretch));
  const known = needed.find(isMeant) ?? needed[0];
  const limits = limitsAround(network, stretch);
  if (known ?? !limits) return known;
  possessions.push(new Possession(freeWorkId(railway, 'F'), 'needed', limits, openJob(stretch, now), network));
  return possessions.at(-1);
}

/** The repair that a plan for this track answers or, if none is waiting, the one whose plan it corrects. */
export function repairPlannedOn({ possessions }: Railway, stretch: Stretch): Possession | undefined {
  const here = possessions.filter((each) => each.isRepair && overlap(each.askedFor ?? each.stretch, stretch));
  const asked = here.filter(({ state, askedFor }) => state === 'needed' && askedFor);
  return (
    asked.find(({ askedFor }) => askedFor?.from === stretch.from && askedFor.to === stretch.to) ??
    asked[0] ??
    here.find(({ state }) => state === 'planned')
  );
}
