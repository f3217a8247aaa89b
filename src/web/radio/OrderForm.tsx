import { useState, type ReactNode, type SubmitEvent } from 'react';
import { dateOf } from '../../kernel/clock.ts';
import { seconds } from '../../kernel/units.ts';
import { fieldsOf, FIGURE, figureIn } from '../controls/CommandForm.tsx';
import { useDesk, type OrderDraft } from '../desk/context.ts';
import { useWords } from '../language/useWords.ts';

/** The paper forms ORS:SAP.3 and ORS:SAP.6. The whole form is filled in before it is dictated (ORS:CS.21). */
export function OrderForm({ draft }: { draft: OrderDraft }) {
  const { t, figure } = useWords();
  const { setting, state, give, writeOrder } = useDesk();
  const { form } = draft;
  const { markers, bufferStops, stations } = setting.map;
  const places = new Set([...[...markers, ...bufferStops].map(({ id }) => id), ...stations.map(({ name }) => name)]);
  const crossing = typeof draft.unprotectedCrossing === 'string' ? draft.unprotectedCrossing : undefined;

  function dictate(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const field = fieldsOf(event.currentTarget);
    const optional = (name: string) => field(name) || undefined;
    void give({
      do: 'order.dictate',
      form,
      train: field('train'),
      km: figureIn(field('km')),
      track: field('track'),
      from: optional('from'),
      to: optional('to'),
      maxSpeed: figureIn(field('maxSpeed')),
      occupied: field('occupied') !== '' || undefined,
      unprotectedCrossing: optional('crossing'),
      remarks: optional('remarks'),
    }).then((accepted) => accepted && writeOrder(undefined));
  }

  return (
    <form className="paper" aria-label={`${t('writtenOrder')} ${t(form)}`} onSubmit={dictate} autoComplete="off">
      <header>
        <h3>
          {t('writtenOrder')} – {t(form)}
        </h3>
        <span>
          {t('date')}:{' '}
          {dateOf(setting.start + seconds(state.now))
            .split('-')
            .reverse()
            .join('-')}
        </span>
      </header>
      <div className="heading">
        <label>
          {t('field.train')} <input name="train" required defaultValue={draft.train} />
        </label>
        <label>
          {t('field.km')}{' '}
          <input name="km" required {...FIGURE} defaultValue={draft.km === undefined ? undefined : figure(draft.km)} />
        </label>
        <label>
          {t('field.track')} <input name="track" required defaultValue={draft.track} />
        </label>
      </div>
      {form === 'proceed' ? (
        <>
          <Box number={1} ticked={draft.from !== undefined}>
            <label>
              {t('field.from')}{' '}
              <input
                name="from"
                list="places"
                placeholder={t('fromHint')}
                defaultValue={draft.from}
                maxLength={60}
                autoFocus
              />
            </label>
          </Box>
          <Box number={2} ticked={draft.to !== undefined}>
            <label>
              {t('field.to')}{' '}
              <input name="to" list="places" placeholder={t('toHint')} defaultValue={draft.to} maxLength={60} />
            </label>
          </Box>
          <Box number={3} ticked={draft.maxSpeed !== undefined}>
            <label>
              {t('speedBox')}{' '}
              <input name="maxSpeed" {...FIGURE} placeholder={t('speed')} defaultValue={draft.maxSpeed} />
            </label>
          </Box>
          <datalist id="places">
            {[...places].map((place) => (
              <option key={place} value={place} />
            ))}
          </datalist>
        </>
      ) : (
        <Box number={1} ticked>
          {t('stayBox')}
        </Box>
      )}
      <Box number={form === 'proceed' ? 4 : 2} ticked={Boolean(draft.occupied ?? crossing)}>
        <label>
          {t('otherInformation')} <input name="remarks" maxLength={500} />
        </label>
        {form === 'proceed' && (
          <>
            <label className="inline">
              <input type="checkbox" name="occupied" defaultChecked={draft.occupied} /> {t('field.occupied')}
            </label>
            <label className="inline">
              {t('field.unprotectedCrossing')} <input name="crossing" maxLength={60} defaultValue={crossing} />
            </label>
          </>
        )}
      </Box>
      <p>
        {t('authorisationNumber')}: <em>{t('numberComesLater')}</em>
      </p>
      <div className="row">
        <button className="primary">{t('dictate')}</button>
        <button type="button" onClick={() => writeOrder(undefined)}>
          {t('cancel')}
        </button>
      </div>
    </form>
  );
}

/** A numbered box of the form. Its cross follows whether anything is written in it. */
function Box({ number, ticked, children }: { number: number; ticked: boolean; children: ReactNode }) {
  const [isUsed, setUsed] = useState(ticked);
  const holdsSomething = (box: HTMLElement) =>
    [...box.querySelectorAll('input')].some(({ type, checked, value }) =>
      type === 'checkbox' ? checked : value !== '',
    );
  return (
    <div className="box" onInput={({ currentTarget }) => setUsed(holdsSomething(currentTarget))}>
      <span>{number}</span>
      <span className="cross" aria-hidden>
        {isUsed && '✕'}
      </span>
      <div>{children}</div>
    </div>
  );
}
