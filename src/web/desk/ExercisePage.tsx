import { useState } from 'react';
import type { Command } from '../../operations/commands/command.ts';
import type { DeskSetting, DeskState } from '../../server/protocol.ts';
import { DriverDesk } from '../cab/DriverDesk.tsx';
import { DebriefPage } from '../debrief/DebriefPage.tsx';
import { Trouble } from '../forms/Trouble.tsx';
import { GeneralDesk } from '../general/GeneralDesk.tsx';
import { HandheldDesk } from '../handheld/HandheldDesk.tsx';
import { InstructorDesk } from '../instructor/InstructorDesk.tsx';
import { RulebookContext } from '../language/main-line-terms.ts';
import { useWords } from '../language/useWords.ts';
import { PowerDesk } from '../power/PowerDesk.tsx';
import { ShunterDesk } from '../shunter/ShunterDesk.tsx';
import { SignallerDesk } from '../signaller/SignallerDesk.tsx';
import { Lobby } from './Lobby.tsx';
import { TopBar } from './TopBar.tsx';
import { DeskContext } from './context.ts';
import { useConnection, type Connection } from './useConnection.ts';
import { useHint } from './useHint.tsx';
import { useRequests } from './useRequests.tsx';
import './desk.css';
import './top-bar.css';
import './lobby.css';
import './guidance.css';
import './workbench.css';

export function ExercisePage({ id }: { id: string }) {
  const { t } = useWords();
  const connection = useConnection(id);
  const { link, setting, state, error } = connection;

  if (link === 'over') return <DebriefPage id={id} />;
  if (link !== 'gone' && setting && state && !state.ended)
    return (
      <RulebookContext value={setting.rulebook}>
        <Desk id={id} connection={connection} setting={setting} state={state} />
      </RulebookContext>
    );
  return (
    <main className="page">
      <Trouble problem={error} />
      {!error && <p role="status">{t(link === 'gone' ? 'gone' : state?.ended ? 'makingDebrief' : 'connecting')}</p>}
      <p>
        <a href="#/">{t('allExercises')}</a>
      </p>
    </main>
  );
}

function Desk({
  id,
  connection,
  setting,
  state,
}: {
  id: string;
  connection: Connection;
  setting: DeskSetting;
  state: DeskState;
}) {
  const { t } = useWords();
  const { radio, log, link, error } = connection;
  const { hint, show, spend, form } = useHint(state);
  const { ask, feedback } = useRequests(connection, spend);
  const give = (command: Command) => ask({ type: 'command', command });
  return (
    <DeskContext value={{ id, setting, state, radio, log, ask, give, hint, show }}>
      <div className="desk">
        <TopBar />
        <div className="notices">
          {link === 'down' && (
            <p className="notice bad" role="alert">
              {t('disconnected')}
            </p>
          )}
          <Trouble problem={error ?? state.notice} />
          {state.settled && setting.leads && <Settled />}
          {form}
          {feedback}
        </div>
        {state.desk === 'lobby' && <Lobby state={state} />}
        {state.desk === 'signaller' && <SignallerDesk key={state.seat} state={state} />}
        {state.desk === 'driver' && <DriverDesk state={state} />}
        {state.desk === 'shunter' && <ShunterDesk state={state} />}
        {state.desk === 'handheld' && <HandheldDesk state={state} />}
        {state.desk === 'power' && <PowerDesk state={state} />}
        {state.desk === 'general' && <GeneralDesk key={state.seat} state={state} />}
        {state.desk === 'instructor' && <InstructorDesk state={state} />}
      </div>
    </DeskContext>
  );
}

/** It lies over the desk, so it can be closed by whoever wants to work on. */
function Settled() {
  const { t } = useWords();
  const [isRead, setRead] = useState(false);
  return (
    !isRead && (
      <p className="notice good row" role="status">
        {t('settled')} <button onClick={() => setRead(true)}>{t('close')}</button>
      </p>
    )
  );
}
