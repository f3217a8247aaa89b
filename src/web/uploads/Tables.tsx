import { useState } from 'react';
import type { Preview } from '../../formats/upload/preview.ts';
import { useWords } from '../language/useWords.ts';
import type { Word } from '../language/words.ts';

/** A longer list starts folded. */
const MOST_OPEN = 15;

interface Props<Row> {
  readonly title: Word;
  readonly rows: { readonly count: number; readonly first: readonly Row[] };
  readonly columns: readonly (readonly [heading: Word, cell: (row: Row) => string | number])[];
}

function Table<Row>({ title, rows: { count, first }, columns }: Props<Row>) {
  const { t } = useWords();
  const [isOpen, setOpen] = useState(count <= MOST_OPEN);
  if (count === 0) return null;
  return (
    <details className="chapter" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {t(title)} <span className="quiet">({count})</span>
      </summary>
      <table aria-label={t(title)}>
        <thead>
          <tr>
            {columns.map(([heading]) => (
              <th key={heading}>{t(heading)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {(isOpen ? first : []).map((row, index) => (
            <tr key={index}>
              {columns.map(([heading, cell]) => (
                <td key={heading}>{cell(row)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {count > first.length && <p className="quiet">{t('uploads.firstOf', { shown: first.length, all: count })}</p>}
    </details>
  );
}

export function Tables({ preview: { trains, faults, script, work, lines, trips } }: { preview: Preview }) {
  const { t, say, figure } = useWords();
  const timed: Props<Preview['faults']['first'][number]>['columns'] = [
    ['time', ({ time }) => time],
    ['uploads.what-happens', ({ text }) => say(text)],
  ];
  return (
    <>
      <Table
        title="trains"
        rows={trains}
        columns={[
          ['train', ({ id }) => id],
          ['uploads.stock', ({ stock }) => stock],
          [
            'uploads.where',
            ({ track, km, heading }) => `${t('uploads.standsAt', { track, km: figure(km) })}, ${t(heading)}`,
          ],
          ['uploads.to', ({ to = '–' }) => to],
        ]}
      />
      <Table title="faults" rows={faults} columns={timed} />
      <Table title="uploads.work" rows={work} columns={[['uploads.where', say]]} />
      <Table title="uploads.script" rows={script} columns={timed} />
      <Table
        title="uploads.lines"
        rows={lines}
        columns={[
          ['line', ({ line }) => line],
          ['uploads.trips', (line) => line.trips],
          ['uploads.first', ({ first }) => first],
          ['uploads.last', ({ last }) => last],
        ]}
      />
      <Table
        title="uploads.trips"
        rows={trips}
        columns={[
          ['train', ({ number }) => number],
          ['line', ({ line }) => line],
          ['uploads.from', ({ from, departs }) => `${departs} ${from}`],
          ['uploads.to', ({ to, arrives }) => `${arrives} ${to}`],
          ['uploads.calls', ({ calls }) => calls],
        ]}
      />
    </>
  );
}
