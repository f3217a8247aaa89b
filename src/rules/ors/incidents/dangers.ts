import { toKm } from '../../../kernel/units.ts';
import type { Section } from '../../../network/network.ts';
import type { Span } from '../../../network/path.ts';
import { withAdjoining } from '../../../network/surroundings.ts';
import { middleOf, takesIn, type Area } from '../../../operations/areas.ts';
import { possessionOver } from '../../../operations/possessions.ts';
import type { Railway } from '../../../operations/railway.ts';
import { isServedAutomatically } from '../../../signalling/route-setting/set-routes.ts';
import type { Train } from '../../../signalling/train.ts';
import type { Next } from '../../engine/procedure.ts';
import { boundFor } from '../irregularities/danger-area.ts';
import { isInside } from './guarded.ts';
import { barriersTo, hasPermissionIn, unblocked } from './protecting.ts';
import { entrancesFor } from './way-in.ts';

/** The unsupervised movements that may run in the area, whether or not they have since been told to stop. */
export const unsupervisedIn = (railway: Railway, area: Area): Train[] =>
  railway.signalling.trains.filter(
    (train) =>
      !train.supervised &&
      !possessionOver(railway, train.vehicle.head.edge.section) &&
      hasPermissionIn(railway, train, area.sections),
  );

/** Another railway's track lies within two sections, at the same kilometres. */
export const hasNeighbour = ({ stretches, sections }: Area): boolean =>
  [...withAdjoining(withAdjoining(sections))].some(
    ({ zone, edges }) =>
      zone?.kind === 'neighbour' &&
      edges.some((edge) => stretches.some(({ from, to }) => edge.km < to && edge.km + edge.length > from)),
  );

/** Whether what was called in is still there, or people are still on the track. */
export function isStillDangerous({ world, signalling }: Railway, area: Area): boolean {
  const isThere = (spans: readonly Span[]) => spans.some(({ edge }) => area.sections.includes(edge.section));
  return (
    [...world.obstructions].some(({ kind, km, track }) => kind !== 'snow' && takesIn(area, toKm(km), track)) ||
    [...world.people].some(({ who, spans }) => who !== 'workers' && who !== 'technician' && isThere(spans)) ||
    signalling.trains.some(
      ({ vehicle }) =>
        (vehicle.wreck !== undefined || vehicle.condition.defect?.part === 'fire') && isThere(vehicle.spans),
    )
  );
}

/** The next open section that automatic route setting would lead a train into. */
export const nextRoutedInto = (railway: Railway, area: Area): Section | undefined =>
  unblocked(railway, area).find((section) =>
    boundFor(railway, section).some(
      (train) =>
        isServedAutomatically(train) && entrancesFor(train, [section], barriersTo(railway, train), true).length > 0,
    ),
  );

/** The call that warns the trains around a danger that has come in an ordinary message. */
export function warning({ radio, signalling }: Railway, area: Area): Next {
  const { danger, train, sections } = area;
  if (!danger || radio.emergencies.some((call) => call.train === train || takesIn(area, call.km, call.track)))
    return false;
  const centre =
    signalling.trains.find((each) => each === train) ??
    signalling.trains.find((each) => isInside(each, [...withAdjoining(sections)]));
  return centre && { do: 'radio.emergency', train: centre.number, danger, ...middleOf(area) };
}
