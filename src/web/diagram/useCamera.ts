import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom';
import { useCallback, useMemo, useRef, useState } from 'react';
import type { TrackMap } from '../../exercise/views/map.ts';
import type { Xy } from '../../network/network.ts';

/** The scale at which a station's markers and points can be worked. */
const WORKING_SCALE = 0.95;
const LARGEST_SCALE = 4;
const MARGIN = 45;

/** The diagram's middle and scale. A long, low network keeps some height as it shrinks, so the two scales differ. */
export interface View {
  readonly width: number;
  readonly height: number;
  readonly centre: Xy;
  readonly scale: number;
  readonly scaleY: number;
}

export interface Camera {
  readonly view: View;
  readonly attach: (svg: SVGSVGElement | null) => (() => void) | undefined;
  readonly centreOn: (at: Xy) => void;
  readonly showAll: () => void;
  readonly zoomBy: (factor: number) => void;
  readonly panBy: (x: number, y: number) => void;
}

export const onScreen = ({ width, height, centre, scale, scaleY }: View, [x, y]: Xy): Xy => [
  width / 2 + (x - centre[0]) * scale,
  height / 2 + (y - centre[1]) * scaleY,
];

function extentOf({ sections }: TrackMap) {
  const points = sections.flatMap(({ lines }) => lines.flat());
  const range = (axis: 0 | 1) =>
    points.reduce<Xy>(([low, high], at) => [Math.min(low, at[axis]), Math.max(high, at[axis])], [Infinity, -Infinity]);
  const [[left, right], [top, bottom]] = [range(0), range(1)];
  return { left, right, top, bottom, middle: [(left + right) / 2, (top + bottom) / 2] as Xy };
}

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

export function useCamera(map: TrackMap, focus: string | undefined): Camera {
  const [view, setView] = useState<View>({ width: 0, height: 0, centre: [0, 0], scale: 1, scaleY: 1 });
  /** Set by `attach`. It moves the view, and tells d3-zoom so that the next gesture starts from there. */
  const jump = useRef<(centre: Xy, scale: number | 'all') => void>(undefined);
  const extent = useMemo(() => extentOf(map), [map]);

  const attach = useCallback<Camera['attach']>(
    (svg) => {
      if (!svg) return undefined;
      let now: View | undefined;
      let last: ZoomTransform = zoomIdentity;
      const fitScale = () => Math.min(1.5, (svg.clientWidth - 2 * MARGIN) / (extent.right - extent.left));
      const scaleYFor = (scale: number) =>
        clamp(scale, Math.min(1, (svg.clientHeight - 2 * MARGIN) / (extent.bottom - extent.top + 1)), 1.3);
      const look = ([x, y]: Xy, scale: number) => {
        const centre: Xy = [clamp(x, extent.left, extent.right), clamp(y, extent.top, extent.bottom)];
        setView((now = { width: svg.clientWidth, height: svg.clientHeight, centre, scale, scaleY: scaleYFor(scale) }));
      };

      const gestures = zoom<SVGSVGElement, unknown>()
        .clickDistance(4)
        .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
          const before = last;
          last = transform;
          if (!sourceEvent || !now) return;
          // The screen point that the gesture keeps still, or for a plain drag how far it went.
          const ratio = transform.k / before.k;
          const still =
            ratio === 1
              ? [now.width / 2, now.height / 2]
              : [(transform.x - ratio * before.x) / (1 - ratio), (transform.y - ratio * before.y) / (1 - ratio)];
          const moved = ratio === 1 ? [transform.x - before.x, transform.y - before.y] : [0, 0];
          const [dx, dy] = [(still[0] ?? 0) - now.width / 2, (still[1] ?? 0) - now.height / 2];
          const [scale, scaleY] = [transform.k, scaleYFor(transform.k)];
          look(
            [
              now.centre[0] + dx / now.scale - (dx + (moved[0] ?? 0)) / scale,
              now.centre[1] + dy / now.scaleY - (dy + (moved[1] ?? 0)) / scaleY,
            ],
            scale,
          );
        });
      const canvas = select(svg).call(gestures).on('dblclick.zoom', null);
      const jumpTo: NonNullable<typeof jump.current> = (centre, wanted) => {
        const scale = wanted === 'all' ? fitScale() : clamp(wanted, fitScale(), LARGEST_SCALE);
        gestures.scaleExtent([fitScale(), LARGEST_SCALE]).transform(canvas, zoomIdentity.scale(scale));
        look(centre, scale);
      };
      jump.current = jumpTo;

      const start = map.stations.find(({ name }) => name === focus)?.middle;
      const resizes = new ResizeObserver(() => {
        if (now) jumpTo(now.centre, now.scale);
        else jumpTo(start ?? extent.middle, start ? WORKING_SCALE : 'all');
      });
      resizes.observe(svg);
      return () => {
        resizes.disconnect();
        canvas.on('.zoom', null);
      };
    },
    [map, focus, extent],
  );

  const showsEverythingUsably = view.scale > 0.6 && (extent.right - extent.left) * view.scale <= view.width;
  return {
    view,
    attach,
    centreOn: (at) =>
      showsEverythingUsably
        ? jump.current?.(extent.middle, view.scale)
        : jump.current?.(at, Math.max(view.scale, WORKING_SCALE)),
    showAll: () => jump.current?.(extent.middle, 'all'),
    zoomBy: (factor) => jump.current?.(view.centre, view.scale * factor),
    panBy: (x, y) => jump.current?.([view.centre[0] + x / view.scale, view.centre[1] + y / view.scaleY], view.scale),
  };
}
