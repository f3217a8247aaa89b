import { OrderList } from '../desk/Records.tsx';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import type { Cab } from './DriverDesk.tsx';

/** The driver's written orders, under the checks that are still to be vouched for. */
export function Orders({ cab: { train, checks, orders } }: { cab: Cab }) {
  const { say } = useWords();
  const open = checks.filter(({ done }) => !done);
  return (
    <>
      {open.length > 0 && (
        <div className="row checks">
          {open.map(({ rule, label }) => (
            <CommandButton key={rule + label.en} command={{ do: 'step.attest', train, rule }}>
              ☐ {say(label)}
            </CommandButton>
          ))}
        </div>
      )}
      <OrderList orders={orders} />
    </>
  );
}

export function RouteBook({ cab: { routeBook, odometer } }: { cab: Cab }) {
  const { t, spot } = useWords();
  return (
    <table>
      <thead>
        <tr>
          <th>{t('marker')}</th>
          <th>{t('position')}</th>
          <th className="number">{t('ahead')}</th>
        </tr>
      </thead>
      <tbody>
        {routeBook.map(({ name, track, km, at }) => (
          <tr key={name}>
            <td>{name}</td>
            <td>{spot({ track, km })}</td>
            <td className="number">{Math.max(0, Math.round(at - odometer))} m</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
