import { useState } from 'react';
import type { Moment } from '../../exercise/review/timeline.ts';
import type { Subject } from '../../exercise/views/subject.ts';
import { minutesAndSeconds } from '../../kernel/clock.ts';
import { seatName } from '../../operations/seats.ts';
import { MomentLine } from '../debrief/MomentLine.tsx';
import { withRestated } from '../debrief/restated.ts';
import { RewindDialog } from '../desk/RewindDialog.tsx';
import { holderIn, useDesk } from '../desk/context.ts';
import { clockAt } from '../desk/times.ts';
import { useWords } from '../language/useWords.ts';
import { Cited } from '../library/RuleLink.tsx';
import type { Instructing } from './InstructorDesk.tsx';

interface Props {
  readonly state: Instructing;
  readonly goTo: (subject: Subject) => void;
}

/** What has happened, the latest first. Any line can be gone back to. */
export function Moments({ state: { people }, moments, goTo }: Props & { moments: readonly Moment[] }) {
  const { t } = useWords();
  const { setting } = useDesk();
  const [before, setBefore] = useState<number>();
  const names = Object.fromEntries(people.map(({ id, name }) => [id, name]));
  return (
    <>
      <ol className="plain moments">
        {withRestated(moments)
          .map((moment, index) => (
            <li key={index}>
              <MomentLine
                setting={setting}
                moment={moment}
                names={names}
                onClick={() => moment.subject && goTo(moment.subject)}
              />
              <button
                title={t('rewindBefore')}
                aria-label={`${t('rewindBefore')} ${clockAt(setting, moment.at)}`}
                onClick={() => setBefore(moment.at)}
              >
                ↺
              </button>
            </li>
          ))
          .reverse()}
      </ol>
      {before !== undefined && <RewindDialog to={before - 1} onClose={() => setBefore(undefined)} />}
    </>
  );
}

/** Who is to do what now, by the book. */
export function OpenTasks({ state: { openTasks, people, now }, goTo }: Props) {
  const { t, say } = useWords();
  if (openTasks.length === 0) return <p className="quiet">{t('noOpenTasks')}</p>;
  return (
    <table>
      <tbody>
        {openTasks.map(({ rule, label, seat, train, since, overdue }, index) => (
          <tr key={index}>
            <td>
              {say(seatName(seat))} <span className="quiet">{holderIn(people, seat)?.name ?? t('computer')}</span>
            </td>
            <td>
              {train === undefined ? (
                say(label)
              ) : (
                <button className="link" onClick={() => goTo({ kind: 'train', id: train })}>
                  {say(label)}
                </button>
              )}{' '}
              <Cited id={rule} /> {overdue && <span className="tag bad">{t('overdue')}</span>}
            </td>
            <td className="number">{minutesAndSeconds(now - since)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
