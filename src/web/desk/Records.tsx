import { toSeconds } from '../../kernel/units.ts';
import type { LogEntry } from '../../operations/railway.ts';
import { CommandForm } from '../controls/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { clockAt, useDesk } from './context.ts';

export function Log({ entries }: { entries: readonly LogEntry[] }) {
  const { t, say } = useWords();
  const { setting } = useDesk();
  return (
    <>
      <CommandForm does="log.write" label={t('write')} command={(field) => ({ do: 'log.write', text: field('text') })}>
        <input
          className="wide"
          name="text"
          aria-label={t('logEntry')}
          placeholder={t('logEntry')}
          required
          maxLength={1000}
          autoComplete="off"
        />
      </CommandForm>
      {entries.length === 0 && <p className="quiet">{t('emptyLog')}</p>}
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

export function OrderList() {
  const { t, say } = useWords();
  const { setting, state } = useDesk();
  if (state.orders.length === 0) return <p className="quiet">{t('noOrders')}</p>;
  return (
    <table>
      <tbody>
        {state.orders
          .map(({ at, number, words, ended }, index) => (
            <tr key={index}>
              <td className="quiet">{clockAt(setting, at)}</td>
              <td>
                <strong>{number}</strong>
              </td>
              <td className="words">{say(words)}</td>
              <td>
                <span className={ended ? 'tag' : 'tag caution'}>{t(ended ?? 'valid')}</span>
              </td>
            </tr>
          ))
          .reverse()}
      </tbody>
    </table>
  );
}
