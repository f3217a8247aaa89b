import { present } from '../../kernel/invariant.ts';
import { blocksIn, DRAWN, drawnOffset, sidesOf, type Corridor, type Site } from '../layout/plan.ts';
import { DIRECTIONS, opposite, sign, type Direction } from '../network.ts';

/** Diagram units: for a pair of block markers, from a junction's station to a branch, and around a row's contents. */
const ROOM = { block: 130, branch: 400, between: 130, margin: 60 };

/** Gives each site its column and each corridor its row on the diagram. */
export function arrange(corridors: readonly Corridor[]): void {
  const width = widthsOf(corridors);
  const gaps = corridors.flatMap((corridor) => gapsOf(corridor, width));
  let top = 0;
  for (const part of partsOf(corridors)) {
    const sites = new Set(part.flatMap((corridor) => corridor.sites));
    placeColumns(
      part,
      gaps.filter(({ west }) => sites.has(west)),
    );
    const rows = placeRows(part, width);
    const [first, last] = [Math.min(...rows.values()), Math.max(...rows.values())];
    for (const [corridor, row] of rows) corridor.y = (top + row - first) * DRAWN.row;
    top += last - first + 1.25;
  }
}

type Width = (site: Site, side: Direction) => number;

function widthsOf(corridors: readonly Corridor[]): Width {
  const sideOf = sidesOf(corridors);
  return (site, side) => Math.round(drawnOffset(site, sideOf(site, side).reach));
}

interface Gap {
  readonly west: Site;
  readonly east: Site;
  readonly least: number;
}

function gapsOf({ sites, west: leaves, east: joins }: Corridor, width: Width): Gap[] {
  const gap = (west: Site, east: Site, km: number, between: number) => {
    const least = width(west, 'east') + between + (blocksIn(km) - 1) * ROOM.block + width(east, 'west');
    return { west, east, least: Math.max(DRAWN.pitch, least) };
  };
  return [
    ...sites.flatMap((site, index) => {
      const next = sites[index + 1];
      return next ? gap(site, next, next.km - site.km, ROOM.between) : [];
    }),
    ...(leaves ? [gap(leaves.at, present(sites[0], 'site'), leaves.km, ROOM.branch)] : []),
    ...(joins ? [gap(present(sites.at(-1), 'site'), joins.at, joins.km, ROOM.branch)] : []),
  ];
}

/** The corridors that are joined to one another, each set with its first corridor first. */
function partsOf(corridors: readonly Corridor[]): Corridor[][] {
  const partOf = new Map<Site, Corridor[]>();
  for (const corridor of corridors) {
    const joined = new Set(DIRECTIONS.flatMap((end) => (corridor[end] ? [partOf.get(corridor[end].at) ?? []] : [])));
    const part = [...[...joined].flat(), corridor];
    for (const { sites } of part) for (const site of sites) partOf.set(site, part);
  }
  const order = (corridor: Corridor | undefined) => corridors.findIndex((each) => each === corridor);
  const parts = [...new Set(partOf.values())].map((part) => part.sort((a, b) => order(a) - order(b)));
  return parts.sort((a, b) => order(a[0]) - order(b[0]));
}

/** Everything lies as far west as it can, and is then drawn in towards the next place where lines part. */
function placeColumns(part: readonly Corridor[], gaps: readonly Gap[]): void {
  const sites = part.flatMap((corridor) => corridor.sites);
  const around = new Map(sites.map((site) => [site, { east: [] as Gap[], west: [] as Gap[], waiting: 0 }]));
  const of = (site: Site) => present(around.get(site), 'site');
  for (const gap of gaps) {
    of(gap.west).east.push(gap);
    of(gap.east).waiting = of(gap.east).west.push(gap);
  }
  const inOrder = sites.filter((site) => of(site).waiting === 0);
  const onTails = new Set<Site>();
  for (const site of inOrder) {
    const { west, east } = of(site);
    site.x = Math.max(0, ...west.map((gap) => gap.west.x + gap.least));
    if (west.every((gap) => onTails.has(gap.west) && of(gap.west).east.length === 1)) onTails.add(site);
    for (const gap of east) if (--of(gap.east).waiting === 0) inOrder.push(gap.east);
  }
  for (const site of inOrder.toReversed())
    if (onTails.has(site) && of(site).east.length > 0)
      site.x = Math.min(...of(site).east.map((gap) => gap.east.x - gap.least));
}

/** A branch takes the nearest free row to its trunk, on the side where it crosses least. Rows count downwards. */
function placeRows(part: readonly Corridor[], width: Width): Map<Corridor, number> {
  const rows = new Map<Corridor, number>();
  const taken = new Map<number, (readonly [number, number])[]>();
  const isFree = (row: number, [from, to]: readonly [number, number]) =>
    (taken.get(row) ?? []).every(([west, east]) => east <= from || west >= to);
  const take = (row: number, span: readonly [number, number]) => taken.set(row, [...(taken.get(row) ?? []), span]);
  const ownerOf = new Map(part.flatMap((corridor) => corridor.sites.map((site) => [site, corridor] as const)));
  const endOf = (corridor: Corridor, end: Direction) => {
    const { at } = corridor[end] ?? {};
    const outer = present(corridor.sites.at(end === 'west' ? 0 : -1), 'site');
    return at ? at.x - sign(end) * width(at, opposite(end)) : outer.x + sign(end) * (DRAWN.pitch / 2 + ROOM.margin);
  };
  const joints = part.flatMap((branch) =>
    DIRECTIONS.flatMap((end) => {
      const trunk = branch[end] && ownerOf.get(branch[end].at);
      return trunk ? { branch, trunk, end, x: endOf(branch, end) } : [];
    }),
  );

  function place(corridor: Corridor): void {
    const span = [endOf(corridor, 'west'), endOf(corridor, 'east')] as const;
    const own = joints.filter(({ branch, trunk }) => branch === corridor || trunk === corridor);
    const other = ({ branch, trunk }: (typeof joints)[number]) => (branch === corridor ? trunk : branch);
    const ties = own.flatMap((joint) => {
      const from = rows.get(other(joint));
      const reach = [joint.x, joint.x - sign(joint.end) * ROOM.branch].sort((a, b) => a - b) as [number, number];
      return from === undefined ? [] : { from, reach };
    });
    const crossed = (row: number) =>
      ties.flatMap(({ from, reach }) =>
        Array.from({ length: Math.abs(row - from) - 1 }, (_, step) => ({
          row: Math.min(row, from) + step + 1,
          reach,
        })),
      );
    const cost = (row: number) =>
      crossed(row).reduce((sum, each) => sum + (isFree(each.row, each.reach) ? 1 : 10), Math.abs(row) / 100);
    const [row = 0] = [-1, 1]
      .map((step) => {
        let free = ties[0]?.from ?? 0;
        while (!isFree(free, span) || ties.some(({ from }) => from === free)) free += step;
        return free;
      })
      .sort((a, b) => cost(a) - cost(b));
    for (const each of crossed(row)) take(each.row, each.reach);
    take(row, span);
    rows.set(corridor, row);
    // The branch that leaves last lies innermost. One that comes back lies inside those that do not.
    const outwards = ({ branch, end, x }: (typeof joints)[number]) =>
      (branch.west && branch.east ? -1e9 : 0) + sign(end) * x;
    for (const joint of own.sort((a, b) => outwards(a) - outwards(b))) if (!rows.has(other(joint))) place(other(joint));
  }
  place(present(part[0], 'corridor'));
  return rows;
}
