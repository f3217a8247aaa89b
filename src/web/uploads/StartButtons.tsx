import type { ListedUpload } from '../../server/routes/uploads.ts';
import { startExercise, useAction } from '../api.ts';
import { Trouble } from '../forms/Trouble.tsx';
import { useWords } from '../language/useWords.ts';

const USUAL_MINUTES = 45;

/** Starts a class on an upload, or a try alone. Of a timetable's day, a part is chosen. */
export function StartButtons({ upload: { isDay, scenario, start } }: { upload: ListedUpload }) {
  const { t } = useWords();
  const { run, busy, problem } = useAction();
  return (
    <form
      className="row fields"
      onSubmit={(event) => {
        event.preventDefault();
        const chosen = Object.fromEntries(new FormData(event.currentTarget, event.nativeEvent.submitter)) as Record<
          string,
          string
        >;
        const part = isDay ? `@${chosen.time ?? ''}+${Number(chosen.minutes)}` : '';
        run(() => startExercise({ scenario: scenario + part, guided: true, class: chosen.who === 'class' }));
      }}
    >
      {isDay && (
        <>
          <label className="field">
            {t('uploads.startsAt')}
            <input type="time" name="time" required defaultValue={start.slice(11, 16)} />
          </label>
          <label className="field">
            {t('minutes')}
            <input type="number" name="minutes" required min={1} max={1440} defaultValue={USUAL_MINUTES} />
          </label>
        </>
      )}
      <button className="primary" name="who" value="class" disabled={busy}>
        {t('startClass')}
      </button>
      <button name="who" value="alone" disabled={busy}>
        {t('uploads.try')}
      </button>
      {busy && <span role="status">{t('starting')}</span>}
      <Trouble problem={problem} />
    </form>
  );
}
