import type { Line } from '../../network/drawing.ts';
import type { Direction, PointPosition } from '../../network/network.ts';

export interface DrawnTrain {
  readonly number: string;
  readonly line: string | undefined;
  readonly heading: Direction;
  /** The train itself or, if it is not `located`, the section that it was counted into. */
  readonly drawn: Line;
  readonly located: boolean;
  readonly authority: Line;
  readonly tone: 'trouble' | 'held' | 'usual';
  /** Goes after its number, so that colour never stands alone: `?`, `!` or the minutes late. */
  readonly mark: string;
}

export interface DrawnPoint {
  readonly position: PointPosition | 'moving' | 'no-detection';
  readonly lock: 'local' | 'route' | undefined;
}

/** What a track diagram draws on its map, be it the signaller's indications, the truth or a replay. */
export interface Picture {
  readonly trains: readonly DrawnTrain[];
  readonly locked: readonly Line[];
  /** The markers that a route is set from. */
  readonly routesFrom: readonly string[];
  readonly occupied: readonly string[];
  readonly blocked: readonly string[];
  readonly blockedForElectric: readonly string[];
  readonly slippery?: readonly string[];
  readonly faultyCrossings: readonly string[];
  readonly points: Readonly<Partial<Record<string, DrawnPoint>>>;
  readonly restrictions: readonly { id: string; fromKm: number; toKm: number; speed: number; drawn: Line }[];
}

export const idsOf = (elements: Iterable<{ readonly id: string }>): string[] => [...elements].map(({ id }) => id);
