import { metres, toSeconds, type Mm, type Ms } from '../../kernel/units.ts';
import { exitOf, type Direction, type Platform, type Station } from '../../network/network.ts';
import { kmOf } from '../../network/place.ts';
import type { Vehicle } from '../../world/vehicle.ts';
import { changeMode } from '../cbtc/onboard.ts';
import type { Signalling } from '../signalling.ts';
import { surveyOf, type Survey } from '../survey.ts';
import type { Train } from '../train.ts';
import type { Stop, Working } from './working.ts';

/** A standstill counts as a call from this far before the platform's end to this far past it. */
const SHORT_OF_END: Mm = metres(40);
const PAST_END: Mm = metres(30);
const CLEARLY_PAST: Mm = metres(200);

/** Keeps the online timetable up to date with a train's arrivals and departures. */
export function followCalls(signalling: Signalling, train: Train, working: Working): void {
  const { vehicle } = train;
  const { stop } = working;
  if (!stop) return;

  if (working.arrivedAt !== undefined) {
    if (vehicle.standsStill) return;
    if (!working.finished) record(signalling, train, working, 'departure', stop, stop.departure);
    working.arrivedAt = undefined;
    working.next++;
    return;
  }
  if (!vehicle.standsStill && !surveyForCall(train, working).isNearCall) return;
  const past = platformShared(signalling, train)?.station === stop.station ? 0 : pastPlatformEnd(train, stop);
  if (past === undefined) return;
  if (past > PAST_END) working.next++;
  else if (vehicle.standsStill) {
    working.arrivedAt = signalling.now;
    working.arrivals++;
    changeMode(signalling, train, 'take-over');
    record(signalling, train, working, 'arrival', stop, stop.arrival);
  }
}

/** The platform where a train has drawn up on sight behind another, and so has got as far as it can. */
export function platformShared({ world }: Signalling, { vehicle, supervised, mode }: Train): Platform | undefined {
  const { platform } = vehicle.head.edge;
  if ((supervised && mode !== 'OS') || !platform || !vehicle.standsStill) return undefined;
  const gap = (world.firstObstacle(world.pathAhead(vehicle, SHORT_OF_END), vehicle) ?? Infinity) - vehicle.odometer;
  return gap <= SHORT_OF_END ? platform : undefined;
}

const pastEndOf = (platform: Platform, direction: Direction, km: Mm): Mm =>
  direction === 'east' ? km - platform.to : platform.from - km;

function pastPlatformEnd({ vehicle }: Train, stop: Stop): Mm | undefined {
  for (const platform of stop.station.platforms) {
    if (platform.track !== vehicle.head.edge.track) continue;
    const past = pastEndOf(platform, vehicle.direction, kmOf(vehicle.front));
    if (past >= -SHORT_OF_END && past <= CLEARLY_PAST) return past;
  }
  return undefined;
}

/** Whether `pastPlatformEnd` could give an answer anywhere on the edge that the front is on. */
function isNear({ head: { edge }, direction }: Vehicle, { platforms }: Station): boolean {
  for (const platform of platforms) {
    const past = pastEndOf(platform, direction, direction === 'east' ? edge.km : edge.km + edge.length);
    if (past <= CLEARLY_PAST && past + edge.length >= -SHORT_OF_END && platform.track === edge.track) return true;
  }
  return false;
}

function record(
  { emit, now }: Signalling,
  train: Train,
  working: Working,
  kind: 'arrival' | 'departure',
  stop: Stop,
  due: Ms | undefined,
): void {
  if (due !== undefined) working.late = Math.max(0, now - due);
  const late = due === undefined ? undefined : Math.round(toSeconds(now - due));
  emit({ kind, train: train.number, station: stop.station.name, late });
}

/** The reading at which the train stops for its next call, if its path reaches there. */
export function callReading(train: Train): Mm | undefined {
  const { working } = train;
  return working && !working.lost ? surveyForCall(train, working).callAt : undefined;
}

function surveyForCall(train: Train, working: Working): Survey {
  const survey = surveyOf(train);
  if (survey.working === working && survey.stop === working.ahead) return survey;
  const station = working.stops[working.ahead]?.station;
  survey.working = working;
  survey.stop = working.ahead;
  survey.callAt = station && stoppingMarkAt(train, station);
  survey.isNearCall = station !== undefined && isNear(train.vehicle, station);
  return survey;
}

function stoppingMarkAt({ path, vehicle }: Train, station: Station): Mm | undefined {
  for (const { edge, endsAt } of path) {
    const { stop } = exitOf(edge, vehicle.direction);
    if (stop?.platform.station === station) return endsAt - stop.before;
  }
  return undefined;
}
