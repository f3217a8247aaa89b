import { fieldOf, type Spot } from '../../kernel/entries.ts';
import { rejectAt } from '../../kernel/input-error.ts';
import { text } from '../../kernel/text.ts';
import { kilometres } from '../../kernel/units.ts';
import { DANISH_DIRECTIONS, IN_NETWORK, wanting } from '../lists.ts';
import type { NetworkFile, StretchEntry } from '../network-file.ts';
import { DIRECTIONS, type Edge, type LinesideArea, type Network, type Stretch } from '../network.ts';
import { touches } from '../place.ts';

type Tracks = Network['tracks'];

export const stretchOf = ({ track, fromKm, toKm }: StretchEntry): Stretch => ({
  track,
  from: kilometres(fromKm),
  to: kilometres(toKm),
});

function rejectUncovered(area: Spot, entry: StretchEntry): never {
  const { track, fromKm, toKm } = entry;
  rejectAt(
    IN_NETWORK.tracks.lacking(track, fieldOf(area, 'covers', entry)),
    text(
      `der er intet spor "${track}" fra km ${fromKm} til ${toKm}`,
      `there is no track "${track}" from km ${fromKm} to ${toKm}`,
    ),
  );
}

export function placeZones({ shuntingAreas, neighbours }: NetworkFile, tracks: Tracks, edges: readonly Edge[]): void {
  const zones = [
    ...shuntingAreas.map((entry) => ({ ...entry, kind: 'shunting-area' as const })),
    ...neighbours.map((entry) => ({ ...entry, kind: 'neighbour' as const })),
  ];
  const spotOf = ({ id, kind }: { id: string; kind: string }) =>
    IN_NETWORK[kind === 'neighbour' ? 'neighbours' : 'shuntingAreas'].at({ id });
  for (const { id, kind, covers } of zones) {
    const zone = { id, kind };
    for (const entry of covers) {
      const covered = edgesOn(stretchOf(entry), tracks);
      if (covered.length === 0) rejectUncovered(spotOf(zone), entry);
      for (const { section } of covered) section.zone = zone;
    }
  }
  // Routes end at a zone, and begin again at its exit (ORS:Def.43).
  for (const edge of edges)
    for (const direction of DIRECTIONS) {
      const { onward, marker } = edge[direction];
      const other = onward.find(({ section }) => section.zone !== edge.section.zone);
      const zone = other && (other.section.zone ?? edge.section.zone);
      if (zone && !marker)
        rejectAt(
          wanting(spotOf(zone), 'markers'),
          text(
            `dets grænse i spor ${edge.track} skal have et mærke mod ${DANISH_DIRECTIONS[direction]}`,
            `its border on track ${edge.track} needs a marker facing ${direction}`,
          ),
        );
    }
}

export function placeLineside(
  { name, rulebook = 'ORS', lineside = [] }: NetworkFile,
  tracks: Tracks,
  edges: readonly Edge[],
): void {
  const everywhere: LinesideArea = { id: name, atc: 'full' };
  if (rulebook === 'SR') for (const { section } of edges) section.lineside = everywhere;
  for (const { id, covers, atc = 'full' } of lineside) {
    if (rulebook === 'ORS')
      rejectAt(
        IN_NETWORK.lineside.at({ id }),
        text('kun et net under ORF eller SR kan have et', 'only a network under ORF or SR can have one'),
      );
    const area = { id, atc };
    for (const entry of covers) {
      const covered = edgesOn(stretchOf(entry), tracks);
      if (covered.length === 0) rejectUncovered(IN_NETWORK.lineside.at({ id }), entry);
      for (const { section } of covered) section.lineside = area;
    }
  }
  // A link belongs to the area that both its ends are in.
  for (const edge of edges)
    if (edge.onLink)
      edge.section.lineside ??= DIRECTIONS.flatMap((end) => edge[end].onward).find(({ section }) => section.lineside)
        ?.section.lineside;
}

export const edgesOn = (stretch: Stretch, tracks: Tracks): Edge[] =>
  (tracks.get(stretch.track) ?? []).filter((edge) => touches(edge, stretch));
