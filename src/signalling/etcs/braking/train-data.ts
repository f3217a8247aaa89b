import { rejectAt } from '../../../kernel/input-error.ts';
import { text } from '../../../kernel/text.ts';
import { kmh, metres, toMetres, type Mm, type MmPerS, type Ms } from '../../../kernel/units.ts';
import type { Steps } from './steps.ts';

/** 3.13.2.2.4.1 */
export type BrakePosition = 'passenger-P' | 'freight-P' | 'freight-G';

/** What one combination of brakes can do. The steps are by speed in mm/s, and decelerations are in mm/s². */
export interface BrakeCombination {
  readonly emergency: Steps;
  /** Kdry_rst, at the confidence level that the line demands (M_NVEBCL). */
  readonly dryFactor: Steps;
  /** Kwet_rst. */
  readonly wetFactor: Steps;
  readonly emergencyBuildUp: Ms;
  readonly service: Steps;
  readonly serviceBuildUp: Ms;
}

/** A fixed formation, whose braking has been measured. */
export interface GammaBrakes extends BrakeCombination {
  readonly kind: 'gamma';
  /** What is left where the line forbids the special brakes (3.13.5.1). */
  readonly withoutSpecialBrakes?: BrakeCombination;
}

/** A train known only by its brake percentage. */
export interface LambdaBrakes {
  readonly kind: 'lambda';
  readonly percentage: number;
  /** It replaces the conversion model's time where it is shorter (A.3.9.6). */
  readonly serviceBuildUp?: Ms;
}

/** 3.13.2.2.1.1 */
export interface TrainData {
  readonly brakes: GammaBrakes | LambdaBrakes;
  readonly brakePosition: BrakePosition;
  readonly length: Mm;
  readonly maxSpeed: MmPerS;
  /** T_traction_cut_off. */
  readonly tractionCutOff: Ms;
  /** The onboard equipment can cut traction at the warning, and can command the service brake. */
  readonly tractionInterface: boolean;
  readonly serviceBrakeInterface: boolean;
  /** V_ura: the worst that SUBSET-041 allows, or per cent of the speed. */
  readonly speedInaccuracy: 'subset-041' | number;
  /** Per cent of the train's weight, if known. */
  readonly rotatingMass?: number;
  /** It has a brake that works without adhesion, and may count on it (3.13.2.2.6.4). */
  readonly trackBrake?: boolean;
}

/** Where the conversion model applies (3.13.3.2.1). */
const LAMBDA = { speed: kmh(200), least: 30, most: 250, passenger: metres(900), freight: metres(1500) };

function checkAmount(place: string, value: number): void {
  if (!Number.isFinite(value) || value < 0)
    rejectAt(place, text('skal være et tal, nul eller mere', 'must be a number, zero or more'));
}

function checkCombination(place: string, brakes: BrakeCombination): void {
  checkAmount(`${place}.emergencyBuildUp`, brakes.emergencyBuildUp);
  checkAmount(`${place}.serviceBuildUp`, brakes.serviceBuildUp);
  for (const name of ['emergency', 'dryFactor', 'wetFactor', 'service'] as const) {
    const steps = brakes[name];
    if (steps.length === 0) rejectAt(`${place}.${name}`, text('skal have mindst ét trin', 'needs at least one step'));
    steps.forEach(({ from, value }, index) => {
      checkAmount(`${place}.${name}`, value);
      if (!(from >= (steps[index - 1]?.from ?? 0)))
        rejectAt(`${place}.${name}`, text('skal stå efter hastighed', 'must be in order of speed'));
    });
  }
}

export function checkTrainData(train: TrainData): void {
  const { brakes } = train;
  for (const name of ['length', 'maxSpeed', 'tractionCutOff', 'rotatingMass'] as const)
    checkAmount(name, train[name] ?? 0);
  if (train.speedInaccuracy !== 'subset-041') checkAmount('speedInaccuracy', train.speedInaccuracy);
  if (brakes.kind === 'gamma') {
    checkCombination('brakes', brakes);
    if (brakes.withoutSpecialBrakes) checkCombination('brakes.withoutSpecialBrakes', brakes.withoutSpecialBrakes);
    return;
  }
  checkAmount('brakes.serviceBuildUp', brakes.serviceBuildUp ?? 0);
  const longest = train.brakePosition === 'passenger-P' ? LAMBDA.passenger : LAMBDA.freight;
  if (!(brakes.percentage >= LAMBDA.least && brakes.percentage <= LAMBDA.most))
    rejectAt(
      'brakes.percentage',
      text(
        `omregningsmodellen dækker ${LAMBDA.least} til ${LAMBDA.most} %`,
        `the conversion model covers ${LAMBDA.least} to ${LAMBDA.most} %`,
      ),
    );
  if (train.maxSpeed > LAMBDA.speed)
    rejectAt(
      'maxSpeed',
      text('omregningsmodellen dækker op til 200 km/t', 'the conversion model covers up to 200 km/h'),
    );
  if (train.length > longest)
    rejectAt(
      'length',
      text(
        `omregningsmodellen dækker op til ${toMetres(longest)} m`,
        `the conversion model covers up to ${toMetres(longest)} m`,
      ),
    );
}
