import { useState } from 'react';
import { FIELD_NAMES } from '../../operations/commands/field-names.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import { isSeat, seatName } from '../../operations/seats.ts';
import { useWords } from '../language/useWords.ts';
import { asTyped, FIGURE } from './CommandForm.tsx';
import { choicesIn, type Shape, type Values } from './shape.ts';

export interface Filling {
  /** Values that the desk knows, and does not ask for. */
  readonly fixed?: Values | undefined;
  /** Values that the fields start with. */
  readonly defaults?: Values | undefined;
  /** The only values that a field can have here. */
  readonly options?: Readonly<Partial<Record<string, readonly string[]>>> | undefined;
}

/** An object's fields. One whose starting value changes starts afresh, and the others keep what was typed. */
export function Fields({ shape, ...filling }: Filling & { shape: Shape }) {
  if (shape.oneOf) return <Choice shape={shape} {...filling} />;
  const { fixed = {}, defaults = {} } = filling;
  return Object.entries(shape.properties ?? {})
    .filter(([name, each]) => each.const === undefined && !(name in fixed))
    .map(([name, each]) => (
      <Field
        key={JSON.stringify([name, defaults[name]])}
        name={name}
        shape={each}
        required={shape.required?.includes(name) === true}
        {...filling}
      />
    ));
}

function Choice({ shape, ...filling }: Filling & { shape: Shape }) {
  const { say } = useWords();
  const { field, members } = choicesIn(shape);
  const [first = ''] = members.keys();
  const suggested = filling.defaults?.[field];
  const [chosen, setChosen] = useState(typeof suggested === 'string' && members.has(suggested) ? suggested : first);
  return (
    <>
      <label className="field">
        {say(FIELD_NAMES[field] ?? field)}
        <select name={field} value={chosen} onChange={({ target }) => setChosen(target.value)}>
          {[...members.keys()].map((value) => (
            <option key={value} value={value}>
              {say(valueName(field, value))}
            </option>
          ))}
        </select>
      </label>
      <Fields key={chosen} shape={members.get(chosen) ?? {}} {...filling} />
    </>
  );
}

function Field({
  name,
  shape,
  required,
  defaults,
  options,
}: Filling & { name: string; shape: Shape; required: boolean }) {
  const { say, figure } = useWords();
  const given = defaults?.[name];
  const start = asTyped(given, figure);
  const choices = options?.[name] ?? shape.enum;
  const isFigure = shape.type === 'number' || shape.type === 'integer';
  const isLong = (shape.maxLength ?? 0) > 100;
  return (
    <label className={isLong ? 'field wide long' : 'field'}>
      {say(FIELD_NAMES[name] ?? name)}
      {choices ? (
        <select name={name} required={required} defaultValue={start}>
          {!required && <option value="">–</option>}
          {choices.map((value) => (
            <option key={value} value={value}>
              {say(name === 'desk' && isSeat(value) ? seatName(value) : valueName(name, value))}
            </option>
          ))}
        </select>
      ) : shape.type === 'boolean' ? (
        <input name={name} type="checkbox" value="yes" defaultChecked={given === true} />
      ) : (
        <input
          name={name}
          size={isLong ? 30 : Math.max(6, start?.length ?? 0)}
          required={required}
          maxLength={shape.maxLength}
          autoComplete="off"
          defaultValue={start}
          {...(isFigure && FIGURE)}
        />
      )}
    </label>
  );
}
