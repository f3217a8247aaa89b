import { useState } from 'react';
import { ROLES, seatName } from '../../operations/seats.ts';
import type { ScenarioOffer } from '../../server/routes/scenarios.ts';
import { call, startExercise, useAction } from '../api.ts';
import { Confirm } from '../forms/Confirm.tsx';
import { Trouble } from '../forms/Trouble.tsx';
import { useWords } from '../language/useWords.ts';

const OTHER_ROLES = ROLES.filter((role) => role !== 'instructor');

interface Props {
  readonly offer: ScenarioOffer;
  readonly instructor: boolean;
  readonly onDeleted: () => void;
}

export function ScenarioCard({
  offer: { name: scenario, title, briefing, minutes, saved, upload, seats },
  instructor,
  onDeleted,
}: Props) {
  const { t, say } = useWords();
  const { run, busy, problem } = useAction();
  const [seat, setSeat] = useState<string>(seats[0] ?? 'signaller');
  return (
    <article className="card" aria-label={say(title)}>
      <h3>{say(title)}</h3>
      <p>{briefing && say(briefing)}</p>
      <p className="row quiet foot">
        <label>
          {t('practiseAs')}{' '}
          <select value={seat} onChange={({ target }) => setSeat(target.value)}>
            {[seats, OTHER_ROLES.filter((role) => !seats.includes(role))].map((listed, index) => (
              <optgroup key={index} label={t(index === 0 ? 'mainSeats' : 'moreSeats')}>
                {listed.map((each) => (
                  <option key={each} value={each}>
                    {say(seatName(each))}
                  </option>
                ))}
              </optgroup>
            ))}
          </select>
        </label>
        · {t('upTo', { minutes })}
      </p>
      <div className="row">
        {instructor && (
          <button
            className="primary"
            disabled={busy}
            onClick={() => run(() => startExercise({ scenario, guided: true, class: true }))}
          >
            {t('startClass')}
          </button>
        )}
        {[true, false].map((guided) => (
          <button
            key={String(guided)}
            className={guided && !instructor ? 'primary' : undefined}
            disabled={busy}
            onClick={() => run(() => startExercise({ scenario, guided, seat }))}
          >
            {t(guided ? 'startGuided' : 'startUnguided')}
          </button>
        ))}
        {busy && <span role="status">{t('starting')}</span>}
      </div>
      {upload && <a href={`#/uploads/${upload}`}>{t('uploads.show')}</a>}
      {saved && !upload && (
        <div className="row">
          <a href={`api/scenarios/${scenario}/file`}>{t('downloadFile')}</a>
          <Confirm
            label={t('delete')}
            question={t('deleteQuestion', { name: say(title) })}
            onConfirm={() => run(() => call('DELETE', `scenarios/${scenario}`).then(onDeleted))}
          >
            {t('deleteScenario')}
          </Confirm>
        </div>
      )}
      <Trouble problem={problem} />
    </article>
  );
}
