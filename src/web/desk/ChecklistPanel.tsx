import { useEffect, useRef } from 'react';
import { ROLE_NAMES } from '../../exercise/names.ts';
import type { Checklist, ChecklistItem } from '../../exercise/views/checklist.ts';
import { useWords } from '../language/useWords.ts';
import { useDesk } from './context.ts';

const MARKS = { done: '✓', open: '▶', overdue: '!', later: '·' } as const;

export function ChecklistPanel() {
  const { t } = useWords();
  const { checklists } = useDesk().state;
  const list = useRef<HTMLDivElement>(null);
  const current = checklists
    .flatMap(({ id, items }) => items.filter(({ state }) => state === 'open').map(({ label }) => `${id} ${label.en}`))
    .join();
  useEffect(() => {
    (list.current?.querySelector('.own.open') ?? list.current?.querySelector('.open'))?.scrollIntoView({
      block: 'nearest',
    });
  }, [current]);

  return (
    <section className="panel checklist" aria-label={t('checklist')}>
      <h2>{t('checklist')}</h2>
      <div className="scrolls" ref={list} tabIndex={0}>
        {checklists.length === 0 && <p className="quiet">{t('noProcedure')}</p>}
        {checklists.map((checklist) => (
          <ProcedureSteps key={checklist.id} checklist={checklist} />
        ))}
      </div>
    </section>
  );
}

function ProcedureSteps({ checklist: { rule, title, train, items } }: { checklist: Checklist }) {
  const { t, say } = useWords();
  const later = items.filter(({ state, role }) => state === 'later' && role === 'signaller');
  const rows = (shown: readonly ChecklistItem[]) => (
    <ul className="plain">
      {shown.map((item) => (
        <Item key={item.rule + item.label.en} item={item} />
      ))}
    </ul>
  );
  return (
    <article>
      <h3>
        {say(title)} · {train} <span className="rule">{rule}</span>
      </h3>
      {rows(items.filter(({ state }) => state !== 'later'))}
      {later.length > 0 && (
        <details>
          <summary className="quiet">{t('laterSteps', { count: later.length })}</summary>
          {rows(later)}
        </details>
      )}
    </article>
  );
}

function Item({ item: { rule, summary, role, label, state, outstanding, next } }: { item: ChecklistItem }) {
  const { t, say } = useWords();
  const { show } = useDesk();
  const isOwn = role === 'signaller';
  const isDue = isOwn && (state === 'open' || state === 'overdue');
  return (
    <li className={`${state} ${isOwn ? 'own' : ''}`}>
      <span className="mark" aria-hidden>
        {MARKS[state]}
      </span>
      <div>
        {!isOwn && `${say(ROLE_NAMES[role])}: `}
        <span className="label">{say(label)}</span>{' '}
        <span className="rule" title={say(summary)}>
          {rule}
        </span>{' '}
        {state === 'overdue' && <span className="tag bad">{t('overdue')}</span>}
        {isDue &&
          outstanding.map((reason) => (
            <p key={reason.en} className="outstanding">
              {say(reason)}
            </p>
          ))}
        {isDue && <p className="quiet">{say(summary)}</p>}
      </div>
      {next && <button onClick={() => show(next)}>{t('showMe')}</button>}
    </li>
  );
}
