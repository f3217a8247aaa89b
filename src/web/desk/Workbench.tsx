import type { LogEntry } from '../../operations/railway.ts';
import { Controls } from '../controls/Controls.tsx';
import { useWords } from '../language/useWords.ts';
import { Log, OrderList } from './Records.tsx';
import { TrainList } from './TrainList.tsx';

const TABS = ['trains', 'controls', 'orders', 'log'] as const;
export type Tab = (typeof TABS)[number];

export function Workbench({ tab, onTab, log }: { tab: Tab; onTab: (tab: Tab) => void; log: readonly LogEntry[] }) {
  const { t } = useWords();
  return (
    <section className="panel workbench" aria-label={t(tab)}>
      <div role="tablist">
        {TABS.map((name) => (
          <button key={name} role="tab" aria-selected={name === tab} onClick={() => onTab(name)}>
            {t(name)}
          </button>
        ))}
      </div>
      <div key={tab} className="scrolls" role="tabpanel" aria-label={t(tab)} tabIndex={0}>
        {tab === 'trains' && <TrainList />}
        {tab === 'controls' && <Controls />}
        {tab === 'orders' && <OrderList />}
        {tab === 'log' && <Log entries={log} />}
      </div>
    </section>
  );
}
