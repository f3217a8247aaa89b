import type { MmPerS } from '../kernel/units.ts';
import type { PowerSegment, Section, Stretch } from '../network/network.ts';
import type { Stock } from '../world/stock.ts';

/** A temporary speed restriction (ORS:Def.77). */
export interface Restriction extends Stretch {
  readonly id: string;
  readonly speed: MmPerS;
  readonly state: 'planned' | 'active';
}

/** The limits that people have put into the signalling (ORS:Def.251). */
export class Protection {
  readonly blocked = new Set<Section>();
  /** ORS:Def.253 */
  readonly blockedForElectric = new Set<PowerSegment>();
  readonly activeRestrictions: readonly Restriction[];

  constructor(readonly restrictions: readonly Restriction[]) {
    this.activeRestrictions = restrictions.filter(({ state }) => state === 'active');
  }

  electricBlockOn(section: Section): PowerSegment | undefined {
    for (const segment of this.blockedForElectric) if (segment.sections.has(section)) return segment;
    return undefined;
  }

  /** Whether such a train is kept from entering. One that is already inside may leave. */
  keepsOut(section: Section, stock: Stock | undefined): boolean {
    if (this.blocked.size > 0 && this.blocked.has(section)) return true;
    return this.blockedForElectric.size > 0 && stock?.electric === true && this.electricBlockOn(section) !== undefined;
  }
}
