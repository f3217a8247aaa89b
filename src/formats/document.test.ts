import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { z } from 'zod';
import { InputError } from '../kernel/input-error.ts';
import { Document, readDocument } from './document.ts';
import { DOCUMENT_LIMITS } from './document/tree.ts';

const train = z.strictObject({ id: z.string(), km: z.number().min(0), heading: z.enum(['east', 'west']).optional() });
const line = z.discriminatedUnion('do', [
  z.strictObject({ do: z.literal('train.stop'), train: z.string() }),
  z.discriminatedUnion('fault', [
    z.strictObject({ do: z.literal('fault.start'), fault: z.literal('axle-counter'), section: z.string() }),
  ]),
]);
const schema = z.strictObject({
  seed: z.int().default(1),
  guided: z.boolean().optional(),
  network: z.union([z.string(), z.strictObject({ length: z.number() })]).optional(),
  trains: z.array(train).optional(),
  script: z.array(line).optional(),
});
const read = (source: string) => new Document(source, 'a.yaml').read(schema);
const readAny = (source: string) => new Document(source, 'a.yaml').read(z.unknown());

describe('what people write', () => {
  it.each([
    ['trains: [{ id: 010, km: "2,4" }]', { trains: [{ id: '010', km: 2.4 }] }],
    ['{"trains": [{"id": 1.10, "km": 2.40}]}', { trains: [{ id: '1.10', km: 2.4 }] }],
    ['Trains:\r\n- ID: 7\r\n  km: 1,234\r\n  heading: East', { trains: [{ id: '7', km: 1.234, heading: 'east' }] }],
    ['seed:\ntrains:\nguided: Yes\nnetwork: ""', { guided: true }],
    ['```yaml\nguided: true\n```\n', { guided: true }],
    ['```json\n// First lesson\n{"guided": true}\n```', { guided: true }],
    ['network: >-\n  // kept', { network: '// kept' }],
    ['trains:\n\u00a0\u00a0- { id:\u00a0a\u00a0b, km: 1 }', { trains: [{ id: 'a b', km: 1 }] }],
    ['{"network": "a\u00a0b"}', { network: 'a\u00a0b' }],
    ['{ “trains”: [{ id: ”010”, km: ‘2.4’ }] }', { trains: [{ id: '010', km: 2.4 }] }],
    ['network: “a” or “b”', { network: '“a” or “b”' }],
    ['network: "“a”"', { network: '“a”' }],
    ['network: 010', { network: '010' }],
    ['network: { Length: "6,5" }', { network: { length: 6.5 } }],
    ['trains: [&a { id: a, km: 1 }, { id: b, <<: *a }]', { trains: ['a', 'b'].map((id) => ({ id, km: 1 })) }],
    [
      'script: [{ DO: Fault.Start, fault: AXLE-counter, section: 12 }]',
      { script: [{ do: 'fault.start', fault: 'axle-counter', section: '12' }] },
    ],
  ])('%s', (source, value) => expect(read(source)).toEqual({ seed: 1, ...value }));
});

describe('errors', () => {
  it.each([
    ['trains:\n  - { id: 10101, km: far }', 'a.yaml: line 2:18, trains[0] (10101).km: must be a number, not "far"'],
    ['{"trains": [{"id": "a", "km": 1},\n {"id": "b", "km": -1}]}', 'line 2:14, trains[1] (b).km: must be at least 0'],
    ['trains:\n  - id: a', 'line 2:5, trains[0] (a).km: this field is missing'],
    ['trains: [{ id: a, kn: 1 }]', 'line 1:19, trains[0] (a): unknown field "kn"; did you mean "km"?'],
    ['trains: [{ id: a, km: 1, heading: up }]', 'must be one of east, west, not "up"'],
    ['trains: [{ id: a, km: 2,4 }]', 'line 1:23: the decimal comma in 2,4 ends the field'],
    ['trains: [id: a]', 'km: this field is missing'],
    ['script: [{ do: train.stp }]', 'script[0].do: must be one of train.stop, fault.start, not "train.stp"; did you'],
    ['script: [{ do: Fault.start, fault: x }]', 'script[0].fault: must be axle-counter, not "x"'],
    ['network: [1]', 'network: must be text or a set of fields (name: value), not a list'],
    ['network: { length: x }', 'network.length: must be a number'],
    ['```yaml\n\nseed: x\n```', 'line 3:1, seed: must be a number'],
    ['network: { length: 1.800 }', 'network.length: "1.800" can mean 1800 or 1.8'],
    ['seed: 12,000', 'seed: "12,000" can mean 12000 or 12'],
    ['seed: 1.5', 'must be a whole number'],
    ['seed: 1\nseed: 2', 'line 2:1: the field "seed" is given twice'],
    ['seed: 1\nSeed: 2', 'the field "seed" is given twice'],
    ['{"seed": 1, "seed": 2}', 'the field "seed" is given twice'],
    ['trains:\n\t- id: a', 'tab'],
    ['seed: 1\n---\nseed: 2', 'a second document'],
    ['seed: &a [*a]', '*a has no finished &a'],
    ['{\\rtf1\\ansi seed: 1}', 'rich text'],
    ['# nothing\n', 'a.yaml: the file is empty'],
    ['PK\x03\x04\0', 'binary'],
  ])('%s', (source, message) => expect(() => read(source)).toThrow(message));

  it('names what is wrong with a path', () => {
    const folder = mkdtempSync(join(tmpdir(), 'sporklar-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, 'a.yaml');
    expect(() => readDocument(file, schema)).toThrow('no such file');
    expect(() => readDocument(folder, schema)).toThrow('a folder, not a file');
    writeFileSync(file, 'network: Østby', 'utf16le');
    expect(readDocument(file, schema).network).toBe('Østby');
    writeFileSync(file, Buffer.alloc(DOCUMENT_LIMITS.bytes + 1));
    expect(() => readDocument(file, schema)).toThrow('20 MB');
  });
});

describe('limits', () => {
  it.each(['1', 'a'])('allows 32 levels around %s, and no more', (core) => {
    const nested = (depth: number) => '['.repeat(depth) + core + ']'.repeat(depth);
    expect(readAny(nested(32))).toBeDefined();
    for (const depth of [33, 100_000]) expect(() => readAny(nested(depth))).toThrow('32 levels');
  });

  it('bounds the fields in one place', () => {
    const fields = Array.from({ length: DOCUMENT_LIMITS.fields + 1 }, (_, n) => `"a${n}": 1`).join();
    for (const source of [`{${fields}}`, `a: {${fields}}`]) expect(() => readAny(source)).toThrow('10000 fields');
  });

  it('bounds aliases', () => {
    const levels = Array.from({ length: 20 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`);
    expect(() => readAny(['a0: &a0 x', ...levels].join('\n'))).toThrow('aliases expand');
  });
});

it('locates a path, or as much of it as there is', () => {
  const place = (source: string, ...path: PropertyKey[]) =>
    new Document(source, 'a').at(path, new InputError('')).where.place;
  expect(place('seed: 1\ntrains:\n  - id: a\n    KM: 2', 'trains', 0, 'km')).toBe('line 4:5');
  expect(place(' {"a" : [[],\n{"b": 1}], "c": 2}', 'a', 1, 'b')).toBe('line 2:2');
  expect(place('{"a": 1,\n"trains": 2}', 'trains', 0)).toBe('line 2:1');
});

it('takes $schema for no field', () => expect(read('{"$schema": "scenario.schema.json"}')).toEqual({ seed: 1 }));

describe('properties', () => {
  it('reads back any value, from JSON and from YAML', () => {
    fc.assert(
      fc.property(fc.array(fc.jsonValue({ maxDepth: 4 })), (values) => {
        const json = JSON.stringify(values);
        for (const source of [json, stringify(JSON.parse(json))]) expect(JSON.stringify(readAny(source))).toBe(json);
      }),
    );
  });

  it('throws nothing but input errors', () => {
    const pieces = 'trains|id|km|script|do|: |:|- |? |\n|  |[|]|{|}|,|"|&a |*a|<<|!!set |---|010|2,4|#'.split('|');
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' }), (parts) => {
        try {
          read(parts.join(''));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }),
      { numRuns: 3000 },
    );
  });
});
