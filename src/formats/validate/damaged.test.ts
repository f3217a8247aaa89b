import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { BRANCH, HEAD, SHUTTLE, STATIONS } from '../../../test/support/own-files.ts';
import { validating } from '../../../test/support/validating.ts';
import { readNetwork } from '../scenario-reader.ts';
import { validateFile } from './validate.ts';

const { file } = validating();

describe('a file that has been damaged', () => {
  const ODD = [
    null,
    '',
    'x',
    '1',
    0,
    -1,
    0.0001,
    2.4,
    3,
    9999,
    1e300,
    true,
    [],
    {},
    [[]],
    'E1',
    'P1',
    'Østby',
    'east',
    '__proto__',
  ];
  const pathsIn = (value: unknown, path: string[] = []): string[][] =>
    value && typeof value === 'object'
      ? Object.entries(value).flatMap(([key, inner]) => [[...path, key], ...pathsIn(inner, [...path, key])])
      : [];
  const exercise = (name: string) => readFileSync(`content/exercises/${name}.yaml`, 'utf8');
  const network = readNetwork(file('sound.yaml', BRANCH));

  it.each([
    ['network', BRANCH],
    ['pattern', SHUTTLE],
    ['scenario', exercise('taking-a-possession')],
    ['scenario', exercise('joining-and-splitting')],
  ])('is a valid %s, or has each fault on a line and in both languages', async (kind, text) => {
    const paths = pathsIn(parse(text));
    const change = fc.tuple(
      fc.constantFrom(...paths),
      fc.constantFrom('drop', 'repeat', 'set', 'set'),
      fc.constantFrom(...ODD),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 3 }), async (changes) => {
        const value = parse(text);
        for (const [path, how, odd] of changes) {
          const [parent, key] = [path.slice(0, -1).reduce((inner, step) => inner?.[step], value), path.at(-1)];
          if (!parent || typeof parent !== 'object') continue;
          if (how === 'set') parent[key] = structuredClone(odd);
          else if (!Array.isArray(parent)) Reflect.deleteProperty(parent, key);
          else if (how === 'drop') parent.splice(Number(key), 1);
          else parent.push(parent[key] ?? null);
        }
        const { faults } = await validateFile(file('a.json', JSON.stringify(value, undefined, 1)), { kind, network });
        expect(faults.filter(({ line }) => line === undefined)).toEqual([]);
        // Only the command line looks for a file by its name.
        expect(faults.filter(({ text, place }) => text.da === text.en && place !== 'network')).toEqual([]);
      }),
      { numRuns: Number(process.env.RUNS ?? 40) },
    );
  });

  it.each([HEAD, STATIONS, 'vogn;weight;brakeWeight;length;brake;rid\na;60,5;50;14;P;3\nI alt;60,5;;;;'])(
    'is read without a crash, whatever is typed into it (%#)',
    (text) =>
      fc.assert(
        fc.asyncProperty(
          fc.array(fc.tuple(fc.nat(text.length), fc.nat(4), fc.constantFrom(...'";,\n\t:-[{&*#\0ø\uFEFF9', '')), {
            maxLength: 4,
          }),
          async (edits) => {
            const typed = edits.reduce((now, [at, gone, mark]) => now.slice(0, at) + mark + now.slice(at + gone), text);
            const path = file('a.txt', typed);
            for (const { message } of (await validateFile(path)).faults)
              expect(message.startsWith(`${path}: `)).toBe(true);
          },
        ),
        { numRuns: Number(process.env.RUNS ?? 60) },
      ),
  );
});
