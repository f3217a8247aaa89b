import { minutes, type Mm, type MmPerS, type Ms } from '../kernel/units.ts';
import type { Point } from '../network/network.ts';
import type { Train } from '../signalling/train.ts';
import type { World } from '../world/world.ts';

/** Both figures are our assumptions. */
const WALKING_SPEED: MmPerS = 1400;
const CLAMPING_TIME: Ms = minutes(2);

/** A driver who has left the cab to see to a point. The radio goes along. */
interface Walk {
  readonly point: Point;
  readonly takes: Ms;
  stage: 'going' | 'there' | 'clamping' | 'returning';
  /** When the stage is over. At the point, the driver stays until asked to do more. */
  until: Ms;
}

export class Walks {
  private readonly under = new Map<Train, Walk>();

  constructor(private readonly world: World) {}

  of(train: Train): Walk | undefined {
    return this.under.get(train);
  }

  setOff(train: Train, point: Point, distance: Mm, now: Ms): void {
    const takes = Math.ceil(distance / WALKING_SPEED) * 1000;
    this.under.set(train, { point, takes, stage: 'going', until: now + takes });
  }

  clamp(walk: Walk, now: Ms): void {
    [walk.stage, walk.until] = ['clamping', now + CLAMPING_TIME];
  }

  turnBack(walk: Walk, now: Ms): void {
    const toGo = walk.stage === 'going' ? Math.max(0, walk.until - now) : 0;
    [walk.stage, walk.until] = ['returning', now + walk.takes - toGo];
  }

  update(now: Ms): void {
    for (const [train, walk] of this.under) {
      if (walk.stage === 'there' || now < walk.until) continue;
      if (walk.stage === 'clamping') this.world.blades.of(walk.point).clamped = true;
      if (walk.stage === 'returning') this.under.delete(train);
      else walk.stage = 'there';
    }
  }
}
