import type { ReactNode } from 'react';
import type { Xy } from '../../network/network.ts';
import { inPixels, type View } from './useCamera.ts';

/** Pixels. It allows for a symbol's own size, and for a drag of half a stride. */
const OFF_SCREEN = 150;

const isInSight = ({ centre, scale, scaleY, width, height }: View, at: Xy): boolean =>
  Math.abs(at[0] - centre[0]) * scale <= width / 2 + OFF_SCREEN &&
  Math.abs(at[1] - centre[1]) * scaleY <= height / 2 + OFF_SCREEN;

export const inSight = <T extends { readonly at: Xy }>(view: View, things: readonly T[]): T[] =>
  things.filter(({ at }) => isInSight(view, at));

interface Props {
  readonly view: View;
  readonly at: Xy;
  readonly children: ReactNode;
  readonly className?: string;
  readonly onClick?: () => void;
  readonly 'data-id'?: string;
}

/** Places a symbol that keeps its size at any zoom, and leaves it out when it is off the screen. */
export function At({ view, at, children, ...rest }: Props) {
  if (!isInSight(view, at)) return null;
  const [x, y] = inPixels(view, at);
  return (
    <g transform={`translate(${x.toFixed(1)} ${y.toFixed(1)})`} {...rest}>
      {children}
    </g>
  );
}
