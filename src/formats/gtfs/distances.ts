import { straightLine, type StationFacts } from '../../network/generate/lines.ts';

/** A call, with all that tells how far it is from the one before. */
export interface Sighting {
  readonly station: StationFacts;
  readonly arrival: number;
  readonly departure: number;
  /** `shape_dist_traveled`, in a unit that the feed does not state. */
  readonly distance: number | undefined;
}

export type Measure = 'shape' | 'coordinates' | 'times';

/** Kilometres to the kilometre, the metre, the mile and the foot. */
const UNITS = [1, 0.001, 1.609344, 0.0003048];
/** Track is about this much longer than the straight lines between its stations. */
const USUAL_DETOUR = 1.1;
const USUAL_KMH = 50;
/** Coordinates that a train would need more than this for, with a minute to spare, are wrong. */
const IMPOSSIBLE_KMH = 600;
const LEAST_KM = 0.05;

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** The kilometres from each call to the next, by the best measure that is credible there. */
export function distancesOf(calls: readonly Sighting[]): { km: number; by: Measure }[] {
  const hops = calls.flatMap((to, index) => {
    const from = calls[index - 1];
    if (!from) return [];
    const hours = (to.arrival - from.departure) / 3600;
    const straight = straightLine(from.station.position, to.station.position);
    return {
      shape: (to.distance ?? NaN) - (from.distance ?? NaN),
      straight: straight !== undefined && straight <= IMPOSSIBLE_KMH * (hours + 1 / 60) ? straight : undefined,
      timed: USUAL_KMH * Math.max(hours, 1 / 120),
    };
  });

  // The unit is the one that brings the shape nearest to what else is known. Times cannot tell a mile from a kilometre.
  const shaped = hops.filter(({ shape }) => shape > 0);
  const expected = sum(shaped.map(({ straight, timed }) => (straight === undefined ? timed : straight * USUAL_DETOUR)));
  const misfit = (unit: number) => Math.abs(Math.log((unit * sum(shaped.map(({ shape }) => shape))) / expected));
  const units = shaped.some(({ straight }) => straight !== undefined) ? UNITS : UNITS.slice(0, 2);
  const unit = units.reduce((best, each) => (misfit(each) < misfit(best) ? each : best));

  return hops.map(({ shape, straight, timed }) => {
    const km = shape * unit;
    const [least, most] = straight === undefined ? [timed / 10, timed * 10] : [0.8 * straight, 4 * straight + 0.5];
    if (km > 0 && km >= least && km <= most) return { km: Math.max(LEAST_KM, km), by: 'shape' };
    return straight === undefined
      ? { km: timed, by: 'times' }
      : { km: Math.max(LEAST_KM, straight), by: 'coordinates' };
  });
}
