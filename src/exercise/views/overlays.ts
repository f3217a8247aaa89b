import { text, type Text } from '../../kernel/text.ts';
import type { Mm } from '../../kernel/units.ts';
import { drawnAt, spansOn, type Line } from '../../network/drawing.ts';
import type { Section } from '../../network/network.ts';
import type { Span } from '../../network/path.ts';
import type { Purpose } from '../../operations/areas.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import type { Possession } from '../../operations/possessions.ts';
import { SEEN_NAMES } from '../../operations/radio/messages/incidents.ts';
import type { Railway } from '../../operations/railway.ts';
import type { Desk } from '../../operations/seats.ts';
import type { Presence } from '../../world/lineside.ts';
import { keptLines } from './kept-lines.ts';
import { linesOf } from './map.ts';
import type { Overlay } from './picture.ts';

const sectionLines = (sections: readonly Section[]): Line[] => linesOf(sections.flatMap(({ edges }) => edges));

export const PURPOSE_NAMES: Record<Purpose, Text> = {
  danger: text('Fareområde', 'Danger area'),
  staff: text('Personer i sporet', 'People on the track'),
  services: text('Beredskaberne', 'Emergency services'),
  repair: text('Fejlretning', 'Repair'),
  test: text('Prøvekørsel', 'Test run'),
  defective: text('Defekt materiel', 'Defective stock'),
  snow: text('Snerydning', 'Snow clearing'),
};

const PEOPLE_NAMES: Record<Presence['who'], Text> = {
  driver: text('S-banefører i sporet', 'Driver on the track'),
  technician: text('Tekniker i sporet', 'Technician on the track'),
  services: PURPOSE_NAMES.services,
  passengers: text('Passagerer i sporet', 'Passengers on the track'),
  workers: text('Arbejdshold', 'Gang'),
  intruders: text('Uvedkommende', 'Intruders'),
};

export const areaOverlays = ({ areas }: Railway): Overlay[] =>
  areas.live.map(({ purpose, state, sections }) => ({
    kind: state === 'granted' ? 'granted' : 'asked',
    label: PURPOSE_NAMES[purpose],
    lines: sectionLines(sections),
  }));

export const possessionOverlays = ({ possessions }: Railway, which: (each: Possession) => boolean): Overlay[] =>
  possessions.filter(which).map(({ id, sections }) => ({
    kind: 'possession',
    label: text(`Sporspærring ${id}`, `Possession ${id}`),
    lines: sectionLines(sections),
  }));

/** Where there are several signallers, the track that is one's own. */
export function ownAreaOverlays(railway: Railway, desk: Desk): Overlay[] {
  const { control, network } = railway;
  // The main line's second signaller only checks, and has no track to tell one's own from.
  if (control.signallers.filter((each) => each !== 'signaller:second').length === 1) return [];
  const own = [...network.sections.values()].filter((each) => !each.zone && control.signallerFor(each) === desk);
  return [{ kind: 'own-area', lines: keptLines(railway, desk, own, sectionLines) }];
}

/** What is really on the track, among the spans that `isSeen` lets through. */
export function trueOverlays({ world, network }: Railway, isSeen: (span: Span) => boolean = () => true): Overlay[] {
  const spot = ({ track, km }: { track: string; km: Mm }) => spansOn(network, { track, from: km, to: km + 1 });
  return [
    ...[...world.people].map(({ who, spans }) => ({ kind: 'people' as const, label: PEOPLE_NAMES[who], spans })),
    ...[...world.boardedOff]
      .flatMap(({ track, from, to }) => [spot({ track, km: from }), spot({ track, km: to })])
      .map((spans) => ({ kind: 'stop-board' as const, label: text('Stopmærke', 'Stop board'), spans })),
    ...[...world.obstructions].map((thing) => ({
      kind: 'thing' as const,
      label: valueName('what', thing.kind),
      spans: spot(thing),
    })),
    ...[...world.trackDefects].map((thing) => ({
      kind: 'thing' as const,
      label: SEEN_NAMES['track-defect'],
      spans: spot(thing),
    })),
  ]
    .filter(({ spans }) => spans.some(isSeen))
    .map(({ kind, label, spans }) => ({
      kind,
      label,
      lines: spans.map(({ edge, from, to }) => [drawnAt(edge, from), drawnAt(edge, to)]),
    }));
}
