import { useState } from 'react';
import { Dialog } from '../forms/Dialog.tsx';
import { useWords } from '../language/useWords.ts';
import { useDesk } from './context.ts';
import { clockAt } from './times.ts';

const SUGGESTED_SECONDS = 30;

export function RewindDialog({ to: suggested, onClose }: { to?: number; onClose: () => void }) {
  const { t } = useWords();
  const { setting, state, ask } = useDesk();
  const [latest] = useState(Math.floor(state.now));
  const earliest = Math.floor(setting.begins);
  const [to, setTo] = useState(Math.max(earliest, Math.floor(suggested ?? latest - SUGGESTED_SECONDS)));
  const [busy, setBusy] = useState(false);
  return (
    <Dialog title={t('rewind')} onClose={onClose}>
      <p className="quiet">{t('rewindHelp')}</p>
      <input
        className="scrubber"
        type="range"
        aria-label={t('time')}
        aria-valuetext={clockAt(setting, to)}
        min={earliest}
        max={latest}
        value={to}
        onChange={({ target }) => setTo(target.valueAsNumber)}
      />
      <div className="row">
        <button onClick={onClose}>{t('cancel')}</button>
        <button
          className="primary"
          disabled={busy}
          onClick={() => {
            setBusy(true);
            void ask({ type: 'rewind', to }).then(onClose);
          }}
        >
          {t('rewindTo', { time: clockAt(setting, to) })}
        </button>
      </div>
    </Dialog>
  );
}
