import { useEffect, useRef, type ReactNode } from 'react';
import type { Checklist, ChecklistItem } from '../../exercise/views/checklist.ts';
import type { Command } from '../../operations/commands/command.ts';
import { useWords } from '../language/useWords.ts';
import { Cited } from '../library/RuleLink.tsx';
import { useDesk } from './context.ts';

const MARKS = { done: '✓', open: '▶', overdue: '!', later: '·' } as const;

type Show = (command: Command) => void;

/** `onShow` brings a hinted command's control into view. `children` is advice that belongs to no procedure. */
export function ChecklistPanel({
  checklists,
  onShow,
  children,
}: {
  checklists: readonly Checklist[];
  onShow?: Show;
  children?: ReactNode;
}) {
  const { t } = useWords();
  const desk = useDesk();
  const list = useRef<HTMLDivElement>(null);
  const current = checklists
    .flatMap(({ id, items }) => items.filter(({ state }) => state === 'open').map(({ label }) => `${id} ${label.en}`))
    .join();
  useEffect(() => {
    const open = list.current?.querySelector<HTMLElement>('.open');
    if (open) list.current?.scrollTo({ top: open.offsetTop + open.offsetHeight - list.current.clientHeight + 8 });
  }, [current]);
  const show: Show = (command) => desk.show(command, onShow);

  return (
    <section className="panel checklist" aria-label={t('checklist')}>
      <h2>{t('checklist')}</h2>
      <div className="scrolls" ref={list} tabIndex={0}>
        {children}
        {checklists.length === 0 && !children && <p className="quiet">{t('noProcedure')}</p>}
        {checklists.map((checklist) => (
          <ProcedureSteps key={checklist.id} checklist={checklist} show={show} />
        ))}
      </div>
    </section>
  );
}

function ProcedureSteps({
  checklist: { rule, title, train, about, items },
  show,
}: {
  checklist: Checklist;
  show: Show;
}) {
  const { t, say } = useWords();
  const later = items.filter(({ state }) => state === 'later');
  const rows = (shown: readonly ChecklistItem[]) => (
    <ul className="plain">
      {shown.map((item, index) => (
        <Item key={`${item.rule || index} ${item.label.en}`} item={item} show={show} />
      ))}
    </ul>
  );
  return (
    <article>
      <h3>
        {say(title)} {(about ?? train) && `· ${say(about ?? train)}`} <Cited id={rule} />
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

function Item({ item: { rule, summary, label, state, outstanding, next }, show }: { item: ChecklistItem; show: Show }) {
  const { t, say } = useWords();
  return (
    <li className={state}>
      <span className="mark" aria-hidden>
        {MARKS[state]}
      </span>
      <div>
        <span className="label">{say(label)}</span> <Cited id={rule} title={say(summary)} />{' '}
        {state === 'overdue' && <span className="tag bad">{t('overdue')}</span>}
        {outstanding.map((reason) => (
          <p key={reason.en} className="outstanding">
            {say(reason)}
          </p>
        ))}
        {(state === 'open' || state === 'overdue') && <p className="quiet">{say(summary)}</p>}
      </div>
      {next && <button onClick={() => show(next)}>{t('showMe')}</button>}
    </li>
  );
}
