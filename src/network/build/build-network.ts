import type { Spot } from '../../kernel/entries.ts';
import { rejectAt } from '../../kernel/input-error.ts';
import { present } from '../../kernel/invariant.ts';
import { text } from '../../kernel/text.ts';
import { kilometres, metres, type Mm } from '../../kernel/units.ts';
import { DANISH_DIRECTIONS, IN_NETWORK, wanting } from '../lists.ts';
import type { NetworkFile, StretchEntry } from '../network-file.ts';
import {
  DIRECTIONS,
  opposite,
  sign,
  type BufferStop,
  type Edge,
  type Marker,
  type Network,
  type Platform,
  type Station,
} from '../network.ts';
import { placeAt } from '../place.ts';
import { checkElements } from './check-elements.ts';
import { edgeEndingAt, endEdge, kmAtEnd, layLinks } from './lay-links.ts';
import { Layout, layTrack } from './lay-track.ts';
import { edgesOn, placeLineside, placeZones, stretchOf } from './place-areas.ts';

type Tracks = Network['tracks'];

/** Trains stop this far before the end of a platform. */
const STOPPING_MARGIN: Mm = metres(10);
const SHORTEST_PLATFORM: Mm = metres(30);
/** A platform this close to a buffer stop is one where trains turn. */
const DEAD_END_WITHIN: Mm = metres(500);

const byId = <T extends { id: string }>(all: readonly T[]) => new Map(all.map((element) => [element.id, element]));

/** Builds the track graph. Throws an input error that names the first element at fault. */
export function buildNetwork(file: NetworkFile): Network {
  checkElements(file);
  const layout = new Layout();
  const tracks: Tracks = new Map(file.tracks.map((track) => [track.id, layTrack(file, track, layout)]));
  const points = layLinks(file, tracks, layout);
  const bufferStops = byId(file.bufferStops.map((entry) => placeBufferStop(entry, tracks)));
  checkTrackEnds(tracks);
  checkNoCircle(layout.edges);
  const markers = byId(file.markers.map((entry) => placeMarker(entry, tracks)));
  placeZones(file, tracks, layout.edges);
  placeLineside(file, tracks, layout.edges);

  const sectionsOn = (entry: StretchEntry) => edgesOn(stretchOf(entry), tracks).map((edge) => edge.section);
  return {
    name: file.name,
    title: file.title ?? text(file.name, file.name),
    edges: layout.edges,
    sections: layout.sections,
    tracks,
    points,
    bufferStops,
    markers,
    stations: new Map(file.stations.map((entry) => [entry.name, placeStation(entry, tracks)])),
    powerSegments: byId(
      file.powerSegments.map(({ id, covers }) => ({
        id,
        stretches: covers.map(stretchOf),
        sections: new Set(covers.flatMap(sectionsOn)),
      })),
    ),
    rulebook: file.rulebook ?? 'ORS',
    structures: byId(
      (file.structures ?? []).map(({ covers, exits = [], tubes = 1, ...names }) => ({
        ...names,
        tubes,
        stretches: covers.map(stretchOf),
        exits: exits.map(({ id, km, track }) => ({ id, km: kilometres(km), track })),
      })),
    ),
    detectors: (file.detectors ?? []).map(({ id, km }) => ({ id, km: kilometres(km) })),
    levelCrossings: byId((file.levelCrossings ?? []).map((entry) => ({ ...entry, km: kilometres(entry.km) }))),
    staffCrossings: byId(file.staffCrossings.map((entry) => ({ ...entry, km: kilometres(entry.km) }))),
  };
}

function placeBufferStop({ id, track, end }: NetworkFile['bufferStops'][number], tracks: Tracks): BufferStop {
  const before = endEdge(present(tracks.get(track), 'track'), end);
  if (before[end].onward.length > 0 || before[end].bufferStop)
    rejectAt(
      IN_NETWORK.bufferStops.at({ id }),
      text(
        `${DANISH_DIRECTIONS[end]}enden af spor ${track} har allerede en forbindelse eller en sporstopper`,
        `the ${end} end of track ${track} already has a link or a buffer stop`,
      ),
    );
  return (before[end].bufferStop = { kind: 'buffer-stop', id, faces: end, before });
}

function checkTrackEnds(tracks: Tracks): void {
  for (const [id, edges] of tracks)
    for (const end of DIRECTIONS) {
      const exit = endEdge(edges, end)[end];
      if (exit.onward.length === 0 && !exit.bufferStop)
        rejectAt(
          wanting(IN_NETWORK.tracks.at({ id }), 'tracks', 'points', 'links', 'bufferStops'),
          text(
            `${DANISH_DIRECTIONS[end]}enden mangler en sporstopper eller en forbindelse`,
            `its ${end} end needs a buffer stop or a link`,
          ),
        );
    }
}

/** Route finding relies on a train never coming back to an edge without reversing. */
function checkNoCircle(edges: readonly Edge[]): void {
  const unseenBefore = edges.map((edge) => edge.west.onward.length);
  const seen = edges.filter((edge) => edge.west.onward.length === 0);
  for (const edge of seen)
    for (const next of edge.east.onward) {
      unseenBefore[next.index] = (unseenBefore[next.index] ?? 0) - 1;
      if (unseenBefore[next.index] === 0) seen.push(next);
    }
  const circling = edges.find((edge) => unseenBefore[edge.index] !== 0);
  if (circling)
    rejectAt(
      IN_NETWORK.tracks.at({ id: circling.track }),
      text(
        'forbindelserne fører i ring her eller lige vest for',
        'links lead round in a circle here or just west of here',
      ),
    );
}

function placeMarker({ id, track, km, faces }: NetworkFile['markers'][number], tracks: Tracks): Marker {
  const before = edgeEndingAt(tracks.get(track), km, faces);
  const twin = before[faces].marker;
  if (twin)
    rejectAt(
      IN_NETWORK.markers.at({ id }),
      text(
        `mærke ${twin.id} står samme sted og vender samme vej`,
        `marker ${twin.id} stands in the same place and faces the same way`,
      ),
    );
  const beyond = edgeEndingAt(tracks.get(track), km, opposite(faces));
  return (before[faces].marker = { kind: 'marker', id, faces, before, beyond });
}

function placeStation({ name, code, aliases, platforms }: NetworkFile['stations'][number], tracks: Tracks): Station {
  const station: Station = { name, code, aliases, platforms: [] };
  const spot = IN_NETWORK.stations.named(name, { name });
  for (const stretch of platforms.map(stretchOf)) {
    const rejectPlatform = (spot: Spot, da: string, en: string) =>
      rejectAt(spot, text(`perronen ved spor ${stretch.track} ${da}`, `its platform on track ${stretch.track} ${en}`));
    if (stretch.to - stretch.from < SHORTEST_PLATFORM)
      rejectPlatform(spot, 'er kortere end 30 m', 'is shorter than 30 m');
    const endOf = { east: stretch.to, west: stretch.from };
    const deadEnd = DIRECTIONS.find((end) => {
      const last = endEdge(present(tracks.get(stretch.track), 'track'), end);
      return last[end].bufferStop && Math.abs(kmAtEnd(last, end) - endOf[end]) <= DEAD_END_WITHIN;
    });
    const { track, from, to } = stretch;
    const platform: Platform = { track, from, to, station, deadEnd, stoppingMarks: [] };
    station.platforms.push(platform);
    for (const edge of edgesOn(stretch, tracks)) edge.platform ??= platform;
    for (const direction of DIRECTIONS) {
      const mark = placeAt(tracks, stretch.track, endOf[direction] - sign(direction) * STOPPING_MARGIN, direction);
      const { edge, toEnd } = present(mark, 'stopping mark');
      const other = edge[direction].stop?.platform.station.name;
      if (other)
        rejectPlatform(
          wanting(spot, 'markers'),
          `skal have et mærke mellem sig og perronen i ${other}`,
          `needs a marker between it and the one at ${other}`,
        );
      edge[direction].stop = { platform, before: toEnd };
      platform.stoppingMarks.push({ edge, direction, toEnd });
    }
  }
  return station;
}
