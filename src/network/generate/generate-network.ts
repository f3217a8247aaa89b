import { InputError } from '../../kernel/input-error.ts';
import { someOf } from '../../kernel/listing.ts';
import { text, type Text } from '../../kernel/text.ts';
import { layOut } from '../layout/lay-out.ts';
import { networkFile, type NetworkFile } from '../network-file.ts';
import { arrange } from './arrange.ts';
import { addSpeeds, planCorridors, type Planned, type Standards } from './corridors.ts';
import type { Node } from './graph.ts';
import { GENERATOR_LIMITS, keepWithin } from './limits.ts';
import type { Line } from './lines.ts';
import { addCrossovers, makeRoom } from './make-room.ts';
import { mergeLines, type Merged } from './merge-lines.ts';
import { faceEast, simplify } from './simplify.ts';
import { demandOf, type Demand } from './traffic.ts';
import { joinTwins } from './twins.ts';

export interface Generated {
  readonly network: NetworkFile;
  /** What was changed or made up, beyond the standard layouts. */
  readonly notes: Text[];
}

/** Trains an hour that one track and its platforms take without growing delays. */
const CAPACITY = 32;

/** Makes a valid network on which a train can run each line without reversing. Earlier lines become the trunks. */
export function generateNetwork(
  lines: readonly Line[],
  heading: Pick<NetworkFile, 'name' | 'title' | 'rulebook' | 'gtfs'>,
  standards: Standards,
): Generated {
  const { nodes, courses } = trackOf(lines);
  const demands = demandOf(courses);
  const corridors = planCorridors(nodes, demands, standards);
  keepWithin(corridors.length, GENERATOR_LIMITS.corridors, 'strækninger', 'line');
  const recounted = standards.keepsKilometres ? recountedIn(corridors) : [];
  addCrossovers(corridors);
  // The rows decide the order of a station's junctions, and so the room that each branch needs.
  arrange(corridors);
  const moved = makeRoom(corridors);
  const far = corridors.flatMap(({ sites }) => sites).find(({ km }) => Math.abs(km) > GENERATOR_LIMITS.km);
  if (far)
    throw new InputError(
      text(
        `${far.name} ville ligge ud over grænsen ved km ${GENERATOR_LIMITS.km}`,
        `${far.name} would lie beyond the limit of km ${GENERATOR_LIMITS.km}`,
      ),
    );
  corridors.forEach(addSpeeds);

  const { data: network, error } = networkFile.safeParse({ format: 1, ...heading, ...layOut(corridors) });
  const [issue] = error?.issues ?? [];
  if (!network)
    throw new InputError(
      text(
        `nettets ${issue?.path.join('.') ?? ''} ville overskride en grænse`,
        `the network's ${issue?.path.join('.') ?? ''} would be beyond a limit: ${issue?.message ?? ''}`,
      ),
    );
  const movedNames = moved.filter(({ half }) => half > 0).map(({ name }) => name);
  return { network, notes: notesOn(nodes, demands, movedNames, recounted) };
}

function trackOf(lines: readonly Line[]): Merged {
  const merged = mergeLines(lines);
  simplify(merged.nodes);
  const replaced = joinTwins(merged.nodes);
  const nodes = merged.nodes.filter((node) => !replaced.has(node));
  simplify(nodes);
  faceEast(nodes);
  const courses = [...merged.courses].map(
    ([line, own]) => [line, own.map((node) => replaced.get(node) ?? node)] as const,
  );
  return { nodes, courses: new Map(courses) };
}

/** The stations whose kilometre is not the one that their line gave. */
const recountedIn = (corridors: readonly Planned[]): string[] =>
  corridors.flatMap(({ chain, sites }) =>
    chain.nodes.filter(({ km }, index) => Math.abs(km - (sites[index]?.km ?? km)) > 0.001).map(nameOf),
  );

const nameOf = ({ station }: Node) => station.name;

function notesOn(
  nodes: readonly Node[],
  demands: ReadonlyMap<Node | undefined, Demand>,
  moved: readonly string[],
  recounted: readonly string[],
): Text[] {
  const naming = (names: readonly string[], da: string, en: string) =>
    names.length > 0 ? [text(`${da}: ${someOf(names, 'da')}.`, `${en}: ${someOf(names)}.`)] : [];
  const names = nodes.map(nameOf);
  return [
    ...naming(
      names.filter((name, index) => names.indexOf(name) < index),
      'Hvor linjer krydser hinanden, kører i ring eller vender undervejs, har stationen flere sæt perroner',
      'Where lines cross, run in a circle or reverse on the way, the station has more than one set of platforms',
    ),
    ...naming(
      moved,
      'Flyttet længere fra naboen for at give plads til perroner og sporskifter',
      'Moved further from a neighbour, to make room for platforms and points',
    ),
    ...naming(
      recounted,
      'Kilometrene er talt videre fra den linje, de ligger i forlængelse af',
      'Kilometres are counted on from the line that they continue',
    ),
    ...naming(
      nodes.filter((node) => (demands.get(node)?.busiestHour ?? 0) > CAPACITY).map(nameOf),
      `Over ${CAPACITY} tog i timen deler ét spor, så tog bliver forsinket ved`,
      `More than ${CAPACITY} trains an hour share one track, so trains will be late at`,
    ),
  ];
}
