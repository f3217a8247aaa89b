import { rejectAt } from '../kernel/input-error.ts';
import { kilometres, minutes, type Mm } from '../kernel/units.ts';
import type { Structure } from '../network/structures.ts';
import { KASTRUP, kmOfFront, networkDue } from '../operations/passages.ts';
import type { Railway } from '../operations/railway.ts';
import { notALabel } from '../planning/passage-plan.ts';
import type { Train } from '../signalling/train.ts';
import { ridLabelsIn } from '../world/rid.ts';
import { IN_SCENARIO } from './lists.ts';
import type { Scenario } from './scenario.ts';

/** A train that starts this near a tunnel or the bridge has already done what is asked before it. */
const ALREADY_READY: Mm = kilometres(1.5);

/** Gives a train on a line with local instructions the papers and the state that its scenario says. */
export function readyForTheLine(train: Train, entry: Scenario['trains'][number], { network, passages }: Railway): void {
  const { fittings, stock, head, direction } = train.vehicle;
  const { wagons } = stock.consist;
  for (const { rid } of wagons)
    if (rid !== undefined && !ridLabelsIn(rid)) rejectAt(IN_SCENARIO.trains.at(entry), notALabel(rid));

  const km = kmOfFront(train);
  const isNear = (kind: Structure['kind']) => {
    const stretches = [...network.structures.values()].flatMap((each) => (each.kind === kind ? each.stretches : []));
    return (
      stretches.some(({ from }) => km > from - ALREADY_READY) && stretches.some(({ to }) => km < to + ALREADY_READY)
    );
  };
  const papers = passages.of(train);
  papers.counted = isNear('tunnel');
  if (entry.wagonList === false) papers.wagonList = 'missing';
  fittings.airIntakeOpen = !isNear('tunnel');
  fittings.lightsDipped = isNear('bridge');
  fittings.checkedAt = -minutes(60 * (entry.hoursSinceCheck ?? 0));
  fittings.reformed = entry.reformed === true;
  if (wagons.at(-1)?.cutOut) fittings.unbrakedFrom = wagons.findLastIndex(({ cutOut }) => !cutOut) + 2;
  // SIN-L:11.1/2.3.1.2: a train that starts from Kastrup is registered on the Danish network.
  if (network.name === 'oeresund')
    fittings.network =
      direction === 'west' && head.edge.platform?.station.name === KASTRUP ? 'danish' : networkDue(train);
}
