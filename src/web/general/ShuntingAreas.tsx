import type { WorkOf } from '../../exercise/views/work.ts';
import { otherPosition } from '../../network/network.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { Trail } from '../desk/Work.tsx';
import { agendaName, limitsName } from '../desk/names.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';

type Managing = WorkOf<'shunting-area-manager'>;

/** The shunting area manager's areas, each with what its handheld shows, and the vehicles in them. */
export function ShuntingAreas({ work: { areas, vehicles } }: { work: Managing }) {
  const words = useWords();
  const { t } = words;
  return (
    <>
      {areas.length + vehicles.length === 0 && <p className="quiet">{t('noShuntingAreas')}</p>}
      {areas.map((area, index) => (
        <ManagedArea key={index} managed={area} />
      ))}
      {vehicles.map(({ number: train, track, km, agenda, from, to, isFromHere, isToHere }) => {
        const isBetween = to !== undefined && to !== from;
        return (
          <SheetEntry key={train} title={`${t('train')} ${train}`} at={{ track, km }}>
            <p className="quiet">{agendaName(agenda, words)}</p>
            <div className="row">
              {isBetween && isFromHere && (
                <MessageButton train={train} message={{ kind: 'transfer-request', area: to }} />
              )}
              {isBetween && isFromHere && (
                <MessageButton train={train} desk="shunter" message={{ kind: 'transfer-permit', area: to }} />
              )}
              {isBetween && isToHere && (
                <MessageButton train={train} message={{ kind: 'area-entry-granted', area: to }} />
              )}
              <MessageButton train={train} message={{ kind: 'area-conditions', area: isToHere ? to : from }} />
              {isBetween && isToHere && <MessageButton train={train} message={{ kind: 'transfer-done', area: to }} />}
            </div>
          </SheetEntry>
        );
      })}
    </>
  );
}

function ManagedArea({
  managed: { id: area = '', state, plan, hasHandheld, request, points, said },
}: {
  managed: Managing['areas'][number];
}) {
  const words = useWords();
  const { t } = words;
  const { fromMarker, toMarker, track, km, time, minutes } = plan;
  return (
    <SheetEntry
      title={`${t('shuntingArea')} ${area}`.trim()}
      at={plan}
      tags={
        <>
          <span className={state === 'established' ? 'tag good' : 'tag'}>{t(`shuntingArea.${state}`)}</span>
          {request && <span className="tag caution">{t(`areaRequest.${request}`)}</span>}
        </>
      }
    >
      <p>
        {limitsName(plan, words)}, {t('areaPeriod', plan)}
      </p>
      {hasHandheld && (state === 'planned' || points.length > 0) && (
        <div className="row" role="group" aria-label={t('handheld')}>
          {t('handheld')}:{state === 'planned' && <CommandButton command={{ do: 'shunting-area.request', area }} />}
          {points.map(({ point, position: lies, isFaulty }) => {
            const position = otherPosition(lies ?? 'straight');
            return lies ? (
              <CommandButton key={point} command={{ do: 'shunting-area.move-point', area, point, position }}>
                {t('throwTo', { point, position: t(position) })}
              </CommandButton>
            ) : (
              <span key={point} className="tag caution">
                {point}: {t(isFaulty ? 'no-detection' : 'moving')}
              </span>
            );
          })}
        </div>
      )}
      <div className="row">
        {state === 'needed' && (
          <MessageButton message={{ kind: 'area-wanted', fromMarker, toMarker, track, time, minutes }} />
        )}
        {state === 'planned' && !hasHandheld && (
          <MessageButton message={{ kind: 'area-establish-request', area, track, km }} />
        )}
        {state === 'established' && <MessageButton message={{ kind: 'area-give-up', area }} />}
      </div>
      <Trail said={said} />
    </SheetEntry>
  );
}
