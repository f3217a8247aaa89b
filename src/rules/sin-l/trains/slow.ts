import type { RuleId } from '../../../kernel/refusal.ts';
import { text, type Text } from '../../../kernel/text.ts';
import { kilometres, seconds, type Mm, type Ms } from '../../../kernel/units.ts';
import { aheadOf } from '../../../operations/passages.ts';
import { SLOW_PLACE_NAMES, SLOW_PLACES, type SlowPlace } from '../../../operations/radio/messages/passages.ts';
import type { Railway } from '../../../operations/railway.ts';
import type { Train } from '../../../signalling/train.ts';
import { step, type Step } from '../../engine/procedure.ts';
import { drivesOn, isAbove, OPTIONAL } from '../../ors/acting.ts';
import { telling } from '../../ors/speaking.ts';
import { firstAhead } from './gates.ts';
import type { Admission, Restraint } from './restraint.ts';

const KILOMETRES: Record<SlowPlace, readonly [number, number]> = {
  'west-bridge': [121.3, 127.9],
  sydhavnsgade: [2.7, 4.5],
  'kastrup-tunnel': [11.1, 12.7],
  'kastrup-station': [10, 13.4],
};

/** The time that it takes to reach a driver, and that a driver takes to slow down. Our assumption. */
export const TIME_TO_ACT: Ms = seconds(60);

const toldOf = ({ radio }: Railway, train: Train, through: SlowPlace) =>
  radio.latest(train, 'local-speed', undefined, ({ content }) => content.through === through);

/** The speed that a driver has been told for a place, until the train's tail has left it. */
function limitAt(
  railway: Railway,
  train: Train,
  through: SlowPlace,
): { speed: number; shortBy: Mm; since: Ms } | undefined {
  const told = toldOf(railway, train, through);
  if (told?.state !== 'confirmed') return undefined;
  // Only the driver of a train that goes there has reason to slow.
  const ends = KILOMETRES[through].map((km) => aheadOf(train, kilometres(km)));
  const isOnGoodsLine =
    through === 'kastrup-tunnel' &&
    [train.vehicle.head, ...train.path].some(({ edge }) => ['11', '12'].includes(edge.track));
  if (Math.max(...ends) < -train.vehicle.stock.length || isOnGoodsLine) return undefined;
  return { speed: told.content.maxSpeed, shortBy: Math.min(...ends), since: told.changedAt };
}

export const limitsOn = (railway: Railway, train: Train) =>
  SLOW_PLACES.flatMap((through) => {
    const limit = limitAt(railway, train, through);
    return limit ? { ...limit, through } : [];
  });

interface Notice extends Pick<Restraint, 'id' | 'summary' | 'gates' | 'automatic' | 'isFresh'> {
  readonly through: SlowPlace;
  /** The speed that this train must be told of, on this route if it has one yet. */
  readonly speed: (admission: Omit<Admission, 'route'> & Partial<Admission>) => number | false | undefined;
}

/** A driver must have heard of a lower speed before the train passes the gate. */
export function notice({ through, speed, ...restraint }: Notice): Restraint {
  const untold: Notice['speed'] = (admission) => {
    const due = speed(admission);
    return due && (toldOf(admission.railway, admission.train, through)?.content.maxSpeed ?? Infinity) > due && due;
  };
  const { da, en } = SLOW_PLACE_NAMES[through];
  return {
    ...restraint,
    judged: 'passing',
    against: (admission) => {
      const due = untold(admission);
      const { number } = admission.train;
      return due
        ? text(
            `Tog ${number} har ikke fået besked om højst ${due} km/t ${da}.`,
            `Train ${number} has not been told to keep to ${due} km/h ${en}.`,
          )
        : undefined;
    },
    tasks: [
      telling(
        'local-speed',
        (situation) => {
          const maxSpeed = firstAhead(situation.railway, situation.train, restraint.gates) && untold(situation);
          return maxSpeed ? { through, maxSpeed } : undefined;
        },
        { ...OPTIONAL, pressing: true, fulfilledBy: (situation) => !untold(situation) },
      ),
    ],
  };
}

/** The driver's side of it. */
export function keepingTo(
  id: RuleId,
  summary: Text,
  through: SlowPlace,
  stillHolds: (railway: Railway) => unknown = () => true,
): Step<object> {
  const binding = (train: Train, railway: Railway) => {
    const limit = limitAt(railway, train, through);
    return limit && limit.shortBy <= 0 && railway.now >= limit.since + TIME_TO_ACT && stillHolds(railway)
      ? limit.speed
      : undefined;
  };
  const { da, en } = SLOW_PLACE_NAMES[through];
  return step(id, 'driver', {
    summary,
    watches: (train, railway) => {
      const speed = binding(train, railway);
      return (
        speed !== undefined &&
        isAbove(train, speed) &&
        text(`Toget kørte over ${speed} km/t ${da}.`, `The train ran above ${speed} km/h ${en}.`)
      );
    },
    lapse: drivesOn(binding, 100),
  });
}
