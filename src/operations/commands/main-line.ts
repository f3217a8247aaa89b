import { done, refuse, type Outcome } from '../../kernel/refusal.ts';
import { kilometres, metres, minutes, type Mm } from '../../kernel/units.ts';
import type { LevelCrossing } from '../../network/network.ts';
import { mustStandStill } from '../../signalling/cbtc/onboard.ts';
import type { Train } from '../../signalling/train.ts';
import { segmentAt } from '../../world/wiring.ts';
import { enter } from '../by-word.ts';
import { USUAL_WIRE_WORK } from '../isolations.ts';
import { possessionNamed } from '../possessions.ts';
import type { Railway } from '../railway.ts';
import { noSuchPossession } from '../refusals.ts';
import type { Handlers } from './handler.ts';

/** A crossing's control box can be reached from a train that stands this near. Our assumption. */
const TO_THE_BOX: Mm = metres(1000);

export const boxesInReach = ({ signalling, world }: Railway, { vehicle }: Train): LevelCrossing[] =>
  signalling.crossings
    .ahead(world.pathAhead(vehicle, TO_THE_BOX), vehicle)
    .flatMap(({ crossing, at }) => (vehicle.standsStill && at - vehicle.odometer <= TO_THE_BOX ? crossing : []));

export const onlyOnTheMainLine = ({ network }: Railway): Outcome =>
  network.rulebook === 'ORF' ? undefined : refuse('Det findes kun på fjernbanen.', 'Only the main line has that.');

export const mainLineHandlers = {
  'possession.enter': ({ id }, { railway }) => {
    const possession = possessionNamed(railway, id);
    if (!possession) return noSuchPossession(id);
    return onlyOnTheMainLine(railway) ?? enter(railway, possession);
  },
  'crossing.box': ({ crossing: id }, { railway, train }) => {
    const { crossings } = railway.signalling;
    const crossing = boxesInReach(railway, train).find((each) => each.id === id);
    if (!train.vehicle.standsStill) return mustStandStill();
    if (!crossing)
      return refuse(
        `Toget holder ikke ved betjeningskassen til ${id}.`,
        `The train does not stand at the control box of ${id}.`,
      );
    if (!crossings.byHand.has(crossing)) crossings.byHand.set(crossing, { kept: false, hasHadTrain: false });
    return done(() => crossings.update(railway.now));
  },
  'train.main-breaker': ({ on }, { railway, train: { vehicle } }) =>
    onlyOnTheMainLine(railway) ??
    (vehicle.stock.electric
      ? done(() => (vehicle.breakerOpen = !on))
      : refuse('Køretøjet har ingen hovedafbryder.', 'The vehicle has no main breaker.')),
} satisfies Partial<Handlers>;

export function startWireDefect(
  { track, km, minutes: takes }: { track: string; km: number; minutes?: number | undefined },
  railway: Railway,
): Outcome {
  const spot = { track, km: kilometres(km) };
  const segment = segmentAt(railway.network, track, spot.km);
  if (!segment)
    return refuse(
      `Der er ingen køreledning i km ${km}, spor ${track}.`,
      `There is no wire at km ${km} on track ${track}.`,
    );
  const work = takes === undefined ? USUAL_WIRE_WORK : Math.max(1, minutes(takes));
  return (
    onlyOnTheMainLine(railway) ??
    done(() => railway.isolations.finds.push({ segment, by: 'driver', takes: work, isolation: undefined, spot }))
  );
}
