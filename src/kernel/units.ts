/** The core counts in whole millimetres and milliseconds, so that a run is the same on every machine. */
export type Mm = number;
export type Ms = number;
export type MmPerS = number;
export type MmPerS2 = number;

export const STEP: Ms = 250;
export const STEPS_PER_SECOND = 1000 / STEP;
export const GRAVITY: MmPerS2 = 9810;

export const metres = (value: number): Mm => Math.round(value * 1000);
export const kilometres = (value: number): Mm => Math.round(value * 1_000_000);
export const seconds = (value: number): Ms => Math.round(value * 1000);
export const minutes = (value: number): Ms => Math.round(value * 60_000);
export const kmh = (value: number): MmPerS => Math.round(value / 0.0036);

export const toMetres = (length: Mm): number => Math.round(length / 1000);
/** Kilometres to the nearest metre. */
export const toKm = (length: Mm): number => toMetres(length) / 1000;
export const toSeconds = (time: Ms): number => time / 1000;
/** Kilometres an hour to one decimal. */
export const toKmh = (speed: MmPerS): number => Math.round(speed * 0.036) / 10;
