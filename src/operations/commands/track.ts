import { done, refuse } from '../../kernel/refusal.ts';
import { setIn } from '../../kernel/sets.ts';
import { text } from '../../kernel/text.ts';
import { metres, type Mm } from '../../kernel/units.ts';
import { withCoupled, type Point } from '../../network/network.ts';
import { startOf } from '../../network/path.ts';
import { changeMode, mustStandStill } from '../../signalling/cbtc/onboard.ts';
import { waitingRoute } from '../../signalling/fixed-block.ts';
import { routesBeyond, routesFrom } from '../../signalling/interlocking/routes.ts';
import { callOn } from '../../signalling/lineside/signals.ts';
import type { Train } from '../../signalling/train.ts';
import { wreck } from '../../world/motion.ts';
import { named, type Handlers } from './handler.ts';

const FURTHEST_WALK: Mm = metres(5000);

/** How far ahead of a train a point is, by the shortest way. */
function distanceTo(point: Point, { vehicle: { head, direction, odometer } }: Train): Mm | undefined {
  const open = routesFrom(head.edge, direction).map((route) => ({ route, start: startOf(head) - odometer }));
  for (const { route, start } of open) {
    let end = start;
    for (const { leg, length } of route.edges) {
      if (leg?.point === point) return Math.max(0, end);
      end += length;
    }
    if (end < FURTHEST_WALK) open.push(...routesBeyond(route.to).map((next) => ({ route: next, start: end })));
  }
  return undefined;
}

/** Seeing to points and sections whose indications cannot be trusted. */
export const trackHandlers = {
  'point.walk-to': ({ point: id }, { railway, train }) => {
    const point = named(railway.network.points, id);
    const distance = distanceTo(point, train);
    if (!train.vehicle.standsStill) return mustStandStill();
    if (distance === undefined)
      return refuse(`Sporskifte ${id} ligger ikke foran toget.`, `Point ${id} does not lie ahead of the train.`);
    changeMode(railway.signalling, train, 'take-over');
    train.drive = undefined;
    railway.walks.setOff(train, point, distance, railway.now);
    return undefined;
  },

  'point.clamp': (_, { railway: { walks, now }, train }) => {
    const walk = walks.of(train);
    if (walk?.stage !== 'there')
      return refuse('Du står ikke klar ved et sporskifte.', 'You are not standing ready at a point.');
    walks.clamp(walk, now);
    return undefined;
  },

  'train.return': (_, { railway: { walks, now }, train }) => {
    const walk = walks.of(train);
    if (!walk || walk.stage === 'returning')
      return refuse('Du er i toget eller på vej dertil.', 'You are in the train, or on your way there.');
    walks.turnBack(walk, now);
    return undefined;
  },

  'point.move-occupied': ({ point: id, position }, { railway }) => {
    const { network, signalling, world, now } = railway;
    const point = named(network.points, id);
    const moving = withCoupled(point).filter((each) => signalling.interlocking.points.called(each) !== position);
    const refusal = signalling.interlocking.points.move(point, position, now, 'though-occupied');
    if (refusal) return refusal;
    for (const { legs } of moving.filter((each) => world.blades.of(each).position === position))
      for (const vehicle of [...world.on(legs.straight), ...world.on(legs.diverging)]) wreck(vehicle, 'derailment');
    railway.note(text(`Besat sporskifte ${id} omstillet.`, `Occupied point ${id} moved.`));
    return undefined;
  },

  'train.enter-occupied': (_, { train }) => {
    if (train.signals) return callOn(train, train.signals);
    const { etcs } = train;
    const route = waitingRoute(train);
    if (!etcs || !route)
      return refuse('Toget har ikke en ETCS-rute, der venter.', 'The train has no ETCS route that waits.');
    return done(() => (etcs.intoOccupied = route));
  },

  'radio-hole.announce': ({ section: id, on }, { railway }) => {
    const { radioHoles } = railway.signalling.protection;
    const section = named(railway.network.sections, id);
    railway.note(
      text(
        `Bekendtgjort dataradiohul i ${id} ${on ? 'aktiveret' : 'deaktiveret'}.`,
        `Announced radio hole in ${id} ${on ? 'activated' : 'deactivated'}.`,
      ),
    );
    return done(() => setIn(radioHoles, section, on));
  },

  'crossing.switch': ({ crossing: id, on, keep = false }, { railway }) => {
    const crossing = railway.network.levelCrossings.get(id);
    const { byHand } = railway.signalling.crossings;
    if (!crossing) return refuse(`${id} er ikke en overkørsel.`, `${id} is not a level crossing.`);
    if (on) byHand.set(crossing, { kept: keep, hasHadTrain: false });
    else byHand.delete(crossing);
    railway.signalling.crossings.update(railway.now);
    return done(() =>
      railway.note(
        text(`Overkørsel ${id} ${on ? 'tændt' : 'slukket'}.`, `Crossing ${id} switched ${on ? 'on' : 'off'}.`),
      ),
    );
  },

  'section.examine': ({ section: id }, { railway }) => {
    const section = named(railway.network.sections, id);
    const numbers = railway.signalling
      .trainsIn(section)
      .map(({ number }) => number)
      .join(', ');
    railway.examined.set(section, railway.now);
    const words = numbers
      ? text(
          `Afsnit ${id} undersøgt: tog ${numbers} er kørt ind og ikke ud.`,
          `Section ${id} examined: train ${numbers} has gone in and not out.`,
        )
      : text(
          `Afsnit ${id} undersøgt: alle tog er gjort rede for andetsteds.`,
          `Section ${id} examined: every train is accounted for elsewhere.`,
        );
    railway.log.push({ at: railway.now, role: 'signaller', words, section: id });
    return undefined;
  },

  'section.reset': ({ section: id }, { railway }) => {
    const { signalling, network } = railway;
    signalling.detection.reset(named(network.sections, id));
    railway.note(text(`Akseltællerafsnit ${id} nulstillet.`, `Axle counter section ${id} reset.`));
    return undefined;
  },
} satisfies Partial<Handlers>;
