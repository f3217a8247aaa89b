import { GRAVITY, type Mm, type MmPerS, type MmPerS2 } from '../../kernel/units.ts';
import type { Direction, Edge } from '../../network/network.ts';
import { readingAtKm, startOf, type PathEdge } from '../../network/path.ts';
import { touches } from '../../network/place.ts';
import { speedToStopWithin } from '../../world/motion.ts';
import { ATC_SHUNTING_SPEED } from '../lineside/onboard.ts';
import { ADHESION_LEVELS, type Protection, type Restriction } from '../protection.ts';
import { surveyOf } from '../survey.ts';
import type { Train } from '../train.ts';

/** A curve needs some braking to plan with, however steep and slippery the fall. */
const LEAST_BRAKING: MmPerS2 = 50;

/**
 * Works out the limits that a supervised train runs under. Braking curves at one rate are parallel, so of all the
 * lower limits ahead only the one whose curve is lowest needs supervising, until the train reaches it.
 */
export function refreshProfile(train: Train, { activeRestrictions: restrictions, adhesion }: Protection): void {
  const { vehicle, path } = train;
  const { direction, stock } = vehicle;
  const reach = train.authority?.end ?? vehicle.odometer;
  const survey = surveyOf(train);
  const isFromTheTrackAlone = restrictions.length + adhesion.size === 0 && !train.signals;
  if (isFromTheTrackAlone && survey.profiledFor === reach && vehicle.odometer < (survey.profiledUntil ?? -Infinity))
    return;

  let fall = 0;
  for (const hold of path) if (startOf(hold) < reach) fall = Math.max(fall, fallOn(hold.edge, direction));
  train.adhesion = adhesion.size > 0 ? lowestAdhesion(train, adhesion, reach) : undefined;
  const forRails = train.adhesion === undefined ? 0 : Math.max(0, stock.plannedBraking - train.adhesion);
  train.brakingLoss = Math.min(stock.plannedBraking - LEAST_BRAKING, Math.ceil((fall * GRAVITY) / 1000) + forRails);

  train.ceiling = train.signals?.isShunting ? Math.min(stock.maxSpeed, ATC_SHUNTING_SPEED) : stock.maxSpeed;
  train.slowing = undefined;
  for (const piece of vehicle.body) heedLimitsOn(train, piece, restrictions);
  let until = vehicle.head.endsAt;
  for (const hold of path) {
    if (hold.endsAt <= vehicle.head.endsAt || startOf(hold) >= reach) continue;
    heedLimitsOn(train, hold, restrictions);
    until = Math.min(until, startOf(hold));
  }
  survey.profiledFor = reach;
  survey.profiledUntil = isFromTheTrackAlone ? until : undefined;
}

const fallOn = ({ gradient }: Edge, direction: Direction): number => (direction === 'east' ? 0 - gradient : gradient);

function lowestAdhesion({ vehicle, path }: Train, levels: Protection['adhesion'], reach: Mm): MmPerS2 | undefined {
  let level = 0;
  for (const hold of [vehicle.head, ...path])
    if (hold.endsAt >= vehicle.odometer && startOf(hold) <= reach)
      level = Math.max(level, levels.get(hold.edge.section) ?? 0);
  return level > 0 ? ADHESION_LEVELS[level - 1] : undefined;
}

function heedLimitsOn(train: Train, piece: PathEdge, restrictions: readonly Restriction[]): void {
  heed(train, startOf(piece), piece.endsAt, piece.edge.speed);
  if (restrictions.length > 0) heedRestrictionsOn(train, piece, restrictions);
}

function heedRestrictionsOn(train: Train, piece: PathEdge, restrictions: readonly Restriction[]): void {
  for (const restriction of restrictions) {
    if (!touches(piece.edge, restriction)) continue;
    const ends = [restriction.from, restriction.to].map((km) => readingAtKm(piece, train.vehicle.direction, km));
    heed(train, Math.min(...ends), Math.max(...ends), restriction.speed);
  }
}

function heed(train: Train, from: Mm, to: Mm, speed: MmPerS): void {
  const { vehicle, slowing } = train;
  // A limit holds until the tail has cleared it (ORS:Def.445).
  if (speed >= train.ceiling || to <= vehicle.tail) return;
  const braking = vehicle.stock.plannedBraking - train.brakingLoss;
  if (from <= vehicle.odometer) train.ceiling = speed;
  else if (!slowing || speed * speed + 2 * braking * (from - slowing.at) < slowing.speed * slowing.speed)
    train.slowing = { at: from, speed };
}

/** The speed that a supervised train may have with its front at `reading`, if it is to stop by `stopBy`. */
export function permittedSpeed(train: Train, reading: Mm, stopBy: Mm): MmPerS {
  const { slowing, ceiling } = train;
  const braking = train.vehicle.stock.plannedBraking - train.brakingLoss;
  let room = stopBy - reading;
  if (slowing)
    room = Math.min(room, Math.max(0, slowing.at - reading) + (slowing.speed * slowing.speed) / (2 * braking));
  return 2 * braking * room >= ceiling * ceiling ? ceiling : speedToStopWithin(room, braking);
}
