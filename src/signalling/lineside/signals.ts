import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { linesideOn, type Edge, type Marker } from '../../network/network.ts';
import { startOf } from '../../network/path.ts';
import { waitingRoute } from '../fixed-block.ts';
import type { Route } from '../interlocking/routes.ts';
import type { Signalling } from '../signalling.ts';
import type { Train } from '../train.ts';
import type { SignalsOnboard } from './onboard.ts';

/** "Stop", "Stop og ryk frem", "Kør" and "Kør igennem". */
export type SignalAspect = 'stop' | 'call-on' | 'proceed' | 'proceed-through';

/** A marker is a main signal where the track beyond it has lineside signalling. */
export const isSignal = ({ beyond, faces }: Marker): boolean => linesideOn(beyond, faces) !== undefined;

/** What the signals that are off show. Every other one is at stop. */
export function clearedSignals(signalling: Signalling): Map<Marker, SignalAspect> {
  const { trains, interlocking, detection, protection } = signalling;
  const cleared = new Map<Marker, { route: Route; isCallOn: boolean }>();
  const isClear = ({ section, leg }: Edge) =>
    !detection.showsOccupied(section) &&
    !protection.keepsOut(section, undefined) &&
    (!leg || interlocking.points.detected(leg.point) === leg.position);
  for (const route of interlocking.waiting)
    if (route.from && route.edges.every(isClear)) cleared.set(route.from, { route, isCallOn: false });
  for (const { path, vehicle, authority, signals } of trains)
    for (const hold of path) {
      const { route, edge } = hold;
      const isGiven = startOf(hold) >= vehicle.odometer && startOf(hold) < (authority?.end ?? -Infinity);
      if (isGiven && route.from?.beyond === edge)
        cleared.set(route.from, { route, isCallOn: signals?.calledOn === route });
    }
  const aspects = new Map<Marker, SignalAspect>();
  for (const [marker, { route, isCallOn }] of cleared) {
    const isNextOff = route.to.kind === 'marker' && cleared.get(route.to)?.isCallOn === false;
    if (isSignal(marker)) aspects.set(marker, isCallOn ? 'call-on' : isNextOff ? 'proceed-through' : 'proceed');
  }
  return aspects;
}

/** Shows "Stop og ryk frem" for the train's next route, although its track shows occupied. */
export function callOn(train: Train, signals: SignalsOnboard): Outcome {
  const route = waitingRoute(train);
  return route
    ? done(() => (signals.calledOn = route))
    : refuse('Toget har ikke en togvej, der venter.', 'The train has no route that waits.');
}
