import { perObject } from '../kernel/once.ts';
import { kilometres, metres, type Mm } from '../kernel/units.ts';
import { spansOn } from './drawing.ts';
import { DIRECTIONS, type Network, type Section, type Stretch } from './network.ts';

/** Platforms of one station within this distance of each other lie side by side, and not on another line. */
export const SIDE_BY_SIDE: Mm = metres(500);

/** A track and those that run beside it at a kilometre: the ones that share its nearest station. */
export function tracksAt({ stations }: Network, track: string, km: Mm): string[] {
  const [nearest] = [...stations.values()]
    .flatMap(({ platforms }) => platforms.filter((platform) => platform.track === track))
    .sort((a, b) => Math.abs(a.from - km) - Math.abs(b.from - km));
  const beside = nearest?.station.platforms.filter(({ from }) => Math.abs(from - nearest.from) < SIDE_BY_SIDE) ?? [];
  return [...new Set([track, ...beside.map((platform) => platform.track)])];
}

/** Two reports this close are of the same thing. Our assumption. */
const SAME_PLACE: Mm = metres(300);

interface Spot {
  readonly track: string;
  readonly km: number;
}

export const isSamePlace = (network: Network, a: Spot, b: Spot): boolean =>
  kilometres(Math.abs(a.km - b.km)) <= SAME_PLACE && tracksAt(network, a.track, kilometres(a.km)).includes(b.track);

/** A stretch, and the same kilometres on the tracks beside it. */
export const withTracksBeside = (network: Network, stretch: Stretch): Stretch[] =>
  tracksAt(network, stretch.track, stretch.from).map((track) => ({ ...stretch, track }));

export const sectionsOn = (network: Network, stretches: readonly Stretch[]): Section[] => [
  ...new Set(stretches.flatMap((stretch) => spansOn(network, stretch).map(({ edge }) => edge.section))),
];

/** The stretch between two kilometres in either order, with a margin at both ends. */
export const stretchBetween = (track: string, km: number, toKm = km, margin: Mm = 1): Stretch => ({
  track,
  from: kilometres(Math.min(km, toKm)) - margin,
  to: kilometres(Math.max(km, toKm)) + margin,
});

const around = perObject(({ edges }: Section) =>
  edges.flatMap((edge) => DIRECTIONS.flatMap((end) => [edge, ...edge[end].onward])).map(({ section }) => section),
);

/** The sections that touch these, and these themselves. */
export function withAdjoining(sections: Iterable<Section>): Set<Section> {
  const all = new Set<Section>();
  for (const section of sections) for (const other of around(section)) all.add(other);
  return all;
}
