import { memo, useMemo, useSyncExternalStore } from 'react';
import { Exits } from './Exits.tsx';
import { LevelCrossings } from './LevelCrossings.tsx';
import { Lineside, Stations } from './Lineside.tsx';
import { BandLabels } from './Overlays.tsx';
import { Tracks } from './Tracks.tsx';
import { Trains } from './Trains.tsx';
import type { Scene } from './scene.ts';
import { inPixels, type Camera, type View } from './useCamera.ts';

/** The pixels that a drag goes before the layers hear of it, and draw what has come into sight. */
const STRIDE = 128;
const LAYERS = [Tracks, Stations, BandLabels, LevelCrossings, Exits, Lineside, Trains].map((layer) => memo(layer));

/** One pane's layers. The browser moves them as a finished picture, so most frames of a gesture draw nothing. */
export function Drawing({ camera, ...scene }: Omit<Scene, 'view'> & { readonly camera: Camera }) {
  const exact = useSyncExternalStore(camera.follow, camera.view);
  const {
    width,
    height,
    centre,
    drawnAt: [scale, scaleY],
  } = exact;
  const [column, row] = [Math.round((centre[0] * scale) / STRIDE), Math.round((centre[1] * scaleY) / STRIDE)];
  const view = useMemo<View>(
    () => ({ width, height, scale, scaleY, centre: [(column * STRIDE) / scale, (row * STRIDE) / scaleY] }),
    [width, height, scale, scaleY, column, row],
  );
  if (width === 0) return null;
  const [x, y] = inPixels(exact, centre);
  // Whole pixels keep the picture sharp.
  const placing = [
    exact.scale / scale,
    0,
    0,
    exact.scaleY / scaleY,
    Math.round(width / 2 - x),
    Math.round(height / 2 - y),
  ];
  return (
    <div className="drawing" style={{ transform: `matrix(${placing.join()})` }}>
      <svg width="1" height="1" data-detail={scale < 0.25 ? 'low' : 'high'}>
        {LAYERS.map((Layer, depth) => (
          <Layer key={depth} {...scene} view={view} />
        ))}
      </svg>
    </div>
  );
}
