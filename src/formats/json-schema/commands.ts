import { rolesFor, type Command } from '../../operations/commands/command.ts';
import { FIELD_NAMES } from '../../operations/commands/field-names.ts';
import { COMMAND_NAMES } from '../../operations/commands/names.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import { aboutMessage, type Spoken } from '../../operations/radio/content.ts';
import { ROLES, type Role } from '../../operations/seats.ts';
import { replace, walk, type Node } from './node.ts';

/** A role, or one holder of it. */
const seatOf = (roles: readonly Role[]): Node => ({
  type: 'string',
  pattern: `^(${roles.join('|')})(:.*)?$`,
  patternErrorMessage: `Expected ${roles.join(', ')}, or one holder such as driver:10101`,
  examples: roles,
});

function describeLine({ do: name, by, fault }: Record<string, Node | undefined>): void {
  const id = name?.const as Command['do'];
  if (name) name.description = COMMAND_NAMES[id].en;
  if (by) replace(by, seatOf(rolesFor(id)));
  if (typeof fault?.const === 'string') fault.description = valueName('fault', fault.const).en;
}

/** Gives a scenario's script the names that the desks have for commands, their fields and messages, and its seats. */
export function describeCommands({ properties = {} }: Node): void {
  const { script, scripted, signallers } = properties;
  walk(script ?? {}, ({ properties: fields = {} }, path) => {
    if (path.length === 0 && fields.do) describeLine(fields);
    const { kind } = fields;
    if (path.join() === 'message' && kind) kind.description = aboutMessage(kind.const as Spoken['kind']).name.en;
  });
  walk(scripted ?? {}, (node) => node.type === 'string' && replace(node, seatOf(ROLES)));
  walk(signallers ?? {}, (node, path) => path.join() === 'relieves' && replace(node, seatOf(['signaller'])));
}

/** A field's label on the desks' forms. */
export const labelOf = (path: readonly string[]): string | undefined =>
  path[0] === 'script' ? FIELD_NAMES[path.at(-1) ?? '']?.en : undefined;
