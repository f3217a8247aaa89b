import { timeLeft } from '../desk/times.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import type { Cab } from './DriverDesk.tsx';

/** Being out of the cab: away from a parked train, inspecting, or seeing to a point. */
export function OnFoot({ cab: { train, walk, away, pointAskedAbout: point, now, speed } }: { cab: Cab }) {
  const { t } = useWords();
  if (away)
    return (
      <div className="on-foot card">
        {away.why === 'left' ? (
          <CommandButton primary command={{ do: 'train.attend', train, on: true }}>
            {t('enterCab')}
          </CommandButton>
        ) : (
          <p role="status">
            {t('inspecting')} <time>{timeLeft(away.until, now)}</time>
          </p>
        )}
      </div>
    );
  if (!walk)
    return (
      point !== null &&
      speed === 0 && (
        <div className="on-foot card">
          <CommandButton command={{ do: 'point.walk-to', train, point }}>{t('walkTo', { point })}</CommandButton>
        </div>
      )
    );
  const { stage, lies, clamped, until } = walk;
  return (
    <div className="on-foot card">
      <p role="status">
        {t(`walk.${stage}`, { point: walk.point })} {lies && <strong>{t(lies)}</strong>}{' '}
        {clamped && <span className="tag caution">{t('clamped')}</span>}
      </p>
      <div className="row">
        {stage !== 'there' && <time>{timeLeft(until, now)}</time>}
        {stage === 'there' && !clamped && (
          <CommandButton command={{ do: 'point.clamp', train }}>{t('fitClamp')}</CommandButton>
        )}
        {stage !== 'returning' && (
          <CommandButton command={{ do: 'train.return', train }}>{t('walkBack')}</CommandButton>
        )}
      </div>
    </div>
  );
}
