import type { ScenarioFile, Timetable } from '../../exercise/scenario.ts';
import { once } from '../../kernel/once.ts';
import type { Network } from '../../network/network.ts';
import { neverPossible } from '../../operations/commands/carry-out.ts';
import { holderOf, roleOf, type Seat } from '../../operations/seats.ts';
import { judgedRule } from '../../rules/rulebooks.ts';
import { readCatalogue } from '../catalogue.ts';
import type { Path } from '../document/tree.ts';
import type { Sieve } from './sieve.ts';

/** What a scenario's names are looked up in. A part that could not be read is left out, and nothing is held against it. */
export interface Surroundings {
  readonly network: Network | undefined;
  readonly timetable: Pick<Timetable, 'trips'> | undefined;
}

const catalogued = once(() => new Set(readCatalogue([]).map(({ id }) => id)));
const isKnownRule = (id: string) => judgedRule(id) !== undefined || catalogued().has(id.replace(/#\d+$/, ''));

/** Every number that a train can come to have. */
const trainNumbers = ({ trains, script }: ScenarioFile, { trips }: Pick<Timetable, 'trips'>): Set<string> =>
  new Set([
    ...trips.map(({ number }) => number),
    ...trains.flatMap(({ id, then = [] }) => [id, ...then.flatMap((each) => (each.do === 'split' ? each.number : []))]),
    ...script.flatMap((line) => (line.do === 'train.renumber' || line.do === 'train.uncouple' ? line.number : [])),
  ]);

/**
 * Reports each name in a script, a lapse or a seat that stands for nothing, and sets those lines aside. A run takes
 * some of them for a command that is refused, which is seldom what their writer meant.
 */
export function checkNames(
  sieve: Sieve<ScenarioFile>,
  scenario: ScenarioFile,
  { network, timetable }: Surroundings,
): void {
  const numbers = timetable && trainNumbers(scenario, timetable);
  const signallers = new Set(['second', ...(scenario.signallers ?? []).map(({ id }) => id)]);
  const noTrain = (number: unknown) =>
    typeof number === 'string' && numbers?.has(number) === false && `there is no train "${number}"`;
  const noRule = (id: unknown) =>
    typeof id === 'string' && !judgedRule(id) && `"${id}" is not a judged or attested rule`;
  function noHolder(seat: Seat): string | false {
    const [role, holder] = [roleOf(seat), holderOf(seat)];
    if (holder === '') return false;
    if (role === 'driver') return noTrain(holder);
    return role === 'signaller' && !signallers.has(holder) && `there is no signaller "${holder}"`;
  }

  const faulty: Path[] = [];
  function check(path: Path, element: string, ...problems: (string | false | undefined)[]): void {
    for (const problem of new Set(problems)) {
      if (!problem || sieve.findings.hasMore) continue;
      sieve.report(path, element, problem);
      faulty.push(path);
    }
  }

  scenario.script.forEach((line, index) => {
    const { train, other, rule }: Partial<Record<string, unknown>> = { ...line };
    const runsTo = line.do === 'fault.start' && line.fault === 'works-run' ? line.to : undefined;
    check(
      ['script', index],
      `script[${index}] (${line.do})`,
      network && neverPossible(network, line.by, line)?.reason.en,
      runsTo !== undefined && network?.stations.has(runsTo) === false && `there is no station "${runsTo}"`,
      noHolder(line.by),
      noTrain(train),
      noTrain(other),
      noRule(rule),
    );
  });
  scenario.lapses?.forEach(({ rule, train }, index) =>
    check(['lapses', index], `lapses[${index}]`, noRule(rule), noTrain(train)),
  );
  scenario.scripted.forEach((seat, index) => check(['scripted', index], `scripted[${index}]`, noHolder(seat)));
  scenario.covers?.forEach((id, index) =>
    check(['covers', index], `covers[${index}]`, !isKnownRule(id) && `there is no rule "${id}"`),
  );
  sieve.remove(faulty);
}
