import { useState } from 'react';
import { LanguageSwitch } from '../language/LanguageSwitch.tsx';
import { useWords } from '../language/useWords.ts';
import { clockAt, useDesk } from './context.ts';
import { Dialog } from './Dialog.tsx';
import type { Connection } from './useConnection.ts';

const PACES = [1, 2, 5, 10, 30];

export function TopBar({ send }: Pick<Connection, 'send'>) {
  const { t, say } = useWords();
  const { setting, state } = useDesk();
  const [dialog, setDialog] = useState<'briefing' | 'end' | undefined>(state.now === 0 ? 'briefing' : undefined);
  const close = () => setDialog(undefined);
  const setPace = (pace: number) => send({ type: 'pace', pace });

  return (
    <header className="top-bar">
      <a href="#/">Sporklar</a>
      <h1>{say(setting.title)}</h1>
      <button onClick={() => setDialog('briefing')}>{t('briefing')}</button>
      <p className="clock">
        <time>{clockAt(setting, state.now)}</time>{' '}
        {state.pace === 0 ? (
          <span className="tag caution">{t('paused')}</span>
        ) : (
          <span className="quiet">{t('endsAt', { time: clockAt(setting, setting.duration).slice(0, 5) })}</span>
        )}
      </p>
      <div className="segmented" role="group" aria-label={t('pace')}>
        <button aria-pressed={state.pace === 0} onClick={() => setPace(state.pace === 0 ? 1 : 0)}>
          {t('pause')}
        </button>
        {PACES.map((pace) => (
          <button key={pace} aria-pressed={state.pace === pace} onClick={() => setPace(pace)}>
            {pace}×
          </button>
        ))}
      </div>
      <LanguageSwitch />
      <button
        className={state.settled ? 'primary' : undefined}
        onClick={() => (state.settled ? send({ type: 'end' }) : setDialog('end'))}
      >
        {t('endExercise')}
      </button>

      {dialog === 'briefing' && (
        <Dialog title={say(setting.title)} onClose={close}>
          <p>{setting.briefing && say(setting.briefing)}</p>
          <p className="quiet">{t('howTo')}</p>
          <button
            className="primary"
            onClick={() => {
              close();
              if (state.now === 0) setPace(1);
            }}
          >
            {t(state.now === 0 ? 'begin' : 'close')}
          </button>
        </Dialog>
      )}
      {dialog === 'end' && (
        <Dialog title={t('endQuestion')} onClose={close}>
          <p>{t('endOpen')}</p>
          <div className="row">
            <button onClick={close}>{t('cancel')}</button>
            <button className="primary" onClick={() => send({ type: 'end' })}>
              {t('endExercise')}
            </button>
          </div>
        </Dialog>
      )}
    </header>
  );
}
