import { metres, type Mm, type Ms } from '../kernel/units.ts';
import { spansOn } from '../network/drawing.ts';
import { limitsAround, overlap, type Limit } from '../network/limits.ts';
import type { Marker, Network, Point, PointPosition, Section, Stretch } from '../network/network.ts';
import { sectionsOn } from '../network/surroundings.ts';
import type { Presence } from '../world/lineside.ts';
import type { Crossing } from './crossings.ts';
import { sameName } from './orders/course.ts';
import type { Railway } from './railway.ts';
import type { SpeedRestriction } from './restrictions.ts';

/** ORS:Def.182 */
export const WORKSITE_INSIDE: Mm = metres(15);

/** `needed` is a fault repair that the signalling has yet to hear of (ORS:Def.184). */
export const POSSESSION_STATES = ['needed', 'proposed', 'planned', 'available', 'established'] as const;
export type PossessionState = (typeof POSSESSION_STATES)[number] | 'rejected' | 'given-up';

export interface Manager {
  readonly name: string;
  readonly phone: string;
  /** On the main line, what the manager is registered by (ORF:2209). */
  readonly id?: string;
}

/** What the gang has come to do. Only its manager knows this. */
export interface Job {
  from: Ms;
  /** The end that was agreed. */
  readonly until: Ms | undefined;
  /** The work that is left, which shrinks while the gang is on the track. */
  left: Ms;
  /** Where the work is. */
  site: Stretch;
  /** From this moment the work goes on only here, and the rest can be given up. */
  readonly shrinks: { readonly at: Ms; readonly site: Stretch } | undefined;
  readonly reliefAt: Ms | undefined;
  /** When materials must be carried over the tracks alongside (ORS:Def.298). */
  readonly crossesAt: Ms | undefined;
  /** The points that the manager wants locked (ORS:PS.2506). */
  readonly locks: ReadonlyMap<Point, PointPosition>;
  /** The restriction that protects the work (ORS:STW.37), and the one that the track needs after it (ORS:STW.46). */
  readonly needs: SpeedRestriction | undefined;
  readonly leaves: SpeedRestriction | undefined;
  hasHandheld: boolean;
  begun: boolean;
}

/** Something that the manager has asked the signaller for, by handheld or by word. */
export interface Request {
  readonly possession: Possession;
  readonly purpose: 'establish' | 'split' | 'give-up';
  readonly byHandheld: boolean;
  readonly at: Ms;
  /** Where it is to be split. */
  readonly marker: Marker | undefined;
  /** A tag was scanned with it, so nothing is left to do once it is approved. */
  readonly isScanned?: true;
  /** One that has `lapsed` was never refused: the handheld failed, or another request took its place. */
  answer: { readonly approved: boolean; readonly at: Ms; readonly lapsed?: boolean } | undefined;
  doneAt: Ms | undefined;
  /** The signaller has keyed it in, and what the signalling's check found then (ORF:2210, ORF:2278). */
  entered?: { readonly faults: readonly string[] };
}

export interface Split {
  readonly possession: Possession;
  readonly due: Ms;
  readonly marker: Marker;
  /** The one that it was made on. */
  request: Request | undefined;
}

export interface Handover {
  readonly possession: Possession;
  readonly due: Ms;
  made: (Manager & { readonly at: Ms; readonly byHandheld: boolean }) | undefined;
}

/** Track that is, or is to be, out of service under a possession manager (ORS:Def.94). */
export class Possession {
  stretch: Stretch;
  sections: readonly Section[];
  /** As the signaller has been told. */
  manager: Manager | undefined = undefined;
  /** The extra protection that is entered in the signalling, and when the manager last looked at it. */
  readonly locks = new Map<Point, PointPosition>();
  inspectedAt: Ms | undefined = undefined;
  /** Whether the signalling keeps trains out. Without a handheld, people can be wrong about that. */
  isActive = false;
  /** The track that the signalling has for it, where the plan and its manager still go by `stretch` (ORF:3727). */
  misentered: Stretch | undefined = undefined;
  /** Between the stop boards (ORS:Def.190), once it is marked. */
  worksite: Stretch | undefined = undefined;
  /** The gang, which is in the world's `people` while it is on the track. */
  workers: Presence;
  readonly requests: Request[] = [];
  readonly handovers: Handover[] = [];
  readonly splits: Split[] = [];
  readonly crossings: Crossing[] = [];
  /** For a repair, the track that its manager has asked for. */
  askedFor: Stretch | undefined = undefined;
  /** Its limits by the plan, where `stretch` itself is wrong, and so is what the handheld shows (SSB-118-2021:6.1). */
  onPaper: Stretch | undefined = undefined;
  /** The messages that carry no id and were taken to be about it. */
  readonly spokenOf = new Set<object>();
  /** ORS:Def.184 */
  readonly isRepair: boolean;

  constructor(
    readonly id: string,
    public state: PossessionState,
    public limits: readonly [west: Limit, east: Limit],
    readonly job: Job,
    private readonly network: Network,
  ) {
    this.stretch = { track: job.site.track, from: limits[0].km, to: limits[1].km };
    this.sections = sectionsOn(network, [this.stretch]);
    this.workers = this.gangAt(this.siteToMark);
    this.isRepair = state === 'needed';
  }

  /** The request that has been neither refused nor carried through. */
  get request(): Request | undefined {
    const last = this.requests.at(-1);
    return last && last.doneAt === undefined && last.answer?.approved !== false ? last : undefined;
  }

  /** As much of the job's site as may be a worksite. */
  get siteToMark(): Stretch {
    const { stretch, job } = this;
    const [west, east] = limitsAround(this.network, job.site) ?? this.limits;
    return {
      track: stretch.track,
      from: Math.max(job.site.from, Math.max(stretch.from, west.km) + WORKSITE_INSIDE),
      to: Math.min(job.site.to, Math.min(stretch.to, east.km) - WORKSITE_INSIDE),
    };
  }

  /** Whether a marker or a buffer stop of this name stands at one of its ends. */
  endsAt(name: string): boolean {
    return this.limits.some(({ posts }) => posts.some(({ id }) => sameName(name, id)));
  }

  setLimits(limits: readonly [Limit, Limit]): void {
    this.limits = limits;
    this.stretch = { track: this.stretch.track, from: limits[0].km, to: limits[1].km };
    this.sections = sectionsOn(this.network, [this.stretch]);
  }

  gangAt(site: Stretch): Presence {
    return { who: 'workers', spans: spansOn(this.network, site) };
  }
}

export const possessionOver = ({ possessions }: Railway, section: Section): Possession | undefined =>
  possessions.find(({ state, sections }) => state === 'established' && sections.includes(section));

export const possessionNamed = ({ possessions }: Railway, id: string | undefined): Possession | undefined =>
  possessions.find((each) => sameName(id, each.id));

/** The first of `F1`, `F2` and so on that no possession or restriction has. */
export function freeWorkId(railway: Railway, letter: string): string {
  let number = 1;
  while (possessionNamed(railway, `${letter}${number}`) ?? railway.restrictions.named(`${letter}${number}`)) number++;
  return `${letter}${number}`;
}

/** Another possession that has some of this track, or has been made available to take it (ORS:Def.96). */
export const overlapping = ({ possessions }: Railway, stretch: Stretch, own?: Possession): Possession | undefined =>
  possessions.find(
    (other) =>
      other !== own &&
      (other.state === 'available' || other.state === 'established') &&
      overlap(other.stretch, stretch),
  );

/** A job that nobody has planned: it lasts for as long as its manager likes. */
export const openJob = (site: Stretch, from: Ms): Job => ({
  from,
  until: undefined,
  left: Infinity,
  site,
  shrinks: undefined,
  reliefAt: undefined,
  crossesAt: undefined,
  locks: new Map(),
  needs: undefined,
  leaves: undefined,
  hasHandheld: true,
  begun: false,
});
