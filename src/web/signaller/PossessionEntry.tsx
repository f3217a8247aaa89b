import type { TrackWork } from '../../exercise/views/track-work/signaller.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { Awaits, Facts, Trail } from '../desk/Work.tsx';
import { useDesk } from '../desk/context.ts';
import { limitsName, locksName, periodName } from '../desk/names.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';
import { MainLineRequests } from './MainLineRequests.tsx';
import { LockRequests, PendingRequest } from './PossessionRequests.tsx';

export type Entered = TrackWork['possessions'][number];

export function PossessionEntry({ possession: entered }: { possession: Entered }) {
  const words = useWords();
  const { t, say } = words;
  const { setting, hint } = useDesk();
  const { onPaper, faults } = entered;
  const { id, state, period, limits, manager, isActive, isRepair, locks, restrictions, request, said, awaits } =
    entered;
  const about = { possession: id };
  return (
    <SheetEntry
      title={`${t('possession')} ${id}`}
      at={entered}
      tags={
        <>
          <span className="tag">{t(`possession.${state}`)}</span>
          {isActive && state !== 'established' && <span className="tag good">{t('activeInSignalling')}</span>}
          <Awaits awaits={awaits} />
        </>
      }
    >
      <MainLineRequests possession={entered} />
      {state !== 'given-up' && (
        <>
          {request && !entered.byWord && <PendingRequest possession={entered} request={request} />}
          <Facts
            facts={[
              [t('limits'), limitsName(limits, words)],
              [t('byThePlan'), onPaper && limitsName(onPaper, words)],
              [t('systemCheck'), faults.map((fault) => say(fault)).join(', ')],
              [t('period'), period && periodName(period, setting, words)],
              [t('manager'), manager && `${manager.name}, ${manager.phone}`],
              [t('extraProtection'), locksName(locks, words)],
            ]}
          />
          <LockRequests possession={entered} />
          {onPaper && !isActive && (
            <details open={hint?.do === 'possession.plan'}>
              <summary className="quiet">{t('planAgain')}</summary>
              <SchemaForm
                does="possession.plan"
                label={t('plan')}
                fixed={{ id }}
                defaults={{ from: onPaper.fromMarker, to: onPaper.toMarker }}
              />
            </details>
          )}
          {state !== 'established' && (
            <div className="row">
              {state === 'planned' && isRepair && !manager && (
                <MessageButton message={{ kind: 'possession-planned', ...about }} label={t('giveTheId')} />
              )}
              {restrictions.map((limit, index) => (
                <MessageButton
                  key={index}
                  message={{ kind: 'slow-in-possession', ...about, ...limit }}
                  label={t('tellOfRestriction', limit)}
                />
              ))}
              {state === 'planned' && <CommandButton command={{ do: 'possession.make-available', id }} />}
              {state === 'planned' && manager && (
                <MessageButton message={{ kind: 'possession-refused', ...about }} label={t('refuseWithReason')} />
              )}
            </div>
          )}
          <Trail said={said} />
        </>
      )}
    </SheetEntry>
  );
}

/** The form starts from the limits that the manager named. */
export function RepairWanted({ wanted }: { wanted: NonNullable<TrackWork['repairWanted']> }) {
  const words = useWords();
  const { t } = words;
  const { bufferStops } = useDesk().setting.map;
  const { fromMarker, toMarker, bufferStop, track, minutes } = wanted;
  const distance = (km: number) => Math.abs(km - (bufferStop ?? 0));
  const [stop] = bufferStops.filter((each) => each.track === track).sort((a, b) => distance(a.km) - distance(b.km));
  return (
    <SheetEntry title={t('repairPossession')} at={wanted}>
      <p>
        {limitsName(wanted, words)}, {t('aboutMinutes', { minutes })}
      </p>
      <SchemaForm
        does="possession.plan"
        label={t('plan')}
        fixed={{ id: undefined }}
        defaults={{ from: fromMarker, to: toMarker ?? stop?.id }}
      />
      <p>
        <MessageButton message={{ kind: 'cannot-be-planned' }} label={t('refuseWithReason')} />
      </p>
    </SheetEntry>
  );
}
