import { useState } from 'react';
import { Confirm } from '../forms/Confirm.tsx';
import { Dialog } from '../forms/Dialog.tsx';
import { LanguageSwitch } from '../language/LanguageSwitch.tsx';
import { useWords } from '../language/useWords.ts';
import { RewindDialog } from './RewindDialog.tsx';
import { SeatButtons } from './SeatButtons.tsx';
import { useDesk } from './context.ts';
import { clockAt, minuteAt } from './times.ts';

const PACES = [1, 2, 5, 10, 30, 60];

export function TopBar() {
  const { t, say } = useWords();
  const { setting, state, ask } = useDesk();
  const isFresh = state.now === setting.begins && !setting.isClass;
  const [dialog, setDialog] = useState<'briefing' | 'rewind' | undefined>(isFresh ? 'briefing' : undefined);
  const [isUnfolded, setUnfolded] = useState(false);
  const close = () => setDialog(undefined);
  const setPace = (pace: number) => void ask({ type: 'pace', pace });
  const end = () => void ask({ type: 'end' });

  return (
    <header className={isUnfolded ? 'top-bar unfolded' : 'top-bar'}>
      <a href="#/">Sporklar</a>
      <h1>{say(setting.title)}</h1>
      <button onClick={() => setDialog('briefing')}>{t('briefing')}</button>
      {state.seat && <SeatButtons seat={state.seat} />}
      <p className="clock">
        <time>{clockAt(setting, state.now)}</time>{' '}
        {state.pace === 0 ? (
          <span className="tag caution">{t('paused')}</span>
        ) : (
          <span className="quiet">
            {!setting.leads && state.pace > 1
              ? `${state.pace}×`
              : t('endsAt', { time: minuteAt(setting, setting.duration) })}
          </span>
        )}
      </p>
      <button className="menu" aria-expanded={isUnfolded} onClick={() => setUnfolded(!isUnfolded)}>
        {t('menu')}
      </button>
      {setting.leads && (
        <>
          <div className="segmented pace" role="group" aria-label={t('pace')}>
            <button aria-pressed={state.pace === 0} onClick={() => setPace(0)}>
              {t('pause')}
            </button>
            {PACES.map((pace) => (
              <button key={pace} aria-pressed={state.pace === pace} onClick={() => setPace(pace)}>
                {pace}×
              </button>
            ))}
          </div>
          <button disabled={state.now === setting.begins} onClick={() => setDialog('rewind')}>
            {t('rewind')}…
          </button>
          {state.settled ? (
            <button className="primary" onClick={end}>
              {t('endExercise')}
            </button>
          ) : (
            <Confirm label={t('endExercise')} question={t('endQuestion')} onConfirm={end}>
              {t('endOpen')}
            </Confirm>
          )}
        </>
      )}
      <LanguageSwitch />

      {dialog === 'rewind' && <RewindDialog onClose={close} />}
      {dialog === 'briefing' && (
        <Dialog title={say(setting.title)} onClose={close}>
          <p>{setting.briefing ? say(setting.briefing) : !state.guided && t('examBriefing')}</p>
          <p className="quiet">{t(`howTo.${state.desk}`)}</p>
          <button
            className="primary"
            onClick={() => {
              close();
              if (isFresh) setPace(1);
            }}
          >
            {t(isFresh ? 'begin' : 'close')}
          </button>
        </Dialog>
      )}
    </header>
  );
}
