import { dateOf, readingAt, timeOfDay, type ClockChange, type LocalTime } from '../kernel/clock.ts';
import type { Text } from '../kernel/text.ts';
import { toKm, type Ms } from '../kernel/units.ts';
import type { Network, Point, PointPosition, Section } from '../network/network.ts';
import { kmOf } from '../network/place.ts';
import type { Service } from '../signalling/route-setting/service.ts';
import type { Signalling } from '../signalling/signalling.ts';
import type { Train } from '../signalling/train.ts';
import type { World } from '../world/world.ts';
import { Areas } from './areas.ts';
import type { Command, CommandOf } from './commands/command.ts';
import { Control } from './control.ts';
import { EmergencyServices } from './emergency-services.ts';
import { Isolations } from './isolations.ts';
import { LocalWork } from './local-work/local-work.ts';
import { Maintenance } from './maintenance.ts';
import { Moves } from './moves.ts';
import type { OpenLineJob } from './open-line-work.ts';
import { Orders } from './orders/orders.ts';
import { Passages } from './passages.ts';
import { work } from './possession-work.ts';
import type { Possession } from './possessions.ts';
import { Radio } from './radio/radio.ts';
import { Restrictions } from './restrictions.ts';
import { roleOf, type Role, type Seat } from './seats.ts';
import { ShuntingAreas } from './shunting/areas.ts';
import { ShuntingRoutes } from './shunting/routes.ts';
import { lookAround, type Sighting } from './sightings.ts';
import { inTermsOf } from './terms.ts';
import type { Programme } from './test-line/programme.ts';
import type { TestLine } from './test-line/test-line.ts';
import { TunnelRecords } from './tunnels.ts';
import { Walks } from './walks.ts';

/** A command that was carried out. */
export interface Act<C extends Command = Command> {
  readonly at: Ms;
  readonly by: Seat;
  readonly command: C;
}

/** A line in a role's log, such as the signaller's (ORS:Def.138). What a person wrote is a plain string. */
export interface LogEntry {
  readonly role: Role;
  readonly at: Ms;
  readonly words: Text | string;
  /** The section that it is the examination of. */
  readonly section?: string;
}

const isEveryday = (command: Command): boolean =>
  command.do === 'train.drive' ||
  (command.do === 'train.mode' && command.mode === 'AM') ||
  (command.do === 'radio.report' && command.message.kind === 'no-authority');

/** The railway at work: the world, the signalling, and what its people have said and done. */
export class Railway {
  readonly world: World;
  readonly network: Network;
  readonly radio: Radio;
  readonly orders: Orders;
  readonly walks: Walks;
  readonly moves: Moves;
  readonly areas: Areas;
  readonly control = new Control();
  readonly maintenance = new Maintenance(this);
  readonly services = new EmergencyServices(this);
  readonly possessions: Possession[] = [];
  readonly openLineJobs: OpenLineJob[] = [];
  readonly localWork = new LocalWork(this);
  readonly restrictions = new Restrictions(this);
  readonly isolations = new Isolations(this);
  readonly passages = new Passages(this);
  readonly tunnels: TunnelRecords;
  readonly shuntingAreas = new ShuntingAreas(this);
  readonly shuntingRoutes = new ShuntingRoutes(this);
  /** The ICI vehicles whose drivers have a relief waiting. */
  readonly relievedDrivers = new Map<Train, object>();
  /** The works vehicles whose drivers have a run to ask for on instruction 22. */
  readonly worksRuns = new Map<Train, { readonly to: string }>();
  /** What each driver has seen from the cab, as it first looked. */
  readonly seen = new Map<Train, Map<object, Sighting>>();
  /** The scenario's test programme, and the line that is lent for it where an SSB allows that. */
  testProgramme: Programme | undefined = undefined;
  testLine: TestLine | undefined = undefined;
  /** False for as long as nothing has happened but trains running to their timetable. */
  eventful = false;
  readonly log: LogEntry[] = [];
  /** What drivers have told the signaller of points, and when the signaller last looked into each section. */
  readonly pointReports = new Map<
    Point,
    { readonly at: Ms; readonly position: PointPosition; readonly clamped: boolean }
  >();
  readonly examined = new Map<Section, Ms>();
  /** When each role last had a command carried out. */
  readonly lastActed = new Map<Role, Ms>();
  /** What procedures remember, each by its `memory`. */
  readonly memories = new Map<object, Map<unknown, unknown>>();
  private readonly acts = new Map<Train, Act[]>();

  constructor(
    readonly signalling: Signalling,
    readonly service: Service,
    /** The wall clock at time 0. */
    readonly start: LocalTime,
    readonly clockChange?: ClockChange,
  ) {
    this.world = signalling.world;
    this.network = signalling.network;
    this.radio = new Radio(signalling, signalling.network.rulebook);
    this.orders = new Orders(signalling);
    this.walks = new Walks(signalling.world);
    this.moves = new Moves(signalling);
    this.areas = new Areas(signalling);
    this.tunnels = new TunnelRecords(signalling.world);
  }

  /** Lets a second pass for everything that people have set going. */
  update(): void {
    const { signalling, world, now } = this;
    this.orders.update();
    this.walks.update(now);
    this.radio.update(({ vehicle }) => signalling.trainOf.has(vehicle));
    if (this.network.rulebook === 'SR') this.passages.update();
    if (!this.eventful) return;
    for (const people of world.people) if (now >= (people.until ?? Infinity)) world.people.delete(people);
    lookAround(this);
    this.moves.update();
    this.shuntingRoutes.update();
    this.maintenance.update();
    this.services.update();
    this.restrictions.update();
    this.isolations.update();
    this.testLine?.update();
    this.tunnels.update(now);
    for (const job of this.openLineJobs) job.update();
    work(this);
    this.localWork.update();
  }

  isInCab(train: Train): boolean {
    const { vehicle } = train;
    const isOutside =
      this.world.people.size > 0 &&
      [...this.world.people].some(({ who, beside }) => who === 'driver' && beside === vehicle);
    return vehicle.attended && !isOutside && !this.walks.of(train);
  }

  get now(): Ms {
    return this.signalling.now;
  }

  get today(): string {
    return dateOf(readingAt(this, this.now));
  }

  /** A moment of the run as people say it: `23:40`. */
  clockAt(at: Ms): string {
    return timeOfDay(readingAt(this, at)).slice(0, 5);
  }

  note(words: Text | string, role: Role = 'signaller'): void {
    this.log.push({
      at: this.now,
      role,
      words: typeof words === 'string' ? words : inTermsOf(this.network.rulebook, words),
    });
  }

  remember(train: Train | undefined, act: Act): void {
    this.lastActed.set(roleOf(act.by), act.at);
    this.eventful ||= !isEveryday(act.command);
    if (!train) return;
    const acts = this.acts.get(train);
    if (acts) acts.push(act);
    else this.acts.set(train, [act]);
  }

  /** What has been done to or by a train, of one kind, since a moment. */
  done<Name extends Command['do']>(train: Train, name: Name, since: Ms): Act<CommandOf<Name>>[] {
    const acts = this.acts.get(train) ?? [];
    return acts
      .slice(acts.findLastIndex(({ at }) => at < since) + 1)
      .filter((act): act is Act<CommandOf<Name>> => act.command.do === name);
  }
}

/** Where a train's front is, as people say it: to the nearest ten metres. */
export const whereIs = ({ vehicle: { front } }: Train): { km: number; track: string } => ({
  km: Math.round(toKm(kmOf(front)) * 100) / 100,
  track: front.edge.track,
});
