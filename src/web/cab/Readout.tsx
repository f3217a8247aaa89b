import type { ReactNode } from 'react';
import { activityName } from '../desk/names.ts';
import { useWords } from '../language/useWords.ts';
import type { Word } from '../language/words.ts';
import type { Cab } from './DriverDesk.tsx';

export type Fact = readonly [Word, string] | false | undefined;

/** The figures beside the dial. Where the train is, and what it is to do next, the driver knows without a display. */
export function Readout({ cab, head, facts }: { cab: Cab; head: ReactNode; facts: readonly Fact[] }) {
  const words = useWords();
  const { t, spot } = words;
  const {
    readings,
    emergency,
    agenda: [next],
  } = cab;
  const all: Fact[] = [...facts, ['position', spot(readings)], next && ['nextActivity', activityName(next, words)]];
  return (
    <div className="readout">
      <div className="row">
        {head}
        {emergency && <span className="tag bad">{t('emergencyInArea')}</span>}
      </div>
      <dl>
        {all
          .filter((fact) => typeof fact === 'object')
          .map(([word, value]) => (
            <div key={word} className={word}>
              <dt>{t(word)}</dt>
              <dd>{value}</dd>
            </div>
          ))}
      </dl>
    </div>
  );
}
