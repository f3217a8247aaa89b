import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { like, validating } from '../../test/support/validating.ts';
import { readNetwork } from './scenario-reader.ts';

const { file, faultsIn } = validating();

describe('a small file that describes enormous work', () => {
  const service = (number: number, calls: string) =>
    `  - { line: A, firstNumber: ${number * 10_000 + 1}, first: "0:00", last: "23:59", every: 1, calls: [${calls}] }\n`;
  const pattern = (count: number, calls = '[Vestby, 0], [Østby, 6]') =>
    `format: 1\nstock: SA\nservices:\n${Array.from({ length: count }, (_, index) => service(index, calls)).join('')}`;
  const network = readNetwork('practice-line');

  it.each([
    ['at least 1, not 0.016', pattern(1).replace('every: 1', 'every: 0.016')],
    ['at most 20000 trips', pattern(20)],
    ['at most 2000000 calls', pattern(4, '[Vestby, 0], [Østby, 0], '.repeat(240))],
    ['more than 240 trains call at Vestby in one hour', pattern(5)],
  ])('is refused: %s', async (cause, text) => expect(await faultsIn(text, { network })).toEqual(like(cause)));

  const twoTracks = {
    format: 1,
    name: 'ladder',
    tracks: ['0', '1'].map((id) => ({ id, fromKm: 0, toKm: 100, speed: 80 })),
    bufferStops: ['0', '1'].flatMap((track) => ['east', 'west'].map((end) => ({ id: end + track, track, end }))),
  };

  it('is refused for crossovers that double the routes sixty times', () => {
    const rungs = [...Array(60).keys()];
    const points = rungs.flatMap((n) => [
      { id: `a${n}`, track: n % 2, km: n + 1, opens: 'east' },
      { id: `b${n}`, track: 1 - (n % 2), km: n + 1.25, opens: 'west' },
    ]);
    const links = rungs.map((n) => ({ from: `a${n}.diverging`, to: `b${n}.diverging`, speed: 40 }));
    expect(() => readNetwork(file('a.json', JSON.stringify({ ...twoTracks, points, links })))).toThrow(
      'more than 200 routes',
    );
  });

  it('is refused for an alias that crowds one track', async () => {
    const speeds = `speeds: [&s { track: 0, fromKm: 1, toKm: 2, speed: 40 }${', *s'.repeat(5000)}]`;
    expect(await faultsIn(stringify(twoTracks) + speeds)).toEqual(like('5000 elements on one track'));
  });
});
