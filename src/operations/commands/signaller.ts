import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { setIn } from '../../kernel/sets.ts';
import { text } from '../../kernel/text.ts';
import { minutes } from '../../kernel/units.ts';
import type { Network } from '../../network/network.ts';
import { offerCoupling } from '../../signalling/cbtc/onboard.ts';
import { releaseRoute, setRoute, setRouteFor, withdraw } from '../../signalling/interlocking/manual-routes.ts';
import { routesFrom } from '../../signalling/interlocking/routes.ts';
import { firstDeparture } from '../../signalling/timetable/plan-workings.ts';
import type { Relief } from '../control.ts';
import { BRAKE_CAUSE } from '../radio/messages/trains.ts';
import type { Railway } from '../railway.ts';
import type { Party } from '../seats.ts';
import { noIci } from './cab.ts';
import { named, type Handlers } from './handler.ts';

const routeEnd = (network: Network, id: string) => network.bufferStops.get(id) ?? named(network.markers, id);

/** Makes a change that matters to safety, and logs it as the signalling does by itself (ORS:CS.59). */
function logged(railway: Railway, da: string, en: string, change: () => unknown): Outcome {
  change();
  railway.note(text(da, en));
  return undefined;
}

function lockPoint(railway: Railway, id: string, locked: boolean): Outcome {
  const [da, en] = locked ? ['lokalaflåst', 'locked locally'] : ['låst op', 'unlocked'];
  return logged(railway, `Sporskifte ${id} ${da}.`, `Point ${id} ${en}.`, () =>
    railway.signalling.interlocking.points.setLocalLock(named(railway.network.points, id), locked),
  );
}

function asRelief({ control, now }: Railway, party: Party, act: (relief: Relief) => unknown): Outcome {
  const relief = control.reliefs.find(
    ({ incoming, from, done: isOver }) => incoming === party && from <= now && !isOver,
  );
  return relief
    ? done(() => act(relief))
    : refuse('Du skal ikke afløse nogen nu.', 'You are not due to relieve anyone.');
}

export const signallerHandlers = {
  'route.set': ({ from, to }, { railway: { signalling, network } }) =>
    setRoute(signalling, named(network.markers, from), routeEnd(network, to)),
  'route.release': ({ from }, { railway: { signalling, network } }) =>
    releaseRoute(signalling, named(network.markers, from)),
  'train.route': ({ to }, { railway: { signalling, network }, train }) =>
    setRouteFor(signalling, train, routeEnd(network, to)),
  'train.release-routes': (_, { train }) => {
    if (train.path.length === 0) return refuse('Toget har ingen ruter.', 'The train has no routes.');
    withdraw(train, train.vehicle.tail);
    return undefined;
  },
  'train.automatic': ({ on }, { train }) => {
    train.automatic = on;
    return undefined;
  },

  'signal.automatic': ({ marker: id, on }, { railway }) =>
    logged(
      railway,
      `Automatisk drift fra ${id} ${on ? 'indkoblet' : 'udkoblet'}.`,
      `Automatic working from ${id} switched ${on ? 'on' : 'off'}.`,
      () => setIn(railway.signalling.protection.workedByHand, named(railway.network.markers, id), !on),
    ),
  'point.move': ({ point, position }, { railway: { signalling, network, now } }) =>
    signalling.interlocking.points.move(named(network.points, point), position, now),
  'point.lock': ({ point }, { railway }) => lockPoint(railway, point, true),
  'point.unlock': ({ point }, { railway }) => lockPoint(railway, point, false),

  'section.block': ({ section }, { railway, train }) =>
    logged(railway, `Afsnit ${section} spærret.`, `Section ${section} blocked.`, () => {
      const { blocked, reserved, admitted } = railway.signalling.protection;
      const shut = named(railway.network.sections, section);
      blocked.add(shut);
      admitted.delete(shut);
      if (train) reserved.set(shut, train.vehicle);
      else reserved.delete(shut);
    }),

  'section.unblock': ({ section }, { railway }) =>
    logged(railway, `Spærring af afsnit ${section} ophævet.`, `Block on section ${section} lifted.`, () =>
      railway.signalling.protection.blocked.delete(named(railway.network.sections, section)),
    ),
  'power.block-electric': ({ segment }, { railway }) =>
    logged(railway, `Segment ${segment} spærret mod el-tog.`, `Segment ${segment} blocked for electric trains.`, () =>
      railway.signalling.protection.blockedForElectric.add(named(railway.network.powerSegments, segment)),
    ),
  'power.unblock-electric': ({ segment }, { railway }) =>
    logged(railway, `Spærring mod el-tog i ${segment} ophævet.`, `Block on electric trains in ${segment} lifted.`, () =>
      railway.signalling.protection.blockedForElectric.delete(named(railway.network.powerSegments, segment)),
    ),

  'train.stop': (_, { railway, train }) =>
    logged(
      railway,
      `Stopordre til tog ${train.number}.`,
      `Stop order to train ${train.number}.`,
      () => (train.stopOrder = true),
    ),
  'train.lift-stop': (_, { railway, train }) =>
    train.stopOrder
      ? logged(
          railway,
          `Stopordre til tog ${train.number} tilbagekaldt.`,
          `Stop order to train ${train.number} lifted.`,
          () => (train.stopOrder = false),
        )
      : refuse('Toget har ingen stopordre.', 'The train has no stop order.'),

  'train.mark-failed': (command, { railway, train }) =>
    logged(railway, `Tog ${train.number} markeret som fejlramt.`, `Train ${train.number} marked as failed.`, () => {
      const expected = command.minutes ?? railway.radio.latest(train, 'fault')?.content.minutes;
      const until = expected === undefined ? undefined : railway.now + minutes(expected);
      train.failed = { until };
      // The online timetable finds another train for a return trip that this one is not expected to make (ORS:PS.421).
      const { working } = train;
      if (until !== undefined && working?.followedBy) {
        const lastArrival = (working.stops.at(-1)?.arrival ?? 0) + working.lateness(until);
        if (lastArrival > firstDeparture(working.followedBy)) working.unchain();
      }
    }),
  'train.unmark-failed': (_, { railway, train }) =>
    train.failed
      ? logged(
          railway,
          `Tog ${train.number} er ikke længere markeret som fejlramt.`,
          `Train ${train.number} is no longer marked as failed.`,
          () => (train.failed = undefined),
        )
      : refuse('Toget er ikke markeret som fejlramt.', 'The train is not marked as failed.'),

  'train.renumber': ({ number }, { railway, train }) =>
    railway.signalling.renumber(train, number) ?? railway.service.takeOverTrip(train),
  'train.offer-cm': (_, { railway, train }) => offerCoupling(railway.signalling, train),

  'brake.examine': (_, { railway, train }) => {
    const brake = train.emergencyBrake;
    if (!brake) return refuse('Nødbremsen er ikke aktiveret.', 'The emergency brake is not applied.');
    const { da, en } = BRAKE_CAUSE[brake.cause];
    return logged(
      railway,
      `Tog ${train.number} er nødbremset: ${da}.`,
      `Train ${train.number} was emergency-braked: ${en}.`,
      () => (brake.examined = true),
    );
  },

  'timetable.amend': ({ to }, { railway, train }) => {
    const station = named(railway.network.stations, to);
    const { working, vehicle } = train;
    const canBeRestored =
      working?.lost &&
      working.stops.at(-1)?.station === station &&
      working.waysOn(routesFrom(vehicle.head.edge, vehicle.direction)).length > 0;
    if (!canBeRestored) return railway.signalling.sendTo(train, station);
    working.lost = false;
    return undefined;
  },

  'ici.tag': (_, { train: { ici } }) => (ici ? done(() => (ici.tagged = true)) : noIci),

  'ici.waive-overlap': (_, { train }) => {
    const { ici } = train;
    const to = train.path.find(({ route }) => route.from && route.from === ici?.next?.marker)?.route.to;
    if (!ici) return noIci;
    if (to?.kind !== 'marker')
      return refuse(
        'Køretøjet har ingen rute til et afsnitsmærke.',
        'The vehicle has no route to a marker.',
        'ORS:Def.773',
      );
    return done(() => (ici.overlapWaivedAt = to));
  },

  'incident.file': (command, { railway, train }) =>
    done(() =>
      railway.note(
        text(
          `Hændelsesrapport, tog ${train.number}: ${command.text}`,
          `Incident report, train ${train.number}: ${command.text}`,
        ),
      ),
    ),

  'log.acknowledge': (_, { railway, party }) => asRelief(railway, party, (relief) => (relief.logReadAt = railway.now)),

  'area.take-over': (_, { railway, party }) =>
    asRelief(railway, party, (relief) => {
      railway.control.handOver(relief);
      railway.note(text('Ansvaret for området er overleveret.', 'The area has been handed over.'));
    }),

  'log.write': (command, { railway, role }) => {
    railway.note(command.text, role);
    return undefined;
  },
} satisfies Partial<Handlers>;
