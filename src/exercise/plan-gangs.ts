import { partOf, type Spot } from '../kernel/entries.ts';
import { rejectAt } from '../kernel/input-error.ts';
import { text } from '../kernel/text.ts';
import { overlap } from '../network/limits.ts';
import type { Network, Stretch } from '../network/network.ts';
import { closureAround, offerClosures } from '../operations/local-work/closures.ts';
import { Gang, WALKWAY, type Closure } from '../operations/local-work/gangs.ts';
import type { Railway } from '../operations/railway.ts';
import { tunnelsOf } from '../operations/tunnels.ts';
import { IN_SCENARIO } from './lists.ts';
import { stretchOn } from './plan-work.ts';
import type { Scenario } from './scenario.ts';

function closureOf(name: string, site: Stretch, network: Network, place: Spot): Closure {
  const here = tunnelsOf(network).filter(({ stretches }) => stretches.some((each) => overlap(each, site)));
  const tunnel = here.find(({ exits }) => name === WALKWAY || exits.some(({ id }) => id === name));
  if (!tunnel)
    return rejectAt(
      partOf(place, 'closes'),
      here.length === 0
        ? text('holdet er ikke i en tunnel', 'the gang is in no tunnel')
        : text(
            `"${name}" er hverken "${WALKWAY}" eller en flugtvej i ${here.map((each) => each.name).join(' eller ')}`,
            `"${name}" is neither "${WALKWAY}" nor an exit of ${here.map((each) => each.name).join(' or ')}`,
          ),
    );
  return { tunnel, route: { tunnel: tunnel.name, ...(name === WALKWAY ? { track: site.track } : { exit: name }) } };
}

/** Enters a scenario's gangs. */
export function planGangs({ gangs = [] }: Scenario, railway: Railway): void {
  const { network, localWork } = railway;
  for (const entry of gangs) {
    const place = IN_SCENARIO.gangs.at(entry);
    if (network.rulebook !== 'SR')
      rejectAt(
        place,
        text(
          'det kræver et net med "rulebook: SR"; brug ellers possessions eller jobs',
          'it needs a network with "rulebook: SR"; elsewhere, use possessions or jobs',
        ),
      );
    if (localWork.gang(entry.id))
      rejectAt(place, text('et andet arbejdshold har samme id', 'another gang has the same id'));
    const site = stretchOn(network, entry, place);
    if (!closureAround(network, site))
      rejectAt(
        place,
        text(
          'der skal stå et signal eller en sporstopper i sporet ved eller uden for hver ende',
          'it needs a signal or a buffer stop on its track at or beyond each end',
        ),
      );
    if (entry.machine && (entry.on === 'walkway' || entry.does === 'walk'))
      rejectAt(place, text('en maskine arbejder i sporet', 'a machine works on the track'));
    const closes = [...new Set(entry.closes)].map((name) => closureOf(name, site, network, place));
    localWork.gangs.push(new Gang(entry, site, closes));
    railway.eventful = true;
  }
  offerClosures(railway);
}
