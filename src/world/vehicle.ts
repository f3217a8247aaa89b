import { present } from '../kernel/invariant.ts';
import type { Mm, MmPerS } from '../kernel/units.ts';
import type { Direction, Section, Stretch } from '../network/network.ts';
import { spanOn, spansOf, type PathEdge, type Span } from '../network/path.ts';
import type { Place } from '../network/place.ts';
import { Condition } from './condition.ts';
import { Fittings } from './fittings.ts';
import type { Stock } from './stock.ts';

/** Rolling stock where it really is. */
export class Vehicle {
  /** How far it has run. This reading is its front on every path laid out for it. */
  odometer: Mm = 0;
  speed: MmPerS = 0;
  topSpeed: MmPerS = 0;
  /** How often the edges under it have changed. What is worked out from them holds for as long as this does. */
  shifts = 0;
  wreck: 'collision' | 'derailment' | undefined = undefined;
  readonly condition = new Condition();
  readonly fittings = new Fittings();
  /** The head signal (ORS:Def.371), which in shunting shows at both ends. */
  lamps: 'off' | 'on' | 'both-ends' = 'on';
  /** It runs with its cab at the rear, so that its driver cannot see ahead. */
  propelling = false;
  parkingBrake = false;
  attended = true;
  sanding = false;
  pantographsUp = true;
  breakerOpen = false;
  ploughs = false;
  /** The people aboard, other than its crew. */
  passengers = 0;
  /** An exceptional load (ORS:Def.476): its transport number, and the track where it would not clear. */
  load: { readonly number: string; readonly avoid: readonly Stretch[] } | undefined = undefined;
  /** The last of `body`, kept at hand for the stepping loop. */
  head: PathEdge;

  constructor(
    readonly id: number,
    public stock: Stock,
    public direction: Direction,
    /** The edges under it, from tail to front. */
    public body: PathEdge[],
  ) {
    this.head = present(body.at(-1), 'edge under a vehicle');
  }

  get standsStill(): boolean {
    return this.speed === 0;
  }

  get tail(): Mm {
    return this.odometer - this.stock.length;
  }

  get front(): Place {
    return { edge: this.head.edge, direction: this.direction, toEnd: this.head.endsAt - this.odometer };
  }

  get spans(): Span[] {
    return spansOf(this.body, this.direction, this.tail, this.odometer);
  }

  get sections(): Section[] {
    return [...new Set(this.body.map(({ edge }) => edge.section))];
  }

  /** The reading at which another vehicle, whose path has `piece`, would reach this one there. */
  metAt(piece: PathEdge, direction: Direction, beyond: Mm): Mm | undefined {
    const own = this.body.find(({ edge }) => edge === piece.edge);
    const span = own && spanOn(own, this.direction, this.tail, this.odometer);
    if (!span) return undefined;
    const start = piece.endsAt - piece.edge.length;
    const near = direction === 'east' ? start + span.from : piece.endsAt - span.to;
    return near + span.to - span.from > beyond ? near : undefined;
  }
}
