import { fieldOf, spotAt, type Spot } from '../../kernel/entries.ts';
import { rejectAt, type EntryPath } from '../../kernel/input-error.ts';
import { joinTexts, text, type Text } from '../../kernel/text.ts';
import { kilometres, toMetres } from '../../kernel/units.ts';
import { IN_NETWORK, notRising } from '../lists.ts';
import type { NetworkFile, StretchEntry } from '../network-file.ts';
import { CLEARANCE, sign } from '../network.ts';

/** Checks what can be checked before the graph exists: ids, and that everything lies where it can. */
export function checkElements(file: NetworkFile): void {
  checkIds(file);
  checkPlaces(file);
  checkPoints(file);
  checkSections(file);
}

function checkIds(file: NetworkFile): void {
  const idsIn = (list: string, entries: readonly { id: string }[] = []) =>
    entries.map(({ id }, index) => ({ place: id, path: [list, index] }));
  const groups: [Text, { place: string; path: EntryPath }[]][] = [
    [
      text('et andet spor eller sporskifte', 'another track or point'),
      [...idsIn('tracks', file.tracks), ...idsIn('points', file.points)],
    ],
    // A written order names its endpoint by any of these.
    [
      text('et andet mærke, en sporstopper eller en station', 'another marker, buffer stop or station'),
      [
        ...idsIn('markers', file.markers),
        ...idsIn('bufferStops', file.bufferStops),
        ...file.stations.map(({ name }, index) => ({ place: name, path: ['stations', index] })),
      ],
    ],
    [text('et andet afsnit', 'another section'), idsIn('sections', file.sections)],
    [text('et andet kørestrømssegment', 'another power segment'), idsIn('powerSegments', file.powerSegments)],
    [text('et andet bygværk', 'another structure'), idsIn('structures', file.structures)],
    [
      text('en anden flugtvej', 'another exit'),
      (file.structures ?? []).flatMap(({ exits = [] }, index) =>
        exits.map((exit) => ({ place: exit.id, path: ['structures', index, 'exits', exit] })),
      ),
    ],
    [
      text('en anden overgang', 'another crossing'),
      [...idsIn('staffCrossings', file.staffCrossings), ...idsIn('levelCrossings', file.levelCrossings)],
    ],
  ];
  for (const [another, spots] of groups) {
    const seen = new Set<string>();
    for (const spot of spots) {
      if (seen.has(spot.place)) rejectAt(spot, joinTexts([another, text('har samme navn', 'has the same name')]));
      seen.add(spot.place);
    }
  }
}

function checkPlaces(file: NetworkFile): void {
  const tracks = new Map(file.tracks.map((track) => [track.id, track]));
  const trackOf = (element: Spot, id: string) =>
    tracks.get(id) ?? IN_NETWORK.tracks.rejectUnknown(id, fieldOf(element, 'track'));

  function checkStretch(element: Spot, { track, fromKm, toKm }: StretchEntry): void {
    const on = trackOf(element, track);
    if (kilometres(toKm) <= kilometres(fromKm)) rejectAt(element, notRising(fromKm, toKm));
    if (fromKm < on.fromKm || toKm > on.toKm)
      rejectAt(
        element,
        text(
          `km ${fromKm}–${toKm} ligger uden for spor ${track} (km ${on.fromKm}–${on.toKm})`,
          `km ${fromKm}–${toKm} is outside track ${track} (km ${on.fromKm}–${on.toKm})`,
        ),
      );
  }

  function checkSpot(element: Spot, { track, km }: { track: string; km: number }): void {
    const on = trackOf(element, track);
    if (kilometres(km) <= kilometres(on.fromKm) || kilometres(km) >= kilometres(on.toKm))
      rejectAt(
        fieldOf(element, 'km'),
        text(
          `km ${km} ligger ikke mellem enderne af spor ${track} (km ${on.fromKm}–${on.toKm})`,
          `km ${km} is not between the ends of track ${track} (km ${on.fromKm}–${on.toKm})`,
        ),
      );
  }

  for (const track of file.tracks) {
    checkStretch(IN_NETWORK.tracks.at(track), { ...track, track: track.id });
    if (track.diagram?.some(([km], index, all) => km <= (all[index - 1]?.[0] ?? -Infinity)))
      rejectAt(
        fieldOf(IN_NETWORK.tracks.at(track), 'diagram'),
        text('kilometrene i dets diagram skal stige', 'the kilometres of its diagram must rise'),
      );
  }
  for (const list of ['speeds', 'gradients', 'directions'] as const)
    file[list].forEach((stretch, index) => checkStretch(spotAt(list, index), stretch));
  for (const section of file.sections) checkStretch(IN_NETWORK.sections.at(section), section);
  for (const station of file.stations)
    for (const at of station.platforms)
      checkStretch(fieldOf(IN_NETWORK.stations.named(station.name, station), 'platforms', at), at);
  for (const segment of file.powerSegments)
    for (const at of segment.covers) checkStretch(fieldOf(IN_NETWORK.powerSegments.at(segment), 'covers', at), at);
  for (const { id, covers, exits = [] } of file.structures ?? []) {
    const structure = IN_NETWORK.structures.at({ id });
    for (const at of covers) checkStretch(fieldOf(structure, 'covers', at), at);
    for (const exit of exits)
      if (
        !covers.some(
          ({ track, fromKm, toKm }) => (exit.track ?? track) === track && exit.km >= fromKm && exit.km <= toKm,
        )
      )
        rejectAt(
          { ...fieldOf(structure, 'exits', exit), place: text(`flugtvej ${exit.id}`, `exit ${exit.id}`) },
          text(`km ${exit.km} ligger ikke i bygværk ${id}`, `km ${exit.km} is not in structure ${id}`),
        );
  }
  for (const marker of file.markers) checkSpot(IN_NETWORK.markers.at(marker), marker);
  for (const point of file.points) checkSpot(IN_NETWORK.points.at(point), point);
  for (const { id, tracks, km } of file.levelCrossings ?? []) {
    if (file.rulebook !== 'ORF')
      rejectAt(
        IN_NETWORK.levelCrossings.at({ id }),
        text('kun et net under ORF kan have en', 'only a network under ORF can have one'),
      );
    for (const track of tracks) checkSpot(IN_NETWORK.levelCrossings.at({ id }), { track, km });
  }
  for (const crossing of file.staffCrossings) checkSpot(IN_NETWORK.staffCrossings.at(crossing), crossing);
  for (const stop of file.bufferStops) trackOf(IN_NETWORK.bufferStops.at(stop), stop.track);
}

function checkPoints(file: NetworkFile): void {
  const zoneOf = (point: NetworkFile['points'][number]): [number, number] => {
    const toe = kilometres(point.km);
    const mark = toe + sign(point.opens) * CLEARANCE;
    return [Math.min(toe, mark), Math.max(toe, mark)];
  };
  for (const point of file.points) {
    const element = IN_NETWORK.points.at(point);
    const [from, to] = zoneOf(point);
    const rejectFoul = (da: string, en: string) =>
      rejectAt(
        element,
        text(
          `${da} inden for de ${toMetres(CLEARANCE)} m mellem dets tungespids og dets frispormærke`,
          `${en} within the ${toMetres(CLEARANCE)} m between its toe and its clearance mark`,
        ),
      );
    const inZone = (track: string, km: number) =>
      track === point.track && kilometres(km) >= from && kilometres(km) <= to;

    const marker = file.markers.find(({ track, km }) => inZone(track, km));
    if (marker) rejectFoul(`mærke ${marker.id} står`, `marker ${marker.id} stands`);
    const section = file.sections.find(({ track, fromKm, toKm }) => inZone(track, fromKm) || inZone(track, toKm));
    if (section) rejectFoul(`afsnit ${section.id} ender`, `section ${section.id} ends`);
    if (file.tracks.some(({ id, fromKm, toKm }) => inZone(id, fromKm) || inZone(id, toKm)))
      rejectFoul('sporet ender', 'its track ends');
    const neighbour = file.points.find(
      (other) => other !== point && other.track === point.track && zoneOf(other)[0] <= to && zoneOf(other)[1] >= from,
    );
    if (neighbour) rejectFoul(`sporskifte ${neighbour.id} når`, `point ${neighbour.id} reaches to`);
  }
}

function checkSections(file: NetworkFile): void {
  const byPlace = file.sections.toSorted((a, b) =>
    a.track === b.track ? a.fromKm - b.fromKm : a.track < b.track ? -1 : 1,
  );
  byPlace.forEach((section, index) => {
    const previous = byPlace[index - 1];
    if (previous?.track === section.track && previous.toKm > section.fromKm)
      rejectAt(
        IN_NETWORK.sections.at(section),
        text(`det overlapper afsnit ${previous.id}`, `it overlaps section ${previous.id}`),
      );
    const inside = file.markers.find(
      ({ track, km }) => track === section.track && km > section.fromKm && km < section.toKm,
    );
    if (inside)
      rejectAt(
        IN_NETWORK.sections.at(section),
        text(
          `mærke ${inside.id} står inde i det; et afsnit ender ved hvert mærke`,
          `marker ${inside.id} stands inside it; a section ends at every marker`,
        ),
      );
  });
}
