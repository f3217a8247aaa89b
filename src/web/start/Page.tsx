import type { ReactNode } from 'react';
import { LanguageSwitch } from '../language/LanguageSwitch.tsx';
import './start.css';

/** The frame of every page that is not a desk. `nav` goes beside the language switch. */
export function Page({ className = '', nav, children }: { className?: string; nav?: ReactNode; children: ReactNode }) {
  return (
    <main className={`page start ${className}`}>
      <header>
        <h1>
          <a href="#/">Sporklar</a>
        </h1>
        <div className="row nav">
          {nav}
          <LanguageSwitch />
        </div>
      </header>
      {children}
    </main>
  );
}
