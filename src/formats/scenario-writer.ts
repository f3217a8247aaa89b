import { createHash } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { scenarioFile, type Scenario } from '../exercise/scenario.ts';

/** A scenario as JSON, which is valid YAML too, with one script line or other list element to a line. */
export function scenarioText(scenario: Scenario): string {
  const written = (value: unknown): string =>
    Array.isArray(value) && value.some((element) => typeof element === 'object')
      ? `[\n${value.map((element) => `    ${JSON.stringify(element)}`).join(',\n')}\n  ]`
      : JSON.stringify(value);
  const fields = Object.entries(scenario).filter(([, value]) => value !== undefined);
  return `{\n${fields.map(([name, value]) => `  "${name}": ${written(value)}`).join(',\n')}\n}\n`;
}

/** A scenario as a server keeps it: its text, packed, and the hash of that text. */
export interface PackedScenario {
  readonly hash: string;
  readonly body: Uint8Array;
}

export const hashOfText = (written: string): string => createHash('sha256').update(written).digest('hex');

export function packScenario(scenario: Scenario): PackedScenario {
  const written = scenarioText(scenario);
  return { hash: hashOfText(written), body: gzipSync(written) };
}

/** It goes through the schema, which gives fields added since it was packed their defaults. */
export const unpackScenario = (body: Uint8Array): Scenario =>
  scenarioFile.parse(JSON.parse(gunzipSync(body).toString())) as Scenario;
