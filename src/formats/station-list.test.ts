import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Exercise } from '../exercise/exercise.ts';
import { reportOf } from '../exercise/report.ts';
import { InputError } from '../kernel/input-error.ts';
import { networkFile } from '../network/network-file.ts';
import { Document } from './document.ts';
import { newNetwork } from './new-network.ts';
import { builtInStock } from './scenario-reader.ts';
import { serviceDay } from './service-day.ts';
import { patternFile, timetableOf } from './service-pattern.ts';
import { starterPatternText } from './starter-pattern.ts';

const RUNS = Number(process.env.RUNS ?? 0);

const made = (csv: string, options = {}, encoding: BufferEncoding = 'utf8') =>
  newNetwork({ name: 'line.csv', bytes: Buffer.from(csv, encoding) }, options);
const kilometresOf = ({ network }) =>
  network.stations.map(
    ({ name, platforms: [{ fromKm, toKm }] }) => `${name} ${Number(((fromKm + toKm) / 2).toFixed(3))}`,
  );

describe('a list of stations', () => {
  it.each<[string, BufferEncoding?]>([
    ['station,km\nÅby,1\nSøby,3.425\nNæs,8'],
    ['Vores bane\r\n\r\nNavn;Kilometer\r\nÅby;1,0\r\nSøby;3,425\r\n;\r\nNæs;8\r\nI alt;7', 'latin1'],
    ['KM (km)\tName\nkm 8\tNæs\n3+425\tSøby\n1 km\tÅby', 'utf16le'],
    ['station,km\n,(km)\nNæs,8\nÅby,1\nSøby,3.425'],
  ])('keeps the kilometres of %j', async (csv, encoding) =>
    expect(kilometresOf(await made(csv, {}, encoding))).toEqual(['Åby 1', 'Søby 3.425', 'Næs 8']),
  );

  it('moves only the stations that lie too close, and names them', async () => {
    const result = await made('station,km\nA,0\nB,3\nC,3.1\nD,6');
    expect(kilometresOf(result)).toEqual(['A 0.12', 'B 2.915', 'C 3.185', 'D 6']);
    expect(result.notes.at(-1)?.en).toMatch(/^Moved .*: B, C\.$/);
  });

  it('gives branches, speeds, platforms and extra tracks', async () => {
    const { network } = await made(
      'line,station,km,code,speed,platform,loops,turnback\nMain,A,1,,80\n,B,4,Bx,,300,yes\n,C,8,,,,,x\n,D,12\nSide,B,0\n,E,5',
    );
    expect(network.speeds[0]).toEqual({ track: '1', fromKm: 0.88, toKm: 4, speed: 80 });
    expect(network.stations.map(({ platforms }) => platforms.map(({ track }) => track).join())).toEqual([
      '1,2',
      '1,2,Bx1,Bx2',
      '1,2,C0',
      '1,2',
      '3,4',
    ]);
    expect(network.stations[1]?.platforms[0]).toEqual({ track: '1', fromKm: 3.85, toKm: 4.15 });
    expect(network.links.filter(({ to }) => /^[34]\.west$/.test(to))).toHaveLength(2);
  });

  it.each([
    ['station,km\nA,1', 'at least two stations'],
    ['station\nA', 'the header lacks the column km'],
    ['station,km\nA,1\nB,1', 'line 3, km: A (line 2) is also at km 1'],
    ['station,km\nA,0\nB,2700', 'write kilometres, not metres'],
    ['station,km\nA,950\nB,1.200', 'decimals or thousands'],
    ['station,km\nA,1\nB,2\nA,3\nC,4', 'line 4, station: A is on this line already'],
    ['station,km,code\nA,1,X\nB,2,X', '"X" is already the code of A'],
    ['station,km,line\nA,1,a\nB,2,b', 'line "a" has only this station'],
    ['station,km,speed\nA,1,900\nB,2', 'line 2, speed: must be from 10 to 400'],
    [`station,km\n${'A,1\n'.repeat(4001)}`, 'limit of 2,000 stations'],
    [
      `line,station,km\n${Array.from({ length: 31 }, (_, line) => `${line},Hub,0\n,B${line},5\n`).join('')}`,
      'Hub would have more than the limit of 30 branch lines',
    ],
  ])('is refused, case %#', (csv, message) => expect(made(csv)).rejects.toThrow(message));

  it('keeps any names as text, or says what is wrong with them', async () => {
    const name = fc.oneof(
      fc.constantFrom('A-101', '1', 'A', 'null', '#', '- x: y', 'A-P1', '*a', '1.0'),
      fc.string({ unit: 'grapheme' }),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(name, { minLength: 2, maxLength: 4 }), async (names) => {
        const csv = ['station,km', ...names.map((each, index) => `"${each.replaceAll('"', '""')}",${index}`)].join(
          '\n',
        );
        const result = await made(csv, { name: names[0] }).catch((error: unknown) => error);
        if (result instanceof InputError) expect(result.where.place).toMatch(/^line \d+, station$/);
        else expect(new Document(result.yaml, 'made.yaml').read(networkFile)).toEqual(result.network);
      }),
      { numRuns: RUNS || 25 },
    );
  }, 0);
});

it('gives, for any lines, a network on which their first trains run clean', async () => {
  const extra = fc.constantFrom('', '', '', 'yes', 'no');
  const row = fc.tuple(
    fc.constantFrom(0.05, 0.4, 1, 2.5, 7),
    fc.constantFrom('', 130, 600),
    fc.constantFrom('', 60, 160),
    extra,
    extra,
    extra,
  );
  const line = fc.tuple(fc.shuffledSubarray([...'ABCDEFGH'], { minLength: 2, maxLength: 5 }), fc.infiniteStream(row));
  await fc.assert(
    fc.asyncProperty(
      fc.array(line, { minLength: 1, maxLength: 4 }),
      fc.constantFrom('ORS', 'ORF', 'SR'),
      async (all, rulebook) => {
        const rows = all.flatMap(([names, facts], index) => {
          let km = 0;
          return names.map((name) => {
            const [step, ...rest] = facts.next().value;
            return [index, name, (km += step).toFixed(2), ...rest].join();
          });
        });
        const csv = ['line,station,km,platform,speed,turnback,loops,crossover', ...rows].join('\n');
        const { network, lines } = await made(csv, { rulebook });
        const stock = builtInStock();
        const written = starterPatternText(network, lines).replaceAll('22:00', '06:30');
        const timetable = timetableOf(
          new Document(written, 'p.yaml').read(
            patternFile(
              network,
              stock.map(({ id }) => id),
            ),
          ),
          'p.yaml',
        );
        const report = reportOf(new Exercise(serviceDay({ network, stock }, timetable, 0, 'p.yaml')).runFor());
        expect([report.findings, report.hazards, report.timetable?.completed], csv).toEqual([
          [],
          [],
          timetable.trips.length,
        ]);
      },
    ),
    { numRuns: RUNS || 5, endOnFailure: true },
  );
}, 0);
