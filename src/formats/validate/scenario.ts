import { Exercise } from '../../exercise/exercise.ts';
import { scenarioFile, type Scenario, type ScenarioFile, type Timetable } from '../../exercise/scenario.ts';
import { networkOf } from '../../exercise/set-up.ts';
import { dateOf, parseLocalTime } from '../../kernel/clock.ts';
import { InputError } from '../../kernel/input-error.ts';
import { present } from '../../kernel/invariant.ts';
import { counted } from '../../kernel/listing.ts';
import { text } from '../../kernel/text.ts';
import { buildNetwork } from '../../network/build/build-network.ts';
import type { NetworkFile } from '../../network/network-file.ts';
import type { Document } from '../document.ts';
import { withBuiltInStock } from '../scenario-reader.ts';
import type { Ground } from '../service-day.ts';
import { checkNetworkInPlace, checkTraffic } from '../workload.ts';
import type { Findings } from './findings.ts';
import { checkNames } from './names.ts';
import { Sieve } from './sieve.ts';

/**
 * Where the networks and timetables are that a scenario names. Each throws if it has none of that name, and gives
 * nothing if it has one whose faults it has added to the findings.
 */
export interface Shelf {
  network(name: string): NetworkFile | undefined | Promise<NetworkFile | undefined>;
  timetable(name: string, date: string, ground: Ground): Timetable | undefined | Promise<Timetable | undefined>;
}

/** What the shelf gives for a field. If it has nothing of that name, the fault is on the field's line. */
const namedIn = <T>(sieve: Sieve<ScenarioFile>, field: string, find: () => T | Promise<T>): Promise<T | undefined> =>
  sieve.findings.attempt(async () => {
    try {
      return await find();
    } catch (error) {
      const isHere = error instanceof InputError && (error.where.file ?? sieve.document.file) === sieve.document.file;
      throw isHere ? sieve.document.at([field], error.with({ place: field })) : error;
    }
  });

async function networkFor(sieve: Sieve<ScenarioFile>, { network }: ScenarioFile, shelf: Shelf) {
  if (typeof network === 'string') return namedIn(sieve, 'network', () => shelf.network(network));
  sieve.known = [network];
  sieve.sift(() => checkNetworkInPlace(network, buildNetwork));
  return sieve.isFaulty('network') ? undefined : network;
}

/** A repeated id is reported, and the later entry is left out. */
export function siftStock(sieve: Sieve<unknown>, stock: Scenario['stock']): Scenario['stock'] {
  sieve.sift(() => withBuiltInStock(stock, sieve.document.file));
  return withBuiltInStock([...new Map(stock.map((each) => [each.id, each])).values()], sieve.document.file);
}

/** The scenario with all that it names, if nothing is wrong with any of it. */
export async function validateScenario(
  document: Document,
  shelf: Shelf,
  findings: Findings,
): Promise<Scenario | undefined> {
  const sieve = new Sieve(document, scenarioFile, findings);
  const { content } = sieve;
  if (!content) return undefined;
  const network = await networkFor(sieve, content, shelf);
  const stock = siftStock(sieve, content.stock);
  const date = dateOf(present(parseLocalTime(content.start), 'start'));
  const { timetable: named } = content;
  const timetable =
    typeof named === 'string'
      ? network && (await namedIn(sieve, 'timetable', () => shelf.timetable(named, date, { network, stock })))
      : named;

  const hasAllTrips = !sieve.isFaulty('timetable') && (named === undefined || timetable !== undefined);
  // The error for unknown stock lists all there is.
  sieve.known = [network, { ...content, timetable, stock: [] }];
  checkNames(sieve, content, {
    network: network && networkOf(network),
    timetable: hasAllTrips ? (timetable ?? { trips: [] }) : undefined,
  });
  if (!network) return undefined;

  const scenario = (): Scenario => ({
    ...content,
    network,
    stock,
    timetable: content.timetable ? timetable : undefined,
  });

  // The timetable must run up to the start before the scenario's own trains are placed, so it comes in last.
  if (sieve.sift(() => new Exercise({ ...scenario(), timetable: undefined })))
    sieve.sift(() => {
      const whole = scenario();
      if (whole.timetable) checkTraffic(network, whole.timetable);
      if (whole.timetable) new Exercise(whole, { cold: whole.trains.length === 0 });
    });

  const late = content.script.filter(({ at }) => at > content.duration).length;
  if (late > 0)
    findings.note(
      text(
        `Linjer i scriptet efter slutningen ved ${content.duration} s udføres ikke (${late}).`,
        `${counted(late, 'script line')} after the end, at ${content.duration} s, will not be played.`,
      ),
    );
  return findings.count === 0 ? scenario() : undefined;
}
