import type { KeyboardEvent } from 'react';
import type { Picture } from '../../exercise/views/picture.ts';
import { useWords } from '../language/useWords.ts';
import { Drawing } from './Drawing.tsx';
import { Search } from './Search.tsx';
import type { Scene } from './scene.ts';
import type { Camera } from './useCamera.ts';
import './diagram.css';
import './tracks.css';
import './symbols.css';

const PAN = 120;
const ZOOM = 1.5;
const LEGEND = [
  ['free', 'free'],
  ['locked', 'routeLocked'],
  ['authority', 'authority'],
  ['occupied', 'occupied'],
  ['blocked', 'blocked'],
  ['restriction', 'restriction'],
  ['slippery', 'slippery'],
] as const;

interface Pane {
  readonly title?: string;
  readonly picture: Picture;
}

interface Props extends Omit<Scene, 'picture' | 'view'> {
  readonly camera: Camera;
  /** The track's states that this diagram can show, where that is not all of them. */
  readonly legend?: readonly string[];
  /** One picture, or several of the same place, one above the other. */
  readonly panes: readonly [Pane, ...Pane[]];
}

export function Diagram({ camera, panes, legend, ...shared }: Props) {
  const { t } = useWords();
  const [{ picture: first }] = panes;
  const bands = [
    ...new Set(first.overlays?.flatMap(({ kind }) => (kind === 'thing' || kind === 'stop-board' ? [] : kind))),
  ];
  const keyed = [
    ...LEGEND.filter(([style]) => legend?.includes(style) ?? (style !== 'slippery' || first.slippery)),
    ...bands.map((kind) => [`band ${kind}`, `band.${kind}`] as const),
  ];
  const { attach, centreOn, showAll, zoomBy, panBy } = camera;
  const keys: Partial<Record<string, () => void>> = {
    ArrowLeft: () => panBy(-PAN, 0),
    ArrowRight: () => panBy(PAN, 0),
    ArrowUp: () => panBy(0, -PAN),
    ArrowDown: () => panBy(0, PAN),
    '+': () => zoomBy(ZOOM),
    '-': () => zoomBy(1 / ZOOM),
  };
  function onKeyDown(event: KeyboardEvent): void {
    const act = event.ctrlKey || event.metaKey ? undefined : keys[event.key];
    if (act) event.preventDefault();
    act?.();
  }

  return (
    <section className="diagram">
      <div className="tools row">
        <Search {...shared} picture={first} centreOn={centreOn} />
        <button aria-label={t('zoomOut')} onClick={() => zoomBy(1 / ZOOM)}>
          −
        </button>
        <button aria-label={t('zoomIn')} onClick={() => zoomBy(ZOOM)}>
          +
        </button>
        <button onClick={showAll}>{t('wholeNetwork')}</button>
        <details className="legend">
          <summary>{t('legend')}</summary>
          <ul className="plain">
            {keyed.map(([style, word]) => (
              <li key={style}>
                <svg width="36" height="12" aria-hidden>
                  <path className={style} d="M0 6H36" />
                </svg>{' '}
                {t(word)}
              </li>
            ))}
          </ul>
        </details>
      </div>
      {panes.map(({ title, picture }, index) => (
        <div key={index} className="pane">
          {title && <h2>{title}</h2>}
          <div
            ref={attach}
            className="canvas"
            role="img"
            aria-label={title ? `${title}. ${t('diagram')}` : t('diagram')}
            tabIndex={0}
            onKeyDown={onKeyDown}
          >
            <Drawing {...shared} camera={camera} picture={picture} />
          </div>
        </div>
      ))}
    </section>
  );
}
