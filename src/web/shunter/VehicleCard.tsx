import { useState } from 'react';
import { CALL_NAMES } from '../../operations/commands/shunting.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import { SHUNTING_CALLS } from '../../operations/moves.ts';
import { useDesk } from '../desk/context.ts';
import { agendaName } from '../desk/names.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import type { Values } from '../forms/shape.ts';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';
import { MainLine } from './MainLine.tsx';
import type { Shunted } from './ShunterDesk.tsx';

const jobOf = ({ agenda }: Shunted) => agenda.find((activity) => activity.do === 'shunt');

/** Where a vehicle stands and is to go, as the shunter's messages put it. */
export function briefingOf(vehicle: Shunted | undefined): Values {
  if (!vehicle) return {};
  const job = jobOf(vehicle);
  const target = vehicle.move ?? job;
  return {
    track: vehicle.track,
    km: vehicle.stands ? vehicle.km : undefined,
    toTrack: target?.track,
    toKm: target?.km,
    led: job?.by,
  };
}

/** One vehicle: its jobs, the plan for its next movement, and the calls that lead it. */
export function VehicleCard({ vehicle }: { vehicle: Shunted }) {
  const words = useWords();
  const { t, spot } = words;
  const { hint } = useDesk();
  const { number: train, track, km, speed, stands, agenda, move, propelling, pipeIsOpen } = vehicle;
  const plan = <SchemaForm does="shunt.plan" label={t('plan')} fixed={{ train }} defaults={jobOf(vehicle)} />;
  return (
    <article aria-label={`${t('vehicle')} ${train}`}>
      <h3>
        {train}{' '}
        <span className="quiet">
          {spot({ track, km })} · {speed} {t('speed')}
        </span>{' '}
        {propelling && <span className="tag caution">{t('propels')}</span>}
      </h3>
      {agenda.length > 0 && <p className="quiet">{agendaName(agenda, words)}</p>}
      {move && <Movement vehicle={vehicle} move={move} />}
      {vehicle.mainLine && <MainLine vehicle={vehicle} line={vehicle.mainLine} />}
      {stands && !move && plan}
      {stands && move && (
        <details open={hint?.do === 'shunt.plan'}>
          <summary className="quiet">{t('planAfresh')}</summary>
          {plan}
        </details>
      )}
      {pipeIsOpen && (
        <p>
          <CommandButton command={{ do: 'wagon.connect', train }} />
        </p>
      )}
    </article>
  );
}

function Movement({ vehicle, move }: { vehicle: Shunted; move: NonNullable<Shunted['move']> }) {
  const { t, say, spot } = useWords();
  const { hint } = useDesk();
  const { number: train } = vehicle;
  const { track, km, maxSpeed, toGo, led, permitted, call, tone } = move;
  const [chosen, setChosen] = useState<boolean>();
  const byHand = hint?.do === 'shunt.call' && hint.train === train ? hint.byHand === true : (chosen ?? led === 'hand');
  return (
    <>
      <p className="row">
        {t('moveUpTo', { place: spot({ track, km }), speed: maxSpeed })}
        <strong>{t('metresToGo', { metres: toGo })}</strong>
        <span className={led ? 'tag good' : 'tag'}>
          {led ? t('ledBy', { who: say(valueName('led', led)).toLowerCase() }) : t('notBriefed')}
        </span>
        {permitted && <span className="tag good">{t('permitted')}</span>}
      </p>
      <div className="row">
        <MessageButton
          train={train}
          message={{ kind: 'shunt-request', ...briefingOf(vehicle) }}
          label={t('askForRoute')}
        />
        <MessageButton
          train={train}
          message={{ kind: 'shunt-brief', ...briefingOf(vehicle) }}
          label={t('briefDriver')}
        />
        <CommandButton command={{ do: 'shunt.tone', train, on: !tone }}>{t(tone ? 'toneOff' : 'toneOn')}</CommandButton>
      </div>
      <div className="row calls" role="group" aria-label={t('shuntingCalls')}>
        {SHUNTING_CALLS.map((each) => (
          <CommandButton
            key={each}
            className={each === 'stop' ? 'alarm' : ''}
            command={{ do: 'shunt.call', train, call: each, ...(byHand && { byHand }) }}
          >
            {say(CALL_NAMES[each])}
          </CommandButton>
        ))}
        <label>
          <input type="checkbox" checked={byHand} onChange={({ target }) => setChosen(target.checked)} />{' '}
          {t('asHandSignal')}
        </label>
        {call && <span className="tag">{t('lastCall', { call: say(CALL_NAMES[call]) })}</span>}
      </div>
    </>
  );
}
