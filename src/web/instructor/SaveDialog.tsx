import { useState } from 'react';
import { call, useAction } from '../api.ts';
import { useDesk } from '../desk/context.ts';
import { fieldsOf } from '../forms/CommandForm.tsx';
import { Dialog } from '../forms/Dialog.tsx';
import { Trouble } from '../forms/Trouble.tsx';
import { useWords } from '../language/useWords.ts';

export function SaveDialog({ onClose }: { onClose: () => void }) {
  const { t, say } = useWords();
  const { id, setting } = useDesk();
  const { run, busy, problem } = useAction();
  const [saved, setSaved] = useState(false);
  return (
    <Dialog title={t('saveAsExercise')} onClose={onClose}>
      {saved ? (
        <>
          <p role="status">{t('savedExercise')}</p>
          <button onClick={onClose}>{t('close')}</button>
        </>
      ) : (
        <form
          className="stack"
          onSubmit={(event) => {
            event.preventDefault();
            const field = fieldsOf(event.currentTarget);
            const setUp = { title: field('title'), briefing: field('briefing'), from: field('from') };
            run(() => call('POST', `exercises/${id}/scenario`, setUp).then(() => setSaved(true)));
          }}
        >
          <label className="field">
            {t('title')}
            <input name="title" required maxLength={100} />
          </label>
          <label className="field">
            {t('briefing')}
            <textarea
              name="briefing"
              rows={5}
              maxLength={4000}
              defaultValue={setting.briefing && say(setting.briefing)}
            />
          </label>
          {(['start', 'now'] as const).map((from) => (
            <label key={from}>
              <input type="radio" name="from" value={from} defaultChecked={from === 'start'} /> {t(`from.${from}`)}
            </label>
          ))}
          <Trouble problem={problem} />
          <div className="row">
            <button className="primary" disabled={busy}>
              {t('save')}
            </button>
            <button type="button" onClick={onClose}>
              {t('cancel')}
            </button>
          </div>
        </form>
      )}
    </Dialog>
  );
}
