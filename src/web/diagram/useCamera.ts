import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom';
import { useState } from 'react';
import type { TrackMap } from '../../exercise/views/map.ts';
import type { Xy } from '../../network/network.ts';

/** The scale at which a station's markers and points can be worked. */
const WORKING_SCALE = 0.95;
/** The scale at which a vehicle can be followed to within some metres. */
const CLOSE_SCALE = 1.6;
const LARGEST_SCALE = 4;
const MARGIN = 45;
/** How far a zoom may stretch or shrink the picture before it is drawn anew. */
const MOST_STRETCH = 1.25;

/** The diagram's middle and scale. A long, low network keeps some height as it shrinks, so the two scales differ. */
export interface View {
  readonly width: number;
  readonly height: number;
  readonly centre: Xy;
  readonly scale: number;
  readonly scaleY: number;
}

/** In the middle of a zoom, the picture that was `drawnAt` two other scales is stretched to fit. */
export interface Shot extends View {
  readonly drawnAt: Xy;
}

export interface Camera {
  /** Only the diagram follows the view, so that a drag does not draw the rest of the desk again. */
  readonly view: () => Shot;
  readonly follow: (onChange: () => void) => () => void;
  /** Several panes of one size can share a camera, and then move together. */
  readonly attach: (pane: HTMLElement | null) => (() => void) | undefined;
  readonly centreOn: (at: Xy) => void;
  readonly showAll: () => void;
  readonly zoomBy: (factor: number) => void;
  readonly panBy: (x: number, y: number) => void;
}

/** Pixels from the network's origin. A drag moves the whole drawing, and changes none of these. */
export const inPixels = ({ scale, scaleY }: View, at: Xy): Xy => [at[0] * scale, at[1] * scaleY];

function extentOf({ sections }: TrackMap) {
  const points = sections.flatMap(({ lines }) => lines.flat());
  const range = (axis: 0 | 1) =>
    points.reduce<Xy>(([low, high], at) => [Math.min(low, at[axis]), Math.max(high, at[axis])], [Infinity, -Infinity]);
  const [[left, right], [top, bottom]] = [range(0), range(1)];
  return { left, right, top, bottom, middle: [(left + right) / 2, (top + bottom) / 2] as Xy };
}

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** The nearest view to this one that keeps the network in sight. A scale of 0 shows all of it. */
function within(
  { left, right, top, bottom }: ReturnType<typeof extentOf>,
  { width, height, centre, scale: wanted }: View,
): View {
  const scale = clamp(wanted, clamp((width - 2 * MARGIN) / (right - left), 0.01, 1.5), LARGEST_SCALE);
  const fitsHeight = Math.max(0.01, (height - 2 * MARGIN) / (bottom - top + 1));
  return {
    width,
    height,
    centre: [clamp(centre[0], left, right), clamp(centre[1], top, bottom)],
    scale,
    scaleY: clamp(scale, Math.min(1, fitsHeight), clamp(height / 260, 0.55, 1.3)),
  };
}

function cameraOn(map: TrackMap, focus: string | Xy | undefined): Camera {
  const extent = extentOf(map);
  const followers = new Set<() => void>();
  const opening = typeof focus === 'object' ? CLOSE_SCALE : WORKING_SCALE;
  const start = typeof focus === 'object' ? focus : map.stations.find(({ name }) => name === focus)?.middle;
  let view: Shot = {
    drawnAt: [1, 1],
    width: 0,
    height: 0,
    centre: start ?? extent.middle,
    scale: start ? opening : 0,
    scaleY: 1,
  };

  function change(changes: Partial<View>, mostStretch = 1): void {
    const next = within(extent, { ...view, ...changes });
    const stretch = next.scale / view.drawnAt[0];
    view = {
      ...next,
      drawnAt: Math.max(stretch, 1 / stretch) < mostStretch ? view.drawnAt : [next.scale, next.scaleY],
    };
    for (const follower of followers) follower();
  }

  function move(before: ZoomTransform, after: ZoomTransform): void {
    const ratio = after.k / before.k;
    const { scale, scaleY } = within(extent, { ...view, scale: view.scale * ratio });
    // A drag moves the picture. A zoom keeps one screen point still, given here from the pane's middle.
    const shift = (axis: 'x' | 'y', size: number, old: number, next: number) => {
      if (ratio === 1) return (before[axis] - after[axis]) / old;
      const still = (after[axis] - ratio * before[axis]) / (1 - ratio) - size / 2;
      return still / old - still / next;
    };
    const [x, y] = view.centre;
    change(
      {
        scale,
        centre: [x + shift('x', view.width, view.scale, scale), y + shift('y', view.height, view.scaleY, scaleY)],
      },
      MOST_STRETCH,
    );
  }

  const attach: Camera['attach'] = (pane) => {
    if (!pane) return undefined;
    let last = zoomIdentity;
    const gestures = zoom<HTMLElement, unknown>()
      .clickDistance(4)
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
        move(last, transform);
        last = transform;
      })
      .on('end', () => change({}));
    const canvas = select(pane).call(gestures).on('dblclick.zoom', null);
    const resizes = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = pane;
      if (width > 0) change({ width, height });
    });
    resizes.observe(pane);
    return () => {
      resizes.disconnect();
      canvas.on('.zoom', null);
    };
  };

  const look = (centre: Xy, scale: number) => change({ centre, scale });
  const showsEverythingUsably = () => view.scale > 0.6 && (extent.right - extent.left) * view.scale <= view.width;
  return {
    view: () => view,
    follow: (follower) => {
      followers.add(follower);
      return () => followers.delete(follower);
    },
    attach,
    centreOn: (at) =>
      showsEverythingUsably() ? look(extent.middle, view.scale) : look(at, Math.max(view.scale, WORKING_SCALE)),
    showAll: () => look(extent.middle, 0),
    zoomBy: (factor) => look(view.centre, view.scale * factor),
    panBy: (x, y) => look([view.centre[0] + x / view.scale, view.centre[1] + y / view.scaleY], view.scale),
  };
}

/** `focus` is the station or the spot to open on. */
export const useCamera = (map: TrackMap, focus: string | Xy | undefined): Camera =>
  useState(() => cameraOn(map, focus))[0];
