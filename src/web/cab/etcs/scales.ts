/** The dial's range is the first of these that the train's top speed fits. */
const RANGES = [140, 180, 250, 400];

export const rangeFor = (topSpeed: number): number => RANGES.find((range) => range >= topSpeed) ?? topSpeed;

/** Metres. Both distance scales are linear this far and logarithmic beyond, so that what is near gets the room. */
const LINEAR = 100;

/** How far up a scale a distance lies, from 0 to 1. `share` is the part of the scale that is linear. */
export function upScale(metres: number, reach: number, share: number): number {
  if (metres <= LINEAR) return (share * metres) / LINEAR;
  return share + ((1 - share) * Math.log(Math.min(metres, reach) / LINEAR)) / Math.log(reach / LINEAR);
}
