import type { Debrief } from '../../exercise/debrief.ts';
import { TASK_MARKS, TASK_STATES } from '../../exercise/names.ts';
import type { Review } from '../../exercise/review/review.ts';
import { minutesAndSeconds } from '../../kernel/clock.ts';
import { ROLE_NAMES } from '../../operations/seats.ts';
import { clockAt } from '../desk/times.ts';
import { useWords } from '../language/useWords.ts';
import { RuleLink } from '../library/RuleLink.tsx';

const WORST_SHOWN = 12;

export function ProcedureTable({
  setting,
  procedure: { rule, title, train, about, from, to, tasks },
}: {
  setting: { start: number };
  procedure: Review['procedures'][number];
}) {
  const { t, say } = useWords();
  return (
    <article className="card">
      <h3>
        {say(title)} {(about ?? train) && `· ${about ? say(about) : `${t('train')} ${train}`}`}{' '}
        <span className="rule">
          {rule && (
            <>
              <RuleLink id={rule} /> ·{' '}
            </>
          )}
          {clockAt(setting, from)}–{to === undefined ? '' : clockAt(setting, to)}
        </span>
      </h3>
      <table>
        <thead>
          <tr>
            <th>{t('status')}</th>
            <th>{t('time')}</th>
            <th>{t('who')}</th>
            <th>{t('step')}</th>
            <th>{t('rule')}</th>
            <th className="number">{t('took')}</th>
          </tr>
        </thead>
        <tbody>
          {tasks.map(({ state, at, role, label, rule: step, took }, index) => (
            <tr key={index}>
              <td className={state}>
                {TASK_MARKS[state]} {say(TASK_STATES[state])}
              </td>
              <td>{at !== undefined && clockAt(setting, at)}</td>
              <td>{say(ROLE_NAMES[role])}</td>
              <td>{say(label)}</td>
              <td>
                <RuleLink id={step} />
              </td>
              <td className="number">{minutesAndSeconds(took)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </article>
  );
}

export function DelayChart({ delay: { trains } }: Pick<Debrief, 'delay'>) {
  const { t } = useWords();
  return (
    <section aria-label={t('delay')}>
      <h2>{t('delay')}</h2>
      <p className="quiet">{t('delayMethod')}</p>
      <ul className="plain delays">
        {trains.slice(0, WORST_SHOWN).map(({ train, seconds }) => (
          <li key={train}>
            <span>{train}</span>
            <progress aria-hidden max={trains[0]?.seconds} value={seconds} />
            <span className="number">+{minutesAndSeconds(seconds)}</span>
          </li>
        ))}
      </ul>
      {trains.length > WORST_SHOWN && (
        <p className="quiet">{t('moreTrains', { count: trains.length - WORST_SHOWN })}</p>
      )}
    </section>
  );
}
