import type { Mm } from '../kernel/units.ts';
import type { Edge } from '../network/network.ts';
import type { World } from '../world/world.ts';
import type { PointControl } from './interlocking/points.ts';
import type { Working } from './timetable/working.ts';
import type { Authority, Train } from './train.ts';

/**
 * What has been worked out about the track that a train is on and holds. That track changes only about once in ten
 * seconds, and then the survey is thrown away.
 */
export class Survey {
  readonly shifts: number;
  /** The authority that takes the train to the end of its path. */
  readonly wholePath: Authority | undefined;
  /** The speed profile holds for an authority that ends here, until the front reaches `profiledUntil`. */
  profiledFor: Mm = 0;
  profiledUntil: Mm | undefined = undefined;
  /** The stop that `callAt` and `isNearCall` are about. */
  working: Working | undefined = undefined;
  stop = 0;
  callAt: Mm | undefined = undefined;
  isNearCall = false;
  /** The indices of the edges where another vehicle could be in the way, and how many of those the train is on. */
  private readonly edges: number[] = [];
  private own = 0;
  private legs: NonNullable<Edge['leg']>[] | undefined = undefined;

  constructor({ vehicle, path, overlap }: Train) {
    const last = path.at(-1);
    this.shifts = vehicle.shifts;
    this.wholePath = last && { end: last.endsAt, limit: 'route' };
    for (const { edge } of path) {
      this.watch(edge);
      if (edge.leg) (this.legs ??= []).push(edge.leg);
    }
    for (const edge of overlap) this.watch(edge);
    for (const { edge } of vehicle.body) for (const index of this.edges) if (index === edge.index) this.own++;
  }

  /** Whether the train has its path and overlap to itself, with every point in the path detected right. */
  isClear(world: World, points: PointControl): boolean {
    if (world.countOn(this.edges) !== this.own) return false;
    if (this.legs) for (const { point, position } of this.legs) if (points.detected(point) !== position) return false;
    return true;
  }

  private watch({ index, leg }: Edge): void {
    this.edges.push(index);
    if (leg) this.edges.push(leg.fouls.index);
  }
}

export const surveyOf = (train: Train): Survey =>
  train.survey?.shifts === train.vehicle.shifts ? train.survey : (train.survey = new Survey(train));
