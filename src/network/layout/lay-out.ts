import { present } from '../../kernel/invariant.ts';
import { DIRECTIONS, opposite, sign, type Direction } from '../network.ts';
import { Draft, letters, round, type Elements, type Station, type Track } from './draft.ts';
import { blocksIn, LENGTHS, sidesOf, type Corridor, type Site } from './plan.ts';
import { layCrossover, layJunction, layLoops, layTerminus, layTurnback } from './station-layouts.ts';

/** A corridor is fed in segments of this many stations, which part away from the markers (ORS:Def.207). */
const STATIONS_TO_A_SEGMENT = 3;
const SEGMENT_PARTS_AT = 0.47;
/** A block marker keeps this many kilometres from whatever a station has. */
const BLOCK_MARGIN = 0.2;

/** Lays the tracks, points, markers, sections and power segments of corridors. A branch comes after its trunk. */
export function layOut(corridors: readonly Corridor[]): Elements {
  const draft = new Draft(corridors.flatMap(({ sites }) => sites.map(({ name }) => name)));
  const sideOf = sidesOf(corridors);
  const stations = new Map<Site, Station>();
  const stationAt = (site: Site | undefined) => present(site && stations.get(site), 'station');
  const homes = new Set<string>();

  function addHomes(site: Site, side: Direction): void {
    const [at, { home }] = [stationAt(site), sideOf(site, side)];
    const key = `${at.tracks[0].id} ${at.km} ${side}`;
    if (home === undefined || homes.has(key)) return;
    homes.add(key);
    draft.addMarkerPairs(at, at.km + sign(side) * home);
    draft.anchorBoth(at, sign(side) * home);
  }

  /** Parts the line from `from` to `to` into blocks, but not within `reaches` of either end. */
  function addBlocks(at: Station, from: number, to: number, reaches: readonly [number, number]): void {
    const blocks = blocksIn(to - from);
    for (let block = 1; block < blocks; block++) {
      const km = from + ((to - from) * block) / blocks;
      if (km - from > reaches[0] + BLOCK_MARGIN && to - km > reaches[1] + BLOCK_MARGIN) draft.addMarkerPairs(at, km);
    }
  }

  function layStation(site: Site): void {
    const at = stationAt(site);
    const throat = DIRECTIONS.find((side) => sideOf(site, side).isThroat);
    for (const track of at.tracks) draft.addPlatform(at, track, throat && [throat]);
    for (const side of [-1, 1]) draft.anchorBoth(at, side * (at.half + LENGTHS.toMarker));
    if (throat) {
      layTerminus(draft, at, sign(throat));
      addHomes(site, throat);
    }
    if (at.turnback) {
      layTurnback(draft, at, -sign(at.turnback));
      addHomes(site, opposite(at.turnback));
    }
    if (at.loops) {
      layLoops(draft, at, throat && sign(throat));
      for (const side of ['west', 'east'] as const) addHomes(site, side);
    }
    if (at.crossover) layCrossover(draft, at);
  }

  function layEnd(corridor: Corridor, end: Direction): void {
    const junction = corridor[end];
    if (!junction) return;
    const [site, out] = [present(corridor.sites.at(end === 'west' ? 0 : -1), 'site'), opposite(end)];
    const [near, { reach }] = [stationAt(site), sideOf(site, end)];
    const offset = present(sideOf(junction.at, out).junctions.get(junction), 'junction');
    addHomes(junction.at, out);
    const km = layJunction(draft, stationAt(junction.at), sign(out), { near, reach, distance: junction.km, offset });
    if (end === 'west') addBlocks(near, km, near.km, [0, reach]);
    else addBlocks(near, near.km, km, [reach, 0]);
  }

  for (const corridor of corridors) {
    const { tracks: ids, speed, sites, y } = corridor;
    const tracks = [draft.addTrack(ids[0], speed, 'east'), draft.addTrack(ids[1], speed, 'west')] as const;
    sites.forEach((site, index) => {
      stations.set(site, { ...site, y, tracks, sidings: [] });
      if (site.half > 0) layStation(site);
      const next = sites[index + 1];
      if (next) addBlocks(stationAt(site), site.km, next.km, [sideOf(site, 'east').reach, sideOf(next, 'west').reach]);
    });
    for (const end of DIRECTIONS) layEnd(corridor, end);
  }

  for (const track of draft.tracks) finishTrack(draft, track);
  for (const { sites, speeds } of corridors) {
    const line = sites.map(stationAt);
    for (const track of stationAt(sites[0]).tracks)
      for (const { fromKm, toKm, speed } of speeds)
        draft.file.speeds.push(...within(track, round(fromKm), round(toKm)).map((stretch) => ({ ...stretch, speed })));
    addPowerSegments(draft, line);
  }
  return draft.file;
}

/** The part of a track between two kilometres, if it has one. */
function within({ id, diagram }: Track, from: number, to: number) {
  const [fromKm, toKm] = [Math.max(diagram[0]?.[0] ?? 0, from), Math.min(diagram.at(-1)?.[0] ?? 0, to)];
  return fromKm < toKm ? [{ track: id, fromKm, toKm }] : [];
}

/** Adds the track, with one section between each two markers, named after the station of the western one. */
function finishTrack(draft: Draft, { id, number, speed, normal, diagram, markers }: Track): void {
  const spots = [...new Map(diagram.map((spot) => [spot[0], spot])).values()].sort((a, b) => a[0] - b[0]);
  diagram.splice(0, Infinity, ...spots);
  const [fromKm, toKm] = [present(spots[0], 'west end')[0], present(spots.at(-1), 'east end')[0]];
  draft.file.tracks.push({ id, fromKm, toKm, speed, normal, diagram });

  const cuts = [...new Map(markers.map(({ km, code }) => [km, code]))].sort((a, b) => a[0] - b[0]);
  const starts = [[fromKm, present(cuts[0], 'marker')[1]] as const, ...cuts];
  starts.forEach(([km, code], index) => {
    const name = `${code}-T${number}`;
    const section = draft.unique(name + letters(draft.serial(name)));
    draft.file.sections.push({ id: section, track: id, fromKm: km, toKm: starts[index + 1]?.[0] ?? toKm });
  });
}

function addPowerSegments(draft: Draft, line: readonly Station[]): void {
  const { tracks: main } = present(line[0], 'station');
  const tracks = [...main, ...line.flatMap(({ sidings }) => sidings)];
  const starts = line.flatMap(({ code, km }, index) => {
    const before = line[index - 1];
    if (!before) return { code, km: -Infinity };
    const isFirst = index % STATIONS_TO_A_SEGMENT === 0 && index < line.length - 1;
    return isFirst ? { code, km: round(before.km + SEGMENT_PARTS_AT * (km - before.km)) } : [];
  });
  starts.forEach(({ code, km }, index) =>
    draft.file.powerSegments.push({
      id: draft.unique(`K${main[0].id}-${code}`),
      covers: tracks.flatMap((track) => within(track, km, starts[index + 1]?.km ?? Infinity)),
    }),
  );
}
