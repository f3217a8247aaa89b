import { useWords } from '../language/useWords.ts';
import { At } from './At.tsx';
import type { Scene } from './scene.ts';

/** The scale from which they are drawn. */
const SHOWN_FROM = 0.24;
/** Pixels from the outer tracks to the barriers, and to the ends of the road. */
const [BARRIER, ROAD] = [13, 22];
/** How far the barriers are raised, in degrees. */
const RAISED = { open: 75, closing: 35, closed: 0, failed: 75 };

/** Each road across its tracks, with its barriers and their state in a word. */
export function LevelCrossings({ view, map, picture, selected, select }: Scene) {
  const { t } = useWords();
  if (view.scale < SHOWN_FROM) return null;
  return map.levelCrossings?.map(({ id, at, height }) => {
    const state = picture.levelCrossings?.[id]?.state;
    const half = (height * view.scaleY) / 2;
    const isSelected = selected?.kind === 'crossing' && selected.id === id;
    return (
      <At
        key={id}
        view={view}
        at={at}
        className={`crossing level ${state ?? ''} ${isSelected ? 'selected' : ''}`}
        data-id={id}
        onClick={() => select({ kind: 'crossing', id })}
      >
        <rect className="halo" x="-12" y={-half - ROAD} width="24" height={2 * (half + ROAD)} rx="4" />
        <path d={`M-5 ${-half - ROAD}V${half + ROAD}M5 ${-half - ROAD}V${half + ROAD}`} />
        {state &&
          [0, 180].map((turn) => (
            <path
              key={turn}
              className="barrier"
              d="M0 0h18"
              transform={`rotate(${turn}) translate(-9 ${-half - BARRIER}) rotate(${-RAISED[state]})`}
            />
          ))}
        <text y={half + ROAD + 22}>
          {id} {state && t(`crossing.${state}`).toLowerCase()}
        </text>
      </At>
    );
  });
}
