import type { Mm, MmPerS, MmPerS2, Ms } from '../kernel/units.ts';
import { linesideOn, type Edge, type LinesideArea } from '../network/network.ts';
import type { PathEdge } from '../network/path.ts';
import type { Vehicle } from '../world/vehicle.ts';
import type { Activity } from './agenda.ts';
import type { Mode } from './cbtc/modes.ts';
import { EtcsOnboard } from './etcs/onboard.ts';
import { IciPanel } from './ici/panel.ts';
import type { Route } from './interlocking/routes.ts';
import { modeOn, SignalsOnboard } from './lineside/onboard.ts';
import type { Preparation } from './preparation.ts';
import type { Survey } from './survey.ts';
import type { Working } from './timetable/working.ts';

/** An edge that the interlocking holds for one train, as part of a route. */
export interface Hold extends PathEdge {
  readonly route: Route;
}

/** What ends an authority. `fault` is a section that shows occupied or a point without detection. */
export type AuthorityLimit = 'route' | 'vehicle' | 'fault' | 'block';

export interface Authority {
  /** The end of authority (ORS:Def.40), as an odometer reading. */
  readonly end: Mm;
  readonly limit: AuthorityLimit;
}

export const BRAKE_CAUSES = [
  'overspeed',
  'end-of-authority',
  'overrun',
  'authority-shortened',
  'stop-order',
  'data-radio',
  'onboard',
  'isolation-nearby',
  'passenger-alarm',
  'driver',
] as const;
export type BrakeCause = (typeof BRAKE_CAUSES)[number];

export interface EmergencyBrake {
  readonly at: Ms;
  cause: BrakeCause;
  /** Whether the signaller has looked up its cause. */
  examined: boolean;
  /** The mode that the train was in. */
  readonly mode: Mode;
}

export interface Drive {
  readonly speed: MmPerS;
  readonly stopAt: Mm | undefined;
  /** The percentage of the power or the service brake that is used to reach the speed. All of it, if not given. */
  readonly effort: number | undefined;
}

/** A vehicle as the signalling and its own onboard equipment know it. */
export class Train {
  mode: Mode = 'SM';
  /** What the driver asks of the controller. It counts in every mode but AM. */
  drive: Drive | undefined = undefined;
  cmOffered = false;
  /** A shunting area follows (ORS:PS.2531). */
  rmOffered = false;
  /** It is moved on someone's word, so the signalling gives it neither routes nor an authority. */
  byHand = false;
  readonly ici: IciPanel | undefined;
  readonly etcsOnboard: EtcsOnboard | undefined;
  private readonly signalsOnboard = new SignalsOnboard();
  /** The area with lineside signals that its front is in. */
  area: LinesideArea | undefined;
  /** Whether it has ATC that is cut in. A train with ETCS has it too, unless its stock says otherwise. */
  hasAtc: boolean;
  /** Undefined for a train that entered the exercise ready to run. */
  preparation: Preparation | undefined = undefined;
  /** What it is to do after its present run, in order. */
  readonly agenda: Activity[] = [];
  /** The lowest braking that the signalling allows for on its way (ORS:Def.7), if that is reduced. */
  adhesion: MmPerS2 | undefined = undefined;

  /** The track locked for it, from its tail onwards, and the overlap beyond. */
  readonly path: Hold[] = [];
  overlap: readonly Edge[] = [];
  /** Whoever changes the path or the overlap throws this away. */
  survey: Survey | undefined = undefined;
  /** The reading from which the signaller has asked for its routes back. */
  withdrawnFrom: Mm | undefined = undefined;
  authority: Authority | undefined = undefined;
  /** Its authority has been shortened, and it has not been within its permitted speed since. */
  cutShort = false;

  /** The lowest limit under the train, and the lower one ahead that it must start braking for first. */
  ceiling: MmPerS = 0;
  slowing: { readonly at: Mm; readonly speed: MmPerS } | undefined = undefined;
  /** What the steepest fall ahead takes from the brakes. */
  brakingLoss = 0;
  /** Where it stops for its next call, once its path reaches there. */
  callAt: Mm | undefined = undefined;

  overspeedWarning = false;
  serviceBrakeSince: Ms | undefined = undefined;
  emergencyBrake: EmergencyBrake | undefined = undefined;
  stopOrder = false;
  /** Marked as failed (ORS:Def.159), with the time at which it is expected to move again. */
  failed: { readonly until: Ms | undefined } | undefined = undefined;

  working: Working | undefined = undefined;
  /** Whether automatic route setting serves it. */
  automatic = true;

  constructor(
    public number: string,
    readonly vehicle: Vehicle,
  ) {
    this.ici = vehicle.stock.ici ? new IciPanel() : undefined;
    if (this.ici) this.mode = 'ICI';
    const { etcs, atc = etcs !== undefined } = vehicle.stock.consist.units[0] ?? {};
    this.etcsOnboard = etcs && new EtcsOnboard();
    if (this.etcsOnboard) this.mode = 'FS';
    this.hasAtc = atc;
    this.area = linesideOn(vehicle.head.edge, vehicle.direction);
    if (this.area) this.mode = modeOn(this, this.area);
  }

  /** Set while it runs by lineside signals. */
  get signals(): SignalsOnboard | undefined {
    return this.mode === 'SN' || this.mode === 'UN' ? this.signalsOnboard : undefined;
  }

  /** Set while it runs under ETCS. */
  get etcs(): EtcsOnboard | undefined {
    return this.etcsOnboard && !this.signals ? this.etcsOnboard : undefined;
  }

  /** Whether the signalling hears from it. If not, only the axle counters know where it is. */
  get reports(): boolean {
    const { mode } = this;
    return (
      (this.vehicle.condition.dataRadioWorks || this.signals !== undefined) &&
      mode !== 'isolated' &&
      mode !== 'ICI' &&
      mode !== 'IS' &&
      mode !== 'SH' &&
      this.etcs?.isInRadioHole !== true
    );
  }

  /** The onboard equipment takes no authority before its self-test (ORS:Def.65), nor while the train is parked. */
  get isStartedUp(): boolean {
    const { preparation, vehicle } = this;
    return !this.byHand && vehicle.attended && (!preparation || preparation.results.get('self-test') === 'passed');
  }

  /** ORS:Def.396 */
  get supervised(): boolean {
    const { mode } = this;
    return mode === 'AM' || mode === 'SM' || mode === 'FS' || mode === 'OS' || mode === 'SN';
  }

  /** Marking a train as failed sends it a stop order too (ORS:Def.159). */
  get ordered(): boolean {
    return this.stopOrder || this.failed !== undefined;
  }

  /** The distance left to the end of its authority. */
  get room(): Mm {
    return this.authority ? this.authority.end - this.vehicle.odometer : 0;
  }
}
