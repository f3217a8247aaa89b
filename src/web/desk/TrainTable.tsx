import type { ReactNode } from 'react';
import { useWords } from '../language/useWords.ts';
import type { Word } from '../language/words.ts';

interface Listed {
  readonly number: string;
  readonly destination?: string | undefined;
  readonly nextStop?: string | undefined;
}

interface Column<Train> {
  readonly heading: Word;
  readonly cell: (train: Train) => ReactNode;
  readonly className?: string;
}

interface Props<Train> {
  readonly trains: readonly Train[];
  /** Those of a lower rank come first. Within a rank the order holds still, so that rows can be clicked. */
  readonly rank?: (train: Train) => number;
  readonly name: (train: Train) => ReactNode;
  /** What follows each train's name, destination and next stop. */
  readonly more: readonly Column<Train>[];
}

export function TrainTable<Train extends Listed>({ trains, rank = () => 0, name, more }: Props<Train>) {
  const { t } = useWords();
  const columns: readonly Column<Train>[] = [
    { heading: 'train', cell: name },
    { heading: 'destination', cell: ({ destination }) => destination },
    { heading: 'nextStop', cell: ({ nextStop }) => nextStop },
    ...more,
  ];
  return (
    <table className="train-list">
      <thead>
        <tr>
          {columns.map(({ heading, className }) => (
            <th key={heading} className={className}>
              {t(heading)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {trains
          .toSorted((a, b) => rank(a) - rank(b) || (a.number < b.number ? -1 : 1))
          .map((train) => (
            <tr key={train.number}>
              {columns.map(({ heading, cell, className }) => (
                <td key={heading} className={className}>
                  {cell(train)}
                </td>
              ))}
            </tr>
          ))}
      </tbody>
    </table>
  );
}
