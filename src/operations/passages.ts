import { kilometres, type Mm, type Ms } from '../kernel/units.ts';
import { sign, type Direction, type Marker, type Station } from '../network/network.ts';
import { kmOf } from '../network/place.ts';
import type { Detector } from '../network/structures.ts';
import { WIND } from '../planning/passage-wind.ts';
import type { Train } from '../signalling/train.ts';
import type { BadAxle } from '../world/fittings.ts';
import { stoppingDistance } from '../world/motion.ts';
import type { Railway } from './railway.ts';

export interface DetectorAlarm extends BadAxle {
  readonly train: Train;
  readonly detector: Detector;
  readonly axle: BadAxle;
  readonly at: Ms;
}

/** What is on record about one train. */
class Papers {
  /** A freight train's wagon list: with the undertaking, on the station master's desk, or looked at there. */
  wagonList: 'missing' | 'received' | 'seen' = 'received';
  /** SIN-L:1.4/5.3.1: the restriction that ATNS puts on every freight train. */
  restricted = true;
  /** The signal that automatic route setting has left to the station master to clear for it. */
  leftToHand: Marker | undefined = undefined;
  /** Its driver had the number of passengers before the exercise began. */
  counted = true;
  cabChangedAt: Ms | undefined = undefined;
  /** The last platform that it stood at, and until when. */
  stood: { readonly station: Station; readonly until: Ms } | undefined = undefined;
  /** The reading by which it could have stopped since its last fault showed. */
  couldStopBy: Mm = 0;
}

interface Before {
  readonly km: Mm;
  readonly direction: Direction;
  readonly units: number;
  readonly troubles: number;
}

/** SIN-L:11.1/2.3.1.1 and SIN-L:11.1/2.3.1.2: where a radio changes network. */
const NETWORK_BOARDS: Record<Direction, Mm> = { east: kilometres(8.8), west: kilometres(10.3) };
export const KASTRUP = 'Københavns Lufthavn Kastrup';

/** The seconds that a driver is given to take in a fault and begin braking. Our assumption. */
const TO_TAKE_IT_IN = 15;

export const kmOfFront = ({ vehicle }: Train): Mm => kmOf(vehicle.front);

/** How far a kilometre lies ahead of a train's front. */
export const aheadOf = (train: Train, km: Mm): Mm => sign(train.vehicle.direction) * (km - kmOfFront(train));

/** Whether the train's journey takes it past a kilometre. One with no timetable may go anywhere. */
export function isBoundPast({ working, vehicle }: Train, km: Mm): boolean {
  const platform = working?.stops.at(-1)?.station.platforms[0];
  return !platform || (vehicle.direction === 'east' ? platform.from > km : platform.to < km);
}

/** The network that the radio should be on, where the train is. */
export function networkDue(train: Train): 'danish' | 'swedish' {
  const { direction } = train.vehicle;
  const isPast = aheadOf(train, NETWORK_BOARDS[direction]) <= 0;
  if (direction === 'west') return isPast ? 'danish' : (train.vehicle.fittings.network ?? 'swedish');
  return isPast && isBoundPast(train, kilometres(13.4)) ? 'swedish' : 'danish';
}

/** What the stations along a line with local instructions know of its trains, its detectors and its weather. */
export class Passages {
  readonly alarms: DetectorAlarm[] = [];
  readonly failedDetectors = new Map<Detector, Ms>();
  /** SIN-L:6.2/4: an alarm that calls for tunnel separation. */
  scadaAlarm: { readonly since: Ms } | undefined = undefined;
  /** SIN-L:1.4/2.2.1.1: the gauge is out, and this is what DMI has said since. */
  gaugeFailure: { readonly since: Ms; reading?: { readonly wind: number; readonly at: Ms } } | undefined = undefined;
  /** The time for which the wind has been known to restrict trains, and to close the bridge. */
  windSpell: { readonly since: Ms; endedAt?: Ms } | undefined = undefined;
  closedSince: Ms | undefined = undefined;
  /** The wind as the station master last had it, in m/s. */
  wind = 0;
  private readonly papers = new Map<Train, Papers>();
  private readonly before = new Map<Train, Before>();

  constructor(private readonly railway: Railway) {}

  of(train: Train): Papers {
    let papers = this.papers.get(train);
    if (!papers) this.papers.set(train, (papers = new Papers()));
    return papers;
  }

  /** The alarm that still stands against a train. */
  alarmOn(train: Train): DetectorAlarm | undefined {
    return this.alarms.find(({ axle }) => axle === train.vehicle.fittings.badAxle);
  }

  update(): void {
    this.readWind();
    for (const train of this.railway.signalling.trains) this.follow(train);
  }

  readWind(): void {
    const { world, now } = this.railway;
    this.wind = this.gaugeFailure ? (this.gaugeFailure.reading?.wind ?? this.wind) : world.wind;
    this.closedSince = this.wind >= WIND.closes ? (this.closedSince ?? now) : undefined;
    if (this.wind >= WIND.restricts) this.windSpell ??= { since: now };
    else if (this.windSpell) [this.windSpell.endedAt, this.windSpell] = [now, undefined];
  }

  private follow(train: Train): void {
    const { now, network } = this.railway;
    const { vehicle } = train;
    const { fittings, condition, direction, stock, speed } = vehicle;
    const papers = this.of(train);
    const km = kmOfFront(train);
    const troubles = [
      ...fittings.noticedFaults,
      ...fittings.missing,
      fittings.unbrakedFrom,
      condition.flaws.get('voice-radio')?.noticed,
      !train.hasAtc,
    ].filter(Boolean).length;
    const state = { km, direction, units: stock.consist.units.length, troubles };
    const before = this.before.get(train) ?? state;
    this.before.set(train, state);

    if (troubles > before.troubles)
      papers.couldStopBy =
        vehicle.odometer + stoppingDistance(speed, stock.plannedBraking - train.brakingLoss) + TO_TAKE_IT_IN * speed;
    if (state.units !== before.units) fittings.reformed = true;
    if (direction !== before.direction) papers.cabChangedAt = now;
    const station = vehicle.standsStill ? vehicle.head.edge.platform?.station : undefined;
    if (station) papers.stood = { station, until: now };
    if (network.name === 'oeresund' && !fittings.failsToRegister) fittings.network = networkDue(train);

    const axle = fittings.badAxle;
    const detector =
      axle && direction === before.direction && network.detectors.find((each) => before.km < each.km !== km < each.km);
    if (detector && !this.failedDetectors.has(detector) && !this.alarmOn(train))
      this.alarms.push({ ...axle, axle, train, detector, at: now });
  }
}
