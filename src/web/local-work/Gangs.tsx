import type { WorkLeadersWork } from '../../exercise/views/local-work.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { Facts, Trail } from '../desk/Work.tsx';
import { useDesk } from '../desk/context.ts';
import { minuteAt } from '../desk/times.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { WorkLeft } from '../handheld/Site.tsx';
import { useWords, type Words } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';

type Gang = WorkLeadersWork['gangs'][number];

export const routeName = (
  { exit, track = '' }: { exit?: string | undefined; track?: string | undefined },
  { t }: Words,
): string => exit ?? t('walkwayAlong', { track });

function ClosedRoutes({ gang: { id, closes, isMarked, state } }: { gang: Gang }) {
  const words = useWords();
  const { t } = words;
  const isOver = state === 'over';
  return (
    <>
      <div className="row">
        {(!isOver || isMarked) && <CommandButton command={{ do: 'gang.mark', gang: id, on: !isMarked }} />}
      </div>
      {closes.map((route) => (
        <div key={routeName(route, words)} className="row" role="group" aria-label={routeName(route, words)}>
          <strong>{routeName(route, words)}</strong>
          {(['signaller', 'tunnel-control'] as const).map((desk) => (
            <MessageButton
              key={desk}
              desk={desk}
              message={{ kind: isOver ? 'escape-route-open' : 'escape-route-closed', ...route }}
              label={t(isOver ? 'routeOpenTo' : 'routeClosedTo', { whom: t(`whom.${desk}`) })}
            />
          ))}
        </div>
      ))}
    </>
  );
}

function GangEntry({ gang }: { gang: Gang }) {
  const words = useWords();
  const { t } = words;
  const { setting, state: desk } = useDesk();
  const { id, state, does, on, within, from, until, minutesLeft, access, hasMachine, closes, isMarked, begun } = gang;
  const isAtHand = state === 'out' || (state === 'planned' && from <= desk.now);
  return (
    <SheetEntry
      title={t('gangNamed', { id })}
      at={gang}
      tags={
        <>
          <span className={state === 'out' || state === 'proposed' ? 'tag caution' : 'tag'}>
            {t(`outing.${state}`)}
          </span>
          {isMarked && <span className="tag good">{t('routesMarked')}</span>}
        </>
      }
    >
      <Facts
        facts={[
          [t('theJob'), [t(`errand.${does}.${on}`), ...(hasMachine ? [t('gangMachine')] : [])].join(' · ')],
          [t('gangWithin'), within.join(', ')],
          [t('period'), `${minuteAt(setting, from)}–${minuteAt(setting, until)}`],
          [t('gangAccess'), access ?? (state === 'proposed' && t('gangNoAccess'))],
          [t('gangCloses'), closes.map((route) => routeName(route, words)).join(', ')],
          [t('workLeft'), isAtHand && <WorkLeft minutes={minutesLeft} />],
        ]}
      />
      <div className="row">
        {state === 'proposed' && (
          <CommandButton command={{ do: 'gang.decide', gang: id, accept: true }}>{t('acceptThePlan')}</CommandButton>
        )}
        {isAtHand && <CommandButton command={{ do: 'gang.out', gang: id, on: state !== 'out' }} />}
        {!begun && state !== 'rejected' && (
          <CommandButton command={{ do: 'gang.decide', gang: id, accept: false }}>{t('reject')}</CommandButton>
        )}
      </div>
      {closes.length > 0 && (isAtHand || begun) && <ClosedRoutes gang={gang} />}
    </SheetEntry>
  );
}

/** The SR-arbejdsleder's gangs, each with its papers. */
export function Gangs({ work: { gangs, escapeRoutes } }: { work: WorkLeadersWork }) {
  return (
    <>
      {gangs.map((gang) => (
        <GangEntry key={gang.id} gang={gang} />
      ))}
      <Trail said={escapeRoutes} />
    </>
  );
}
