import { useState } from 'react';
import type { Debrief } from '../../exercise/debrief.ts';
import { HAZARD_NAMES, seatName } from '../../exercise/names.ts';
import { minutesAndSeconds } from '../../kernel/clock.ts';
import type { Utterance } from '../../operations/radio/radio.ts';
import type { DeskSetting } from '../../server/protocol.ts';
import { startExercise } from '../api.ts';
import { clockAt } from '../desk/context.ts';
import { LanguageSwitch } from '../language/LanguageSwitch.tsx';
import { useWords } from '../language/useWords.ts';
import type { Word } from '../language/words.ts';
import { Transcript } from '../radio/Spoken.tsx';
import { DelayChart, ProcedureTable } from './Details.tsx';
import './debrief.css';

interface Props {
  readonly id: string;
  readonly setting: DeskSetting;
  readonly debrief: Debrief;
  readonly radio: readonly Utterance[];
}

function verdictOf({ findings, procedures }: Debrief): Word {
  if (findings.length > 0) return 'notClean';
  if (procedures.length === 0) return 'nothingHappened';
  return procedures.some(({ to }) => to === undefined) ? 'unfinished' : 'clean';
}

export function DebriefPage({ id, setting, debrief, radio }: Props) {
  const { t, say } = useWords();
  const [problem, setProblem] = useState<string>();
  const { findings, hazards, procedures, delay } = debrief;
  const verdict = verdictOf(debrief);
  const figures = [
    ['findings', findings.length],
    ['hazards', hazards.length],
    ['trainsLate', delay.trains.length],
    ['totalDelay', minutesAndSeconds(delay.totalSeconds)],
  ] as const;

  return (
    <main className="page debrief">
      <header>
        <h1>
          {t('debrief')}: {say(setting.title)}
        </h1>
        <LanguageSwitch />
      </header>
      <p className={`verdict notice ${verdict === 'clean' ? 'good' : verdict === 'notClean' ? 'bad' : ''}`}>
        {t(verdict)}
      </p>
      <dl className="figures">
        {figures.map(([word, value]) => (
          <div key={word} className="card">
            <dt>{t(word)}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <div className="row actions">
        <button
          className="primary"
          onClick={() =>
            void startExercise(setting.scenario, setting.guided).catch((error: unknown) => setProblem(String(error)))
          }
        >
          {t('tryAgain')}
        </button>
        <a href="#/">{t('allExercises')}</a>
        <a href={`api/exercises/${id}/recording`} download>
          {t('download')}
        </a>
        {problem && <span role="alert">{t('noServer', { cause: problem })}</span>}
      </div>

      {findings.length > 0 && (
        <section aria-label={t('findings')}>
          <h2>{t('findings')}</h2>
          {findings.map(({ rule, at, by, text, summary }, index) => (
            <article key={index} className="notice bad">
              <p>
                <strong>{rule}</strong>{' '}
                <span className="quiet">
                  {clockAt(setting, at)} · {say(seatName(by))}
                </span>
              </p>
              <p>{say(text)}</p>
              <p className="quiet">
                {t('ruleSays')}: {summary && say(summary)}
              </p>
            </article>
          ))}
        </section>
      )}
      {hazards.length > 0 && (
        <section aria-label={t('hazards')}>
          <h2>{t('hazards')}</h2>
          {hazards.map(({ kind, at, trains, place }, index) => (
            <p key={index} className="notice bad">
              <strong>{say(HAZARD_NAMES[kind])}</strong> <span className="quiet">{clockAt(setting, at)}</span>{' '}
              {[...trains, place].join(', ')}
            </p>
          ))}
        </section>
      )}
      {procedures.length > 0 && <h2>{t('whatWasDone')}</h2>}
      {procedures.map((procedure) => (
        <ProcedureTable key={procedure.id} setting={setting} procedure={procedure} />
      ))}
      {delay.trains.length > 0 && <DelayChart delay={delay} />}
      {radio.length > 0 && (
        <details>
          <summary>{t('transcript')}</summary>
          <Transcript setting={setting} utterances={radio} />
        </details>
      )}
    </main>
  );
}
