import { minutesAndSeconds } from '../../kernel/clock.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import type { Cab } from './DriverDesk.tsx';

/** Leaving the cab to look at a point, or to clamp it. */
export function OnFoot({ cab: { train, walk, pointAskedAbout: point, now, dmi } }: { cab: Cab }) {
  const { t } = useWords();
  if (!walk)
    return (
      point !== null &&
      dmi.speed === 0 && (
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
        {stage !== 'there' && <time>{minutesAndSeconds(Math.max(0, until - now))}</time>}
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
