import type { Held } from '../../exercise/views/track-work/manager.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { Facts } from '../desk/Work.tsx';
import { useDesk } from '../desk/context.ts';
import { limitName, limitsName, locksName } from '../desk/names.ts';
import { minuteAt } from '../desk/times.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { useWords } from '../language/useWords.ts';
import { Sketch } from './Sketch.tsx';
import { Vehicles } from './Vehicles.tsx';
import { heldName } from './panes.ts';

export function WorkLeft({ minutes }: { minutes: number }) {
  const { t } = useWords();
  return minutes === 0 ? <span className="tag good">{t('workDone')}</span> : t('minutesLeft', { minutes });
}

/** The job's papers, and what the manager does on the ground with no terminal. */
export function Site({ held }: { held: Held }) {
  const words = useWords();
  const { t } = words;
  const { id, worksite, gangOnTrack, vehicles } = held;
  return (
    <>
      <Job held={held} />
      <SheetEntry
        title={t('worksite')}
        at={worksite}
        tags={
          <>
            <span className={worksite?.boardsUp ? 'tag good' : 'tag'}>
              {t(!worksite ? 'notMarked' : worksite.boardsUp ? 'boardsUp' : 'boardsDown')}
            </span>
            {gangOnTrack && <span className="tag caution">{t('gangOnTrack')}</span>}
          </>
        }
      >
        <Sketch held={held} onSite />
        <SchemaForm does="worksite.mark" fixed={{ id }} defaults={{ fromKm: worksite?.km, toKm: worksite?.toKm }} />
        <div className="row">
          {worksite && <CommandButton command={{ do: 'worksite.boards', id, on: !worksite.boardsUp }} />}
          <CommandButton command={{ do: 'workers.on-track', id, on: !gangOnTrack }} />
        </div>
      </SheetEntry>
      {vehicles.length > 0 && held.state === 'established' && <Vehicles held={held} />}
    </>
  );
}

function Job({ held }: { held: Held }) {
  const words = useWords();
  const { t } = words;
  const { setting, state } = useDesk();
  const { site, from, until, minutesLeft, locks, needs, leaves, splitAt, reliefWaits } = held.job;
  return (
    <SheetEntry
      title={`${t('theJob')}: ${heldName(held, words)}`}
      tags={
        <>
          <span className="tag">{t(`possession.${held.state}`)}</span>
          {splitAt && <span className="tag caution">{t('mayBeSplit', { marker: splitAt })}</span>}
          {reliefWaits && <span className="tag caution">{t('reliefHasCome')}</span>}
        </>
      }
    >
      <Facts
        facts={[
          [t('limits'), `${limitsName(held.limits, words)}, ${words.spot(held)}`],
          [t('jobSite'), words.spot(site)],
          [t('begins'), from > state.now && minuteAt(setting, from)],
          [t('agreedEnd'), until !== undefined && minuteAt(setting, until)],
          [t('workLeft'), minutesLeft !== undefined && <WorkLeft minutes={minutesLeft} />],
          [t('locksWanted'), locksName(locks, words)],
          [
            t('restrictionNeeded'),
            needs && (
              <>
                {needs.id}: {limitName(needs, words)}{' '}
                <span className={needs.isActive ? 'tag good' : 'tag caution'}>
                  {t(needs.isActive ? 'restriction.active' : 'notActive')}
                </span>
              </>
            ),
          ],
          [t('restrictionLeft'), leaves && `${leaves.id}: ${limitName(leaves, words)}`],
        ]}
      />
    </SheetEntry>
  );
}
