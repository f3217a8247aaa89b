import type { WorkOf } from '../../exercise/views/work.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { Facts } from '../desk/Work.tsx';
import { useDesk } from '../desk/context.ts';
import { periodName } from '../desk/names.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';

function Verdict({ id }: { id: string }) {
  const { t } = useWords();
  return (
    <div className="row">
      {[true, false].map((accept) => (
        <CommandButton key={String(accept)} command={{ do: 'plan.assess', id, accept }}>
          {t(accept ? 'accept' : 'reject')}
        </CommandButton>
      ))}
    </div>
  );
}

/** Planned work that waits for the coordinator's assessment, with the facts to make it from. */
export function Proposals({ proposals }: Pick<WorkOf<'maintenance-coordinator'>, 'proposals'>) {
  const words = useWords();
  const { t } = words;
  const { setting } = useDesk();
  const tag = <span className="tag caution">{t('possession.proposed')}</span>;
  const list = (lines: readonly string[]) =>
    lines.length > 0 ? lines.map((line) => <div key={line}>{line}</div>) : t('none');
  return (
    <>
      {proposals.possessions.map(({ id, others, trains, ...work }) => (
        <SheetEntry key={id} title={`${t('possession')} ${id}`} at={work} tags={tag}>
          <Facts
            facts={[
              [t('period'), periodName(work, setting, words)],
              [
                t('otherWork'),
                list(others.map((each) => `${each.id}: ${words.spot(each)}, ${periodName(each, setting, words)}`)),
              ],
              [t('trainsDue'), list(trains.map((each) => `${each.number}: ${periodName(each, setting, words)}`))],
            ]}
          />
          <Verdict id={id} />
        </SheetEntry>
      ))}
      {proposals.restrictions.map(({ id, maxSpeed, lineSpeed, ...at }) => (
        <SheetEntry key={id} title={`${t('restriction')} ${id}: ${maxSpeed} ${t('speed')}`} at={at} tags={tag}>
          <p>{t('lineSpeed', { speed: lineSpeed })}</p>
          <Verdict id={id} />
        </SheetEntry>
      ))}
    </>
  );
}
