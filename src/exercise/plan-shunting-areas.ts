import { partOf, type Spot } from '../kernel/entries.ts';
import { rejectAt } from '../kernel/input-error.ts';
import { text } from '../kernel/text.ts';
import { seconds } from '../kernel/units.ts';
import { sameName } from '../operations/orders/course.ts';
import { possessionNamed } from '../operations/possessions.ts';
import type { Railway } from '../operations/railway.ts';
import type { AreaPlan } from '../operations/shunting/areas.ts';
import { IN_SCENARIO } from './lists.ts';
import { limitsFor } from './plan-work.ts';
import type { Scenario } from './scenario.ts';

/** How long an area is wanted for, where the scenario does not say. */
const USUAL_MINUTES = 30;

/** Enters a scenario's temporary shunting areas. */
export function planShuntingAreas({ shuntingAreas: entries = [] }: Scenario, railway: Railway): void {
  const { network, shuntingAreas, restrictions } = railway;
  for (const entry of entries) {
    const { id, track, state, shown } = entry;
    const place = IN_SCENARIO.shuntingAreas.at(entry);
    if (network.rulebook !== 'ORF')
      rejectAt(place, text('det kræver et net med "rulebook: ORF"', 'it needs a network with "rulebook: ORF"'));
    if (
      shuntingAreas.all.some((each) => sameName(id, each.id)) ||
      (possessionNamed(railway, id) ?? restrictions.named(id))
    )
      rejectAt(
        place,
        text(
          'et andet rangerområde, en sporspærring eller en hastighedsnedsættelse har samme id',
          'another shunting area, possession or restriction has the same id',
        ),
      );
    if (shown && state !== 'planned')
      rejectAt(place, text('kun et, der er planned, kan have shown', 'only one that is planned takes shown'));
    const from = seconds(entry.at ?? 0);
    const planOf = (site: { fromKm: number; toKm: number }, where: Spot): AreaPlan => {
      const [west, east] = limitsFor(network, { ...site, track }, where);
      return {
        stretch: { track, from: west.km, to: east.km },
        time: railway.clockAt(from),
        minutes: entry.minutes ?? USUAL_MINUTES,
      };
    };
    const area = shuntingAreas.add(planOf(entry, place), from, id);
    area.hasHandheld = entry.handheld ?? true;
    railway.eventful = true;
    if (state === 'needed') continue;
    area.agreed = area.wanted;
    area.enter(shown ? planOf(shown, partOf(place, 'shown')) : area.wanted);
    if (state === 'planned') continue;
    const other = shuntingAreas.takenBy(area.sections);
    if (other) rejectAt(place, text(`det overlapper ${other.id}`, `it overlaps ${other.id}`));
    shuntingAreas.settle(area, 'established');
  }
}
