import { expect, it } from 'vitest';
import { commandSchema, PLAIN_COMMANDS } from '../../operations/commands/command.ts';
import { FIELD_NAMES } from '../../operations/commands/field-names.ts';
import { FAULTS } from '../../operations/commands/schemas/faults.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import { shapeOf, valueOf } from './shape.ts';

const named = (name) => PLAIN_COMMANDS.find(({ shape }) => shape.do.value === name);
const filled = (shape, fields, fixed) => commandSchema.parse(valueOf(shape, '', (name) => fields[name] ?? '', fixed));

it('has a label for every field and choice that a form shows', () => {
  const unlabelled = ({ oneOf = [], properties = {} }) => [
    ...oneOf.flatMap(unlabelled),
    ...Object.entries(properties).flatMap(([name, field]) => {
      if (field.oneOf) return unlabelled(field);
      if (['do', 'identify', 'exchange', 'values', 'correct', 'form', 'remarks', 'effort'].includes(name)) return [];
      // Modes and brake settings go by their letters in both languages.
      if (name === 'mode' || name === 'brake') return [];
      const values = field.enum ?? (field.const ? [field.const] : []);
      return FIELD_NAMES[name] ? values.filter((value) => valueName(name, value).da === value) : [name];
    }),
  ];
  const forms = [...FAULTS, ...PLAIN_COMMANDS];
  expect(forms.map(shapeOf).flatMap(unlabelled)).toEqual([]);
});

it('takes a box that is not ticked for no, where the command needs an answer', () => {
  expect(filled(shapeOf(named('train.sand')), {}, { train: '7' })).toEqual({ do: 'train.sand', train: '7', on: false });
});

it('makes a command of what was typed, with a decimal comma and without the empty fields', () => {
  expect(
    filled(shapeOf(named('radio.report')), { kind: 'request-proceed', km: '2,45', track: '01' }, { train: '7' }),
  ).toEqual({
    do: 'radio.report',
    train: '7',
    message: { kind: 'request-proceed', km: 2.45, track: '01' },
  });
  expect(
    filled({ oneOf: FAULTS.map(shapeOf) }, { fault: 'mishear', field: 'occupied', value: 'Ja' }, { train: '7' }).value,
  ).toBe(true);
});
