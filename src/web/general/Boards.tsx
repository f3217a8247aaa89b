import type { WorkOf } from '../../exercise/views/work.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { Trail } from '../desk/Work.tsx';
import { useDesk } from '../desk/context.ts';
import { timeLeft } from '../desk/times.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { useWords, type Words } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';

type Planned = WorkOf<'maintenance-coordinator'>['restrictions'][number]['boards'];

const boardName = (speed: number | undefined, { t }: Words): string =>
  speed === undefined ? t('noBoard') : `${speed} ${t('speed')}`;

/** The coordinator decides what each marker that leads into a restriction is to show (ORS:PS.2236). */
export function BoardPlan({ restriction, boards }: { restriction: string; boards: Planned }) {
  const words = useWords();
  const { t } = words;
  return (
    <div className="sheet request" role="group" aria-label={t('boardsFor', { id: restriction })}>
      <p>
        <strong>{t('boardPlan')}</strong> <span className="quiet">{t('boardHelp')}</span>
      </p>
      {boards.map(({ marker, planned, beyond }) => (
        <div key={marker} className="row" role="group" aria-label={`${t('marker')} ${marker}`}>
          <p className="wide">
            <strong>{marker}</strong> {t('boardPlanned', { board: boardName(planned, words) })}
            <br />
            <span className="quiet">
              {t('beyondMarker', {
                restrictions: beyond.map(({ id, speed }) => `${id} ${boardName(speed, words)}`).join(', ') || '–',
              })}
            </span>
          </p>
          <SchemaForm does="board.plan" label={t('plan')} fixed={{ marker }} defaults={{ speed: planned }} />
        </div>
      ))}
      <div className="row">
        <MessageButton message={{ kind: 'board-plan', restriction }} label={t('sendPlan')} />
        <MessageButton message={{ kind: 'see-to-boards', restriction }} label={t('sendTechnician')} />
      </div>
    </div>
  );
}

/** The technician's papers for the restrictions that are due, and the boards that they have been sent to. */
export function RestrictionJobs({ work: { papers, boards } }: { work: WorkOf<'technician'> }) {
  const words = useWords();
  const { t } = words;
  const { now } = useDesk().state;
  return (
    <>
      {papers.map(({ id, due, said, ...limit }) => (
        <SheetEntry
          key={id}
          title={`${t('restriction')} ${id}: ${limit.maxSpeed} ${t('speed')}`}
          at={limit}
          tags={<span className="tag caution">{t(`due.${due}`)}</span>}
        >
          <p>
            <MessageButton message={{ kind: `${due}-request`, restriction: id, ...limit }} />
          </p>
          <Trail said={said} />
        </SheetEntry>
      ))}
      {boards.map(({ restriction, arrives, markers }) => (
        <SheetEntry
          key={restriction}
          title={t('boardsFor', { id: restriction })}
          tags={
            <span className="tag">
              {arrives === undefined ? t('job.there') : `${t('job.travelling')} ${timeLeft(arrives, now)}`}
            </span>
          }
        >
          {markers.map(({ marker, planned, standing }) => (
            <p key={marker} className="row">
              <strong>{marker}</strong> {t('boardPlanned', { board: boardName(planned, words) })}
              {arrives === undefined && (
                <span className={standing === planned ? 'tag good' : 'tag caution'}>
                  {t('boardStanding', { board: boardName(standing, words) })}
                </span>
              )}
              {arrives === undefined && standing !== planned && (
                <CommandButton command={{ do: 'board.set', marker, speed: planned }}>
                  {planned === undefined ? t('takeDownBoard') : t('putUpBoard', { speed: planned })}
                </CommandButton>
              )}
            </p>
          ))}
          <p>
            <MessageButton message={{ kind: 'boards-done', restriction }} />
          </p>
        </SheetEntry>
      ))}
    </>
  );
}
