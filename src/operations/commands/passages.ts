import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { text } from '../../kernel/text.ts';
import { minutes, type Ms } from '../../kernel/units.ts';
import type { Train } from '../../signalling/train.ts';
import { kindOf } from '../../world/train-kind.ts';
import { networkDue } from '../passages.ts';
import type { Railway } from '../railway.ts';
import { atAStand } from '../refusals.ts';
import type { Handlers } from './handler.ts';
import { brakeWagons, noSuchWagon } from './passage-faults.ts';
import { valueName } from './value-names.ts';

/** Our assumption. */
const AXLE_INSPECTION: Ms = minutes(1);

const unlessFreight = ({ vehicle }: Train): Outcome =>
  kindOf(vehicle.stock.consist) === 'freight'
    ? undefined
    : refuse('Toget er ikke et godstog.', 'It is not a freight train.');

function noted(railway: Railway, { number }: Train, da: string, en: string): Outcome {
  return done(() => railway.note(text(`Tog ${number}: ${da}.`, `Train ${number}: ${en}.`)));
}

export const passageHandlers = {
  'wagon-list.confirm': (_, { railway, train }) => {
    const papers = railway.passages.of(train);
    const refusal = unlessFreight(train);
    if (refusal) return refusal;
    if (papers.wagonList === 'missing') return refuse('Vognlisten er ikke kommet.', 'The wagon list has not come.');
    papers.wagonList = 'seen';
    return noted(railway, train, 'vognlisten foreligger', 'the wagon list is there');
  },
  'wagon-list.supply': (_, { railway, train }) => {
    const papers = railway.passages.of(train);
    if (papers.wagonList !== 'missing')
      return unlessFreight(train) ?? refuse('Vognlisten er allerede sendt.', 'The wagon list has been sent already.');
    papers.wagonList = 'received';
    return noted(railway, train, 'vognlisten er modtaget', 'the wagon list has come');
  },
  'atns.restrict': ({ on }, { railway, train }) => {
    const papers = railway.passages.of(train);
    const refusal =
      railway.network.name === 'storebaelt'
        ? unlessFreight(train)
        : refuse('Kun Storebælt har restriktioner i ATNS.', 'Only Storebælt has restrictions in ATNS.');
    if (refusal) return refusal;
    papers.restricted = on;
    // The restriction is lifted on the strength of the list, so whoever lifts it has looked.
    if (!on && papers.wagonList === 'received') papers.wagonList = 'seen';
    return on
      ? noted(railway, train, 'restriktionen i ATNS er sat', 'the restriction in ATNS is on')
      : noted(railway, train, 'restriktionen i ATNS er ophævet', 'the restriction in ATNS is lifted');
  },
  'wind.ask': (_, { railway }) => {
    const { passages, world, now } = railway;
    if (passages.gaugeFailure) passages.gaugeFailure.reading = { wind: world.wind, at: now };
    passages.readWind();
    const { da, en } = valueName('wind', world.wind);
    return done(() => railway.note(text(`DMI oplyser ${da} m/s.`, `The met office gives ${en} m/s.`)));
  },
  'train.air-intake': ({ on }, { train }) => done(() => (train.vehicle.fittings.airIntakeOpen = on)),
  'train.dip-lights': ({ on }, { train }) => done(() => (train.vehicle.fittings.lightsDipped = on)),
  'train.register-radio': (_, { train }) =>
    atAStand(train, () =>
      Object.assign(train.vehicle.fittings, { failsToRegister: false, network: networkDue(train) }),
    ),
  // The driver keeps to the side away from the other track.
  'train.inspect-axles': (_, { railway: { world, now }, train }) =>
    atAStand(train, () =>
      world.people.add({ who: 'driver', spans: [], beside: train.vehicle, until: now + AXLE_INSPECTION }),
    ),
  'train.screw-brake': (_, { railway, train: { vehicle } }) => {
    if (vehicle.fittings.unbrakedFrom === undefined) return refuse('Hele toget bremser.', 'The whole train is braked.');
    vehicle.fittings.screwBrakeManned = true;
    return done(() => brakeWagons(railway.world, vehicle, vehicle.stock.consist.wagons.length, true));
  },
  'train.tunnel-check': ({ size }, { railway, train }) =>
    atAStand(train, () => {
      const { fittings, condition } = train.vehicle;
      const radio = condition.flaws.get('voice-radio');
      for (const fault of fittings.faults) fault.noticed ||= size === 'large' || fault.fitting !== 'lighting';
      if (radio) radio.noticed = true;
      if (size === 'large') fittings.checkedAt = railway.now;
      fittings.reformed = false;
    }),
  'train.equip': (_, { train }) => atAStand(train, () => train.vehicle.fittings.missing.clear()),
  'coach.clear': ({ wagon }, { train }) =>
    noSuchWagon(train, wagon) ?? done(() => train.vehicle.fittings.cleared.add(wagon)),
  'train.set-down': (_, { train }) =>
    train.vehicle.head.edge.platform
      ? atAStand(train, () => (train.vehicle.passengers = 0))
      : refuse('Toget holder ikke ved perron.', 'The train is not at a platform.'),
} satisfies Partial<Handlers>;
