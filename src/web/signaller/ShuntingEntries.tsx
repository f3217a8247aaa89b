import type { TrackWork } from '../../exercise/views/track-work/signaller.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { Awaits, Facts, Trail } from '../desk/Work.tsx';
import { useDesk } from '../desk/context.ts';
import { limitsName } from '../desk/names.ts';
import { minuteAt } from '../desk/times.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';

/** A movement that the shunter or an area's manager has asked about. */
export function MovementEntry({ movement }: { movement: TrackWork['movements'][number] }) {
  const { t, say, spot } = useWords();
  const { setting } = useDesk();
  const { id: train, track, km, to, route, isTransfer, area, conflict, refusal, awaits } = movement;
  const isProposed = route?.askedBy === 'handheld' && (route.state === 'asked' || route.state === 'approved');
  const isByWord = route ? route.askedBy !== 'handheld' : isTransfer;
  return (
    <SheetEntry
      title={t('shuntingOf', { train })}
      tags={
        <>
          {route && (
            <span className={route.state === 'set' ? 'tag good' : 'tag'}>
              {t(`shuntingRoute.${route.state}`, { time: minuteAt(setting, route.from) })}
            </span>
          )}
          <Awaits awaits={awaits} />
        </>
      }
    >
      <Facts
        facts={[
          [t('shuntedTo'), [spot(to), area ?? []].flat().join(', ')],
          [t('routeConflict'), conflict && say(conflict)],
          [
            t('shRefusal'),
            refusal && t(`shRefusal.${refusal.isAllowed ? 'allowed' : refusal.isLocated ? 'located' : 'unlocated'}`),
          ],
        ]}
      />
      {isProposed && <SchemaForm does="shunting-route.approve" fixed={{ train }} />}
      <div className="row">
        {area !== undefined && awaits.length > 0 && (
          <MessageButton train={train} message={{ kind: 'area-entry-request', area }} />
        )}
        {isProposed && <CommandButton command={{ do: 'shunting-route.reject', train }} />}
        {isByWord && route?.state !== 'set' && <CommandButton command={{ do: 'shunting-route.set', train }} />}
        {isByWord && (
          <MessageButton
            train={train}
            message={
              isTransfer
                ? { kind: 'transfer-permit', area }
                : { kind: 'shunt-permit', track, km, toTrack: to.track, toKm: to.km }
            }
          />
        )}
        {isByWord && <MessageButton train={train} message={{ kind: 'shunt-refused' }} />}
        {refusal && <CommandButton command={{ do: 'train.allow-shunting', train }} />}
      </div>
    </SheetEntry>
  );
}

/** A temporary shunting area, with what was agreed beside what the signalling has. */
export function ShuntingAreaEntry({ entry }: { entry: TrackWork['shuntingAreas'][number] }) {
  const words = useWords();
  const { t } = words;
  const { hint } = useDesk();
  const { id: area, state, isChecked, agreed, entered, request, said, awaits } = entry;
  const { fromMarker, toMarker, track, time, minutes } = entered ?? agreed;
  const nameOf = (plan: typeof agreed) => `${limitsName(plan, words)}, ${t('areaPeriod', plan)}`;
  const form = (
    <SchemaForm
      does="shunting-area.plan"
      label={t('plan')}
      fixed={{ area: entered && area }}
      defaults={{ from: agreed.fromMarker, to: agreed.toMarker, time: agreed.time, minutes: agreed.minutes }}
    />
  );
  return (
    <SheetEntry
      title={`${t('shuntingArea')} ${area}`.trim()}
      at={entered ?? agreed}
      tags={
        <>
          <span className={state === 'established' ? 'tag good' : 'tag'}>{t(`shuntingArea.${state}`)}</span>
          {state === 'planned' && isChecked && <span className="tag good">{t('planChecked')}</span>}
          <Awaits awaits={awaits} />
        </>
      }
    >
      <Facts
        facts={[
          [t('byThePlan'), nameOf(agreed)],
          [t('inTheSignalling'), entered && nameOf(entered)],
        ]}
      />
      {state === 'needed' && form}
      <div className="row">
        {state === 'needed' && (
          <MessageButton message={{ kind: 'area-cannot-be-planned' }} label={t('refuseWithReason')} />
        )}
        {state === 'planned' && !isChecked && <CommandButton command={{ do: 'shunting-area.check', area }} />}
        {state === 'planned' && !request && <MessageButton message={{ kind: 'area-planned', area, time, minutes }} />}
        {request && (
          <CommandButton
            command={{ do: request.isEntered ? 'shunting-area.approve' : 'shunting-area.request', area }}
          />
        )}
        {request && <MessageButton message={{ kind: 'area-refused', area }} label={t('refuseWithReason')} />}
        {state === 'established' && (
          <MessageButton message={{ kind: 'area-established', area, fromMarker, toMarker, track }} />
        )}
        {state === 'established' && <CommandButton command={{ do: 'shunting-area.end', area }} />}
      </div>
      {state === 'planned' && (
        <details open={hint?.do === 'shunting-area.plan'}>
          <summary className="quiet">{t('planAgain')}</summary>
          {form}
        </details>
      )}
      <Trail said={said} />
    </SheetEntry>
  );
}
