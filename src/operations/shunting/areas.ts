import { refuse, type Outcome } from '../../kernel/refusal.ts';
import { setIn } from '../../kernel/sets.ts';
import type { Ms } from '../../kernel/units.ts';
import type { Edge, Network, Section, Stretch } from '../../network/network.ts';
import { sectionsOn } from '../../network/surroundings.ts';
import { sameName } from '../orders/course.ts';
import type { Possession } from '../possessions.ts';
import type { Railway } from '../railway.ts';
import type { Seat } from '../seats.ts';

/** `needed` is known only to its manager, until the signaller plans it. */
export const SHUNTING_AREA_STATES = ['needed', 'planned', 'established'] as const;

/** Where and when an area is to be. `time` is a time of day, such as `23:40`. */
export interface AreaPlan {
  readonly stretch: Stretch;
  readonly time: string;
  readonly minutes: number;
}

export interface AreaRequest {
  readonly byHandheld: boolean;
  readonly at: Ms;
  /** It is in the signalling, and shown on the signaller's screen. One that came by radio must be entered by hand. */
  isEntered: boolean;
  answer: { readonly approved: boolean; readonly at: Ms } | undefined;
}

/** A stretch's sections, with the loops and sidings that branch from it and lie wholly between its ends. */
export function sectionsWithin(network: Network, stretch: Stretch): Section[] {
  const isBetween = ({ km, length }: Edge) => km >= stretch.from && km + length <= stretch.to;
  const sections = new Set(sectionsOn(network, [stretch]));
  for (const { edges } of sections)
    for (const next of edges.flatMap(({ east, west }) => [...east.onward, ...west.onward]))
      if (next.track !== stretch.track && network.tracks.get(next.track)?.every(isBetween)) sections.add(next.section);
  return [...sections];
}

/** A temporary shunting area (SSB-118-2021:6.4). */
export class ShuntingArea {
  state: (typeof SHUNTING_AREA_STATES)[number] | 'rejected' | 'given-up' = 'needed';
  /** What the manager and the signaller have agreed on, once the one has asked or the other has planned. */
  agreed: AreaPlan | undefined = undefined;
  /** What the signalling has. It can differ from what was agreed. */
  entered: AreaPlan;
  sections: readonly Section[];
  planned: { readonly by: Seat; readonly at: Ms } | undefined = undefined;
  readonly checkedBy = new Set<Seat>();
  readonly requests: AreaRequest[] = [];
  establishedAt: Ms | undefined = undefined;
  hasHandheld = true;

  constructor(
    /** Nobody knows it before the area is planned. */
    readonly id: string,
    /** What its manager has come for, and from when. */
    readonly wanted: AreaPlan,
    readonly from: Ms,
    private readonly network: Network,
  ) {
    this.entered = wanted;
    this.sections = sectionsWithin(network, wanted.stretch);
  }

  /** The request to establish it that has had no answer. */
  get request(): AreaRequest | undefined {
    const last = this.requests.at(-1);
    return last?.answer ? undefined : last;
  }

  /** What a scenario brings ready-made has been checked beforehand. */
  get isChecked(): boolean {
    return !this.planned || [...this.checkedBy].some((seat) => seat !== this.planned?.by);
  }

  enter(plan: AreaPlan): void {
    this.state = 'planned';
    this.agreed ??= plan;
    this.entered = plan;
    this.sections = sectionsWithin(this.network, plan.stretch);
    this.checkedBy.clear();
  }
}

export class ShuntingAreas {
  readonly all: ShuntingArea[] = [];

  constructor(private readonly railway: Railway) {}

  /** Only an area that has been planned has an id that people can know. */
  named(id: string | undefined): ShuntingArea | undefined {
    return this.all.find((area) => area.state !== 'needed' && area.state !== 'rejected' && sameName(id, area.id));
  }

  over(section: Section): ShuntingArea | undefined {
    return this.all.find(({ state, sections }) => state === 'established' && sections.includes(section));
  }

  add(wanted: AreaPlan, from: Ms, id = this.freeId()): ShuntingArea {
    const area = new ShuntingArea(id, wanted, from, this.railway.network);
    this.all.push(area);
    return area;
  }

  /** The established area or active possession that has any of these sections. */
  takenBy(sections: readonly Section[], own?: object): ShuntingArea | Possession | undefined {
    return [
      ...this.all.filter(({ state }) => state === 'established'),
      ...this.railway.possessions.filter(({ isActive }) => isActive),
    ].find((other) => other !== own && other.sections.some((section) => sections.includes(section)));
  }

  /** Why the signalling cannot establish it now (SSB-118-2021:6.5#2 and 6.6#2). */
  cannotEstablish(area: ShuntingArea): Outcome {
    const { interlocking, protection } = this.railway.signalling;
    const other = this.takenBy(area.sections, area)?.id;
    if (other !== undefined) return refuse(`Området overlapper ${other}.`, `The area overlaps ${other}.`);
    const id = area.sections.find(({ edges }) =>
      edges.some((edge) => interlocking.locks.heldTowards(edge) !== undefined || protection.shuntingRoutes.has(edge)),
    )?.id;
    return id === undefined
      ? undefined
      : refuse(
          `Afsnit ${id} er låst af en rute eller en sikkerhedsafstand.`,
          `Section ${id} is locked by a route or an overlap.`,
        );
  }

  settle(area: ShuntingArea, state: 'established' | 'given-up'): void {
    const { signalling, now } = this.railway;
    area.state = state;
    area.establishedAt ??= now;
    for (const section of area.sections) setIn(signalling.protection.shuntingAreas, section, state === 'established');
  }

  private freeId(): string {
    const { possessions, restrictions } = this.railway;
    const isTaken = (id: string) =>
      [...this.all, ...possessions, ...restrictions.all].some((each) => sameName(id, each.id));
    let number = 1;
    while (isTaken(`R${number}`)) number++;
    return `R${number}`;
  }
}
