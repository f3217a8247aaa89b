import { stretchOf } from '../../../network/build/place-areas.ts';
import { contains, overlap } from '../../../network/limits.ts';
import type { StretchEntry } from '../../../network/network-file.ts';
import type { Network, Stretch } from '../../../network/network.ts';
import type { Structure } from '../../../network/structures.ts';
import type { Visit } from '../../../operations/local-work/gangs.ts';
import type { Possession } from '../../../operations/possessions.ts';
import type { Railway } from '../../../operations/railway.ts';
import { tracksOf } from '../../../operations/tunnels.ts';

/** Where an instruction demands a possession, with the figures that it gives. */
export interface Ground {
  /** The structures that it is about, where people on the track of a single tube need both tracks closed. */
  readonly structures: readonly Structure['kind'][];
  /** Other track, where only one's own must be closed. */
  readonly stretches: readonly StretchEntry[];
  /** Where people may walk, though not work, on the walkway with the track open. */
  readonly freeWalkways: readonly StretchEntry[];
}

const MASNEDSUND = ['1', '2'].map((track) => ({ track, fromKm: 119.9, toKm: 120.2 }));

export const GROUNDS = {
  // SIN-L:1.4/7.1
  storebaelt: { structures: ['tunnel'], stretches: [], freeWalkways: [] },
  // SIN-L:2.3/1.1, and the paths outside the tracks of SIN-L:2.3/2.
  vordingborg: {
    structures: [],
    stretches: [{ track: '3', fromKm: 119, toKm: 119.6 }, ...MASNEDSUND],
    freeWalkways: MASNEDSUND,
  },
  // SIN-L:6.2/7
  ringsted: { structures: ['tunnel', 'cutting'], stretches: [], freeWalkways: [] },
  // SIN-L:11.1/6.1
  oeresund: {
    structures: ['tunnel', 'cutting'],
    stretches: [],
    freeWalkways: [
      { track: '1', fromKm: 8.7, toKm: 8.9 },
      ...['1', '2'].map((track) => ({ track, fromKm: 11, toKm: 12.5 })),
      ...['41', '42'].map((track) => ({ track, fromKm: 0, toKm: 1000 })),
    ],
  },
} as const satisfies Record<string, Ground>;

const partIn = (site: Stretch, area: Stretch): Stretch[] =>
  overlap(site, area) ? [{ ...site, from: Math.max(site.from, area.from), to: Math.min(site.to, area.to) }] : [];

/** The parts of a site that the instruction covers, each with the tracks that share the space. */
function partsCovered(ground: Ground, { structures }: Network, site: Stretch) {
  const inStructures = [...structures.values()]
    .filter(({ kind }) => ground.structures.includes(kind))
    .flatMap((structure) =>
      structure.stretches
        .flatMap((area) => partIn(site, area))
        .map((part) => ({ part, sharing: structure.tubes === 1 ? tracksOf(structure) : [site.track] })),
    );
  const inTheOpen = ground.stretches.flatMap((area) => partIn(site, stretchOf(area)));
  return [...inStructures, ...inTheOpen.map((part) => ({ part, sharing: [site.track] }))];
}

export const isCoveredBy = (ground: Ground, network: Network, site: Stretch): boolean =>
  partsCovered(ground, network, site).length > 0;

/** The track that the instruction wants closed before people go there. */
export function demanded(ground: Ground, network: Network, { site, on, does }: Visit): Stretch[] {
  return partsCovered(ground, network, site).flatMap(({ part, sharing }) => {
    if (on === 'track') return sharing.map((track) => ({ ...part, track }));
    const isFree = does === 'walk' && ground.freeWalkways.some((free) => contains(stretchOf(free), part));
    return isFree ? [] : [part];
  });
}

/** Adds the instruction's demands to what holds on any line. */
export function applyGround(ground: Ground, { localWork, network }: Railway): void {
  const anywhere = localWork.needs;
  localWork.needs = (visit) => [...anywhere(visit), ...demanded(ground, network, visit)];
}

/** Whether established possessions take in all of a stretch, alone or end to end. */
export function isClosed({ possessions }: Railway, { track, from, to }: Stretch, apartFrom?: Possession): boolean {
  const closed = possessions
    .filter((each) => each !== apartFrom && each.state === 'established' && each.stretch.track === track)
    .map(({ stretch }) => stretch)
    .sort((a, b) => a.from - b.from);
  return closed.reduce((reached, each) => (each.from <= reached ? Math.max(reached, each.to) : reached), from) >= to;
}
