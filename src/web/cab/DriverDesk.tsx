import { useState } from 'react';
import { ChecklistPanel } from '../desk/ChecklistPanel.tsx';
import type { StateAt } from '../desk/context.ts';
import { OrderList } from '../desk/Records.tsx';
import { CommandButton } from '../forms/CommandForm.tsx';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { Tabs } from '../forms/Tabs.tsx';
import { useWords } from '../language/useWords.ts';
import { DictatedOrder } from '../radio/OrderForm.tsx';
import { RadioPanel } from '../radio/RadioPanel.tsx';
import { Dmi } from './Dmi.tsx';
import { Lever } from './Lever.tsx';
import { LineAhead } from './LineAhead.tsx';
import { OnFoot } from './OnFoot.tsx';
import './cab.css';

export type Cab = StateAt<'driver'>;

const TABS = ['orders', 'routeBook'] as const;

export function DriverDesk({ state: cab }: { state: Cab }) {
  const { t, say } = useWords();
  const { train, readings, exchanges, orders, checks, checklists, guided, advice } = cab;
  const [tab, setTab] = useState<(typeof TABS)[number]>('orders');
  // A report starts from what can be read off in the cab. A moving train's position would be stale before it was sent.
  const known = cab.dmi.speed === 0 ? readings : {};
  const kind = readings.cause ? 'emergency-brake' : readings.result ? 'fault-result' : readings.part && 'fault';
  const dictated = exchanges.find(({ form }) => form);
  return (
    <main className="driver-desk">
      <LineAhead cab={cab} />
      <OnFoot cab={cab} />
      {dictated && <DictatedOrder key={dictated.id} exchange={dictated} />}
      <section className="panel controls-desk" aria-label={t('dmi')} inert={cab.walk !== null}>
        <Dmi cab={cab} />
        <Lever cab={cab} />
      </section>
      <div className="guidance">
        {guided && (
          <ChecklistPanel checklists={checklists}>
            {advice && (
              <p className="advice" role="status">
                {say(advice)}
              </p>
            )}
          </ChecklistPanel>
        )}
        <Tabs tabs={TABS} tab={tab} onTab={setTab}>
          {tab === 'orders' && (
            <>
              {checks.some(({ done }) => !done) && (
                <div className="row checks">
                  {checks
                    .filter(({ done }) => !done)
                    .map(({ rule, label }) => (
                      <CommandButton key={rule} command={{ do: 'step.attest', train, rule }}>
                        ☐ {say(label)}
                      </CommandButton>
                    ))}
                </div>
              )}
              <OrderList orders={orders} />
            </>
          )}
          {tab === 'routeBook' && <RouteBook cab={cab} />}
        </Tabs>
      </div>
      <RadioPanel role="driver" exchanges={exchanges} calling={{ fixed: { train }, defaults: readings }}>
        {exchanges.length === 0 && (
          <article className="exchange" aria-label={t('callSignaller')}>
            <h3>{t('callSignaller')}</h3>
            <SchemaForm
              key={JSON.stringify(known)}
              does="radio.report"
              label={t('send')}
              fixed={{ train }}
              defaults={{ ...known, kind }}
            />
          </article>
        )}
      </RadioPanel>
    </main>
  );
}

function RouteBook({ cab: { routeBook, odometer } }: { cab: Cab }) {
  const { t, figure } = useWords();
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
            <td>{t('trackAndKm', { track, km: figure(km) })}</td>
            <td className="number">{Math.max(0, Math.round(at - odometer))} m</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
