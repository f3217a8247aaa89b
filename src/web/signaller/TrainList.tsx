import { LATE_FROM, lateBy } from '../../exercise/lateness.ts';
import type { TrainIndication } from '../../exercise/views/indications.ts';
import { TrainTable } from '../desk/TrainTable.tsx';
import { useWords } from '../language/useWords.ts';
import { TrainTags } from './TrainTags.tsx';
import { useSignaller } from './context.ts';

/** Trains in trouble come first, then late ones. */
const rank = ({ reported, ici, failed, stopOrder, emergencyBrake, order, late }: TrainIndication): number =>
  !(reported ?? ici) || stopOrder || (failed ?? emergencyBrake ?? order) ? 0 : late >= LATE_FROM ? 1 : 2;

export function TrainList() {
  const { figure } = useWords();
  const { state, goTo } = useSignaller();
  return (
    <TrainTable
      trains={state.trains}
      rank={rank}
      name={({ number, line, ici }) => (
        <>
          <button className="link" onClick={() => goTo({ kind: 'train', id: number })}>
            {number}
          </button>{' '}
          {!ici && <span className="quiet">{line}</span>}
        </>
      )}
      more={[
        { heading: 'speed', className: 'number', cell: ({ reported }) => reported && figure(reported.speed) },
        { heading: 'late', className: 'number', cell: ({ late }) => lateBy(late) },
        { heading: 'status', cell: (train) => <TrainTags train={train} /> },
      ]}
    />
  );
}
