import { refuse, type Outcome } from '../kernel/refusal.ts';
import { STEP, STEPS_PER_SECOND, type Ms } from '../kernel/units.ts';
import type { Edge, Network, Section, Station } from '../network/network.ts';
import { turn } from '../world/coupling.ts';
import type { Vehicle } from '../world/vehicle.ts';
import type { World } from '../world/world.ts';
import { followAgenda } from './agenda.ts';
import { refreshAuthority } from './cbtc/authority.ts';
import { refreshProfile } from './cbtc/speed-profile.ts';
import { runTrain } from './cbtc/supervision.ts';
import { Detection } from './detection.ts';
import { refreshEtcs } from './etcs/radio-block-centre.ts';
import { runEtcsTrain } from './etcs/supervision.ts';
import type { Emit } from './events.ts';
import { refreshIci } from './ici/indications.ts';
import { Interlocking } from './interlocking/interlocking.ts';
import { takeUpWaitingRoute } from './interlocking/manual-routes.ts';
import { routesFrom, type Route } from './interlocking/routes.ts';
import { LevelCrossings } from './level-crossings.ts';
import { refreshSignals } from './lineside/onboard.ts';
import { followArea } from './lineside/transition.ts';
import { Protection } from './protection.ts';
import { Itinerary } from './route-setting/itinerary.ts';
import { setRoutesAutomatically } from './route-setting/set-routes.ts';
import { TwoWayTrack } from './route-setting/two-way-track.ts';
import { callReading, followCalls } from './timetable/calls.ts';
import { Working } from './timetable/working.ts';
import { Train } from './train.ts';

export const numberInUse = (number: string): Outcome =>
  refuse(`Tognummer ${number} er i brug.`, `Train number ${number} is in use.`, 'ORS:Def.13');

/** The signalling system (ORS:Def.111): what the equipment knows and enforces, lineside and on board. */
export class Signalling {
  readonly network: Network;
  readonly detection: Detection;
  readonly protection: Protection;
  readonly interlocking: Interlocking;
  readonly twoWay: TwoWayTrack;
  readonly crossings: LevelCrossings;
  readonly trains: Train[] = [];
  readonly trainOf = new Map<Vehicle, Train>();
  /** Track that a written order sends a train over. No lock shows it, but no train may enter service there. */
  readonly underOrders = new Set<Edge>();
  /** The sections where a train's traction control has found the rails slippery (ORS:Def.132). */
  readonly slips = new Map<Section, { readonly section: Section; readonly at: Ms }>();
  private readonly byNumber = new Map<string, Train>();
  private stale = true;

  constructor(
    readonly world: World,

    readonly emit: Emit,
    /** The run's clock. Time 0 is the start of the exercise. */
    public now: Ms = 0,
  ) {
    this.network = world.network;
    this.detection = new Detection(world);
    this.protection = new Protection();
    this.interlocking = new Interlocking(world, this.detection, this.protection);
    this.crossings = new LevelCrossings(world, this.interlocking.locks);
    this.twoWay = new TwoWayTrack(world.network);
  }

  /** Moves every train one step. Routes and authorities are worked out once a second, or at once after `touch`. */
  step(): void {
    this.world.blades.update(this.now);
    if (this.stale || (this.now / STEP) % STEPS_PER_SECOND === 0) {
      this.stale = false;
      if (this.network.levelCrossings.size > 0) this.crossings.update(this.now);
      this.detection.update(this.trains);
      for (const train of this.trains) this.refresh(train);
    }
    for (const train of this.trains)
      if (train.etcs && train.vehicle.attended) runEtcsTrain(this, train, train.etcs);
      else runTrain(this, train);
    this.now += STEP;
  }

  /** Says that something changed which trains must hear of in this step. */
  touch(): void {
    this.stale = true;
    this.detection.update(this.trains);
  }

  private refresh(train: Train): void {
    const { interlocking } = this;
    const { vehicle, working } = train;
    vehicle.condition.update(this.now, vehicle.odometer, train.ordered);
    if (this.network.rulebook !== 'ORS') followArea(this, train);
    if (train.path.length + train.overlap.length > 0) interlocking.releaseBehind(train);
    train.preparation?.update(vehicle, this.now);
    if (working) followCalls(this, train, working);
    if (interlocking.waiting.size > 0) takeUpWaitingRoute(this, train);
    train.callAt = callReading(train);
    if (working) setRoutesAutomatically(this, train, working);
    this.refreshAuthority(train);
    // Nothing brakes an ICI vehicle, so its locks stay until it has stopped.
    const stopsShort = !train.ici && (train.authority?.end ?? -Infinity) <= (train.withdrawnFrom ?? -Infinity);
    if (train.withdrawnFrom !== undefined && (vehicle.standsStill || stopsShort)) {
      interlocking.releaseFrom(train, train.withdrawnFrom);
      this.refreshAuthority(train);
    }
    if (!train.etcs) refreshProfile(train, this.protection);
    if (train.agenda.length > 0) followAgenda(this, train);
    if (this.world.slippery.size > 0) this.noteSlip(vehicle);
  }

  private refreshAuthority(train: Train): void {
    if (train.ici) refreshIci(this, train, train.ici);
    else if (train.etcs) refreshEtcs(this, train, train.etcs);
    else if (train.signals) refreshSignals(this, train, train.signals);
    else refreshAuthority(this, train);
  }

  private noteSlip({ head: { edge }, standsStill, stock }: Vehicle): void {
    if (!standsStill && !stock.ici && this.world.slippery.has(edge.section) && !this.slips.has(edge.section))
      this.slips.set(edge.section, { section: edge.section, at: this.now });
  }

  train(number: string): Train | undefined {
    return this.byNumber.get(number);
  }

  trainsIn(section: Section): Train[] {
    return this.trains.filter(({ vehicle }) => vehicle.body.some(({ edge }) => edge.section === section));
  }

  lock(train: Train, route: Route): Outcome {
    const refusal = this.interlocking.extend(train, route, this.now);
    if (refusal) return refusal;
    train.callAt = callReading(train);
    this.emit({ kind: 'route-locked', train: train.number, to: route.to.id });
    return undefined;
  }

  /** Whether a vehicle can be put on the track without getting in the way of anything. */
  hasRoomFor(vehicle: Vehicle): boolean {
    return vehicle.body.every(
      ({ edge }) =>
        !this.detection.mayBeOccupied(edge) &&
        !this.underOrders.has(edge) &&
        !this.protection.keepsOut(edge.section, vehicle) &&
        this.interlocking.locks.heldTowards(edge) === undefined,
    );
  }

  add(number: string, vehicle: Vehicle): Train {
    const train = new Train(number, vehicle);
    this.world.add(vehicle);
    this.trains.push(train);
    this.trainOf.set(vehicle, train);
    this.byNumber.set(number, train);
    this.emit({ kind: 'entered-service', train: number });
    return train;
  }

  remove(train: Train): void {
    this.interlocking.releaseFrom(train, -Infinity);
    this.world.remove(train.vehicle);
    this.trains.splice(this.trains.indexOf(train), 1);
    this.trainOf.delete(train.vehicle);
    this.byNumber.delete(train.number);
    this.emit({ kind: 'left-service', train: train.number });
  }

  /** Changes ends. Everything locked for the old direction goes, so that no lock is left without a train. */
  reverse(train: Train): void {
    this.interlocking.releaseFrom(train, -Infinity);
    turn(this.world, train.vehicle);
    train.authority = train.drive = train.callAt = undefined;
    if (!train.ici) return;
    train.ici.next = undefined;
    train.ici.passages = [];
    train.ici.underWay = train.ici.strayed = false;
  }

  renumber(train: Train, number: string): Outcome {
    if (this.byNumber.has(number)) return numberInUse(number);
    if (train.preparation?.radioNumber === train.number) train.preparation.radioNumber = number;
    this.byNumber.delete(train.number);
    this.byNumber.set((train.number = number), train);
    return undefined;
  }

  /** Gives a train a plan: straight on to one station, with no other stop. */
  sendTo(train: Train, station: Station): Outcome {
    const itinerary = new Itinerary([station], 'own-track');
    const hops = itinerary.hops(routesFrom(train.vehicle.head.edge, train.vehicle.direction), 0);
    if (hops.length === 0)
      return refuse(`${station.name} ligger ikke foran toget.`, `${station.name} does not lie ahead of the train.`);
    this.twoWay.note(itinerary, hops);
    train.working?.unchain();
    const stops = [{ station, arrival: undefined, departure: undefined }];
    train.working = new Working(train.number, train.working?.line, stops, itinerary, this.now);
    return undefined;
  }
}
