import { kilometres, type Mm } from '../../../kernel/units.ts';
import { sign, type Direction, type Marker } from '../../../network/network.ts';
import { startOf } from '../../../network/path.ts';
import { aheadOf, isBoundPast } from '../../../operations/passages.ts';
import type { Railway } from '../../../operations/railway.ts';
import type { Route } from '../../../signalling/interlocking/routes.ts';
import type { Train } from '../../../signalling/train.ts';

/** The signals, one for each track, at which a train is let out of a station or into a tunnel. */
export interface Gate {
  readonly place: string;
  readonly faces: Direction;
  readonly signals: readonly string[];
}

const gate = (place: string, faces: Direction, ...signals: string[]): Gate => ({ place, faces, signals });

/** Each line's gates, in the order that a train meets them. */
export const STOREBAELT = {
  korsoer: gate('Korsør', 'east', 'Kø-U1E', 'Kø-U2E'),
  sprogoeToBridge: gate('Sprogø', 'east', 'Sp-U1E', 'Sp-U2E'),
  nyborg: gate('Nyborg', 'west', 'Ng-U1W', 'Ng-U2W'),
  sprogoeToTunnel: gate('Sprogø', 'west', 'Sp-U1W', 'Sp-U2W'),
};

export const OERESUND = {
  koebenhavn: gate('København H', 'east', 'Kh-U1E', 'Kh-U2E'),
  bavnehoej: gate('Bavnehøj Fjern', 'east', 'Bav-M', 'Bav-L'),
  vigerslev: gate('Vigerslev', 'east', 'Vig-PUV1E', 'Vig-PUV2E'),
  kalvebodToKastrup: gate('Kalvebod', 'east', 'Klv-U1E', 'Klv-U2E'),
  taarnbyFromWest: gate('Tårnby', 'east', 'AM1082E', 'AM2082E'),
  kastrupFromWest: gate('Kastrup', 'east', 'Cph-I1E', 'Cph-I2E'),
  kastrupToPeberholm: gate('Kastrup', 'east', 'Cph-U1E', 'Cph-U2E'),
  peberholm: gate('Peberholm', 'west', 'Phm-U1W', 'Phm-U2W'),
  kastrupFromEast: gate('Kastrup', 'west', 'Cph-I1W', 'Cph-I2W'),
  kastrupToKalvebod: gate('Kastrup', 'west', 'Cph-U1W', 'Cph-U2W'),
  taarnbyFromEast: gate('Tårnby', 'west', 'AM1092W', 'AM2092W'),
  kalvebodToTunnel: gate('Kalvebod', 'west', 'Klv-U1W', 'Klv-U2W'),
};

export const RINGSTED = {
  vigerslev: gate('Vigerslev', 'east', 'Vig-R1', 'Vig-R2'),
  ringsted: gate('Ringsted', 'west', 'Rg-U1W', 'Rg-U2W'),
  toTunnels: gate('AM 1210/2210', 'west', 'AM1210', 'AM2210'),
};

export const GATES: Partial<Record<string, readonly Gate[]>> = {
  storebaelt: Object.values(STOREBAELT),
  oeresund: Object.values(OERESUND),
  'vigerslev-ringsted': Object.values(RINGSTED),
};

export const signalsOf = ({ network }: Railway, { signals }: Gate): Marker[] =>
  signals.map((id) => network.markers.get(id)).filter((signal) => signal !== undefined);

const kmOfSignal = ({ beyond, faces }: Marker): Mm => (faces === 'east' ? beyond.km : beyond.km + beyond.length);

export const gateOf = (gates: readonly Gate[], signal: Marker | undefined): Gate | undefined =>
  signal && gates.find(({ signals }) => signals.includes(signal.id));

const isTowardsVigerslev = ({ vehicle, working }: Train): boolean =>
  vehicle.head.edge.track.startsWith('V') ||
  (vehicle.direction === 'west' && working?.stops.at(-1)?.station.name === 'Vigerslev');

/** How far the train has to a gate on its way, or undefined if it has none such before it. */
export function distanceTo(railway: Railway, train: Train, each: Gate): Mm | undefined {
  const [signal] = train.vehicle.direction === each.faces ? signalsOf(railway, each) : [];
  if (!signal) return undefined;
  const km = kmOfSignal(signal);
  // West of Kalvebod the Øresund line has two branches with the same kilometres.
  const isOnOtherBranch =
    railway.network.name === 'oeresund' &&
    km < kilometres(4.7) &&
    isTowardsVigerslev(train) !== (each === OERESUND.vigerslev);
  return aheadOf(train, km) >= 0 && isBoundPast(train, km) && !isOnOtherBranch ? aheadOf(train, km) : undefined;
}

export const firstAhead = (
  railway: Railway,
  train: Train,
  gates: readonly Gate[],
  within: Mm = Infinity,
): Gate | undefined => gates.find((each) => (distanceTo(railway, train, each) ?? Infinity) < within);

/** The route that the train holds from one of these gates, and the reading of its signal. */
function routeFrom({ path }: Train, gates: readonly Gate[]): { route: Route; at: Mm }[] {
  return path
    .filter(({ route, edge }) => route.from?.beyond === edge && gateOf(gates, route.from))
    .map((hold) => ({ route: hold.route, at: startOf(hold) }));
}

/** Whether the train's front has passed a reading in the last second. What it started beyond does not count. */
export const hasJustPassed = ({ vehicle: { odometer, speed } }: Train, reading: Mm): boolean =>
  reading >= 0 && odometer > reading && odometer - reading <= speed + 1000;

export const justPassed = (train: Train, gates: readonly Gate[]) =>
  routeFrom(train, gates).find(({ at }) => hasJustPassed(train, at));

/** The signal at which the train's routes end. */
export function waitsAt({ path }: Train): Marker | undefined {
  const end = path.at(-1)?.route.to;
  return end?.kind === 'marker' ? end : undefined;
}

/** The train that a route set from this signal would go to. There is none while the signal is off for another. */
export function nextAt(railway: Railway, signal: Marker): Train | undefined {
  const km = kmOfSignal(signal);
  const { trains } = railway.signalling;
  const isOffFor = ({ path, vehicle }: Train) =>
    path.some((hold) => hold.edge === signal.beyond && hold.route.from === signal && startOf(hold) >= vehicle.odometer);
  if (trains.some(isOffFor)) return undefined;
  const coming = trains.filter((train) => {
    const isShort = train.vehicle.direction === signal.faces && aheadOf(train, km) >= 0 && isBoundPast(train, km);
    const last = train.path.at(-1)?.edge ?? train.vehicle.head.edge;
    const hasRoutePast = sign(signal.faces) * (last.km + last.length / 2 - km) > 0;
    return isShort && !hasRoutePast && last.track === signal.before.track;
  });
  const inOrder = coming.toSorted((a, b) => aheadOf(a, km) - aheadOf(b, km));
  return inOrder.find((train) => waitsAt(train) === signal) ?? inOrder[0];
}
