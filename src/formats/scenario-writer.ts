import type { Scenario } from '../exercise/scenario.ts';

/** A scenario as JSON, which is valid YAML too, with one script line or other list element to a line. */
export function scenarioText(scenario: Scenario): string {
  const written = (value: unknown): string =>
    Array.isArray(value) && value.some((element) => typeof element === 'object')
      ? `[\n${value.map((element) => `    ${JSON.stringify(element)}`).join(',\n')}\n  ]`
      : JSON.stringify(value);
  const fields = Object.entries(scenario).filter(([, value]) => value !== undefined);
  return `{\n${fields.map(([name, value]) => `  "${name}": ${written(value)}`).join(',\n')}\n}\n`;
}
