import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { metres, minutes, type Mm, type Ms } from '../../kernel/units.ts';
import { spansOn } from '../../network/drawing.ts';
import { stretchBetween, withTracksBeside } from '../../network/surroundings.ts';
import { tickOff } from '../../signalling/agenda.ts';
import { applyEmergencyBrake, mustStandStill } from '../../signalling/cbtc/onboard.ts';
import { joinTrains, splitTrain } from '../../signalling/formation.ts';
import { CHECKS, Preparation } from '../../signalling/preparation.ts';
import type { Train } from '../../signalling/train.ts';
import { reshape } from '../../world/coupling.ts';
import type { Presence } from '../../world/lineside.ts';
import { whereIs, type Railway } from '../railway.ts';
import { atAStand } from '../refusals.ts';
import { sightingsFrom } from '../sightings.ts';
import type { Handlers } from './handler.ts';

/** Our assumptions: how long passengers take to get clear, a driver to look round, and how far they stray. */
const EVACUATION: Ms = minutes(3);
const INSPECTION: Ms = minutes(1);
const AROUND_THE_TRAIN: Mm = metres(90);

export const noIci = refuse('Toget har ikke ICI.', 'The train has no ICI.');

/** A cab that entered the exercise ready has passed every test, but can take them again. */
function preparationOf(train: Train): Preparation {
  if (train.preparation) return train.preparation;
  const preparation = new Preparation('start');
  for (const check of CHECKS) preparation.results.set(check, 'passed');
  return (train.preparation = Object.assign(preparation, { driverId: train.number, radioNumber: train.number }));
}

function stepOut({ world, network, now }: Railway, train: Train, who: Presence['who'], takes: Ms): Outcome {
  const { track, km } = whereIs(train);
  if (!train.vehicle.standsStill) return mustStandStill();
  const spans = withTracksBeside(network, stretchBetween(track, km, km, AROUND_THE_TRAIN)).flatMap((stretch) =>
    spansOn(network, stretch),
  );
  world.people.add({ who, spans, beside: train.vehicle, until: now + takes });
  return undefined;
}

export const areOutside = ({ world }: Railway, { vehicle }: Train, who: Presence['who']): boolean =>
  [...world.people].some((people) => people.who === who && people.beside === vehicle);

/** Everything in a cab but driving. */
export const cabHandlers = {
  'train.emergency-brake': (_, { railway, train }) =>
    done(() => applyEmergencyBrake(railway.signalling, train, 'driver')),

  'train.horn': (_, { railway, train }) => {
    const flaw = train.vehicle.condition.flaws.get('horn');
    if (flaw) return done(() => (flaw.noticed = true));
    const inSight = sightingsFrom(railway, train).map(({ thing }) => thing);
    for (const thing of railway.world.obstructions)
      if (thing.kind === 'person' && inSight.includes(thing)) thing.warnedOf = train.vehicle;
    return undefined;
  },

  'train.sand': ({ on }, { train }) => done(() => (train.vehicle.sanding = on)),

  'train.check': ({ check }, { railway, train }) => {
    if (train.ici && check === 'self-test')
      return refuse('ICI tester sig selv, når det tændes.', 'ICI tests itself when it is switched on.', 'ORS:Def.245');
    if (train.preparation?.running) return refuse('En anden prøve er i gang.', 'Another test is under way.');
    return atAStand(train, () => preparationOf(train).begin(check, railway.now));
  },

  'train.sign-on': ({ driverId }, { train }) => done(() => (preparationOf(train).driverId = driverId)),
  'train.radio-number': ({ number }, { train }) => done(() => (preparationOf(train).radioNumber = number)),
  'train.lamps': ({ lamps }, { train }) => done(() => (train.vehicle.lamps = lamps)),

  'train.couple': (_, { railway, train }) =>
    joinTrains(railway.signalling, train) ?? done(() => railway.orders.end(train, 'at-endpoint')),
  'train.uncouple': ({ number }, { railway, train }) => splitTrain(railway.signalling, train, number),

  'train.change-ends': (_, { railway, train }) =>
    atAStand(train, () => {
      const { vehicle } = train;
      // With wagons there is no cab at the other end, so the vehicle pushes them.
      const hasWagons = vehicle.stock.consist.wagons.length > 0;
      if (hasWagons || !vehicle.propelling) railway.signalling.reverse(train);
      vehicle.propelling = hasWagons && !vehicle.propelling;
    }),

  'train.parking-brake': ({ on }, { train }) => atAStand(train, () => (train.vehicle.parkingBrake = on)),

  'train.attend': ({ on }, { railway, train }) =>
    atAStand(train, () => {
      train.vehicle.attended = on;
      train.drive = undefined;
      if (on) return;
      railway.moves.complete(train);
      tickOff(train, 'park');
      railway.signalling.interlocking.releaseFrom(train, -Infinity);
    }),

  'train.evacuate': (_, { railway, train }) => stepOut(railway, train, 'passengers', EVACUATION),
  'track.inspect': (_, { railway, train }) => stepOut(railway, train, 'driver', INSPECTION),

  'ici.switch': ({ on }, { railway, train: { ici } }) => {
    if (!ici) return noIci;
    return done(() => (on ? ici.switchOn(railway.now) : ici.switchOff(ici.power === 'isolated' ? 'isolated' : 'off')));
  },

  'ici.acknowledge': (_, { railway, train }) => {
    const { ici } = train;
    if (!ici) return noIci;
    if (ici.alarm) return done(() => (ici.alarm = undefined));
    if (ici.power !== 'tested') return refuse('Der er intet at kvittere for.', 'There is nothing to acknowledge.');
    ici.power = 'on';
    // A plough that has turned for a run-up is still under the signaller's permission (ORS:PS.619).
    ici.underWay = railway.areas.live.some(
      (area) => area.train === train && area.purpose === 'snow' && area.state === 'granted',
    );
    return undefined;
  },

  'ici.set-brake': ({ brake }, { railway, train }) =>
    atAStand(train, () => reshape(railway.world, train.vehicle, { ...train.vehicle.stock.consist, brake })),

  'cab.hand-over': (_, { railway, train }) => {
    const { ici, working } = train;
    if (!ici || !railway.relievedDrivers.has(train)) return refuse('Ingen afløser står klar.', 'No relief is waiting.');
    return atAStand(train, () => {
      const to = working?.finished === false ? working.stops.at(-1)?.station.name : undefined;
      if (to !== undefined) train.agenda.unshift({ do: 'run', to });
      railway.relievedDrivers.delete(train);
      railway.signalling.interlocking.releaseFrom(train, -Infinity);
      Object.assign(train, {
        preparation: new Preparation('relief'),
        working: undefined,
        automatic: false,
        drive: undefined,
      });
    });
  },
} satisfies Partial<Handlers>;
