import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../kernel/input-error.ts';
import { say, spell, SPOKEN_KINDS } from './spoken.ts';

describe('ORS:CS.68 ORS:CS.70 ORS:CS.71 ORS:CS.72 ORS:CS.73 ORS:CS.114 ORS:CS.116 say', () => {
  it.each([
    ['number', '2183', 'to-et-otte-tre'],
    ['number', '007', 'nul-nul-syv'],
    ['km', '23,1', 'kilometer to-tre-komma-et'],
    ['km', 'km 23.10', 'kilometer to-tre-komma-et-nul'],
    ['speed', '20 km/h', 'to-nul kilometer-i-timen'],
    ['time', '1052', 'ti tooghalvtreds'],
    ['time', '23:59', 'treogtyve nioghalvtreds'],
    ['time', '00:00', 'nul-nul-nul-nul'],
    ['time', '8.05', 'nul-otte nul-fem'],
    ['time', '10:00', 'ti nul-nul'],
    ['time', '00:30', 'nul-nul tredive'],
    ['time', '21:41', 'enogtyve enogfyrre'],
    ['date', '19.12', 'nittende december'],
    ['date', '31/1', 'enogtredivte januar'],
    ['date', '29.02', 'niogtyvende februar'],
    ['date', '19.12.2026', 'nittende december to tusind og seksogtyve'],
    ['date', '1934-04-03', 'tredje april nitten hundrede og fireogtredive'],
    ['id', 'Kj-012', 'kilo-juliet-nul-et-to'],
    ['id', 'ÆØ A\u030a x', 'ægir-ødis-åse-x-ray'],
  ] as const)('%s %s', (kind, value, spoken) => expect(say(kind, value)).toBe(spoken));

  it.each([
    ['number', '12a'],
    ['km', '1,2,3'],
    ['speed', '-20'],
    ['time', '24:00'],
    ['time', '10:60'],
    ['date', '31.02'],
    ['date', '29.02.2026'],
    ['date', '12/19'],
    ['id', 'E#1'],
    ['id', ' - '],
  ] as const)('refuses %s %s', (kind, value) => expect(() => say(kind, value)).toThrow(InputError));

  it('gives lower-case words or an input error for any value', () => {
    const values = fc.oneof(fc.string(), fc.stringMatching(/^\d{1,4}[.:,/-]?\d{0,2}$/));
    fc.assert(
      fc.property(fc.constantFrom(...SPOKEN_KINDS), values, (kind, value) => {
        let spoken;
        try {
          spoken = say(kind, value);
        } catch (error) {
          return error instanceof InputError;
        }
        return /^[a-zæøå]+([ -][a-zæøå]+)*$/.test(spoken);
      }),
    );
  });
});

it('spell skips what has no spoken form', () => {
  expect(spell('E#1/é')).toBe('echo-et');
  expect(spell('')).toBe('');
});
