import { toSeconds } from '../../kernel/units.ts';
import { CommandForm } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import type { Word } from '../language/words.ts';
import { useDesk, type StateAt } from './context.ts';
import { clockAt } from './times.ts';

export function Log({ empty = 'emptyLog' }: { empty?: Word }) {
  const { t, say } = useWords();
  const { setting, log: entries, hint } = useDesk();
  const hinted = hint?.do === 'log.write' ? hint.text : undefined;
  return (
    <>
      <CommandForm does="log.write" label={t('write')} command={(field) => ({ do: 'log.write', text: field('text') })}>
        <input
          key={hinted}
          defaultValue={hinted}
          className="wide"
          name="text"
          aria-label={t('logEntry')}
          placeholder={t('logEntry')}
          required
          maxLength={1000}
          autoComplete="off"
        />
      </CommandForm>
      {entries.length === 0 && <p className="quiet">{t(empty)}</p>}
      <table>
        <tbody>
          {entries
            .map(({ at, words }, index) => (
              <tr key={index}>
                <td className="quiet">{clockAt(setting, toSeconds(at))}</td>
                <td className="words">{say(words)}</td>
              </tr>
            ))
            .reverse()}
        </tbody>
      </table>
    </>
  );
}

/** Those that stand come first, and otherwise the latest. */
export function OrderList({ orders }: Pick<StateAt<'signaller' | 'driver'>, 'orders'>) {
  const { t, say } = useWords();
  const { setting } = useDesk();
  if (orders.length === 0) return <p className="quiet">{t('noOrders')}</p>;
  return (
    <ul className="plain orders">
      {orders
        .toSorted((a, b) => Number(a.stands) - Number(b.stands))
        .map(({ at, number, isSpoken, words, stands, ended }, index) => (
          <li key={index} className={stands ? undefined : 'quiet'}>
            <div className="row">
              {!isSpoken && <strong>{number}</strong>}
              <span className="quiet">{clockAt(setting, at)}</span>
              <span className={stands ? 'tag caution' : 'tag'}>{t(stands ? 'valid' : (ended ?? 'carriedOut'))}</span>
            </div>
            {say(words)}
          </li>
        ))
        .reverse()}
    </ul>
  );
}
