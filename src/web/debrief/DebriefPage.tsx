import { HAZARD_NAMES } from '../../exercise/names.ts';
import type { Replay } from '../../exercise/review/review.ts';
import { minutesAndSeconds } from '../../kernel/clock.ts';
import { roleOf } from '../../operations/seats.ts';
import type { NamedReview } from '../../server/routes/debriefs.ts';
import type { ListedExercise } from '../../server/routes/exercises.ts';
import { startExercise, useAction, useFetched } from '../api.ts';
import { clockAt } from '../desk/times.ts';
import { Trouble } from '../forms/Trouble.tsx';
import { LanguageSwitch } from '../language/LanguageSwitch.tsx';
import { RulebookContext } from '../language/main-line-terms.ts';
import { useWords } from '../language/useWords.ts';
import type { Word } from '../language/words.ts';
import { RuleLinks } from '../library/RuleLink.tsx';
import { DelayChart, ProcedureTable } from './Details.tsx';
import { whoIs } from './MomentLine.tsx';
import { ReplayPanel } from './ReplayPanel.tsx';
import { Results } from './Results.tsx';
import { withRestated } from './restated.ts';
import './debrief.css';

function verdictOf({ findings, procedures }: NamedReview): Word {
  if (findings.length > 0) return 'notClean';
  if (procedures.length === 0) return 'nothingHappened';
  return procedures.some(({ to }) => to === undefined) ? 'unfinished' : 'clean';
}

export function DebriefPage({ id }: { id: string }) {
  const { t } = useWords();
  const { data: review, problem } = useFetched<NamedReview>(`exercises/${id}/debrief`);
  const replay = useFetched<Replay>(`exercises/${id}/replay`);
  if (!review)
    return (
      <main className="page">
        <Trouble problem={problem} />
        {!problem && <p role="status">{t('makingDebrief')}</p>}
      </main>
    );
  return (
    <RulebookContext value={review.rulebook ?? 'ORS'}>
      <Debrief id={id} review={review} replay={replay} />
    </RulebookContext>
  );
}

function Debrief({
  id,
  review,
  replay,
}: {
  id: string;
  review: NamedReview;
  replay: ReturnType<typeof useFetched<Replay>>;
}) {
  const { t, say, date } = useWords();
  const { findings, hazards, procedures, delay, results } = review;
  const verdict = verdictOf(review);
  const figures = [
    ['findings', withRestated(findings).length],
    ['hazards', hazards.length],
    ['trainsLate', delay.trains.length],
    ['totalDelay', minutesAndSeconds(delay.totalSeconds)],
  ] as const;

  return (
    <main className="page debrief">
      <header>
        <h1>
          {t('debrief')}: {say(review.title)} <span className="rule">{date(review.created)}</span>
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
      <Actions id={id} review={review} />
      <Breaches review={review} />
      {results.length > 0 && <Results review={review} />}
      <Trouble problem={replay.problem} />
      {replay.data && <ReplayPanel review={review} replay={replay.data} />}
      {procedures.length > 0 && <h2>{t('whatWasDone')}</h2>}
      {procedures.map((procedure) => (
        <ProcedureTable key={procedure.id} setting={review} procedure={procedure} />
      ))}
      {delay.trains.length > 0 && <DelayChart delay={delay} />}
    </main>
  );
}

function Actions({ id, review }: { id: string; review: NamedReview }) {
  const { t, language } = useWords();
  const { data: exercise } = useFetched<ListedExercise>(`exercises/${id}`);
  const { run, busy, problem } = useAction();
  const held = review.results.find(({ person }) => person === review.you)?.seats[0]?.seat ?? 'signaller';
  // A train may have had another number at the start.
  const seat = roleOf(held) === 'driver' ? 'driver' : held;
  const base = `api/exercises/${id}`;
  return (
    <div className="row actions screen-only">
      {exercise?.leads && exercise.scenario !== 'what-if' && (
        <button
          className="primary"
          disabled={busy}
          onClick={() =>
            run(() =>
              startExercise({ scenario: exercise.scenario, guided: exercise.guided, class: exercise.class, seat }),
            )
          }
        >
          {t('tryAgain')}
        </button>
      )}
      <button onClick={() => print()}>{t('print')}</button>
      <a href={`${base}/debrief.csv?part=timeline&lang=${language}`}>{t('timeline')} (CSV)</a>
      <a href={`${base}/debrief.csv?part=results&lang=${language}`}>{t('results')} (CSV)</a>
      <a href={`${base}/debrief`} download="debrief.json">
        {t('debrief')} (JSON)
      </a>
      <a href={`${base}/recording`}>{t('download')}</a>
      <a href="#/">{t('allExercises')}</a>
      <Trouble problem={problem} />
    </div>
  );
}

function Breaches({ review }: { review: NamedReview }) {
  const words = useWords();
  const { t, say } = words;
  const { findings, hazards, names } = review;
  return (
    <>
      {findings.length > 0 && (
        <section aria-label={t('findings')}>
          <h2>{t('findings')}</h2>
          {withRestated(findings).map(({ at, by, person, text, alike }, index) => (
            <article key={index} className="notice bad">
              <p>
                <strong>
                  <RuleLinks ids={alike.map(({ rule }) => rule)} />
                </strong>{' '}
                <span className="quiet">
                  {clockAt(review, at)} · {whoIs(by, person, names, words)}
                </span>
              </p>
              <p>{say(text)}</p>
              {alike.map(({ rule, summary }) => (
                <p key={rule} className="quiet">
                  {alike.length > 1 ? rule : t('ruleSays')}: {summary && say(summary)}
                </p>
              ))}
            </article>
          ))}
        </section>
      )}
      {hazards.length > 0 && (
        <section aria-label={t('hazards')}>
          <h2>{t('hazards')}</h2>
          {hazards.map(({ kind, at, trains, place }, index) => (
            <p key={index} className="notice bad">
              <strong>{say(HAZARD_NAMES[kind])}</strong> <span className="quiet">{clockAt(review, at)}</span>{' '}
              {[...trains, place].join(', ')}
            </p>
          ))}
        </section>
      )}
    </>
  );
}
