import type { ReactNode } from 'react';
import type { calloutsOf } from '../../exercise/views/situation.ts';
import { useWords, type Spot } from '../language/useWords.ts';
import { useDesk } from './context.ts';
import { minuteAt } from './times.ts';

/** One thing in a desk's list: what and where it is, how it stands, and what can be done about it. */
export function SheetEntry({
  title,
  at,
  tags,
  children,
}: {
  title: string;
  at?: Spot | undefined;
  tags?: ReactNode;
  children?: ReactNode;
}) {
  const { spot } = useWords();
  return (
    <article aria-label={title}>
      <h3 className="row">
        {title} {at && <span className="quiet">{spot(at)}</span>} {tags}
      </h3>
      {children}
    </article>
  );
}

export function Callouts({ callouts }: { callouts: ReturnType<typeof calloutsOf> }) {
  const { t } = useWords();
  const { setting } = useDesk();
  return callouts.map(({ train, stage, until, ...at }, index) => (
    <SheetEntry
      key={index}
      title={t('servicesAt', { train })}
      at={at}
      tags={
        <span className={stage === 'finished' ? 'tag' : 'tag caution'}>
          {t(`callout.${stage}`, { time: minuteAt(setting, until ?? 0) })}
        </span>
      }
    />
  ));
}
