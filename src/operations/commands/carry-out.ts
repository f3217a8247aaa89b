import { refuse, type Outcome } from '../../kernel/refusal.ts';
import type { Marker, Network } from '../../network/network.ts';
import { isSignal } from '../../signalling/lineside/signals.ts';
import { isInstruction } from '../orders/forms.ts';
import type { Railway } from '../railway.ts';
import { roleOf, type Role, type Seat } from '../seats.ts';
import { unknownInTunnel } from '../tunnels.ts';
import { aboardHandlers } from './aboard.ts';
import { cabHandlers } from './cab.ts';
import { callHandlers } from './calls.ts';
import { rolesFor, type Command } from './command.ts';
import { driverHandlers } from './driver.ts';
import { faultHandlers } from './faults.ts';
import { dispatch, named, trainIn, type Handlers } from './handler.ts';
import { localWorkHandlers } from './local-work.ts';
import { mainLineHandlers } from './main-line.ts';
import { maintenanceHandlers } from './maintenance.ts';
import { passageHandlers } from './passages.ts';
import { possessionHandlers } from './possessions.ts';
import { powerHandlers } from './power.ts';
import { radioHandlers } from './radio.ts';
import { restrictionHandlers } from './restrictions.ts';
import { shuntingAreaHandlers } from './shunting-areas.ts';
import { shuntingRouteHandlers } from './shunting-routes.ts';
import { shuntingHandlers } from './shunting.ts';
import { signallerHandlers } from './signaller.ts';
import { testLineHandlers } from './test-line.ts';
import { trackHandlers } from './track.ts';
import { tunnelHandlers } from './tunnels.ts';
import { fieldsOf, unknownName } from './unknown-names.ts';

const HANDLERS: Handlers = {
  ...faultHandlers,
  ...signallerHandlers,
  ...driverHandlers,
  ...radioHandlers,
  ...callHandlers,
  ...trackHandlers,
  ...cabHandlers,
  ...shuntingHandlers,
  ...passageHandlers,
  ...shuntingRouteHandlers,
  ...shuntingAreaHandlers,
  ...maintenanceHandlers,
  ...possessionHandlers,
  ...localWorkHandlers,
  ...restrictionHandlers,
  ...powerHandlers,
  ...tunnelHandlers,
  ...testLineHandlers,
  ...mainLineHandlers,
  ...aboardHandlers,
};

export const notInService = (number: string): Outcome =>
  refuse(`Tog ${number} er ikke i drift.`, `Train ${number} is not in service.`);

/** Why a command could never be given by this seat on this network, whatever the traffic. */
export function neverPossible(network: Network, by: Seat, command: Command): Outcome {
  const role = roleOf(by);
  if (!rolesFor(command.do).includes(role))
    return refuse(`Rollen ${role} kan ikke udføre ${command.do}.`, `The role ${role} cannot give ${command.do}.`);
  if (role === 'driver' && by !== role && 'train' in command && by !== `driver:${command.train ?? ''}`)
    return refuse('En S-banefører kan kun betjene sit eget tog.', 'A driver can work only their own train.');

  if (command.do === 'order.dictate' && network.rulebook !== (isInstruction(command.form) ? 'ORF' : 'ORS'))
    return refuse(
      `Blanketten ${command.form} findes ikke i ${network.rulebook}.`,
      `${network.rulebook} has no form ${command.form}.`,
    );

  const unknown = unknownName(network, command);
  return unknown ? { reason: unknown.reason } : unknownInTunnel(network, fieldsOf(command));
}

/** A border can be moved while an exercise runs, so this is asked only when the command is given. */
function outsideTheArea(network: Network, role: Role, command: Command): Outcome {
  const start =
    command.do === 'route.set' || command.do === 'route.release'
      ? command.from
      : command.do === 'signal.automatic' && command.marker;
  return start ? beyondTheBoard(network, role, named(network.markers, start)) : undefined;
}

/** Where ETCS meets lineside signals, each side sets the routes up to the board, and none beyond it. */
function beyondTheBoard({ rulebook }: Network, role: Role, from: Marker): Outcome {
  const isStationMasters = rulebook === 'ORF' && isSignal(from);
  if (isStationMasters === (role === 'station-master')) return undefined;
  return isStationMasters
    ? refuse(
        `Signal ${from.id} betjenes af stationsbestyreren.`,
        `Signal ${from.id} is the station master's.`,
        'ORF:OR.DEF.464',
      )
    : refuse(`${from.id} ligger uden for dit område.`, `${from.id} lies outside your area.`);
}

/** Why a command cannot even be tried now. Once this gives nothing, every name in it exists. */
export function impossible(railway: Railway, by: Seat, command: Command): Outcome {
  const number = 'train' in command ? command.train : undefined;
  if (number !== undefined && !railway.signalling.train(number)) return notInService(number);
  return neverPossible(railway.network, by, command) ?? outsideTheArea(railway.network, roleOf(by), command);
}

const AWAY_FROM_THE_CAB = /^(radio|phone|services)\.|^(point\.clamp|train\.return|train\.attend)$/;

/** Carries out a command that is not `impossible`. Only what the real equipment would refuse is refused. */
export function carryOut(railway: Railway, by: Seat, command: Command): Outcome {
  const train = trainIn(command, railway);
  if (roleOf(by) === 'driver' && train && !railway.isInCab(train) && !AWAY_FROM_THE_CAB.test(command.do))
    return refuse('Du er ikke i førerrummet.', 'You are not in the cab.');
  const refusal = dispatch(HANDLERS, command, railway, by);
  if (refusal) return refusal;
  railway.remember(train, { at: railway.now, by, command });
  if (roleOf(by) !== 'driver') railway.signalling.touch();
  return undefined;
}
