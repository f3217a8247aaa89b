import { kmh, seconds, type Mm, type MmPerS } from '../../kernel/units.ts';
import { OVERLAP, sign } from '../../network/network.ts';
import { readingAtKm, startOf, type PathEdge } from '../../network/path.ts';
import { touches } from '../../network/place.ts';
import type { Stock } from '../../world/stock.ts';
import type { Signalling } from '../signalling.ts';
import type { Train } from '../train.ts';
import { brakingCurves } from './braking/curves.ts';
import { limitsAt, type Limits } from './braking/limits.ts';
import { brakingModel, type BrakingModel } from './braking/model.ts';
import type { Target } from './braking/targets.ts';
import { MODE_CEILING, ON_SIGHT_SPEED } from './modes.ts';
import type { EtcsOnboard } from './onboard.ts';

/** A speed that holds from one reading until the train's tail has cleared another. */
export interface SpeedBand {
  readonly from: Mm;
  readonly to: Mm;
  readonly speed: MmPerS;
}

/** What the onboard equipment holds a train to, until the next second. */
export interface Supervision {
  readonly bands: readonly SpeedBand[];
  at(front: Mm, speed: MmPerS): Limits;
}

/** Our assumptions: the release speed that goes with a whole overlap, and how long traction takes to go. */
const RELEASE_SPEED = kmh(15);
const TRACTION_CUT_OFF = seconds(1);

const models = new WeakMap<Stock, BrakingModel>();

/** Every train in the simulation is a lambda train. */
function modelOf(stock: Stock): BrakingModel {
  let model = models.get(stock);
  if (model) return model;
  const { brakePercent = 0, brakePosition = 'passenger-P' } = stock.consist.units[0]?.etcs ?? {};
  model = brakingModel({
    brakes: { kind: 'lambda', percentage: brakePercent },
    brakePosition,
    length: stock.length,
    maxSpeed: stock.maxSpeed,
    tractionCutOff: TRACTION_CUT_OFF,
    tractionInterface: true,
    serviceBrakeInterface: true,
    speedInaccuracy: 'subset-041',
  });
  models.set(stock, model);
  return model;
}

function bandsOn({ protection }: Signalling, { vehicle }: Train, pieces: readonly PathEdge[]): SpeedBand[] {
  return pieces.flatMap((piece) => [
    { from: startOf(piece), to: piece.endsAt, speed: piece.edge.speed },
    ...protection.activeRestrictions
      .filter((restriction) => touches(piece.edge, restriction))
      .map(({ from, to, speed }) => {
        const ends = [from, to].map((km) => readingAtKm(piece, vehicle.direction, km));
        return { from: Math.min(...ends), to: Math.max(...ends), speed };
      }),
  ]);
}

/** Without an authority, the equipment knows no track, and supervises only its mode's ceiling. */
export function supervisionFor(signalling: Signalling, train: Train, etcs: EtcsOnboard): Supervision | undefined {
  const { vehicle, authority, mode } = train;
  const { stock, odometer, direction } = vehicle;
  if (mode === 'IS') return undefined;
  const pieces = authority
    ? [
        ...vehicle.body,
        ...train.path.filter((hold) => hold.endsAt > vehicle.head.endsAt && startOf(hold) < authority.end),
      ]
    : [];
  const bands = authority
    ? [...bandsOn(signalling, train, pieces), ...etcs.onSight.map((part) => ({ ...part, speed: ON_SIGHT_SPEED }))]
    : [];
  const top = Math.min(stock.maxSpeed, MODE_CEILING[mode] ?? (authority ? Infinity : 0));
  const ceilingAt = (front: Mm) =>
    Math.min(
      top,
      ...bands.filter(({ from, to }) => from <= front && to > front - stock.length).map(({ speed }) => speed),
    );
  const targets: Target[] = bands
    .filter(({ from, speed }) => from > odometer && speed < ceilingAt(from - 1))
    .map(({ from, speed }) => ({ kind: 'slow', at: from, speed }));
  if (authority)
    targets.push({
      kind: 'stop',
      at: authority.end,
      supervised: etcs.dangerPoint,
      ...(etcs.dangerPoint - authority.end >= OVERLAP && { release: RELEASE_SPEED }),
    });
  const gradients = pieces.map((piece) => ({ from: startOf(piece), permille: sign(direction) * piece.edge.gradient }));
  const curves = brakingCurves(modelOf(stock), { gradients }, targets);
  train.ceiling = ceilingAt(odometer);
  return { bands, at: (front, speed) => limitsAt(curves, { front, speed, ceiling: ceilingAt(front) }) };
}
