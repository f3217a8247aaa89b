import type { Mm, MmPerS, MmPerS2 } from '../kernel/units.ts';
import { stoppingDistance } from '../world/motion.ts';

/** The seconds that a driver is given to begin braking when an authority is taken back. Our assumption. */
const TO_REACT = 3;

/** How far a train runs from the moment that its driver is shown a stop. */
export const distanceToHalt = (speed: MmPerS, braking: MmPerS2): Mm =>
  stoppingDistance(speed, braking) + TO_REACT * speed;
