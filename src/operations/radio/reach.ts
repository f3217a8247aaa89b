import type { Ms } from '../../kernel/units.ts';
import type { Train } from '../../signalling/train.ts';
import type { Desk, Party } from '../seats.ts';

/** A call to or from a driver's mobile phone. It stays up once it is made. */
interface PhoneCall {
  readonly by: Party;
  readonly since: Ms;
  /** The signaller who has it. */
  desk: Desk;
}

/** A made-up mobile number, which no subscriber can have. */
export const mobileOf = ({ vehicle }: Train): string => String(vehicle.id + 1001).padStart(8, '0');

/** Whether a word gets through to a cab, by radio or else by telephone (ORS:PS.647, ORS:PS.657). */
export class Reach {
  readonly phoneCalls = new Map<Train, PhoneCall>();
  /** The mobile numbers that the control centre has. */
  readonly numbers = new Map<Train, string>();
  /** The last call that nobody answered. */
  readonly unanswered = new Map<Train, { readonly by: Party }>();

  /** A radio that has another number than its train's can call out, but is not rung (ORS:Def.37). */
  byRadio({ vehicle, preparation, number }: Train, caller: Party): boolean {
    if (vehicle.condition.flaws.has('voice-radio')) return false;
    return caller === 'driver' || (preparation?.radioNumber ?? number) === number;
  }

  getsThrough(train: Train, caller: Party): boolean {
    return this.phoneCalls.has(train) || this.byRadio(train, caller);
  }

  /** A call has gone unanswered, and there is still no other way. */
  isCutOff(train: Train): boolean {
    const failed = this.unanswered.get(train);
    return failed !== undefined && !this.getsThrough(train, failed.by);
  }
}
