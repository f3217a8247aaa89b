/** A speed dial runs from −144° to +144°. */
const SWEEP = 144;

export const angleOf = (speed: number, range: number): number => SWEEP * ((2 * Math.min(speed, range)) / range - 1);

export function onDial(angle: number, radius: number): [x: number, y: number] {
  const radians = (angle * Math.PI) / 180;
  return [Math.round(10 * radius * Math.sin(radians)) / 10, Math.round(-10 * radius * Math.cos(radians)) / 10];
}

/** Clockwise between two angles. One that would run backwards draws nothing. */
export function arc(from: number, to: number, radius: number): string {
  const start = `M${onDial(from, radius).join()}`;
  return to > from ? `${start}A${radius} ${radius} 0 ${Number(to - from > 180)} 1 ${onDial(to, radius).join()}` : start;
}

/** A mark for every 10 km/h. */
export const marksTo = (range: number): number[] =>
  Array.from({ length: Math.floor(range / 10) + 1 }, (_, index) => index * 10);
