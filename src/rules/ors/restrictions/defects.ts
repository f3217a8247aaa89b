import { text } from '../../../kernel/text.ts';
import { kilometres, kmh, metres, toKm, type Mm, type MmPerS } from '../../../kernel/units.ts';
import { stretchOf } from '../../../network/build/place-areas.ts';
import { contains } from '../../../network/limits.ts';
import type { Stretch } from '../../../network/network.ts';
import type { CommandOf } from '../../../operations/commands/command.ts';
import type { Failure } from '../../../operations/maintenance.ts';
import type { Railway } from '../../../operations/railway.ts';
import { unansweredIn, type SpeedRestriction } from '../../../operations/restrictions.ts';
import type { Breaches } from '../../engine/rule.ts';
import { dangerAt, type Faulty } from '../infrastructure/failures.ts';
import { detailsOf } from './facts.ts';

/** What ORS:PS.369 prescribes for a defect that no technician has reported. */
const UNASSESSED = { speed: 10, margin: metres(200) };

export const isByTechnician = (railway: Railway, cause: Failure): boolean =>
  dangerAt({ railway, cause, train: undefined, since: 0 })?.asker === 'technician';

/** The highest speed, and the least stretch, that answer a report. */
function demandOf(railway: Railway, failure: Failure): Stretch & { speed: MmPerS } {
  const { track } = failure.edge;
  const km: Mm = kilometres(failure.km);
  const assessed = [...railway.world.trackDefects].find(
    (defect) => defect.track === track && Math.abs(defect.km - km) < UNASSESSED.margin,
  )?.speed;
  const margin = isByTechnician(railway, failure) ? 0 : UNASSESSED.margin;
  return { track, from: km - margin, to: km + margin, speed: kmh(assessed ?? UNASSESSED.speed) };
}

export function shortfallsOf(railway: Railway, failure: Failure, limit: Stretch & { speed: MmPerS }) {
  const demand = demandOf(railway, failure);
  const edges = railway.network.tracks.get(demand.track) ?? [];
  const [first, last] = [edges[0], edges.at(-1)];
  const onTrack = {
    ...demand,
    from: Math.max(demand.from, first?.km ?? 0),
    to: Math.min(demand.to, (last?.km ?? 0) + (last?.length ?? 0)),
  };
  const { maxSpeed } = detailsOf(demand);
  return [
    limit.speed > demand.speed &&
      text(`Hastigheden må højst være ${maxSpeed} km/t.`, `The speed may be ${maxSpeed} km/h at most.`),
    !contains(limit, onTrack, -metres(1)) &&
      text(
        'Nedsættelsen rækker ikke 200 m til hver side af stedet.',
        'The restriction does not reach 200 m each way from the place.',
      ),
  ].filter((each) => each !== false);
}

/** A restriction that was there before serves as well as a new one, but neither does if it is too fast or too short. */
export const restrictionFor = ({ railway, cause }: Faulty): SpeedRestriction | undefined =>
  railway.restrictions.all.findLast(
    (each) =>
      (each.state === 'active' || (each.state === 'planned' && each.element === cause.element)) &&
      shortfallsOf(railway, cause, each).length === 0,
  );

export const plannedFor = ({ railway, cause }: Faulty): SpeedRestriction | undefined =>
  railway.restrictions.all.findLast(({ state, element }) => state === 'planned' && element === cause.element);

export function planningBreaches(command: CommandOf<'restriction.plan'>, railway: Railway): Breaches {
  const limit = { ...stretchOf(command), speed: kmh(command.speed) };
  const failure = unansweredIn(railway, limit);
  return (
    failure && [
      ...shortfallsOf(railway, failure, limit),
      !command.reason &&
        text(
          'Der er ingen tekst om grunden til førerens DMI.',
          'There is no text for the cab display that gives the reason.',
        ),
    ]
  );
}

export function plan(faulty: Faulty) {
  const { railway, cause } = faulty;
  let number = 1;
  while (railway.restrictions.named(`U${number}`)) number++;
  const km = kilometres(cause.km);
  return {
    id: plannedFor(faulty)?.id ?? `U${number}`,
    track: cause.edge.track,
    fromKm: toKm(km - UNASSESSED.margin),
    toKm: toKm(km + UNASSESSED.margin),
    speed: detailsOf(demandOf(railway, cause)).maxSpeed,
    reason: 'Fejl i sporet',
  };
}
