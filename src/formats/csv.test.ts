import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../kernel/input-error.ts';
import { readCsv } from './csv.ts';
import { countCell, dateCell, idCell, timeCell } from './csv/cells.ts';
import { Records } from './csv/records.ts';

async function read(text: string, encoding: BufferEncoding = 'utf8') {
  const rows: [string, number][] = [];
  const source = { file: 'a.csv', chunks: [Buffer.from(text, encoding)] };
  await readCsv(source, { required: ['stop_name', 'count'] }, (row) => {
    rows.push([row.text('stop_name'), row.required('count', countCell)]);
  });
  return rows;
}

describe('a table', () => {
  it.each<[string, BufferEncoding?]>([
    ['\uFEFFstop_name,count\r\nKøge,1\r\n'],
    ['count;stop_name;note\n1;Køge;a,b', 'latin1'],
    ['stop_name\tcount\rKøge\t1', 'utf16le'],
    ['sep=|\nstop_name|count\nKøge|1'],
    ['Stops, "August\n\n Stop Name , COUNT,,\n,,,\n\n Køge , 1.0,,\n'],
    ['"stop_name", "count"\n"Køge", "1"'],
    ['note\tstop_name\tcount\n\tKøge\t1'],
  ])('%j', async (text, encoding) => expect(await read(text, encoding)).toEqual([['Køge', 1]]));

  it.each([
    ['', 'a.csv: the file is empty'],
    ['Køge,1', 'no header row with the columns stop_name, count'],
    ['Title\nstop_name,n', 'line 2: the header lacks the column count'],
    ['stop_name,count,Count', 'two columns named count'],
    ['Title\nstop_name,count\n"a\nb",1\n\nc,x', 'a.csv: line 6, count: "x" is not a whole number'],
    ['stop_name,count\na,1\n"b,2\nc,3', 'line 3: a quotation mark is never closed'],
    ['stop_name,count\nKøge, Nord,1', 'line 2: the row has more values than the header'],
  ])('refuses %j', (text, message) => expect(read(text)).rejects.toThrow(message));

  it('reads back any quoted text', async () => {
    const names = fc.array(fc.string({ unit: fc.constantFrom(...'aø ,;\t"\n') }));
    await fc.assert(
      fc.asyncProperty(names, fc.constantFrom(',', ';', '\t'), async (all, separator) => {
        const lines = all.map((name, index) => `"${name.replaceAll('"', '""')}"${separator}${index}`);
        const rows = await read([`stop_name${separator}count`, ...lines].join('\r\n'));
        expect(rows).toEqual(all.map((name, index) => [name.trim(), index]));
      }),
    );
  });

  it('cuts rows as csv-parse does, wherever the text is parted and whichever rows are skipped', () => {
    const cell = fc.oneof(
      fc.string({ unit: fc.constantFrom(...'ab ') }),
      fc.string({ unit: fc.constantFrom(...'ab,"\n') }).map((text) => `"${text.replaceAll('"', '""')}"`),
      fc.constant('a"b'),
    );
    const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }).map((cells) => `${cells.join()}\n`));
    fc.assert(
      fc.property(table, fc.nat(), fc.nat(1), (lines, cut, index) => {
        const text = lines.join('');
        const isWanted = (cells: string[]) => !cells[index]?.startsWith('a');
        const found: [string[], number][] = [];
        const sieve = { index, skips: (written: string) => written.startsWith('a') };
        const records = new Records(',', 1, (cells, line) => found.push([cells, line]), sieve);
        for (const piece of [text.slice(0, cut % (text.length + 1)), text.slice(cut % (text.length + 1))])
          records.add(piece);
        records.end();
        const expected = parse(text, { relax_quotes: true, relax_column_count: true }).map(
          (cells, row) => [cells, lines.slice(0, row).join('').split('\n').length] as const,
        );
        expect(found.filter(([cells]) => isWanted(cells))).toEqual(expected.filter(([cells]) => isWanted(cells)));
      }),
      { numRuns: Number(process.env.RUNS ?? 100) },
    );
  });

  it('passes over unwanted rows, and still counts their lines', async () => {
    const source = { file: 'a.csv', chunks: [Buffer.from('id,n\nbus,1,2,3\n"bus",x\ntrain,x')] };
    const columns = { required: ['id', 'n'], skip: { column: 'id', when: (id: string) => id === 'bus' } } as const;
    await expect(readCsv(source, columns, (row) => row.required('n', countCell))).rejects.toThrow('line 4, n');
    await expect(readCsv({ ...source, mostLines: 2 }, columns, () => undefined)).rejects.toThrow('limit of 2 rows');
  });

  it.each(['', '"'])('refuses an overlong row that starts with %j', (start) =>
    expect(read(`stop_name,count\n${start}${'x'.repeat(1_000_001)},1\n`)).rejects.toThrow(
      'line 2: the row is longer than 1 MB',
    ),
  );

  it('throws nothing but input errors', async () => {
    const text = fc.string({ unit: fc.constantFrom('stop_name,count\n', 'sep=', ...'a1,;" \n') });
    const outcome = (each: string) => read(each).then(Array.isArray, (error) => error instanceof InputError);
    await fc.assert(fc.asyncProperty(text, outcome), { numRuns: 500 });
  });
});

describe('cells', () => {
  it.each([
    ['05:07:00', 18420],
    ['5:07', 18420],
    ['05.07.00', 18420],
    ['5:07:00 AM', 18420],
    ['12:07 am', 420],
    ['12:07:00 PM', 43620],
    ['25:00:01', 90001],
    ['01-01-1900 01:00:01', 90001],
  ])('time %s', (written, time) => expect(timeCell(written)).toBe(time));

  it.each(['20230823', '20230823.0', '2023-08-23', '23-08-2023', '8/23/2023', '23.8.2023'])('date %s', (written) =>
    expect(dateCell(written)).toBe('2023-08-23'),
  );

  it('restores an id that was taken for a number, where that can be done', () => {
    expect(['8600626.0', '007', '1.10'].map(idCell)).toEqual(['8600626', '007', '1.10']);
    expect(() => idCell('1.17E+08')).toThrow('a spreadsheet has rounded');
  });

  it('reads thousands that are parted by a space', () => expect(countCell('1\u00a0200')).toBe(1200));

  it('names an ambiguity', () => {
    expect(() => dateCell('09/12/2023')).toThrow('may be 2023-12-09 or 2023-09-12');
    expect(() => timeCell('0.25')).toThrow('fraction of a day');
    expect(() => countCell('1.200')).toThrow('decimals or thousands');
  });

  it('refuses what does not exist', () => {
    expect(() => dateCell('20230231')).toThrow('not a date');
    expect(() => timeCell('5:60')).toThrow('not a time');
  });
});
