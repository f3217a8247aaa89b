import type { ReactNode } from 'react';
import type { Said } from '../../exercise/views/track-work/said.ts';
import type { Text } from '../../kernel/text.ts';
import { useWords } from '../language/useWords.ts';
import { useDesk } from './context.ts';
import { minuteAt } from './times.ts';

// The pieces that every desk describes a possession, a restriction or an isolation with.

/** Labelled facts. One with no value is left out. */
export function Facts({ facts }: { facts: readonly (readonly [label: string, value: ReactNode])[] }) {
  return (
    <dl className="facts">
      {facts.map(
        ([label, value]) =>
          Boolean(value) && (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

export function Awaits({ awaits }: { awaits: readonly Text[] }) {
  const { say } = useWords();
  return awaits.map((what) => (
    <span key={what.en} className="tag caution">
      <span aria-hidden>● </span>
      {say(what)}
    </span>
  ));
}

export function Notice({ notice }: { notice: { number: string; from: number } | undefined }) {
  const { t } = useWords();
  const { setting } = useDesk();
  return notice && <span className="tag">{t('notice', { ...notice, time: minuteAt(setting, notice.from) })}</span>;
}

/** The last valid message about a piece of work, and the earlier ones folded away. */
export function Trail({ said }: { said: readonly Said[] }) {
  const { t, say } = useWords();
  const { setting } = useDesk();
  const lines = said.map(({ at, words }, index) => (
    <p key={index}>
      {minuteAt(setting, at)} {say(words)}
    </p>
  ));
  return (
    said.length > 0 && (
      <div className="trail quiet">
        {lines.at(-1)}
        {lines.length > 1 && (
          <details>
            <summary>{t('earlierMessages', { count: lines.length - 1 })}</summary>
            {lines.slice(0, -1).reverse()}
          </details>
        )}
      </div>
    )
  );
}
