import { lateBy } from '../../exercise/lateness.ts';
import { clockAt, useDesk } from '../desk/context.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { Confirm } from '../forms/Confirm.tsx';
import { useWords } from '../language/useWords.ts';
import type { Cab } from './DriverDesk.tsx';
import { SpeedDial } from './SpeedDial.tsx';

/** The cab display: speeds, the distance to the end of authority, the mode, text messages and what to acknowledge. */
export function Dmi({ cab }: { cab: Cab }) {
  const { t, say, figure } = useWords();
  const { setting } = useDesk();
  const { dmi, readings, emergency } = cab;
  const { mode, permitted, toEnd, slowing, toStop, intervention, nextStop, dueAway, late, messages } = dmi;
  const delay = lateBy(late);
  const facts = [
    ['permittedSpeed', permitted === undefined ? '–' : `${permitted} ${t('speed')}`],
    ['endOfAuthority', toEnd === undefined ? '–' : `${toEnd} m`],
    slowing && (['lowerSpeed', t('speedIn', { speed: slowing.speed, metres: slowing.in })] as const),
    nextStop !== undefined &&
      (['nextStop', toStop === undefined || dueAway !== undefined ? nextStop : `${nextStop} · ${toStop} m`] as const),
    dueAway !== undefined && (['departure', clockAt(setting, dueAway)] as const),
    delay && (['late', delay] as const),
    ['position', t('trackAndKm', { track: readings.track, km: figure(readings.km) })],
  ] as const;

  return (
    <div className="dmi">
      <SpeedDial dmi={dmi} />
      <div className="readout">
        <p className="row">
          <strong className="mode">{mode === 'isolated' ? t('isolated') : mode}</strong>
          {intervention && <span className="tag bad">{t(intervention)}</span>}
          {emergency && <span className="tag bad">{t('emergencyInArea')}</span>}
        </p>
        <dl>
          {facts
            .filter((fact) => typeof fact === 'object')
            .map(([word, value]) => (
              <div key={word} className={word}>
                <dt>{t(word)}</dt>
                <dd>{value}</dd>
              </div>
            ))}
        </dl>
      </div>
      <ul className="plain messages" aria-label={t('textMessages')} aria-live="polite" tabIndex={0}>
        {messages.map(({ urgent, text }) => (
          <li key={text.en} className={urgent ? 'urgent' : undefined}>
            {urgent && <span aria-hidden>▲ </span>}
            {say(text)}
          </li>
        ))}
      </ul>
      <Buttons cab={cab} />
    </div>
  );
}

/** The equipment offers what it can do. Whether the rules allow it is the driver's affair. */
function Buttons({ cab: { train, dmi, readings } }: { cab: Cab }) {
  const { t } = useWords();
  const { give, hint } = useDesk();
  const { mode, speed, intervention, cmOffered } = dmi;
  const [stands, isBraked] = [speed === 0, intervention === 'emergency-brake'];
  const change = (to: 'AM' | 'RM25' | 'RM40' | 'CM', primary = false) => (
    <CommandButton primary={primary} command={{ do: 'train.mode', train, mode: to }}>
      {t(`select.${to}`)}
    </CommandButton>
  );
  return (
    <div className="row buttons">
      {isBraked && stands && (
        <CommandButton command={{ do: 'brake.release', train }}>{t('releaseBrake')}</CommandButton>
      )}
      {!isBraked && mode === 'SM' && dmi.toEnd !== undefined && change('AM', true)}
      {!isBraked && cmOffered && change('CM', true)}
      {!isBraked && stands && mode !== 'RM25' && mode !== 'isolated' && change('RM25')}
      {!isBraked && mode === 'RM25' && change('RM40')}
      {stands && (isBraked || readings.part) && (
        <CommandButton command={{ do: 'train.investigate', train }}>{t('investigate')}</CommandButton>
      )}
      {stands && mode !== 'isolated' && (
        <Confirm
          label={t('isolate')}
          question={t('isolateQuestion')}
          className={hint?.do === 'train.isolate' ? 'hinted' : undefined}
          onConfirm={() => void give({ do: 'train.isolate', train })}
        >
          {t('isolateWarning')}
        </Confirm>
      )}
    </div>
  );
}
