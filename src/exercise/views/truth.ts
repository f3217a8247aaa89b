import { toKmh } from '../../kernel/units.ts';
import { lineThrough } from '../../network/drawing.ts';
import { spansOf } from '../../network/path.ts';
import { whereIs, type Railway } from '../../operations/railway.ts';
import type { Train } from '../../signalling/train.ts';
import { permitOf } from '../permits.ts';
import { flawOf } from './indications.ts';
import { levelCrossingsOf, trueRadioHoles } from './main-line.ts';
import { trueOverlays } from './overlays.ts';
import { idsOf, type DrawnTrain, type Picture } from './picture.ts';
import { signalsInUse } from './test-line.ts';
import { wireOverlays } from './track-work/overlays.ts';
import { tunnelsDrawn } from './tunnel-emergencies.ts';

export function drawnTruly(railway: Railway, train: Train): DrawnTrain {
  const { number, vehicle, working } = train;
  const { direction, odometer, condition } = vehicle;
  const permit = permitOf(railway, train);
  const tone =
    (vehicle.wreck ?? condition.defect ?? train.emergencyBrake) ? 'trouble' : train.ordered ? 'held' : 'usual';
  return {
    number,
    line: working?.line,
    heading: direction,
    drawn: lineThrough(vehicle.spans),
    located: true,
    authority: permit ? lineThrough(spansOf(permit.path, direction, odometer, permit.end)) : [],
    tone,
    mark: tone === 'usual' ? '' : '!',
  };
}

/** Where trains and point blades really are. Locks and detection belong to the signalling, and are left out. */
export function truthOf(railway: Railway) {
  const { signalling, world, network } = railway;
  const inTunnels = tunnelsDrawn(railway, 'they-are');
  const picture = {
    // Spreading one object into another is many times slower, and this is done for every train at every step.
    trains: signalling.trains.map((train) =>
      Object.assign(drawnTruly(railway, train), whereIs(train), {
        speed: Math.round(toKmh(train.vehicle.speed)),
        mode: train.mode,
      }),
    ),
    locked: [],
    routesFrom: [],
    occupied: [],
    blocked: [],
    blockedForElectric: [],
    slippery: idsOf(world.slippery),
    faultyCrossings: idsOf(world.faultyCrossings),
    levelCrossings: levelCrossingsOf(railway),
    missingMarkers: idsOf(world.missingMarkers),
    signalsInUse: signalsInUse(railway),
    exits: inTunnels.exits,
    overlays: [...inTunnels.overlays, ...wireOverlays(railway), ...trueOverlays(railway), ...trueRadioHoles(railway)],
    points: Object.fromEntries(
      [...network.points.values()].map((point) => {
        const blades = world.blades.of(point);
        const { position, movingUntil, trailed } = blades;
        const lies = trailed ? 'no-detection' : movingUntil === undefined ? position : 'moving';
        return [point.id, { position: lies, lock: undefined, flaw: flawOf(blades) }] as const;
      }),
    ),
    restrictions: [],
  };
  return picture satisfies Picture;
}
