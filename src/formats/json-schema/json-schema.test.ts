import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { beforeAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { BRANCH, HEAD, SHUTTLE } from '../../../test/support/own-files.ts';
import { DOCUMENT_KINDS } from '../kinds.ts';
import { schemaText } from './json-schema.ts';
import { walk } from './node.ts';

const shipped = (kind: string) => readFileSync(`schemas/${kind}.schema.json`, 'utf8');

// The two keywords are those by which VS Code words its hints.
const ajv = new Ajv({
  keywords: ['enumDescriptions', 'patternErrorMessage'],
  allowUnionTypes: true,
  inlineRefs: false,
  code: { optimize: false },
});
beforeAll(() => {
  for (const kind of DOCUMENT_KINDS) ajv.addSchema(JSON.parse(shipped(kind)), kind).getSchema(kind);
});

const errorOf = (kind: string, text: string) => (ajv.validate(kind, parse(text)) ? undefined : ajv.errorsText());

it('ships a schema for each kind and no other', () =>
  expect(readdirSync('schemas').sort()).toEqual(DOCUMENT_KINDS.map((kind) => `${kind}.schema.json`).sort()));

describe.each(DOCUMENT_KINDS)('the schema of %s', (kind) => {
  it('is shipped as it is made', () =>
    expect(shipped(kind) === schemaText(kind), 'run "sporklar schema --out schemas"').toBe(true));

  it('describes every field', () => {
    const { definitions = {}, ...schema } = JSON.parse(shipped(kind));
    const undescribed = [];
    for (const part of [schema, ...Object.values(definitions)])
      walk(part, ({ properties = {} }, path) => {
        for (const [name, field] of Object.entries(properties))
          if (!(field.description ?? definitions[field.$ref?.split('/').at(-1)]?.description))
            undescribed.push([...path, name].join('.'));
      });
    expect([...new Set(undescribed)]).toEqual([]);
  });
});

it.each([
  ['exercises', () => 'scenario'],
  ['networks', () => 'network'],
  ['timetables', () => 'pattern'],
  ['rules', () => 'rules'],
  ['library', (name) => name.split('.')[0]],
  ['.', () => 'stock'],
])('passes every file in content/%s', (folder, kindOf) => {
  const names = readdirSync(`content/${folder}`).filter((name) => name.includes('.'));
  expect(names.length).toBeGreaterThan(0);
  for (const name of names)
    expect(errorOf(kindOf(name), readFileSync(`content/${folder}/${name}`, 'utf8')), name).toBeUndefined();
});

it('passes a $schema key, and ids without quotes', () =>
  expect(
    errorOf('scenario', `${HEAD}$schema: x\ntrains: [{ id: 1, stock: SA, track: 1, km: 1, heading: east }]`),
  ).toBeUndefined());

const line = (fields: string) => `${HEAD}script: [{ at: 0, ${fields} }]`;

it.each([
  ['scenario', HEAD.replace('duration: 60', ''), "required property 'duration'"],
  ['scenario', `${HEAD}titel: x`, 'additional properties'],
  ['scenario', HEAD.replace('2026-03-02T08:00:00', 'tomorrow'), 'start must match pattern'],
  [
    'scenario',
    `${HEAD}trains: [{ id: 1, stock: SA, track: 1, km: 1, heading: north }]`,
    'heading must be equal to one of',
  ],
  ['scenario', `${HEAD}scripted: [signaler]`, 'scripted/0 must match pattern'],
  ['scenario', line('by: signaller, do: route.sett'), 'do must be equal to one of'],
  ['scenario', line('by: signaller, do: route.set, from: E11'), "required property 'to'"],
  ['scenario', line('by: driver, do: route.set, from: E11, to: E12'), 'by must match pattern'],
  ['scenario', line('by: instructor, do: fault.start, fault: axle-counter, point: P1'), "required property 'section'"],
  ['scenario', line('by: signaller, do: radio.tell, message: { kind: hello }'), 'kind must be equal to one of'],
  ['network', BRANCH.replace('speed: 80', 'speed: 800'), 'speed must be <= 400'],
  ['network', BRANCH.replace('km: 2.4', 'km: far'), 'km must be number'],
  ['pattern', SHUTTLE.replace('"08:00"', 'morning'), 'first must match pattern'],
  ['pattern', SHUTTLE.replace('[Åby, 0]', '[Åby]'), 'fewer than 2 items'],
  [
    'lookout',
    '{ lineSpeed: 110, clearingTime: 5, workers: 2.5, sightAvailable: 470, warning: horn }',
    'workers must be integer',
  ],
  ['brakes', 'vehicles: []', 'fewer than 1 items'],
])('fails a typical mistake in a %s (%#)', (kind, text, error) => expect(errorOf(kind, text)).toContain(error));
