import { expect, it } from 'vitest';
import { z } from 'zod';
import { valid } from './valid.ts';

const refusalOf = (schema, sent) => {
  try {
    return valid(schema, sent);
  } catch ({ status, text }) {
    return { status, ...text };
  }
};

it('gives what was sent, with its defaults', () => {
  expect(valid(z.object({ km: z.number().default(1) }), {})).toEqual({ km: 1 });
});

it('names the field and the cause in Danish and in English', () => {
  expect(refusalOf(z.object({ command: z.object({ km: z.number().max(9) }) }), { command: { km: 10 } })).toEqual({
    status: 400,
    da: 'Ugyldigt indhold (command.km: skal være højst 9, ikke 10).',
    en: 'Invalid input (command.km: must be at most 9, not 10).',
  });
});

it('names ten faults at most', () => {
  expect(refusalOf(z.array(z.number()), Array(500).fill('x')).en.split('; ')).toHaveLength(10);
});
