import type { ReactNode } from 'react';
import { dateOf, readingAt } from '../../kernel/clock.ts';
import { seconds } from '../../kernel/units.ts';
import { FORM_NAMES, isInstruction } from '../../operations/orders/forms.ts';
import type { OrderFields } from '../../operations/radio/content.ts';
import { useDesk } from '../desk/context.ts';
import { asTyped, fieldsOf, FIGURE, figureIn } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import type { Draft } from './Box.tsx';
import { InstructionBoxes } from './InstructionBoxes.tsx';
import { OrderBoxes } from './OrderBoxes.tsx';

type Written = ReturnType<typeof writtenOn>;

function writtenOn(form: HTMLFormElement) {
  const field = fieldsOf(form);
  const optional = (name: string) => field(name) || undefined;
  return {
    train: field('train'),
    km: figureIn(field('km')),
    track: optional('track'),
    slowFrom: figureIn(field('slowFrom')),
    slowTo: figureIn(field('slowTo')),
    closeDesk: field('closeDesk') !== '' || undefined,
    from: optional('from'),
    to: optional('to'),
    maxSpeed: figureIn(field('maxSpeed')),
    occupied: field('occupied') !== '' || undefined,
    unprotectedCrossing: optional('crossing'),
    trail: optional('trail'),
    revokes: optional('revokes'),
    remarks: optional('remarks'),
  };
}

interface Props {
  readonly form: OrderFields['form'];
  readonly draft: Draft;
  readonly onSubmit: (written: Written) => void;
  /** What stands in the place of the authorisation number, and the buttons. */
  readonly number: string;
  readonly children: ReactNode;
}

/** A written order or an operational instruction. The signaller and the driver each fill in their own. */
export function Paper({ form, draft, onSubmit, number, children }: Props) {
  const { t, figure, say } = useWords();
  const { setting, state } = useDesk();
  const { markers, bufferStops, stations } = setting.map;
  const places = new Set([...[...markers, ...bufferStops].map(({ id }) => id), ...stations.map(({ name }) => name)]);
  const start = (name: keyof Draft) => asTyped(draft[name], figure);

  return (
    <form
      className="paper"
      aria-label={say(FORM_NAMES[form])}
      autoComplete="off"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(writtenOn(event.currentTarget));
      }}
    >
      <header>
        <h3>{form === 'proceed' || form === 'hold' ? `${t('writtenOrder')} – ${t(form)}` : say(FORM_NAMES[form])}</h3>
        <span>
          {t('date')}:{' '}
          {dateOf(readingAt(setting, seconds(state.now)))
            .split('-')
            .reverse()
            .join('-')}
        </span>
      </header>
      <div className="heading">
        <label>
          {t('field.train')} <input name="train" required maxLength={60} defaultValue={start('train')} />
        </label>
        <label>
          {t('field.km')} <input name="km" required={!isInstruction(form)} {...FIGURE} defaultValue={start('km')} />
        </label>
        <label>
          {t('field.track')}{' '}
          <input name="track" required={!isInstruction(form)} maxLength={60} defaultValue={start('track')} />
        </label>
      </div>
      {isInstruction(form) ? (
        <InstructionBoxes form={form} draft={draft} start={start} />
      ) : (
        <OrderBoxes form={form} draft={draft} start={start} />
      )}
      <datalist id="places">
        {[...places].map((place) => (
          <option key={place} value={place} />
        ))}
      </datalist>
      <p>
        {t('authorisationNumber')}: <em>{number}</em>
      </p>
      <div className="row">{children}</div>
    </form>
  );
}
