import { useState } from 'react';
import type { AnnouncedRun } from '../../exercise/views/announcing.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { useDesk } from '../desk/context.ts';
import { minuteAt } from '../desk/times.ts';
import { useWords } from '../language/useWords.ts';
import { Phrase, Refusing, Signal, type Stage } from './Phrases.tsx';
import { TrainJournal } from './TrainJournal.tsx';
import './announcing.css';

/** Announcing trains and reporting them back (SSB 2023-508), at either end of the line. */
export function Announcing({ runs }: { runs: readonly AnnouncedRun[] }) {
  const { t } = useWords();
  const { state, setting } = useDesk();
  const [name, setName] = useState(state.people.find(({ id }) => id === setting.you)?.name ?? '');
  return (
    <div className="sheet announcing">
      {runs.length === 0 && <p className="quiet">{t('noRuns')}</p>}
      {runs.map((run) => (
        <Run key={`${run.train} ${run.way}`} run={run} name={name.trim()} />
      ))}
      <label className="row quiet">
        {t('nameInPhrases')}
        <input value={name} size={14} maxLength={40} onChange={({ target }) => setName(target.value)} />
      </label>
    </div>
  );
}

/** It offers what can be said next, whether or not that would be right. */
function Run({ run, name }: { run: AnnouncedRun; name: string }) {
  const { t } = useWords();
  const { setting } = useDesk();
  const { train, way, isSender, announced, accepted, refused, reportedBack, repeated, seen, signalled } = run;
  const stages = { refused, announced, accepted, reportedBack, repeated };
  const isOpen = reportedBack === undefined;
  const awaitsAnswer = announced !== undefined && accepted === undefined;
  const phrase = (stage: Stage) => (
    <Phrase
      train={train}
      kind={`${way}-${stage}`}
      label={t(`phrase.${stage}`)}
      name={stage === 'announce' ? '' : name}
    />
  );

  return (
    <SheetEntry
      title={t(`run.${way}`, { train })}
      tags={seen && <span className={seen === 'at-border' ? 'tag caution' : 'tag'}>{t(`seen.${seen}`)}</span>}
    >
      <p className="row">
        {(Object.keys(stages) as (keyof typeof stages)[]).map((stage) => {
          const at = stages[stage];
          return (
            at !== undefined && (
              <span key={stage} className={stage === 'refused' ? 'tag bad' : 'tag good'}>
                {t(`stage.${stage}`)} {minuteAt(setting, at)}
              </span>
            )
          );
        })}
      </p>
      {isSender && isOpen && announced === undefined && phrase('announce')}
      {!isSender && isOpen && awaitsAnswer && (
        <>
          {phrase('accept')}
          <Refusing train={train} />
        </>
      )}
      {signalled === undefined && (isSender ? seen === 'in-kibaek' : seen === 'at-border') && (
        <p>
          <Signal train={train} kind={isSender ? 'station-depart' : 'station-enter'} />
        </p>
      )}
      {!isSender && isOpen && !awaitsAnswer && refused === undefined && phrase('arrived')}
      {isSender && !isOpen && repeated === undefined && phrase('repeat')}
      {run.journal.length > 0 && <TrainJournal run={run} />}
    </SheetEntry>
  );
}
