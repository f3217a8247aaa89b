import { lateBy } from '../../exercise/lateness.ts';
import { TrainTable } from '../desk/TrainTable.tsx';
import type { StateAt } from '../desk/context.ts';
import { useWords } from '../language/useWords.ts';

interface Props extends Pick<StateAt<'general'>, 'timetable'> {
  readonly mobiles?: Readonly<Record<string, string>> | undefined;
}

export function OnlineTimetable({ timetable, mobiles }: Props) {
  const { t } = useWords();
  const status = ({ late, failed }: Props['timetable'][number]) => (
    <>
      {lateBy(late)} {failed && <span className="tag caution">{t('failed')}</span>}
    </>
  );
  return (
    <TrainTable
      trains={timetable}
      name={({ number, line }) => (
        <>
          {number} <span className="quiet">{line}</span>
        </>
      )}
      more={[
        { heading: 'status', cell: status },
        ...(mobiles ? [{ heading: 'mobile', cell: ({ number }: { number: string }) => mobiles[number] } as const] : []),
      ]}
    />
  );
}
