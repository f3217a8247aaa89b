import { IN_SCENARIO, notJudged, scriptLineAt } from '../../exercise/lists.ts';
import type { ScenarioFile, ScriptLine, Timetable } from '../../exercise/scenario.ts';
import { fieldOf, spotAt, type Spot } from '../../kernel/entries.ts';
import { InputError } from '../../kernel/input-error.ts';
import { once } from '../../kernel/once.ts';
import { text } from '../../kernel/text.ts';
import { IN_NETWORK } from '../../network/lists.ts';
import type { Network } from '../../network/network.ts';
import { neverPossible } from '../../operations/commands/carry-out.ts';
import { unknownName } from '../../operations/commands/unknown-names.ts';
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

function refusalOf(network: Network, line: ScriptLine, spot: Spot): InputError | undefined {
  const reason = neverPossible(network, line.by, line)?.reason;
  const unknown = unknownName(network, line);
  if (!reason || unknown?.reason.en !== reason.en) return reason && new InputError(reason, spot);
  const { field, among: lists, name } = unknown;
  const at = field in line ? fieldOf(spot, field) : fieldOf(spot, 'message', field);
  return new InputError(reason, { ...at, lacks: { lists, name } });
}

/**
 * Reports each name in a script, a lapse or a seat that stands for nothing, and sets those lines aside. A run takes
 * some of them for a command that is refused, which is seldom what their writer meant.
 */
export function checkNames(
  sieve: Sieve<ScenarioFile>,
  scenario: ScenarioFile,
  { network, timetable }: Surroundings,
): void {
  const { trains, signallers } = IN_SCENARIO;
  const numbers = timetable && trainNumbers(scenario, timetable);
  const desks = new Set(['second', ...(scenario.signallers ?? []).map(({ id }) => id)]);
  const noTrain = (name: unknown, spot: Spot) =>
    typeof name === 'string' &&
    numbers?.has(name) === false &&
    new InputError(trains.noSuch(name), { ...spot, lacks: { lists: ['trains', 'timetable.trips'], name } });
  const noRule = (id: unknown, spot: Spot) =>
    typeof id === 'string' && !judgedRule(id) && new InputError(notJudged(id), fieldOf(spot, 'rule'));
  const noStation = (name: string | undefined, spot: Spot) =>
    name !== undefined &&
    network?.stations.has(name) === false &&
    new InputError(IN_NETWORK.stations.noSuch(name), IN_NETWORK.stations.lacking(name, spot));
  function noHolder(seat: Seat, spot: Spot): InputError | false {
    const [role, holder] = [roleOf(seat), holderOf(seat)];
    if (holder === '') return false;
    if (role === 'driver') return noTrain(holder, spot);
    return (
      role === 'signaller' &&
      !desks.has(holder) &&
      new InputError(signallers.noSuch(holder), signallers.lacking(holder, spot))
    );
  }

  const faulty: Path[] = [];
  function check(...errors: (InputError | false | undefined)[]): void {
    // A driver's seat and the field `train` name the same train.
    const distinct = new Map(errors.flatMap((error) => (error ? [[error.problem, error]] : [])));
    for (const error of distinct.values()) if (!sieve.findings.hasMore) faulty.push(sieve.report(error));
  }

  scenario.script.forEach((line, index) => {
    const spot = scriptLineAt(line, index);
    const { train, other, rule }: Partial<Record<string, unknown>> = { ...line };
    check(
      network && refusalOf(network, line, spot),
      line.do === 'fault.start' && line.fault === 'works-run' && noStation(line.to, fieldOf(spot, 'to')),
      noHolder(line.by, fieldOf(spot, 'by')),
      noTrain(train, fieldOf(spot, 'train')),
      noTrain(other, fieldOf(spot, 'other')),
      noRule(rule, spot),
    );
  });
  scenario.lapses?.forEach(({ rule, train }, index) => {
    const spot = spotAt('lapses', index);
    check(noRule(rule, spot), noTrain(train, fieldOf(spot, 'train')));
  });
  scenario.scripted.forEach((seat, index) => check(noHolder(seat, spotAt('scripted', index))));
  scenario.covers?.forEach((id, index) =>
    check(
      !isKnownRule(id) &&
        new InputError(text(`reglen "${id}" findes ikke`, `there is no rule "${id}"`), spotAt('covers', index)),
    ),
  );
  sieve.remove(faulty);
}
