import { expect, it } from 'vitest';
import { troubleFrom } from '../../../../test/support/random-faults.ts';
import { Exercise } from '../../../exercise/exercise.ts';
import { readScenario } from '../../../formats/scenario-reader.ts';

it.each([
  ['ORS:Def.50 keeps a stop order in place when a second train overruns', 34],
  ['ORS:Def.485 routes a train that has slid out of its path and into that of the next', 197],
])(
  '%s',
  async (_, seed) => {
    const { scenario } = await readScenario('data-radio-at-noerreport');
    const start = `2026-03-02T05:${20 + (seed % 40)}:00`;
    const exercise = new Exercise({ ...scenario, script: [], seed, duration: 4200, start });
    const { faults, trouble } = troubleFrom(exercise, seed);
    expect(faults.map(({ fault }) => fault)).toContain('low-adhesion');
    expect(trouble).toEqual([]);
  },
  30_000,
);
