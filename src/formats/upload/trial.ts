import { emptyScenario } from '../../exercise/empty-scenario.ts';
import { Exercise } from '../../exercise/exercise.ts';
import type { Scenario } from '../../exercise/scenario.ts';
import { USUAL_STOCK } from '../../exercise/usual-stock.ts';
import { InputError } from '../../kernel/input-error.ts';
import type { NetworkFile } from '../../network/network-file.ts';
import { builtInStock } from '../scenario-reader.ts';

const MOST_TRAINS = 8;
/** Kilometres from a train's front to the end of its platform. */
const MARGIN = 0.01;

/** For each track that joins stations, a train from the first to the last. */
function runsOn({ tracks, stations, rulebook = 'ORS' }: NetworkFile): Scenario['trains'] {
  const platforms = stations.flatMap(({ name, platforms: own }) => own.map((platform) => ({ name, ...platform })));
  return tracks
    .map((track) => ({
      ...track,
      stops: platforms.filter((each) => each.track === track.id).sort((a, b) => a.fromKm - b.fromKm),
    }))
    .filter(({ stops }) => stops.length > 1)
    .slice(0, MOST_TRAINS)
    .flatMap(({ id: track, normal, stops }, index) => {
      const heading = normal ?? (index % 2 === 0 ? 'east' : 'west');
      const [first, last] = heading === 'east' ? [stops[0], stops.at(-1)] : [stops.at(-1), stops[0]];
      if (!first || !last) return [];
      const km = Math.round((heading === 'east' ? first.toKm - MARGIN : first.fromKm + MARGIN) * 1000) / 1000;
      return { id: String(9001 + index), stock: USUAL_STOCK[rulebook], track, km, heading, to: last.name };
    });
}

/** An hour on a network that has no timetable, with as many of those trains as can be set up. */
export function trialOn(network: NetworkFile, date: string): Scenario {
  const empty = emptyScenario({ network, stock: builtInStock(), start: `${date}T08:00:00`, duration: 3600 });
  return runsOn(network).reduce((scenario, train) => {
    const withIt = { ...scenario, trains: [...scenario.trains, train] };
    try {
      return new Exercise(withIt).scenario;
    } catch (error) {
      if (error instanceof InputError) return scenario;
      throw error;
    }
  }, empty);
}
