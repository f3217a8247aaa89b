import { useState } from 'react';
import { adviceOn } from '../../exercise/views/advice.ts';
import type { Command } from '../../operations/commands/command.ts';
import { ChecklistPanel } from '../desk/ChecklistPanel.tsx';
import { useDesk, type StateAt } from '../desk/context.ts';
import { Tabs } from '../forms/Tabs.tsx';
import { useWords } from '../language/useWords.ts';
import { InTheCab } from '../passage/OnBoard.tsx';
import { isPassageCommand } from '../passage/commands.ts';
import { DictatedOrder } from '../radio/OrderForm.tsx';
import { RadioPanel } from '../radio/RadioPanel.tsx';
import { CabEmergency } from '../tunnels/CabEmergency.tsx';
import { Display } from './Display.tsx';
import { Lever } from './Lever.tsx';
import { LineAhead } from './LineAhead.tsx';
import { OnFoot } from './OnFoot.tsx';
import { Orders, RouteBook } from './Papers.tsx';
import { Preparing } from './Preparing.tsx';
import { MoreTab, TrainTab } from './TrainTab.tsx';
import { reportsFrom } from './reports.ts';
import './cab.css';
import './line-ahead.css';
import './display.css';
import './ici.css';

export type Cab = StateAt<'driver'>;

const TABS = ['emergencyTab', 'orders', 'routeBook', 'preparing', 'train', 'passage', 'more'] as const;
type Tab = (typeof TABS)[number];

/** The tab that has a command's control. The others are on the display or the radio. */
const TAB_FOR: Partial<Record<Command['do'], Tab>> = {
  'step.attest': 'orders',
  'train.check': 'preparing',
  'train.sign-on': 'preparing',
  'train.radio-number': 'preparing',
  'train.lamps': 'preparing',
  'train.change-ends': 'train',
  'train.uncouple': 'train',
  'train.parking-brake': 'train',
  'train.pantographs': 'train',
  'train.attend': 'train',
  'ici.set-brake': 'train',
  'phone.call': 'more',
  'services.call': 'more',
  'track.inspect': 'more',
  'train.evacuate': 'more',
  'cab.open-window': 'emergencyTab',
  'cab.set-down': 'emergencyTab',
  'crew.announce': 'emergencyTab',
  'crew.lead-out': 'emergencyTab',
  'crew.lead-across': 'emergencyTab',
  'crew.board': 'emergencyTab',
  'crew.close-doors': 'emergencyTab',
};

export function DriverDesk({ state: cab }: { state: Cab }) {
  const { t, say } = useWords();
  const { hint } = useDesk();
  const { train, readings, exchanges, checklists, guided, equipment } = cab;
  const [tab, setTab] = useState<Tab>(
    equipment.driverId === undefined ? 'preparing' : cab.fittings ? 'passage' : 'orders',
  );
  const dictated = exchanges.find(({ form }) => form);
  const advice = (hint?.do === 'train.drive' && adviceOn(hint)) || cab.advice;
  const seen = cab.ahead.find(({ kind }) => kind === 'person' || kind === 'obstacle');
  return (
    <main className="driver-desk">
      <LineAhead cab={cab} />
      <OnFoot cab={cab} />
      {dictated && <DictatedOrder key={dictated.id} exchange={dictated} />}
      <section className="panel controls-desk" aria-label={t(cab.fitted)} inert={(cab.walk ?? cab.away) !== null}>
        <Display cab={cab} />
        <Lever cab={cab} />
      </section>
      <div className="guidance">
        {guided && (
          <ChecklistPanel
            checklists={checklists}
            onShow={(command) => setTab(isPassageCommand(command.do) ? 'passage' : (TAB_FOR[command.do] ?? tab))}
          >
            {advice && (
              <p className="advice" role="status">
                {say(advice)}
              </p>
            )}
          </ChecklistPanel>
        )}
      </div>
      <Tabs
        tabs={TABS.filter(
          (each) => (each !== 'passage' || cab.fittings) && (each !== 'emergencyTab' || cab.aboard || each === tab),
        )}
        tab={tab}
        onTab={setTab}
      >
        {tab === 'passage' && cab.fittings && <InTheCab fittings={cab.fittings} />}
        {tab === 'emergencyTab' && cab.aboard && <CabEmergency shown={cab.aboard} />}
        {tab === 'orders' && <Orders cab={cab} />}
        {tab === 'routeBook' && <RouteBook cab={cab} />}
        {tab === 'preparing' && <Preparing cab={cab} />}
        {tab === 'train' && <TrainTab cab={cab} />}
        {tab === 'more' && <MoreTab cab={cab} />}
      </Tabs>
      <RadioPanel
        exchanges={exchanges}
        calling={{ fixed: { train }, defaults: { ...readings, ...(seen && { ...seen, danger: seen.kind }) } }}
        composing={reportsFrom(cab)}
      />
    </main>
  );
}
