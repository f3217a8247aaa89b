import type { KeyboardEvent, ReactNode } from 'react';
import { useWords } from '../language/useWords.ts';
import { Lineside, Stations } from './Lineside.tsx';
import { Search } from './Search.tsx';
import { Tracks } from './Tracks.tsx';
import { Trains } from './Trains.tsx';
import type { Camera } from './useCamera.ts';
import './diagram.css';

const PAN = 120;
const ZOOM = 1.5;
const LEGEND = [
  ['free', 'free'],
  ['locked', 'routeLocked'],
  ['authority', 'authority'],
  ['occupied', 'occupied'],
  ['blocked', 'blocked'],
  ['restriction', 'restriction'],
] as const;

/** The live track diagram. `children` are notices, shown over its foot. */
export function Diagram({ camera, children }: { camera: Camera; children: ReactNode }) {
  const { t } = useWords();
  const { view, attach, centreOn, showAll, zoomBy, panBy } = camera;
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
        <Search centreOn={centreOn} />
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
            {LEGEND.map(([style, word]) => (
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
      <svg
        ref={attach}
        className="canvas"
        role="img"
        aria-label={t('diagram')}
        tabIndex={0}
        onKeyDown={onKeyDown}
        data-detail={view.scale < 0.25 ? 'low' : 'high'}
      >
        <Tracks view={view} />
        <Stations view={view} />
        <Lineside view={view} />
        <Trains view={view} />
      </svg>
      <div className="notices">{children}</div>
    </section>
  );
}
