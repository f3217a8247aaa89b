import { text } from '../kernel/text.ts';
import { kilometres, metres, minutes, type Mm, type MmPerS, type Ms } from '../kernel/units.ts';
import type { Marker, Section, Stretch } from '../network/network.ts';
import { kmOf, touches } from '../network/place.ts';
import { sectionsOn } from '../network/surroundings.ts';
import { GREEN_SPEED } from '../signalling/ici/indications.ts';
import { routesBeyond } from '../signalling/interlocking/routes.ts';
import type { Restriction } from '../signalling/protection.ts';
import type { Train } from '../signalling/train.ts';
import type { Failure } from './maintenance.ts';
import { sameName } from './orders/course.ts';
import type { Possession } from './possessions.ts';
import type { Railway } from './railway.ts';
import type { Seat } from './seats.ts';
import { WeakTrack } from './weak-track.ts';

/** Our assumptions: how long a technician takes to get to the boards, and how far a warning of wind is heard. */
const TO_THE_BOARDS: Ms = minutes(2);
const WARNED_WITHIN: Mm = metres(2000);

/** A restriction with what people know of it, beside what the signalling does. */
export interface SpeedRestriction extends Restriction {
  /** What the technician's papers say. A slip in planning makes that differ from what is entered. */
  readonly papers: Stretch & { readonly speed: MmPerS };
  /** When a technician is ready to have it activated, and to have it removed. */
  wantedFrom: Ms | undefined;
  wantedUntil: Ms | undefined;
  /** For one that is there for the wind (ORS:Def.127), the limit in m/s. */
  readonly windAbove: number | undefined;
  /** The faulty element that it is for, if it is unexpected (ORS:Def.239). */
  readonly element: string | undefined;
  /** Where it begins, which decides whose it is among several signallers. */
  section: Section | undefined;
  activatedAt: Ms | undefined;
  /** When the signaller last looked it up on the screen. */
  checkedAt: Ms | undefined;
  /** Who has looked at it as it is now entered (ORF:2716). */
  readonly checkedBy: Set<Seat>;
  /** On the main line, when it is planned to start, and whether it has its approval and waits for that (ORF:2717). */
  startsAt?: Ms | undefined;
  isApproved?: boolean;
}

/** A restriction that has come or gone, so that its boards must be seen to (ORS:Def.440). */
export interface BoardWork {
  readonly restriction: SpeedRestriction;
  readonly change: 'activated' | 'removed';
  readonly markers: readonly Marker[];
  /** When the technician gets there, once called. */
  technicianAt: Ms | undefined;
}

/** A time of wind above a restriction's limit. */
export interface Gale {
  readonly restriction: SpeedRestriction;
  readonly since: Ms;
  /** The trains have been told to slow down. */
  announced: boolean;
  over: boolean;
}

export const speedRestriction = (entered: Restriction, more: Partial<SpeedRestriction> = {}): SpeedRestriction => ({
  papers: { ...entered },
  wantedFrom: undefined,
  wantedUntil: undefined,
  windAbove: undefined,
  element: undefined,
  section: undefined,
  activatedAt: undefined,
  checkedAt: undefined,
  checkedBy: new Set(),
  ...entered,
  ...more,
});

/** Whether a train is in a stretch, or near enough to be told of it. */
export function isNear({ vehicle: { front } }: Train, { track, from, to }: Stretch): boolean {
  return front.edge.track === track && kmOf(front) > from - WARNED_WITHIN && kmOf(front) < to + WARNED_WITHIN;
}

/** The defect in the track that a restriction over this stretch would be for. */
const defectIn = ({ maintenance }: Railway, { track, from, to }: Stretch): Failure | undefined =>
  [...maintenance.failures.values()].find(
    ({ kind, edge, km }) => kind === 'track' && edge.track === track && kilometres(km) >= from && kilometres(km) <= to,
  );

/** The same, unless it has its restriction. Another one over the same place is then an ordinary one. */
export function unansweredIn(railway: Railway, stretch: Stretch): Failure | undefined {
  const defect = defectIn(railway, stretch);
  const isOpen = railway.areas.live.some(({ element, state }) => element === defect?.element && state === 'asked');
  return isOpen ||
    !railway.restrictions.all.some(({ state, element }) => state === 'active' && element === defect?.element)
    ? defect
    : undefined;
}

/** The temporary speed restrictions (ORS:Def.77), from planning to removal. */
export class Restrictions {
  readonly all: SpeedRestriction[] = [];
  readonly boardWork: BoardWork[] = [];
  /** The coordinator's plan: the speed for each marker's board, or nothing for one that is to come down. */
  readonly boardPlan = new Map<Marker, MmPerS | undefined>();
  readonly gales: Gale[] = [];
  readonly weakTrack: WeakTrack;

  constructor(private readonly railway: Railway) {
    this.weakTrack = new WeakTrack(railway);
  }

  named(id: string | undefined): SpeedRestriction | undefined {
    return this.all.find((each) => sameName(id, each.id));
  }

  /** One that is active from the start has its boards up. */
  add(restriction: SpeedRestriction): void {
    const { signalling, world } = this.railway;
    this.all.push(restriction);
    [restriction.section] = sectionsOn(this.railway.network, [restriction]);
    if (restriction.state !== 'active') return;
    signalling.protection.activeRestrictions.push(restriction);
    for (const marker of this.markersFor(restriction)) {
      const speed = this.boardWanted(marker);
      if (speed !== undefined) world.speedBoards.set(marker, speed);
    }
  }

  correct(restriction: SpeedRestriction, entered: Partial<SpeedRestriction>): void {
    Object.assign(restriction, entered);
    [restriction.section] = sectionsOn(this.railway.network, [restriction]);
  }

  activate(restriction: SpeedRestriction): void {
    const { signalling, now } = this.railway;
    signalling.protection.activeRestrictions.push(restriction);
    restriction.state = 'active';
    restriction.activatedAt = now;
    restriction.isApproved = false;
    this.weakTrack.activated(restriction);
    this.changed(restriction, 'activated', 'aktiveret');
  }

  /** One for the wind stays in the signalling for the next time. */
  remove(restriction: SpeedRestriction): void {
    const { activeRestrictions } = this.railway.signalling.protection;
    activeRestrictions.splice(activeRestrictions.indexOf(restriction), 1);
    restriction.state = restriction.windAbove === undefined ? 'removed' : 'planned';
    this.weakTrack.removed(restriction);
    // If it is still blowing, the alarm goes again.
    const gale = this.galeOf(restriction);
    if (gale) gale.over = true;
    this.changed(restriction, 'removed', 'fjernet');
  }

  /** Its time is up, and neither a gang nor a defect has come to depend on it. */
  hasServed(restriction: SpeedRestriction): boolean {
    const { possessions, now } = this.railway;
    const isCountedOn = ({ job, state }: Possession) =>
      job.needs === restriction && job.left > 0 && state !== 'given-up' && state !== 'rejected';
    const defect = defectIn(this.railway, restriction);
    const isReplaced = this.all.some(
      (other) => other !== restriction && other.state === 'active' && other.element === defect?.element,
    );
    return now >= (restriction.wantedUntil ?? Infinity) && !possessions.some(isCountedOn) && (!defect || isReplaced);
  }

  /** The markers that a route into the stretch starts at. */
  markersFor(stretch: Stretch): Marker[] {
    return [...this.railway.network.markers.values()].filter((marker) => leadsInto(marker, stretch));
  }

  /** What a marker's board should show: the lowest restriction beyond it, if that is under 70 km/h. */
  boardWanted(marker: Marker): MmPerS | undefined {
    const { activeRestrictions } = this.railway.signalling.protection;
    const lowest = Math.min(...activeRestrictions.filter((each) => leadsInto(marker, each)).map(({ speed }) => speed));
    return lowest < GREEN_SPEED ? lowest : undefined;
  }

  boardPlanned(marker: Marker): MmPerS | undefined {
    return (this.boardPlan.has(marker) ? this.boardPlan : this.railway.world.speedBoards).get(marker);
  }

  sendTechnician(restriction: SpeedRestriction): void {
    for (const work of this.boardWork)
      if (work.restriction === restriction) work.technicianAt ??= this.railway.now + TO_THE_BOARDS;
  }

  galeOf(restriction: SpeedRestriction | undefined): Gale | undefined {
    return this.gales.findLast((gale) => gale.restriction === restriction);
  }

  /** The speed that a driver has been told to keep to until the signalling takes over (ORS:PS.629). */
  announcedFor(train: Train): MmPerS | undefined {
    return this.gales.find(
      ({ restriction, announced, over }) =>
        announced && !over && restriction.state !== 'active' && isNear(train, restriction),
    )?.restriction.speed;
  }

  update(): void {
    const { world, maintenance, now } = this.railway;
    this.weakTrack.update();
    for (const restriction of this.all) {
      if (restriction.isApproved && restriction.state === 'planned' && now >= (restriction.startsAt ?? 0))
        this.activate(restriction);
      const { windAbove, element, state } = restriction;
      if (element !== undefined && state === 'active' && !maintenance.failures.has(element))
        restriction.wantedUntil ??= now;
      if (windAbove === undefined) continue;
      const gale = this.galeOf(restriction);
      if (gale && world.wind <= windAbove) gale.over = true;
      else if (world.wind > windAbove && gale?.over !== false)
        this.gales.push({ restriction, since: now, announced: false, over: false });
    }
  }

  private changed(restriction: SpeedRestriction, change: BoardWork['change'], da: string): void {
    const { id, speed } = restriction;
    this.railway.note(text(`Hastighedsnedsættelse ${id} ${da}.`, `Speed restriction ${id} ${change}.`));
    if (speed < GREEN_SPEED)
      this.boardWork.push({ restriction, change, markers: this.markersFor(restriction), technicianAt: undefined });
  }
}

const leadsInto = (marker: Marker, stretch: Stretch): boolean =>
  routesBeyond(marker).some(({ edges }) => edges.some((edge) => touches(edge, stretch)));
