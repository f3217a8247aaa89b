import { tickOff, upcoming } from '../../../signalling/agenda.ts';
import type { Train } from '../../../signalling/train.ts';
import { stationCalled } from '../../orders/course.ts';
import type { Railway } from '../../railway.ts';
import { trainsAround } from '../emergency-calls.ts';
import { opens, sendOn, settles, type Effects } from './effect.ts';

/** Part B of the request that is being made, once the driver has it. */
export function partBOf({ radio }: Railway, train: Train) {
  const request = train.ici?.formsExchanged === false ? radio.confirmed(train, 'ici-request') : undefined;
  return request && radio.confirmed(train, 'ici-plan', request.at);
}

export const iciEffects: Effects = {
  'ready-to-plough': opens('snow'),
  'may-plough': (_, said) => {
    const { railway, train } = said;
    if (!train?.ici || !upcoming(train, 'plough')) return;
    if (train.working?.finished !== false) sendOn(train, railway, upcoming(train, 'plough')?.to);
    train.automatic = train.ici.underWay = true;
    settles('granted', 'snow')(undefined, said);
  },
  'ploughing-done': (_, said) => {
    if (said.train) tickOff(said.train, 'plough');
    settles('released', 'snow')(undefined, said);
  },
  'ici-request': ({ to }, { railway, train }) => {
    // Saying it again on the way changes nothing.
    if (!train?.ici || (train.ici.formsExchanged && train.working?.finished === false)) return;
    const station = stationCalled(railway.network, to)?.name;
    const isToRun = train.agenda.some((activity) => activity.do === 'run');
    if (!isToRun && station === undefined) return;
    if (!isToRun && station !== undefined) train.agenda.unshift({ do: 'run', to: station });
    // The run is not to start before the forms have been exchanged.
    train.automatic = train.ici.formsExchanged = false;
  },
  'ready-to-depart': (_, { railway, train }) => {
    if (!train?.ici || !partBOf(railway, train)) return;
    // A run that is routed by hand goes by part B alone.
    if (train.working?.finished !== false) sendOn(train, railway, upcoming(train, 'run')?.to);
    train.ici.formsExchanged = true;
    tickOff(train, 'run');
  },
  // Where nothing else is running nearby, the overrun endangers nobody (ORS:PS.1055).
  'ici-alarm': (place, said) => {
    const { train, railway } = said;
    const around = train ? trainsAround(train, railway.signalling.trains) : [];
    if (around.some((other) => other !== train && (other.working?.finished === false || !other.vehicle.standsStill)))
      opens('danger')(place, said);
  },
};
