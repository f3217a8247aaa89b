import { toKmh } from '../kernel/units.ts';
import type { Command } from '../operations/commands/command.ts';
import type { Railway } from '../operations/railway.ts';
import { LISTENING_SPEED } from '../rules/ors/communication/emergency-call.ts';
import { STOP_SHORT } from '../signalling/cbtc/supervision.ts';
import type { Train } from '../signalling/train.ts';
import { driving } from './driving.ts';

/** AM knows nothing of an emergency call, so a driver who has heard one drives by hand where AM would have. */
export function drivingAndListening(railway: Railway, train: Train): Command | undefined {
  const usual = driving(railway, train);
  if (train.mode !== 'SM' || train.emergencyBrake || !railway.radio.emergencyHeardBy(train)) return usual;
  const wantsAutomatic = usual?.do === 'train.mode' && usual.mode === 'AM';
  if (!wantsAutomatic && (usual !== undefined || train.vehicle.standsStill)) return usual;
  const { vehicle, ceiling, slowing, callAt = Infinity } = train;
  return {
    do: 'train.drive',
    train: train.number,
    speed: Math.min(LISTENING_SPEED, toKmh(ceiling), toKmh(slowing?.speed ?? ceiling)),
    distance: Math.max(0, Math.min(train.room - STOP_SHORT, callAt - vehicle.odometer)) / 1000,
  };
}
