import type { Permit } from '../monitor/footprints.ts';
import { courseAsItLies } from '../operations/orders/course.ts';
import type { Railway } from '../operations/railway.ts';
import type { Train } from '../signalling/train.ts';

/** A train's permission to move as plain data, which is all that the monitor may know of it. */
export function permitOf({ orders, moves, world }: Railway, train: Train): Permit | undefined {
  const move = moves.allowed(train);
  if (move) return { ...courseAsItLies(world, train, move.course), mayCloseUp: move.purpose === 'shunt' };
  const given = orders.valid.size > 0 ? orders.proceeding(train)?.given : undefined;
  if (train.authority && train.authority.end > (given?.course?.end ?? -Infinity))
    return {
      path: train.path,
      end: train.authority.end,
      mayCloseUp: (train.etcs?.intoOccupied ?? train.signals?.calledOn) !== undefined,
    };
  if (given?.course)
    return {
      ...courseAsItLies(world, train, given.course),
      mayCloseUp: given.fields.occupied === true,
      mayTrail: given.fields.trail,
    };
  const braking = train.mode === 'TR' && !train.vehicle.standsStill ? train.etcs?.trippedWithin : undefined;
  if (braking !== undefined) return { path: train.path, end: braking, mayCloseUp: false };
  const last = train.mode === 'CM' ? train.path.at(-1) : undefined;
  return (
    last && { path: train.path, end: world.firstObstacle(train.path, train.vehicle) ?? last.endsAt, mayCloseUp: true }
  );
}
