import { lastOf, stands } from '../../exercise/views/track-work/said.ts';
import type { TrackWork } from '../../exercise/views/track-work/signaller.ts';
import { toSeconds } from '../../kernel/units.ts';
import { seatName } from '../../operations/seats.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { Awaits, Trail } from '../desk/Work.tsx';
import { useDesk } from '../desk/context.ts';
import { clockAt } from '../desk/times.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';

/** A restriction as it is entered, above what has been said of it, so that the two can be compared (ORS:PS.1575). */
export function RestrictionEntry({ restriction: entered }: { restriction: TrackWork['restrictions'][number] }) {
  const { t, say } = useWords();
  const { id, state, maxSpeed, reason, isForWind, said, awaits, checkedBy } = entered;
  const about = { restriction: id };
  const isPlanned = state === 'planned';
  const isWindy = stands(said, 'wind-alarm', 'wind-over');
  const differs = { kind: 'restriction-differs', ...about } as const;
  return (
    <SheetEntry
      title={`${t('restriction')} ${id}: ${maxSpeed} ${t('speed')}`}
      at={entered}
      tags={
        <>
          <span className={isPlanned ? 'tag' : 'tag good'}>{t(`restriction.${state}`)}</span>
          {isForWind ? <span className="tag">{t('forWind')}</span> : <span className="quiet">{reason}</span>}
          {checkedBy.map((seat) => (
            <span key={seat} className="tag good">
              {t('checkedBy', { seat: say(seatName(seat)) })}
            </span>
          ))}
          <Awaits awaits={awaits} />
        </>
      }
    >
      <Trail said={said} />
      <div className="row">
        <CommandButton command={{ do: 'restriction.check', id }}>{t('checkIt')}</CommandButton>
        {isPlanned && !isForWind && (
          <CommandButton command={{ do: 'restriction.activate', id }}>{t('activateIt')}</CommandButton>
        )}
        {isPlanned && lastOf(said, 'activation-request') && (
          <MessageButton message={differs} desk="technician" label={t('differsToTechnician')} />
        )}
        {isPlanned && !isForWind && said.length > 0 && (
          <MessageButton message={differs} desk="maintenance-coordinator" label={t('differsToCoordinator')} />
        )}
        {!isPlanned && !isForWind && said.length > 0 && !lastOf(said, 'restriction-active') && (
          <MessageButton message={{ kind: 'restriction-active', ...about }} label={t('tellTechnician')} />
        )}
        {isPlanned && isWindy && (
          <>
            <CommandButton command={{ do: 'restriction.announce', id }} />
            <MessageButton message={{ kind: 'trains-slowed', ...about }} label={t('trainsAreSlow')} />
          </>
        )}
        {isForWind && said.length > 0 && (
          <MessageButton message={{ kind: 'wind-restriction', ...about, on: isWindy }} label={t('tellGroup')} />
        )}
      </div>
      <Checked id={id} />
    </SheetEntry>
  );
}

/** A check is answered with a line in the log. */
function Checked({ id }: { id: string }) {
  const { say } = useWords();
  const { setting, log } = useDesk();
  const line = log.findLast(({ words }) => typeof words !== 'string' && words.en.startsWith(`${id} checked:`));
  return (
    line && (
      <p role="status">
        {clockAt(setting, toSeconds(line.at))} {say(line.words)}
      </p>
    )
  );
}
