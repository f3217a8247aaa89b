import { seatName } from '../../operations/seats.ts';
import type { NamedReview } from '../../server/routes/debriefs.ts';
import { clockAt } from '../desk/times.ts';
import { useWords } from '../language/useWords.ts';
import { RuleLink } from '../library/RuleLink.tsx';

export function Results({ review }: { review: NamedReview }) {
  const { t, say } = useWords();
  return (
    <section aria-label={t('results')}>
      <h2>{t('results')}</h2>
      <div className="cards results">
        {review.results.map(({ person, seats, rules }) => {
          const name = review.names[person] ?? t('you');
          const broken = rules.filter((each) => each.broken > 0).length;
          return (
            <article key={person} className="card" aria-label={name}>
              <h3 className="row">
                {name}{' '}
                <span className="tag good">{t('rulesMet', { count: rules.filter(({ met }) => met > 0).length })}</span>
                {broken > 0 && <span className="tag bad">{t('rulesBroken', { count: broken })}</span>}
              </h3>
              <p className="quiet">
                {seats
                  .map(({ seat, from, to }) => `${say(seatName(seat))} ${clockAt(review, from)}–${clockAt(review, to)}`)
                  .join(' · ')}
              </p>
              <ul className="plain">
                {rules.map(({ rule, met, broken: times }) => (
                  <li key={rule}>
                    <Tally met={met} broken={times} />
                    <span>
                      <strong>
                        <RuleLink id={rule} />
                      </strong>{' '}
                      <span className="quiet">{say(review.rules[rule] ?? '')}</span>
                    </span>
                  </li>
                ))}
              </ul>
            </article>
          );
        })}
      </div>
    </section>
  );
}

export function Tally({ met, broken }: { met: number; broken: number }) {
  const { t } = useWords();
  return (
    <span className="tally" role="img" aria-label={t('tally', { met, broken })}>
      {met > 0 && <span className="good">✓{met}</span>} {broken > 0 && <span className="bad">✗{broken}</span>}
    </span>
  );
}
