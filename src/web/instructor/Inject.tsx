import { useState } from 'react';
import type { Subject } from '../../exercise/views/subject.ts';
import { PASSAGE_FAULTS } from '../../operations/commands/passage-faults.ts';
import { ROLE_NAMES, ROLES } from '../../operations/seats.ts';
import { useDesk } from '../desk/context.ts';
import { kindOf } from '../diagram/locate.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { useWords } from '../language/useWords.ts';
import type { Instructing } from './InstructorDesk.tsx';
import { FAULT_SHAPES, OtherFaults } from './OtherFaults.tsx';

interface Props {
  readonly state: Instructing;
  readonly selected: Subject | undefined;
  readonly goTo: (subject: Subject) => void;
}

/** Faults for whatever is selected on the diagram, lapses for the computer players, and those that are in force. */
export function Inject({ state, selected, goTo }: Props) {
  const { truth, faults, otherFaults, lapses, wind } = state;
  const { t, say, figure, spot } = useWords();
  const { ask, setting } = useDesk();
  // What lies on the track has a kilometre, which a section gives a start for.
  const section = setting.map.sections.find(({ id }) => selected?.kind === 'section' && id === selected.id);
  const kind = selected && kindOf(selected, setting.map);
  const ruledOut: unknown[] = [
    kind === 'level-crossing' ? 'staff-crossing' : 'level-crossing',
    ...(setting.rulebook === 'SR' ? [] : ['illness', 'intruder']),
    setting.rulebook === 'ORS' && 'radio-hole',
    ...(setting.rulebook === 'SR' ? [] : PASSAGE_FAULTS),
    ...(setting.rulebook === 'ORF' ? [] : ['works-run', 'wire-defect', 'possession-data']),
  ];
  const possible = FAULT_SHAPES.filter(({ properties }) => !ruledOut.includes(properties?.fault?.const)).filter(
    ({ properties = {} }) => (selected && selected.kind in properties) || (section && 'km' in properties),
  );
  const train = selected?.kind === 'train' ? truth.trains.find(({ number }) => number === selected.id) : undefined;
  return (
    <div className="inject">
      {selected && possible.length > 0 ? (
        <>
          <h3>
            {t(kindOf(selected, setting.map))} {selected.id}{' '}
            {train && (
              <span className="quiet">
                {spot(train)} · {train.speed} {t('speed')} · {train.mode === 'isolated' ? t('isolated') : train.mode}
              </span>
            )}
          </h3>
          <SchemaForm
            key={selected.kind + selected.id}
            does="fault.start"
            shape={{ oneOf: possible }}
            fixed={{ [selected.kind]: selected.id }}
            defaults={{ fault: 'data-radio', track: section?.track, km: section?.km }}
            primary
          />
        </>
      ) : (
        <p className="quiet">{t('clickToInject')}</p>
      )}
      <LapseForm train={train?.number} />
      <OtherFaults state={state} section={section?.id} />
      {faults.length + otherFaults.length + lapses.length + wind > 0 && <h3>{t('inForce')}</h3>}
      <ul className="plain in-force">
        {faults.map(({ subject, name, canEnd }) => (
          <li key={subject.id + name.en}>
            <button className="link" onClick={() => goTo(subject)}>
              {t(kindOf(subject, setting.map))} {subject.id}: {say(name)}
            </button>
            {canEnd && (
              <CommandButton command={{ do: 'fault.end', [subject.kind]: subject.id }}>{t('mend')}</CommandButton>
            )}
          </li>
        ))}
        {otherFaults.map((name, index) => (
          <li key={index}>{say(name)}</li>
        ))}
        {wind > 0 && (
          <li>
            {t('windNow', { wind: figure(wind) })}
            <CommandButton command={{ do: 'fault.start', fault: 'wind', metresPerSecond: 0 }}>
              {t('calmWind')}
            </CommandButton>
          </li>
        )}
        {lapses.map(({ rule, train: only }) => (
          <li key={`${rule} ${only ?? ''}`}>
            {t('lapse')} {rule} {only !== undefined && `· ${t('train')} ${only}`}
            <button onClick={() => void ask({ type: 'lapse', rule, train: only, on: false })}>{t('withdraw')}</button>
          </li>
        ))}
      </ul>
    </div>
  );
}

function LapseForm({ train }: { train: string | undefined }) {
  const { t, say } = useWords();
  const { setting, ask } = useDesk();
  const [rule, setRule] = useState('');
  return (
    <form
      className="row command-form"
      onSubmit={(event) => {
        event.preventDefault();
        void ask({ type: 'lapse', rule, train, on: true }).then((accepted) => accepted && setRule(''));
      }}
    >
      <label className="field wide">
        {train === undefined ? t('lapseAnywhere') : t('lapseAt', { train })}
        <select required value={rule} onChange={({ target }) => setRule(target.value)}>
          <option value="">{t('chooseRule')}</option>
          {[...ROLES, 'all' as const]
            .filter((role) => setting.rules.some((each) => each.role === role))
            .map((role) => (
              <optgroup key={role} label={role === 'all' ? t('everyRole') : say(ROLE_NAMES[role])}>
                {setting.rules
                  .filter((each) => each.role === role)
                  .map(({ id, summary }) => (
                    <option key={id} value={id}>
                      {id} {say(summary)}
                    </option>
                  ))}
              </optgroup>
            ))}
        </select>
      </label>
      <button>{t('addLapse')}</button>
    </form>
  );
}
