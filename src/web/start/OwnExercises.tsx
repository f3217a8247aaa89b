import { useState } from 'react';
import type { ListedExercise } from '../../server/routes/exercises.ts';
import { call, useAction, useFetched } from '../api.ts';
import { Confirm } from '../forms/Confirm.tsx';
import { Trouble } from '../forms/Trouble.tsx';
import { useWords } from '../language/useWords.ts';

const FIRST_SHOWN = 5;

export function OwnExercises() {
  const { t, say, date } = useWords();
  const { data: exercises = [], reload } = useFetched<ListedExercise[]>('exercises');
  const { run, problem } = useAction();
  const [showsAll, setShowsAll] = useState(false);
  if (exercises.length === 0) return null;
  return (
    <section aria-label={t('yourExercises')}>
      <h2>{t('yourExercises')}</h2>
      <table className="listing">
        <tbody>
          {exercises
            .slice(0, showsAll ? undefined : FIRST_SHOWN)
            .map(({ id, title, created, class: isClass, code, over, leads }) => (
              <tr key={id}>
                <td className="quiet">{date(created)}</td>
                <td className="words">
                  {say(title)} {isClass && <span className="tag">{[t('class'), code].filter(Boolean).join(' ')}</span>}
                </td>
                <td>
                  <a href={`#/exercises/${id}`}>{t(over ? 'debrief' : 'resume')}</a>
                </td>
                <td>
                  {leads && (
                    <Confirm
                      label={t('delete')}
                      question={t('deleteQuestion', { name: say(title) })}
                      onConfirm={() => run(() => call('DELETE', `exercises/${id}`).then(reload))}
                    >
                      {t('deleteExercise')}
                    </Confirm>
                  )}
                </td>
              </tr>
            ))}
        </tbody>
      </table>
      {!showsAll && exercises.length > FIRST_SHOWN && (
        <p>
          <button onClick={() => setShowsAll(true)}>{t('showAll', { count: exercises.length })}</button>
        </p>
      )}
      <Trouble problem={problem} />
    </section>
  );
}
