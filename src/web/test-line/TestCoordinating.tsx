import type { TestLineStanding } from '../../exercise/views/test-line.ts';
import type { WorkOf } from '../../exercise/views/work.ts';
import { TROUBLE_NAMES } from '../../operations/radio/messages/test-line.ts';
import { ROLE_NAMES } from '../../operations/seats.ts';
import { MEASURE_NAMES } from '../../operations/test-line/measures.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';
import { Standing } from './Standing.tsx';

type Programme = NonNullable<WorkOf<'test-coordinator'>['programme']>;

/** The test coordinator's sheet: the programme, the measures, who has been told, and the runs. */
export function TestCoordinating({ work: { testLine: line, programme } }: { work: WorkOf<'test-coordinator'> }) {
  const { t, say } = useWords();
  if (!line || !programme) return <p className="quiet">{t('noTestProgramme')}</p>;
  const { approvedBy, trainsAreFit, troubles, measures, told } = programme;
  const isOver = line.stage === 'ended';
  return (
    <>
      <Standing line={line}>
        {line.stage === 'before' && <MessageButton message={{ kind: 'test-ready' }} />}
        {line.stage === 'running' && <MessageButton message={{ kind: 'test-halt' }} />}
        {line.stage === 'halted' && <MessageButton message={{ kind: 'test-resume' }} />}
        {line.stage !== 'before' && !isOver && <MessageButton message={{ kind: 'test-ended' }} />}
        {isOver && <MessageButton message={{ kind: 'line-normal' }} />}
        {troubles.map(({ kind, subject }, index) => (
          <span key={index} className="tag bad">
            {say(TROUBLE_NAMES[kind])}: {subject}
          </span>
        ))}
      </Standing>
      <SheetEntry
        title={t('testProgramme')}
        tags={approvedBy.map((approver) => (
          <span key={approver} className="tag good">
            {t(`approver.${approver}`)}
          </span>
        ))}
      >
        <p className="row">
          <span className={trainsAreFit ? 'tag good' : 'tag caution'}>
            {t(trainsAreFit === undefined ? 'etcsUnknown' : trainsAreFit ? 'etcsWorks' : 'etcsFailed')}
          </span>
          {line.stage === 'before' && <MessageButton message={{ kind: 'test-trains-query' }} />}
        </p>
        {line.runs.map((run, index) => (
          <Run key={index} run={run} />
        ))}
      </SheetEntry>
      <SheetEntry title={t('measuresNeeded')}>
        <Measures measures={measures.filter(({ isNeeded }) => isNeeded)} />
        <details>
          <summary className="quiet">{t('otherMeasures')}</summary>
          <Measures measures={measures.filter(({ isNeeded }) => !isNeeded)} />
        </details>
      </SheetEntry>
      <SheetEntry title={t('participants')}>
        {told.map(({ role, ofStart, ofEnd }) => (
          <p key={role} className="row">
            {say(ROLE_NAMES[role])}
            {(ofEnd || ofStart) && <span className="tag good">{t(ofEnd ? 'toldOfEnd' : 'toldOfStart')}</span>}
            {!(isOver ? ofEnd : ofStart) && (
              <MessageButton desk={role} message={{ kind: isOver ? 'test-ended' : 'test-terms' }} />
            )}
          </p>
        ))}
      </SheetEntry>
    </>
  );
}

function Run({ run: { train, to, state } }: { run: TestLineStanding['runs'][number] }) {
  const { t, say } = useWords();
  return (
    <p className="row">
      {t('runTo', { train, to })} <span className="tag">{t(`testRun.${state}`)}</span>
      {state === 'planned' && (
        <>
          {(['signaller', 'station-master'] as const).map((desk) => (
            <MessageButton
              key={desk}
              train={train}
              desk={desk}
              message={{ kind: 'test-run-plan', to }}
              label={t('agreeWith', { role: say(ROLE_NAMES[desk]) })}
            />
          ))}
          <MessageButton train={train} message={{ kind: 'test-run-go', to }} label={t('beginRun')} />
        </>
      )}
    </p>
  );
}

function Measures({ measures }: { measures: Programme['measures'] }) {
  const { t, say, spot } = useWords();
  return measures.map(({ measure, subject, at, isOrdered, isUnderWay }) => {
    const name = `${say(MEASURE_NAMES[measure])} ${subject ?? ''}`.trim();
    return (
      <p key={name} className="row" role="group" aria-label={name}>
        {name}
        {at && <span className="quiet">{spot(at)}</span>}
        <span className={isUnderWay ? 'tag caution' : isOrdered ? 'tag good' : 'tag'}>
          {t(isUnderWay ? 'measure.underWay' : isOrdered ? 'measure.inPlace' : 'measure.normal')}
        </span>
        <CommandButton command={{ do: 'test.measure', measure, ...(subject && { subject }), on: !isOrdered }}>
          {t(isOrdered ? 'removeMeasure' : 'takeMeasure')}
        </CommandButton>
      </p>
    );
  });
}
