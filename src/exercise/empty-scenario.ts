import type { Scenario } from './scenario.ts';

/** A scenario with no train in it, and nothing planned. */
export const emptyScenario = (setting: Pick<Scenario, 'network' | 'stock' | 'start' | 'duration'>): Scenario => ({
  format: 1,
  ...setting,
  seed: 1,
  scripted: [],
  trains: [],
  restrictions: [],
  script: [],
});
