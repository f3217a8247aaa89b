import { sign, type Direction } from '../network.ts';

/** A station on one corridor. Kilometres and `x` are those of its middle. */
export interface Site {
  readonly name: string;
  readonly code: string;
  readonly aliases?: readonly string[] | undefined;
  km: number;
  x: number;
  /** Half the length of its platforms, in km. It is 0 for the middle of a connecting line, which is no station. */
  readonly half: number;
  /** It is drawn wide, so that the labels of its points and markers stay apart. */
  readonly roomy?: boolean | undefined;
  /** It has a middle track where trains that arrive in this direction turn. */
  turnback?: Direction | undefined;
  /** It has a second platform track outside each main track. */
  loops?: boolean | undefined;
  /** It has a crossover just east of it. */
  crossover?: boolean | undefined;
}

/** Where a corridor meets another: at that one's station, `km` from its own nearest site. */
export interface Junction {
  readonly at: Site;
  km: number;
}

/** A double track, with its sites from west to east. An end without a junction is a terminus. */
export interface Corridor {
  /** The eastbound track and the westbound one. */
  readonly tracks: readonly [string, string];
  readonly speed: number;
  y: number;
  readonly sites: readonly Site[];
  readonly west?: Junction | undefined;
  readonly east?: Junction | undefined;
  /** Stretches with another speed. They may reach past its ends. */
  readonly speeds: { readonly fromKm: number; readonly toKm: number; readonly speed: number }[];
}

/** Distances from a station's middle, in km, for platforms up to `longestHalf`. Longer ones move them outwards. */
export const STANDARD = {
  longestHalf: 0.1115,
  loopPoint: 0.24,
  loopHome: 0.3,
  roomyLoopHome: 0.36,
  crossoverEnd: 0.4,
  turnbackPoint: 0.34,
  junction: 0.35,
  terminusPoint: 0.45,
  home: 0.52,
} as const;

/** Lengths in km. */
export const LENGTHS = {
  /** From a platform's end to its marker, and to the buffer stop at a terminus. */
  toMarker: 0.015,
  toBufferStop: 0.03,
  /** What loops add to a terminus. */
  terminusLoops: 0.1,
  betweenJunctions: 0.15,
  junctionLink: 0.15,
  /** From a junction's link to where the branch may have anything else. */
  branchLead: 0.1,
  longestBlock: 3,
} as const;
const MOST_BLOCKS = 16;

/** The markers part a stretch between two stations into this many blocks. */
export const blocksIn = (km: number): number => Math.min(MOST_BLOCKS, Math.ceil(km / LENGTHS.longestBlock));

export const extraOf = ({ half }: Site): number => Math.max(0, half - STANDARD.longestHalf);

/** What lies on one side of a station. Distances are from its middle. */
export interface Side {
  /** The station is a terminus, and the line leaves it this way. */
  readonly isThroat: boolean;
  /** The branches that meet the line here, from the station outwards, and how far off their points are. */
  readonly junctions: ReadonlyMap<Junction, number>;
  /** Its home markers, which stand outside all its points. */
  readonly home: number | undefined;
  /** How far out it takes up the track. */
  readonly reach: number;
}

/** Tells what each side of each site holds, as the sites are at the time of asking. */
export function sidesOf(corridors: readonly Corridor[]): (site: Site, side: Direction) => Side {
  const throats = new Map<Site | undefined, Direction>();
  const branches = new Map<Site, { side: Direction; junction: Junction; corridor: Corridor }[]>();
  const owners = new Map(corridors.flatMap((corridor) => corridor.sites.map((site) => [site, corridor] as const)));
  for (const corridor of corridors)
    for (const [junction, side, index] of [
      [corridor.west, 'east', 0],
      [corridor.east, 'west', -1],
    ] as const) {
      if (junction) branches.set(junction.at, [...(branches.get(junction.at) ?? []), { side, junction, corridor }]);
      else throats.set(corridor.sites.at(index), side);
    }

  return (site, side) => {
    const isThroat = throats.get(site) === side;
    const extra = extraOf(site) + (isThroat && site.loops ? LENGTHS.terminusLoops : 0);
    const hasTurnback = site.turnback !== undefined && sign(site.turnback) === -sign(side);
    const hasLoops = site.loops === true && !throats.has(site);
    const hasCrossover = site.crossover === true && side === 'east';

    const lastPoint = isThroat ? STANDARD.terminusPoint : hasTurnback ? STANDARD.turnbackPoint : undefined;
    const first = extra + (lastPoint ? lastPoint + LENGTHS.betweenJunctions : STANDARD.junction);
    // The branch that is drawn furthest away leaves first, so that it does not cross the others.
    const away = ({ corridor }: { corridor: Corridor }) => Math.abs(corridor.y - (owners.get(site)?.y ?? 0));
    const here = (branches.get(site) ?? []).filter((each) => each.side === side).sort((a, b) => away(b) - away(a));
    const offsets = here.map(({ junction }, index) => [junction, first + index * LENGTHS.betweenJunctions] as const);

    const outermost = offsets.at(-1)?.[1];
    let home: number | undefined;
    if (outermost !== undefined) home = outermost + STANDARD.home - STANDARD.junction;
    else if (lastPoint) home = extra + STANDARD.home;
    else if (hasLoops) home = extra + (site.roomy ? STANDARD.roomyLoopHome : STANDARD.loopHome);
    const reach = home ?? (hasCrossover ? extra + STANDARD.crossoverEnd : site.half + LENGTHS.toMarker);
    return { isThroat, junctions: new Map(offsets), home, reach };
  };
}

/** Diagram units. */
export const DRAWN = { pitch: 400, row: 320, halfGap: 44, platform: 55, home: 190, roomyHome: 360 } as const;

/** How far from a station's middle something this many kilometres from it is drawn. */
export function drawnOffset(site: Site, km: number): number {
  const [inner, away] = [site.half + LENGTHS.toMarker, Math.abs(km)];
  const home = site.roomy ? DRAWN.roomyHome : DRAWN.home;
  const beyond = ((away - inner) / (STANDARD.home + extraOf(site) - inner)) * (home - DRAWN.platform);
  return Math.sign(km) * (away <= inner ? (away / inner) * DRAWN.platform : DRAWN.platform + beyond);
}
