import { useState } from 'react';
import type { Subject } from '../../exercise/views/alarms.ts';
import type { Command } from '../../operations/commands/command.ts';
import type { DeskSetting, DeskState } from '../../server/protocol.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { locate } from '../diagram/locate.ts';
import { useCamera } from '../diagram/useCamera.ts';
import { useWords } from '../language/useWords.ts';
import { OrderForm } from '../radio/OrderForm.tsx';
import { RadioPanel } from '../radio/RadioPanel.tsx';
import { Alarms } from './Alarms.tsx';
import { ChecklistPanel } from './ChecklistPanel.tsx';
import { DeskContext, type Desk, type OrderDraft } from './context.ts';
import { TopBar } from './TopBar.tsx';
import { useCommands } from './useCommands.tsx';
import type { Connection } from './useConnection.ts';
import { Workbench, type Tab } from './Workbench.tsx';
import './desk.css';

interface Props {
  readonly connection: Connection;
  readonly setting: DeskSetting;
  readonly state: DeskState;
}

function subjectOf(command: Command): Subject | undefined {
  if ('point' in command && command.point) return { kind: 'point', id: command.point };
  if ('section' in command && command.section) return { kind: 'section', id: command.section };
  return 'train' in command && command.train ? { kind: 'train', id: command.train } : undefined;
}

export function SignallerDesk({ connection, setting, state }: Props) {
  const { t, say } = useWords();
  const camera = useCamera(setting.map, setting.focus);
  const [selected, setSelected] = useState<Subject>();
  const [tab, setTab] = useState<Tab>('trains');
  const [hint, setHint] = useState<Command>();
  const [order, setOrder] = useState<{ draft: OrderDraft; serial: number }>();
  const { give, feedback } = useCommands(connection, () => setHint(undefined));

  const select: Desk['select'] = (subject) => {
    setSelected(subject);
    if (subject) setTab('controls');
  };
  const goTo: Desk['goTo'] = (subject) => {
    select(subject);
    const at = locate(subject, setting.map, state);
    if (at) camera.centreOn(at);
  };
  const writeOrder: Desk['writeOrder'] = (draft) => setOrder(draft && { draft, serial: (order?.serial ?? 0) + 1 });
  const show: Desk['show'] = (command) => {
    const subject = subjectOf(command);
    if (subject) goTo(subject);
    setHint(command);
    if (command.do === 'order.dictate') writeOrder(command);
  };

  return (
    <DeskContext value={{ setting, state, give, selected, select, goTo, hint, show, writeOrder }}>
      <div className="desk">
        <TopBar send={connection.send} />
        <main>
          <Diagram camera={camera}>
            {connection.link === 'down' && (
              <p className="notice bad" role="alert">
                {t('disconnected')}
              </p>
            )}
            {connection.error && (
              <p className="notice bad" role="alert">
                {say(connection.error)}
              </p>
            )}
            {state.settled && (
              <p className="notice good" role="status">
                {t('settled')}
              </p>
            )}
            {feedback}
          </Diagram>
          <div className="guidance">
            <Alarms />
            {setting.guided && <ChecklistPanel />}
          </div>
          <Workbench tab={tab} onTab={setTab} log={connection.log} />
          <RadioPanel transcript={connection.radio}>
            {order && <OrderForm key={order.serial} draft={order.draft} />}
          </RadioPanel>
        </main>
      </div>
    </DeskContext>
  );
}
