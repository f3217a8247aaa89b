import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PRACTICE_LINE, start } from '../../../test/support/play.ts';
import { DIRECTIONS } from '../../network/network.ts';
import { anyClash, spansOf } from '../../network/path.ts';
import { buildNetwork } from '../../network/build/build-network.ts';
import { routesBeyond } from './routes.ts';

const network = buildNetwork(PRACTICE_LINE);
const oneOf = (values) => fc.constantFrom(...values);
const command = (name, fields) => fc.record({ do: fc.constant(name), ...fields });
const ROUTES = [...network.markers.values()].flatMap((from) =>
  routesBeyond(from).map(({ to }) => ({ do: 'route.set', from: from.id, to: to.id })),
);
const [point, train] = [oneOf(network.points.keys()), oneOf(['0', '1', '2', '3'])];

const anyCommand = fc.oneof(
  { weight: 10, arbitrary: oneOf(ROUTES) },
  { weight: 3, arbitrary: command('route.release', { from: oneOf(network.markers.keys()) }) },
  { weight: 3, arbitrary: command('point.move', { point, position: oneOf(['straight', 'diverging']) }) },
  {
    weight: 3,
    arbitrary: command('train.route', { train, to: oneOf([...network.markers.keys(), ...network.bufferStops.keys()]) }),
  },
  command('point.lock', { point }),
  command('point.unlock', { point }),
  command('train.release-routes', { train }),
  command('train.automatic', { train, on: fc.boolean() }),
  command('brake.release', { train }),
);

/** Up to four trains, no two in the same kilometre of a track, clear of the crossovers. */
const anyTrains = fc
  .uniqueArray(
    fc.record({
      track: oneOf(['1', '2']),
      section: fc.nat(5),
      offset: oneOf([0.2, 0.8, 0.9]),
      heading: oneOf(DIRECTIONS),
      planned: fc.boolean(),
    }),
    {
      minLength: 2,
      maxLength: 4,
      selector: ({ track, section }) => `${track}${section}`,
    },
  )
  .map((all) =>
    all.map(({ track, section, offset, heading, planned }, index) => {
      const km = section + offset;
      const to = planned && km > 0.5 && km < 5.5 ? (heading === 'east' ? 'Østby' : 'Vestby') : undefined;
      return { id: String(index), stock: 'SA', track, km, heading, to };
    }),
  );

/** What is wrong with the signalling's state, worked out without the monitor's help. */
function faultsIn({ trains, interlocking, network: { edges } }) {
  const claims = trains.map(({ vehicle, path, authority }) => [
    ...vehicle.spans,
    ...spansOf(path, vehicle.direction, vehicle.odometer, authority?.end ?? -Infinity),
  ]);
  const faults = [];
  claims.forEach((spans, index) => {
    if (claims.slice(0, index).some((others) => anyClash(spans, others)))
      faults.push('two trains claim the same track');
    if (spans.some(({ edge: { leg } }) => leg && interlocking.points.detected(leg.point) !== leg.position))
      faults.push('an authority over a point that is not set');
  });
  for (const direction of DIRECTIONS) {
    const owned = [
      ...trains
        .filter(({ vehicle }) => vehicle.direction === direction)
        .flatMap(({ path, overlap }) => [...path.map(({ edge }) => edge), ...overlap]),
      ...[...interlocking.waiting]
        .filter((route) => route.direction === direction)
        .flatMap((route) => [...route.edges, ...route.overlap]),
    ];
    if (
      edges.some((edge) => interlocking.locks.count(edge, direction) !== owned.filter((each) => each === edge).length)
    )
      faults.push('a lock that nothing owns');
  }
  return faults;
}

it('gives no conflicting authorities and orphans no lock, whatever routes and points are asked for', () => {
  const reached = { crossover: 0, releaseUnderWay: 0 };
  fc.assert(
    fc.property(
      anyTrains,
      fc.array(fc.tuple(fc.nat(24), anyCommand), { minLength: 30, maxLength: 80 }),
      (trains, commands) => {
        const exercise = start({ scripted: ['signaller'], trains, duration: 3600 });
        const { signalling } = exercise.railway;
        for (const [steps, given] of [...commands, [400, ROUTES[0]]]) {
          exercise.give('signaller', given);
          for (let step = 0; step <= steps; step++) {
            exercise.step();
            const faults = faultsIn(signalling);
            if (faults.length > 0) expect(faults).toEqual([]);
          }
          if (signalling.trains.some(({ vehicle }) => vehicle.head.edge.onLink)) reached.crossover++;
          if (signalling.trains.some(({ withdrawnFrom }) => withdrawnFrom !== undefined)) reached.releaseUnderWay++;
        }
        expect(exercise.monitor.hazards.map(({ kind }) => kind)).toEqual([]);
      },
    ),
    { numRuns: Number(process.env.RUNS ?? 150) },
  );
  expect(Math.min(...Object.values(reached))).toBeGreaterThan(0);
});
