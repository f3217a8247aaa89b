import type { NetworkFile } from '../../network/network-file.ts';
import { nearest } from '../document/nearest.ts';
import { childOf, isList, isRecord, type Path } from '../document/tree.ts';

/** The core knows no files, and names an element as `marker E1`. These are the lists that each noun stands for. */
const NETWORK_LISTS = {
  track: 'tracks',
  point: 'points',
  link: 'links',
  marker: 'markers',
  'buffer stop': 'bufferStops',
  section: 'sections',
  station: 'stations',
  'power segment': 'powerSegments',
  structure: 'structures',
  'staff crossing': 'staffCrossings',
  'level crossing': 'levelCrossings',
  'shunting-area': 'shuntingAreas',
  neighbour: 'neighbours',
  'lineside area': 'lineside',
} as const;

const SCENARIO_LISTS = {
  train: 'trains',
  restriction: 'restrictions',
  possession: 'possessions',
  'shunting area': 'shuntingAreas',
  gang: 'gangs',
  job: 'jobs',
  signaller: 'signallers',
  trip: 'timetable.trips',
} as const;

function nameOf(entry: unknown): string {
  const [id, name, number, from, to] = ['id', 'name', 'number', 'from', 'to'].map((field) => childOf(entry, field));
  return [id, name, number].find((each) => typeof each === 'string') ?? `${String(from)} – ${String(to)}`;
}

function entriesOf(content: unknown, list: string): unknown[] {
  const entries = list.split('.').reduce(childOf, content);
  return isList(entries) ? entries : [];
}

/** `testProgramme.runs[2] (…)` as a path, if the content has such a field. */
function writtenPath(content: unknown, place: string): Path | undefined {
  const [, fields = '', index] = /^([\w.]+)(?:\[(\d+)\]|$)/.exec(place) ?? [];
  const path = fields.split('.');
  return path.reduce(childOf, content) === undefined ? undefined : [...path, ...(index ? [Number(index)] : [])];
}

function pathIn(content: unknown, lists: Readonly<Record<string, string>>, place: string, problem: string) {
  const isRepeat = problem.includes('the same');
  const paths = Object.entries(lists).flatMap(([noun, list]) =>
    entriesOf(content, list).flatMap((entry, index): Path[] => {
      const name = nameOf(entry);
      const isNamed = `${place}, `.startsWith(`${noun} ${name}, `);
      // A name that is taken twice comes without its noun, which the problem has.
      const isTaken = isRepeat && place === name && problem.includes(noun.replace(/^.* /, ''));
      return isNamed || isTaken ? [[...list.split('.'), index]] : [];
    }),
  );
  return paths.at(isRepeat ? -1 : 0) ?? writtenPath(content, place);
}

export function pathInNetwork(network: NetworkFile, place: string, problem: string): Path | undefined {
  const withExit = network.structures?.findLastIndex(({ exits }) =>
    exits?.some(({ id }) => place === `exit ${id}` || (place === id && problem.includes('exit'))),
  );
  return (withExit ?? -1) >= 0 ? ['structures', withExit ?? 0] : pathIn(network, NETWORK_LISTS, place, problem);
}

export const pathInScenario = (scenario: unknown, place: string, problem: string): Path | undefined =>
  pathIn(scenario, SCENARIO_LISTS, place, problem);

/** For a name that the network or the scenario lacks, the one that it may be a slip for. */
export function didYouMean(problem: string, network: unknown, scenario?: unknown): string {
  const [, noun = '', name = ''] = /(?:there is|has) no (?:other )?([a-z ]+) "(.*)"[^;]*$/i.exec(problem) ?? [];
  const lists = Object.entries({ ...NETWORK_LISTS, ...SCENARIO_LISTS }).filter(
    ([each]) => noun.split(' or ').includes(each) || (noun === 'train' && each === 'trip'),
  );
  const known = lists.flatMap(([, list]) => [...entriesOf(network, list), ...entriesOf(scenario, list)]).map(nameOf);
  const guess = known.includes(name) ? undefined : nearest(name, known);
  return guess ? `${problem.endsWith('.') ? ' D' : '; d'}id you mean "${guess}"?` : '';
}

/** The field of an entry whose value a problem quotes, as the rest of a path. A kilometre comes before its track. */
export function fieldIn(entry: unknown, problem: string): Path {
  const fields = Object.entries(isRecord(entry) ? entry : {});
  const kilometres = fields.filter(([name, value]) => /km$/i.test(name) && problem.includes(`km ${String(value)} `));
  const names = fields.filter(
    ([name, value]) => name !== 'id' && typeof value === 'string' && problem.includes(`"${value}"`),
  );
  const quoted = kilometres.length > 0 ? kilometres : names;
  return quoted.length === 1 ? quoted.map(([name]) => name) : [];
}
