import { useEffect, useState } from 'react';
import type { ExerciseSummary } from '../../formats/catalogue.ts';
import type { OwnExercise } from '../../server/routes.ts';
import { fetchOwnExercises, fetchScenarios, startExercise } from '../api.ts';
import { LanguageSwitch } from '../language/LanguageSwitch.tsx';
import { useWords } from '../language/useWords.ts';
import './start.css';

export function StartPage() {
  const { t, say } = useWords();
  const [scenarios, setScenarios] = useState<ExerciseSummary[]>([]);
  const [own, setOwn] = useState<OwnExercise[]>([]);
  const [starting, setStarting] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const fail = (error: unknown) => {
    setStarting(undefined);
    setProblem(error instanceof Error ? error.message : String(error));
  };

  useEffect(() => {
    fetchScenarios().then(setScenarios, fail);
    fetchOwnExercises().then(setOwn, fail);
  }, []);

  function card({ name, title, briefing, minutes }: ExerciseSummary) {
    const start = (guided: boolean) => {
      setStarting(name);
      startExercise(name, guided).catch(fail);
    };
    return (
      <article key={name} className="card" aria-label={say(title)}>
        <h3>{say(title)}</h3>
        <p>{briefing && say(briefing)}</p>
        <p className="quiet">{t('upTo', { minutes })}</p>
        <div className="row">
          <button className="primary" disabled={starting !== undefined} onClick={() => start(true)}>
            {t('startGuided')}
          </button>
          <button disabled={starting !== undefined} onClick={() => start(false)}>
            {t('startUnguided')}
          </button>
          {starting === name && <span role="status">{t('starting')}</span>}
        </div>
      </article>
    );
  }

  return (
    <main className="page start">
      <header>
        <h1>Sporklar</h1>
        <LanguageSwitch />
      </header>
      <p className="tagline">{t('tagline')}</p>
      <p>{t('intro')}</p>
      <p className="quiet">{t('disclaimer')}</p>
      {problem && (
        <p className="notice bad" role="alert">
          {t('noServer', { cause: problem })}
        </p>
      )}
      {own.length > 0 && (
        <section>
          <h2>{t('yourExercises')}</h2>
          <ul>
            {own.map(({ id, title, over }) => (
              <li key={id}>
                {say(title)} · <a href={`#/exercises/${id}`}>{t(over ? 'debrief' : 'resume')}</a>
              </li>
            ))}
          </ul>
        </section>
      )}
      <h2>{t('startHere')}</h2>
      {scenarios.slice(0, 1).map(card)}
      <h2>{t('moreExercises')}</h2>
      <div className="cards">{scenarios.slice(1).map(card)}</div>
    </main>
  );
}
