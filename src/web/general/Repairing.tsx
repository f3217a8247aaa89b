import type { WorkOf } from '../../exercise/views/work.ts';
import { POINT_POSITIONS } from '../../network/network.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { useDesk } from '../desk/context.ts';
import { timeLeft } from '../desk/times.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';
import { RestrictionJobs } from './Boards.tsx';

type Job = WorkOf<'technician'>['jobs'][number];

/** The technician's jobs, with what is to be seen on site. */
export function Repairing({ work }: { work: WorkOf<'technician'> }) {
  const { t } = useWords();
  const { jobs, mended, papers, boards } = work;
  return (
    <>
      {jobs.length + mended.length + papers.length + boards.length === 0 && <p className="quiet">{t('noJobs')}</p>}
      {jobs.map((job) => (
        <JobEntry key={job.element} job={job} />
      ))}
      <RestrictionJobs work={work} />
      {mended.map((element) => (
        <SheetEntry key={element} title={element} tags={<span className="tag good">{t('repair.fixed')}</span>}>
          <p>
            <MessageButton message={{ kind: 'repair-done', element, result: 'fixed' }} />
          </p>
        </SheetEntry>
      ))}
    </>
  );
}

function JobEntry({ job }: { job: Job }) {
  const { t, say } = useWords();
  const { now } = useDesk().state;
  const { element, name, stage, until, inTheTrack, permitted, blades, result } = job;
  const isReady = stage === 'there' || stage === 'examined';
  return (
    <SheetEntry
      title={`${element}: ${say(name)}`}
      at={job}
      tags={
        <>
          <span className="tag">
            {t(`job.${stage}`)} {until !== undefined && timeLeft(until, now)}
          </span>
          {inTheTrack && (
            <span className={permitted ? 'tag good' : 'tag caution'}>{t(permitted ? 'permitted' : 'workInTrack')}</span>
          )}
          {result && <span className="tag bad">{t(`repair.${result}`)}</span>}
        </>
      }
    >
      {blades && (
        <p className="row">
          {t('bladesLie')} <strong>{t(blades.position)}</strong>
          {blades.stuck && <span className="tag caution">{t('flaw.stuck')}</span>}
          {blades.clamped && <span className="tag caution">{t('clamped')}</span>}
        </p>
      )}
      {isReady && (
        <div className="row">
          {stage === 'there' && inTheTrack && !permitted && (
            <MessageButton message={{ kind: 'repair-request', element }} label={t('askPermission')} />
          )}
          {stage === 'there' && <CommandButton command={{ do: 'repair.start', element }} />}
          {blades &&
            POINT_POSITIONS.map((position) => (
              <CommandButton key={position} command={{ do: 'point.crank', point: element, position }}>
                {t('crankTo', { position: t(position) })}
              </CommandButton>
            ))}
          {blades?.clamped === false && <CommandButton command={{ do: 'point.fit-clamp', point: element }} />}
          {result && (
            <MessageButton
              message={{ kind: 'repair-done', element, result, position: blades?.clamped && blades.position }}
            />
          )}
        </div>
      )}
    </SheetEntry>
  );
}
