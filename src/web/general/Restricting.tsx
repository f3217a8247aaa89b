import { stands } from '../../exercise/views/track-work/said.ts';
import type { WorkOf } from '../../exercise/views/work.ts';
import { COMMAND_NAMES } from '../../operations/commands/names.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { Trail } from '../desk/Work.tsx';
import { useDesk } from '../desk/context.ts';
import { limitName } from '../desk/names.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';
import { BoardPlan } from './Boards.tsx';

type Work = WorkOf<'maintenance-coordinator'>;

/** The coordinator's restrictions from planning to removal, under the wind gauge that some of them depend on. */
export function Restricting({ work: { restrictions, wind } }: { work: Work }) {
  const { t, say, figure } = useWords();
  const { hint } = useDesk();
  const limit = Math.min(...restrictions.map(({ windAbove = Infinity }) => windAbove));
  const isCorrecting = hint?.do === 'restriction.plan' && restrictions.some(({ id }) => id === hint.id);
  return (
    <>
      {(wind > 0 || limit < Infinity) && (
        <SheetEntry
          title={`${t('windGauge')}: ${figure(wind)} m/s`}
          tags={wind > limit && <span className="tag bad">{t('windAlarm')}</span>}
        >
          <meter aria-label={t('windGauge')} max={40} high={Math.min(40, limit)} optimum={0} value={wind} />
        </SheetEntry>
      )}
      {restrictions.map((restriction) => (
        <Restriction key={restriction.id} restriction={restriction} />
      ))}
      {!isCorrecting && (
        <SheetEntry title={say(COMMAND_NAMES['restriction.plan'])}>
          <SchemaForm does="restriction.plan" label={t('plan')} />
        </SheetEntry>
      )}
    </>
  );
}

function Restriction({ restriction: entered }: { restriction: Work['restrictions'][number] }) {
  const words = useWords();
  const { t } = words;
  const { hint } = useDesk();
  const { id, state, track, km, toKm, maxSpeed, reason, windAbove, isUnexpected, papers, boards, said } = entered;
  const about = { restriction: id };
  const [isPlanned, isActive, isForWind] = [state === 'planned', state === 'active', windAbove !== undefined];
  return (
    <SheetEntry
      title={`${t('restriction')} ${id}: ${maxSpeed} ${t('speed')}`}
      at={entered}
      tags={
        <>
          <span className={isActive ? 'tag good' : 'tag'}>{t(`restriction.${state}`)}</span>
          {windAbove !== undefined && <span className="tag">{t('windLimit', { limit: windAbove })}</span>}
          <span className="quiet">{reason}</span>
        </>
      }
    >
      {papers && (
        <p>
          {t('thePapers')}: {limitName(papers, words)}
        </p>
      )}
      <Trail said={said} />
      {(isActive || (isPlanned && (isForWind || isUnexpected))) && (
        <div className="row">
          {isPlanned && isUnexpected && (
            <MessageButton
              message={{ kind: 'restriction-planned', ...about, track, km, toKm, maxSpeed }}
              label={t('tellSignaller')}
            />
          )}
          {isPlanned && isForWind && (
            <>
              <MessageButton message={{ kind: 'wind-alarm', ...about }} label={t('windAlarm')} />
              <CommandButton command={{ do: 'restriction.activate', id }}>{t('activateIt')}</CommandButton>
              {stands(said, 'trains-slowed', 'wind-over') && (
                <MessageButton message={{ kind: 'wind-over', ...about }} />
              )}
            </>
          )}
          {isActive && <CommandButton command={{ do: 'restriction.remove', id }}>{t('removeIt')}</CommandButton>}
          {isActive && stands(said, 'removal-request', 'restriction-differs') && (
            <MessageButton
              message={{ kind: 'restriction-differs', ...about }}
              desk="technician"
              label={t('differsToTechnician')}
            />
          )}
        </div>
      )}
      {isPlanned && (
        <details open={hint?.do === 'restriction.plan' && hint.id === id}>
          <summary className="quiet">{t('correctIt')}</summary>
          <SchemaForm
            does="restriction.plan"
            label={t('correctIt')}
            fixed={{ id }}
            defaults={{ track, fromKm: km, toKm, speed: maxSpeed, reason }}
          />
        </details>
      )}
      {boards.length > 0 && <BoardPlan restriction={id} boards={boards} />}
    </SheetEntry>
  );
}
