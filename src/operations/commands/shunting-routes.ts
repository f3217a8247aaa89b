import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { text } from '../../kernel/text.ts';
import { metres, minutes, type Mm } from '../../kernel/units.ts';
import { upcoming } from '../../signalling/agenda.ts';
import { etcsModeAfter } from '../../signalling/etcs/modes.ts';
import { press } from '../../signalling/etcs/onboard.ts';
import type { Train } from '../../signalling/train.ts';
import { crossingsOn, type Move } from '../moves.ts';
import type { Railway } from '../railway.ts';
import { noEtcs } from '../refusals.ts';
import { mayShuntHere, needsRoute } from '../shunting/enclosures.ts';
import type { CommandOf } from './command.ts';
import { named, type Handlers, type Target } from './handler.ts';
import { noMove } from './shunting.ts';

/** How near a level crossing a shunter must be for the road to see a hand signal. Our assumption. */
export const SEEN_FROM_THE_ROAD: Mm = metres(150);

/** A handler for the shunting movement that is planned for a train under ETCS. */
const onMove =
  <C>(act: (move: Move, railway: Railway, command: C) => Outcome) =>
  (command: C, { railway, train }: Target<{ train: string }>): Outcome => {
    const move = railway.moves.of(train);
    if (!train.etcs) return noEtcs;
    return move ? act(move, railway, command) : noMove;
  };

const notOnTheWay = (id: string) =>
  refuse(`Overkørsel ${id} ligger ikke på bevægelsens vej.`, `Level crossing ${id} is not on the movement's way.`);

/** The driver asks for SH, and the radio block centre answers (ORF:3386). */
export function requestShunting(railway: Railway, train: Train): Outcome {
  const { etcs, vehicle, mode } = train;
  if (etcs && vehicle.standsStill && etcsModeAfter(mode, 'shunting')) {
    const isAccepted = etcs.shuntingAllowed || (isLocated(train) && mayShuntHere(railway, train));
    etcs.shuntingRefusedAt = isAccepted ? undefined : railway.now;
    if (!isAccepted) return undefined;
    etcs.shuntingAllowed = etcs.positionInDoubt = false;
  }
  return press(railway.signalling, train, 'shunting');
}

/** Whether the signalling can validate where the train is. */
export const isLocated = (train: Train): boolean => train.reports && train.etcs?.positionInDoubt === false;

export const shuntingRouteHandlers = {
  'shunt.request-route': onMove((move, railway) => {
    if (upcoming(move.train, 'shunt')?.handheld === false)
      return refuse('Rangerlederen har ingen håndholdt terminal.', 'The shunter has no handheld terminal.');
    return needsRoute(railway, move)
      ? done(() => railway.shuntingRoutes.ask(move, 'handheld'))
      : refuse(
          'Bevægelsen bliver inde i området, og skal ikke have en rute.',
          'The movement stays inside the area, and needs no route.',
        );
  }),

  'shunting-route.approve': onMove(
    (move, { shuntingRoutes, now }, { minutes: later = 0 }: CommandOf<'shunting-route.approve'>) => {
      const route = shuntingRoutes.of(move);
      if (route?.askedBy !== 'handheld' || (route.state !== 'asked' && route.state !== 'approved'))
        return refuse(
          'Signalsystemet har ingen rangerrute at godkende.',
          'The signalling has no shunting route to approve.',
        );
      route.from = now + minutes(later);
      shuntingRoutes.settle(route, 'approved');
      return done(() => shuntingRoutes.update());
    },
  ),

  'shunting-route.reject': onMove((move, { shuntingRoutes }) => {
    const route = shuntingRoutes.of(move);
    if (!route || route.state === 'rejected')
      return refuse('Der er ingen rangerrute at afvise.', 'There is no shunting route to reject.');
    // The signalling cannot stop a train in SH, so its route stays.
    return route.state === 'set' && move.begun
      ? refuse('Rangerruten er taget i brug.', 'The shunting route is in use.')
      : done(() => shuntingRoutes.settle(route, 'rejected'));
  }),

  'shunting-route.set': onMove((move, { shuntingRoutes }) => {
    const last = shuntingRoutes.of(move);
    if (last?.state === 'set') return undefined;
    return (
      shuntingRoutes.conflict(move) ??
      done(() => shuntingRoutes.settle(last ?? shuntingRoutes.ask(move, undefined), 'set'))
    );
  }),

  'train.allow-shunting': (_, { train: { etcs } }) => (etcs ? done(() => (etcs.shuntingAllowed = true)) : noEtcs),

  'shunt.crossing': ({ crossing: id, on }, { railway: { network, signalling, moves, now }, train }) => {
    const crossing = named(network.levelCrossings, id);
    const move = moves.last(train);
    if (!move || !crossingsOn(move, network).some((each) => each.crossing === crossing)) return notOnTheWay(id);
    if (on) signalling.crossings.byHand.set(crossing, { kept: true, hasHadTrain: false });
    else signalling.crossings.byHand.delete(crossing);
    return done(() => signalling.crossings.update(now));
  },

  'shunt.stop-road': onMove((move, { network, radio }, { crossing: id }: CommandOf<'shunt.stop-road'>) => {
    const at = crossingsOn(move, network).find(({ crossing }) => crossing.id === id)?.at;
    if (at === undefined) return notOnTheWay(id);
    if (at - move.train.vehicle.odometer > SEEN_FROM_THE_ROAD)
      return refuse(`Du er for langt fra overkørsel ${id}.`, `You are too far from level crossing ${id}.`);
    const words = text('(Håndsignal: Stop for vejtrafik)', '(Hand signal: road traffic, stop)');
    return done(() => radio.remark('shunter', ['shunter'], move.train, words));
  }),
} satisfies Partial<Handlers>;
