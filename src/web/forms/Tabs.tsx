import type { ReactNode } from 'react';
import { useWords } from '../language/useWords.ts';
import type { Word } from '../language/words.ts';

interface Props<Tab> {
  readonly tabs: readonly Tab[];
  readonly tab: Tab;
  readonly onTab: (tab: Tab) => void;
  readonly children: ReactNode;
}

export function Tabs<Tab extends Word>({ tabs, tab, onTab, children }: Props<Tab>) {
  const { t } = useWords();
  return (
    <section className="panel workbench" aria-label={t(tab)}>
      <div role="tablist">
        {tabs.map((name) => (
          <button key={name} role="tab" aria-selected={name === tab} onClick={() => onTab(name)}>
            {t(name)}
          </button>
        ))}
      </div>
      <div key={tab} className="scrolls" role="tabpanel" aria-label={t(tab)} tabIndex={0}>
        {children}
      </div>
    </section>
  );
}
