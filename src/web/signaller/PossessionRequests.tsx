import { useDesk } from '../desk/context.ts';
import { locksName } from '../desk/names.ts';
import { minuteAt } from '../desk/times.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';
import type { Entered } from './PossessionEntry.tsx';

/** A request to establish, split or give up. One that came by radio is also carried through by radio. */
export function PendingRequest({
  possession: { id, limits },
  request: { purpose, marker = '', byHandheld, approved },
}: {
  possession: Entered;
  request: NonNullable<Entered['request']>;
}) {
  const { t } = useWords();
  const { setting, state } = useDesk();
  const about = { possession: id, ...limits, time: minuteAt(setting, state.now) };
  const isByWord = approved && !byHandheld;
  const isUnderSr = setting.rulebook === 'SR';
  return (
    <div className="row request">
      <strong>{t(`purpose.${purpose}`, { marker })}</strong> {t(byHandheld ? 'viaHandheld' : 'viaRadio')}
      {approved ? (
        <span className="tag good">{t('approved')}</span>
      ) : (
        <CommandButton command={{ do: 'possession.approve', id }} />
      )}
      {isByWord && !isUnderSr && (
        <MessageButton message={{ kind: 'request-approved', ...about }} label={t('tellApproved')} />
      )}
      {isByWord && purpose === 'establish' && (
        <MessageButton message={{ kind: isUnderSr ? 'track-closed' : 'possession-established', ...about }} />
      )}
      {isByWord && purpose === 'give-up' && (
        <>
          <MessageButton message={{ kind: 'given-up-at', ...about }} label={t('giveTheTime')} />
          <CommandButton command={{ do: 'possession.end', id }} />
        </>
      )}
      <MessageButton message={{ kind: 'possession-refused', possession: id }} label={t('refuseWithReason')} />
    </div>
  );
}

/** The extra protection that has been asked for, and is not yet agreed or not yet entered. */
export function LockRequests({ possession: { id, locksAsked } }: { possession: Entered }) {
  const words = useWords();
  const { t } = words;
  return locksAsked.map(({ point, position, isOpen }) => (
    <div key={point} className="row request">
      {t('extraProtection')}: <strong>{locksName([{ point, position }], words)}</strong>
      {isOpen && (
        <MessageButton message={{ kind: 'lock-agreed', possession: id, point, position }} label={t('agreeLock')} />
      )}
      {isOpen && (
        <MessageButton message={{ kind: 'lock-refused', possession: id, point }} label={t('refuseWithReason')} />
      )}
      <CommandButton command={{ do: 'possession.lock-point', id, point, position }}>{t('enterLock')}</CommandButton>
    </div>
  ));
}
