import { useState } from 'react';
import type { AnnouncedRun } from '../../exercise/views/announcing.ts';
import { useDesk } from '../desk/context.ts';
import { minuteAt } from '../desk/times.ts';
import { fieldsOf } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';

/** A run's line in the train journal. Each box is written to the log, which is what the journal is kept in. */
export function TrainJournal({ run }: { run: AnnouncedRun }) {
  const { t } = useWords();
  const { hint } = useDesk();
  const { train, way, journal, announced, reportedBack } = run;
  const headings = ['journal.announced', `journal.${way}`, 'journal.reportedBack'] as const;
  const heard = [announced, undefined, reportedBack];
  const due = hint?.do === 'log.write' && hint.text.includes(`tog ${train} `) ? hint.text : '';
  const timeDue = (word: string) => due.split(`${word} kl. `)[1]?.slice(0, 5);
  const first = journal.find(({ word }) => timeDue(word));
  return (
    <fieldset className="journal">
      <legend>{t('trainJournal')}</legend>
      {journal.map((box, index) => (
        <JournalBox
          key={box.word}
          train={train}
          heading={t(headings[index] ?? 'trainJournal')}
          heard={heard[index]}
          hinted={box === first ? timeDue(box.word) : undefined}
          {...box}
        />
      ))}
    </fieldset>
  );
}

interface Props {
  readonly train: string;
  readonly heading: string;
  readonly word: string;
  /** What stands in it. */
  readonly time: string | undefined;
  /** When the message that it is for was given. */
  readonly heard: number | undefined;
  readonly hinted: string | undefined;
}

/** Left blank, a box takes the time of its message, or else the time now. */
function JournalBox({ train, heading, word, time, heard, hinted }: Props) {
  const { t } = useWords();
  const { give, setting, state } = useDesk();
  const [isCorrecting, setCorrecting] = useState(false);
  const suggested = hinted ?? minuteAt(setting, heard ?? state.now);

  if (time !== undefined && !isCorrecting && hinted === undefined)
    return (
      <div role="group" aria-label={heading}>
        <span>{heading}</span>
        <strong>{time}</strong>
        <button onClick={() => setCorrecting(true)}>{t('correctEntry')}</button>
      </div>
    );
  return (
    <form
      aria-label={heading}
      onSubmit={(event) => {
        event.preventDefault();
        const written = (fieldsOf(event.currentTarget)('time') || suggested)
          .replace(/^(\d\d?)[:.]?(\d\d)$/, '$1:$2')
          .padStart(5, '0');
        void give({ do: 'log.write', text: `Togjournal: tog ${train} ${word} kl. ${written}.` }).then(() =>
          setCorrecting(false),
        );
      }}
    >
      <span>{heading}</span>
      <input
        name="time"
        size={5}
        inputMode="numeric"
        autoComplete="off"
        pattern="\s*([01]?\d|2[0-3])[:.]?[0-5]\d\s*"
        title={t('timeFormat')}
        aria-label={heading}
        placeholder={suggested}
      />
      <button className={hinted === undefined ? undefined : 'hinted'}>{t('makeEntry')}</button>
    </form>
  );
}
