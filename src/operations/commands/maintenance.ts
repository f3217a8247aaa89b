import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { withCoupled } from '../../network/network.ts';
import type { BladeState } from '../../world/blades.ts';
import type { Failure } from '../maintenance.ts';
import { sameName } from '../orders/course.ts';
import type { Railway } from '../railway.ts';
import { ifOccupied, noTechnicianAt } from '../refusals.ts';
import { named, type Handlers } from './handler.ts';

/** Something that a technician at a point does to its blades. */
function atPoint(
  { maintenance, world }: Railway,
  id: string,
  act: (blades: BladeState, failure: Failure) => Outcome,
): Outcome {
  const failure = maintenance.failures.get(id);
  const isThere = failure?.stage === 'there' || failure?.stage === 'examined';
  return isThere && failure.point ? act(world.blades.of(failure.point), failure) : noTechnicianAt(id);
}

/** The technician, the leader of work at an open track, and the maintenance coordinator. */
export const maintenanceHandlers = {
  'repair.start': ({ element }, { railway: { maintenance } }) => {
    const failure = maintenance.failures.get(element);
    return failure?.stage === 'there' ? done(() => maintenance.startWork(failure)) : noTechnicianAt(element);
  },

  'point.crank': ({ point, position }, { railway }) =>
    atPoint(railway, point, (blades, failure) => {
      const { network, world, now } = railway;
      const cranked = named(network.points, point);
      const refusal = blades.position === position ? undefined : ifOccupied(world, cranked);
      if (refusal) return refusal;
      failure.cranked = true;
      // Coupled points are cranked together, or the other end would shut its own track.
      for (const each of withCoupled(cranked)) {
        const state = world.blades.of(each);
        if (state.position !== position)
          Object.assign(state, { position, clamped: false, movingUntil: undefined, thrownAt: now });
      }
      return undefined;
    }),

  'point.fit-clamp': ({ point }, { railway }) =>
    atPoint(railway, point, (blades) => done(() => (blades.clamped = true))),

  'job.decide': ({ id, accept }, { railway: { openLineJobs, now } }) => {
    const job = openLineJobs.find(
      ({ entry, from, state }) => sameName(id, entry.id) && from <= now && state !== 'over',
    );
    return job
      ? done(() => (job.state = accept ? 'working' : 'over'))
      : refuse(`Intet hold venter på arbejde ${id}.`, `No gang is waiting for job ${id}.`);
  },

  'adhesion.set': ({ section, level }, { railway: { signalling, network } }) => {
    const { adhesion } = signalling.protection;
    const slippery = named(network.sections, section);
    return done(() => (level > 0 ? adhesion.set(slippery, level) : adhesion.delete(slippery)));
  },

  'conditions.register': ({ point }, { railway: { signalling, network } }) =>
    done(() => signalling.interlocking.points.outOfUse.add(named(network.points, point))),
} satisfies Partial<Handlers>;
