import { between, middleOf, type Line } from '../../network/drawing.ts';
import type { Xy } from '../../network/network.ts';
import { useWords } from '../language/useWords.ts';
import { At } from './At.tsx';
import { pathOf, type Scene } from './scene.ts';
import type { View } from './useCamera.ts';

const LABELS_FROM = 0.4;
const HALF_A_LABEL = 150;

/** Where a label goes: at the middle of the track that its band runs furthest along, or a shunting area's top one. */
function anchorOf(kind: string, lines: readonly Line[]): Xy {
  const points = lines.flat().sort((a, b) => a[0] - b[0]);

  const span = (y: number) => points.filter((point) => point[1] === y);
  const width = (line: Line) => (line.at(-1)?.[0] ?? 0) - (line[0]?.[0] ?? 0);
  const levels = points
    .map(([, y]) => y)
    .sort((a, b) => (kind === 'shunting-area' ? a - b : width(span(b)) - width(span(a))));
  return middleOf(span(levels[0] ?? 0));
}

/** A power segment is longer than the screen, so its label keeps to the spot on its top track nearest the middle. */
function anchorInView(lines: readonly Line[], { centre, scale }: View): Xy {
  const [line = []] = lines.toSorted((a, b) => middleOf(a)[1] - middleOf(b)[1]);
  const [first, last] = [line[0]?.[0] ?? 0, line.at(-1)?.[0] ?? 0];
  const inset = Math.min(HALF_A_LABEL / scale, (last - first) / 2);
  const middle = Math.min(last - inset, Math.max(first + inset, centre[0]));
  const [west, east] = [line.findLast(([x]) => x <= middle), line.find(([x]) => x > middle)];
  return west && east ? between(west, east, (middle - west[0]) / (east[0] - west[0])) : (west ?? east ?? [0, 0]);
}

const AT_THE_WIRE = ['no-electric', 'dead', 'live-wire'];

/** Pixels from the track, clear of the markers' names. */
const OFFSETS: Partial<Record<string, number>> = {
  thing: -26,
  people: -26,
  passengers: -29,
  kept: -12,
  'shunting-area': -20,
  possession: 47,
  structure: -60,
};

/** The bands under the track: zones, areas and possessions. They are drawn in the network's own coordinates. */
export function Bands({ map, picture }: Pick<Scene, 'map' | 'picture'>) {
  return [...(map.structures ?? []), ...(map.zones ?? []), ...(picture.overlays ?? [])].map(
    ({ kind, lines }, index) => <path key={index} className={`band ${kind}`} d={pathOf(lines)} />,
  );
}

/** The words that go with the bands, so that none is told by its colour alone. */
export function BandLabels({ view, map, picture }: Scene) {
  const { t, say } = useWords();
  const zones = (map.zones ?? []).map(({ id, kind, lines }) => ({ kind, lines, words: t(`zone.${kind}`, { id }) }));
  const overlays = (picture.overlays ?? []).flatMap(({ kind, label, lines }) =>
    label ? { kind, lines, words: kind === 'granted' ? `${say(label)} ✓` : say(label) } : [],
  );
  const reserved = map.sections.flatMap(({ id, lines }) => {
    const train = picture.keptFor?.[id];
    return train ? { kind: 'kept', lines, words: t('keptFor', { train }) } : [];
  });
  const structures = (map.structures ?? [])
    .filter(({ kind }) => kind !== 'footbridge')
    .map(({ name, lines }) => ({ kind: 'structure', lines, words: name }));
  return [...structures, ...zones, ...overlays, ...reserved]
    .filter(({ kind }) => kind === 'thing' || view.scale >= LABELS_FROM)
    .map(({ kind, lines, words }, index) => (
      <At
        key={index}
        view={view}
        at={AT_THE_WIRE.includes(kind) || kind === 'structure' ? anchorInView(lines, view) : anchorOf(kind, lines)}
        className={`band-label ${kind}`}
      >
        {kind === 'thing' && <path d="M0-9l8 14H-8z" />}
        {kind === 'stop-board' ? (
          <circle r="5">
            <title>{words}</title>
          </circle>
        ) : (
          <text y={AT_THE_WIRE.includes(kind) ? -55 : (OFFSETS[kind] ?? 35)}>{words}</text>
        )}
      </At>
    ));
}
