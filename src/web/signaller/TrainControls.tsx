import { lateBy } from '../../exercise/lateness.ts';
import type { TrainIndication } from '../../exercise/views/indications.ts';
import { FORMS, isInstruction } from '../../operations/orders/forms.ts';
import { activityName } from '../desk/names.ts';
import { CommandButton, CommandForm, FIGURE, figureIn } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { TrainExtras } from './TrainExtras.tsx';
import { TrainTags } from './TrainTags.tsx';
import { useSignaller } from './context.ts';

export function TrainControls({ train: shown }: { train: TrainIndication }) {
  const words = useWords();
  const { t, spot } = words;
  const { setting, state, hint, select, writeOrder } = useSignaller();
  const { number: train, line, reported, destination, late, failed, stopOrder, emergencyBrake, automatic } = shown;
  const isMainLine = setting.rulebook !== 'ORS';
  const bySignals = setting.rulebook === 'SR';
  const known = reported ?? state.positions[train];
  const place = known && spot(known);
  const facts = [
    line && !shown.ici && `${t('line')} ${line}`,
    destination && `→ ${destination}`,
    reported ? `${place ?? ''} · ${reported.speed} ${t('speed')}` : t('somewhereIn', { section: shown.section }),
    !reported && place && t('lastReported', { place }),
    lateBy(late),
    ...shown.agenda.map((activity) => activityName(activity, words)),
  ];
  const stations = [...new Set(setting.map.stations.map(({ name }) => name))].sort((a, b) => a.localeCompare(b, 'da'));
  const hintedMinutes = hint?.do === 'train.mark-failed' ? hint.minutes : undefined;
  const hintedNumber = hint?.do === 'train.renumber' ? hint.number : undefined;
  const bound = hint?.do === 'timetable.amend' ? hint.to : destination;

  return (
    <>
      <h3 className="row">
        {t('train')} {train} <TrainTags train={shown} />
      </h3>
      <p className="quiet">{facts.filter(Boolean).join(' · ')}</p>
      <dl>
        <dt>{t('failure')}</dt>
        <dd className="row">
          {failed ? (
            <CommandButton command={{ do: 'train.unmark-failed', train }}>{t('unmarkFailed')}</CommandButton>
          ) : (
            <CommandForm
              does="train.mark-failed"
              label={t('markFailed')}
              command={(field) => ({ do: 'train.mark-failed', train, minutes: figureIn(field('minutes')) })}
            >
              <input
                key={hintedMinutes}
                name="minutes"
                size={7}
                {...FIGURE}
                aria-label={t('minutes')}
                placeholder={t('minutes')}
                defaultValue={hintedMinutes}
              />
            </CommandForm>
          )}
          {!bySignals && (
            <CommandButton command={{ do: stopOrder ? 'train.lift-stop' : 'train.stop', train }}>
              {t(stopOrder ? 'liftStop' : 'sendStop')}
            </CommandButton>
          )}
          {emergencyBrake && (
            <CommandButton command={{ do: 'brake.examine', train }}>{t('examineBrake')}</CommandButton>
          )}
          {emergencyBrake && (
            <CommandButton command={{ do: 'brake.release', train }}>{t('releaseBrake')}</CommandButton>
          )}
        </dd>

        {!bySignals && (
          <>
            <dt>{t('writtenOrder')}</dt>
            <dd className="row">
              {FORMS.filter((form) => isInstruction(form) === isMainLine).map((form) => (
                <button key={form} onClick={() => writeOrder({ train, form, km: known?.km, track: known?.track })}>
                  {t(form)}…
                </button>
              ))}
            </dd>
          </>
        )}

        {shown.inEmergency && (
          <>
            <dt>{t('radio')}</dt>
            <dd className="row">
              <CommandButton command={{ do: 'radio.all-clear', train }}>{t('allClear')}</CommandButton>
            </dd>
          </>
        )}

        <dt>{t('routes')}</dt>
        <dd className="row">
          {shown.ends.map((to) => (
            <CommandButton key={to} command={{ do: 'train.route', train, to }}>
              {t('routeTo', { end: to })}
            </CommandButton>
          ))}
          {shown.hasRoutes && (
            <CommandButton command={{ do: 'train.release-routes', train }}>{t('releaseRoutes')}</CommandButton>
          )}
          <CommandButton command={{ do: 'train.automatic', train, on: !automatic }}>
            {t(automatic ? 'automaticOff' : 'automaticOn')}
          </CommandButton>
          {!shown.ici && !isMainLine && (
            <CommandButton command={{ do: 'train.offer-cm', train }}>{t('offerCm')}</CommandButton>
          )}
          {isMainLine && shown.hasRoutes && !shown.entersOccupied && (
            <CommandButton command={{ do: 'train.enter-occupied', train }} />
          )}
        </dd>

        <dt>{t('timetable')}</dt>
        <dd className="row">
          <CommandForm
            does="timetable.amend"
            label={t('amend')}
            command={(field) => ({ do: 'timetable.amend', train, to: field('to') })}
          >
            <select key={bound} name="to" aria-label={t('destination')} defaultValue={bound}>
              {stations.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </CommandForm>
          <CommandForm
            does="train.renumber"
            label={t('renumber')}
            command={(field) => ({ do: 'train.renumber', train, number: field('number') })}
            onDone={(field) => select({ kind: 'train', id: field('number') })}
          >
            <input
              key={hintedNumber}
              defaultValue={hintedNumber}
              name="number"
              size={10}
              required
              maxLength={60}
              aria-label={t('newNumber')}
              placeholder={t('newNumber')}
              autoComplete="off"
            />
          </CommandForm>
        </dd>
        <TrainExtras train={shown} />
      </dl>
    </>
  );
}
