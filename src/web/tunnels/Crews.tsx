import type { WorkOf } from '../../exercise/views/work.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';
import { Part } from './Part.tsx';
import { Passengers, TroubleTags } from './Passengers.tsx';
import './tunnels.css';

type Crew = WorkOf<'train-crew'>['crews'][number];

/** The evacuation officer's desk: each train in trouble, what is wrong in it, and its passengers. */
export function Crews({ work: { crews } }: { work: WorkOf<'train-crew'> }) {
  const { t } = useWords();

  return (
    <div className="tunnels">
      {crews.map((crew) => (
        <SheetEntry
          key={crew.train}
          title={`${t('train')} ${crew.train}`}
          tags={
            <>
              <span className="quiet">{crew.site}</span>
              <TroubleTags aboard={crew} />
            </>
          }
        >
          <InHand crew={crew} />
        </SheetEntry>
      ))}
    </div>
  );
}

function InHand({ crew }: { crew: Crew }) {
  const { t, say } = useWords();
  const { train, troubles, alarm, plan, mayLeave, isAtPosts, crowd } = crew;
  const trouble = alarm?.reason ?? troubles.find(({ kind }) => kind !== 'alarm')?.kind;
  return (
    <dl>
      <Part of="step.driver">
        {trouble && <MessageButton train={train} message={{ kind: 'crew-report', incident: trouble }} />}
        {crowd && <MessageButton train={train} message={{ kind: 'walking-direction', towards: crowd.towards }} />}
        {crowd && <MessageButton train={train} message={{ kind: 'train-cleared' }} />}
        {plan && !mayLeave && <span className="tag caution">{say(valueName('plan', plan))}</span>}
        {mayLeave && (
          <span className="tag good">
            {t('permissionGiven')}: {say(valueName('refuge', mayLeave))}
          </span>
        )}
      </Part>
      <Part of="step.crew">
        {isAtPosts ? (
          <span className="tag good">{t('atPosts')}</span>
        ) : (
          <CommandButton command={{ do: 'crew.take-posts', train }} />
        )}
        {alarm && !alarm.isSought && <CommandButton command={{ do: 'crew.find-alarm', train }} />}
        {alarm?.isSought && (
          <span className="tag caution">
            {alarm.reason ? say(valueName('incident', alarm.reason)) : t('searching')}
          </span>
        )}
      </Part>
      <Passengers aboard={crew} refuge={mayLeave} />
    </dl>
  );
}
