import { text, type Text } from '../../kernel/text.ts';
import type { Network } from '../../network/network.ts';
import { structureNamed } from '../tunnels.ts';
import type { Command } from './command.ts';

type Fields = Partial<Record<string, unknown>>;
type Elements = {
  [Key in keyof Network]: Network[Key] extends ReadonlyMap<string, unknown> ? Key : never;
}[keyof Network];

/** A field that names something in the network. */
interface Naming {
  readonly field: string;
  readonly among: readonly NonNullable<Elements>[];
  /** As it follows "Der er ikke" and "There is no". */
  readonly what: Text;
  /** For a name that may be said in more ways than its id. */
  readonly find?: (network: Network, said: string) => unknown;
  /** Elsewhere the field means something else. */
  readonly only?: (name: Command['do'], fields: Fields) => boolean;
}

const MARKER = text('noget mærke', 'marker');
const STAFF_CROSSING = text('nogen personaleovergang', 'staff crossing');
const isRoute = (name: Command['do']) => name === 'route.set' || name === 'route.release' || name === 'train.route';

const NAMINGS: readonly Naming[] = [
  {
    field: 'structure',
    among: ['structures'],
    what: text('nogen tunnel eller bro', 'tunnel or bridge'),
    find: structureNamed,
  },
  { field: 'point', among: ['points'], what: text('noget sporskifte', 'point') },
  { field: 'section', among: ['sections'], what: text('noget afsnit', 'section') },
  { field: 'segment', among: ['powerSegments'], what: text('noget kørestrømssegment', 'power segment') },
  {
    field: 'crossing',
    among: ['staffCrossings', 'levelCrossings'],
    what: STAFF_CROSSING,
    only: (_, { fault }) => !fault,
  },
  {
    field: 'crossing',
    among: ['staffCrossings'],
    what: STAFF_CROSSING,
    only: (_, { fault }) => fault !== undefined && fault !== 'level-crossing',
  },
  {
    field: 'crossing',
    among: ['levelCrossings'],
    what: text('nogen overkørsel', 'level crossing'),
    only: (_, { fault }) => fault === 'level-crossing',
  },
  { field: 'from', among: ['markers'], what: MARKER, only: isRoute },
  { field: 'to', among: ['markers', 'bufferStops'], what: MARKER, only: isRoute },
  { field: 'marker', among: ['markers'], what: MARKER, only: (name) => /^(fault|board|signal)\./.test(name) },
  {
    field: 'track',
    among: ['tracks'],
    what: text('noget spor', 'track'),
    only: (name) => name === 'fault.start' || name === 'shunt.plan',
  },
  {
    field: 'element',
    among: ['points', 'sections', 'markers', 'staffCrossings'],
    what: text('noget element', 'element'),
  },
  {
    field: 'to',
    among: ['stations'],
    what: text('nogen station', 'station'),
    only: (name) => name === 'timetable.amend',
  },
];

/** A command's own fields, and those of the message in it. */
export const fieldsOf = (command: Fields): Fields => (command.message ? { ...command, ...command.message } : command);

interface UnknownName extends Pick<Naming, 'field' | 'among'> {
  readonly name: string;
  readonly reason: Text;
}

/** The first name in a command that the network does not have. */
export function unknownName(network: Network, command: Command): UnknownName | undefined {
  const fields = fieldsOf(command);
  for (const { field, among, what, find, only } of NAMINGS) {
    const name = fields[field];
    if (typeof name !== 'string' || only?.(command.do, fields) === false) continue;
    if (find ? find(network, name) : among.some((elements) => network[elements].has(name))) continue;
    return {
      field,
      among,
      name,
      reason: text(`Der er ikke ${what.da} "${name}".`, `There is no ${what.en} "${name}".`),
    };
  }
  return undefined;
}
