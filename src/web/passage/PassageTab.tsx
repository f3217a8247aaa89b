import type { PassageView } from '../../exercise/views/passage.ts';
import { WIND } from '../../planning/passage-wind.ts';
import { useDesk } from '../desk/context.ts';
import { minuteAt } from '../desk/times.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { PassingTrain } from './PassingTrain.tsx';

const toneOf = (wind: number): string =>
  wind >= WIND.closes ? 'tag bad' : wind >= WIND.restricts ? 'tag caution' : 'tag';

function Wind({ wind: { gauge, fromDmi, signals } }: { wind: NonNullable<PassageView['wind']> }) {
  const { t, figure } = useWords();
  const { setting } = useDesk();
  const isWindy = (gauge ?? fromDmi?.wind ?? 0) >= WIND.restricts;
  return (
    <>
      <div className="row">
        {gauge === undefined ? (
          <>
            <span className="tag bad">{t('gaugeOut')}</span>
            <CommandButton command={{ do: 'wind.ask' }} />
          </>
        ) : (
          <span className={toneOf(gauge)}>{t('windAtBridge', { wind: figure(gauge) })}</span>
        )}
        {fromDmi && (
          <span className={toneOf(fromDmi.wind)}>
            {t('windFromDmi', { wind: figure(fromDmi.wind), time: minuteAt(setting, fromDmi.at) })}
          </span>
        )}
        <small className="quiet">{t('windTable')}</small>
      </div>
      {(isWindy || signals.some(({ automatic }) => !automatic)) && (
        <div className="row" role="group" aria-label={t('towardsBridge')}>
          <span className="quiet">{t('towardsBridge')}:</span>
          {signals.map(({ id, automatic }) => (
            <CommandButton key={id} command={{ do: 'signal.automatic', marker: id, on: !automatic }}>
              {t(automatic ? 'automaticOffAt' : 'automaticOnAt', { id })}
            </CommandButton>
          ))}
        </div>
      )}
    </>
  );
}

/** The wind, the detectors and every train, for the station master to decide which may pass. */
export function PassageTab({ passage }: { passage: PassageView }) {
  const { t } = useWords();
  const { wind, scadaAlarm, detectors, trains } = passage;
  // Those that ask nothing of the station master come last.
  const isPlain = ({ kind, waits, alarm }: (typeof trains)[number]) => Number(kind === 'passenger' && !waits && !alarm);
  return (
    <div className="sheet">
      <article aria-label={t('theLine')}>
        {wind && <Wind wind={wind} />}
        <div className="row">
          {scadaAlarm !== undefined && (
            <span className={scadaAlarm ? 'tag bad' : 'tag'}>{t(scadaAlarm ? 'scadaAlarm' : 'scadaQuiet')}</span>
          )}
          {detectors.map(({ id, works }) => (
            <span key={id} className={works ? 'tag' : 'tag bad'}>
              {t(works ? 'detectorWorks' : 'detectorOut', { id })}
            </span>
          ))}
        </div>
      </article>
      {trains
        .toSorted((a, b) => isPlain(a) - isPlain(b))
        .map((train) => (
          <PassingTrain key={train.number} train={train} passage={passage} />
        ))}
    </div>
  );
}
