import { useEffect, useState } from 'react';
import { subjectOf, type Subject } from '../../exercise/views/subject.ts';
import type { Xy } from '../../network/network.ts';
import type { Command } from '../../operations/commands/command.ts';
import { roleOf } from '../../operations/seats.ts';
import { Announcing } from '../announcing/Announcing.tsx';
import { isAnnouncing } from '../announcing/hinted.ts';
import { ChecklistPanel } from '../desk/ChecklistPanel.tsx';
import { Log, OrderList } from '../desk/Records.tsx';
import { useDesk, type StateAt } from '../desk/context.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { locate } from '../diagram/locate.ts';
import { useCamera } from '../diagram/useCamera.ts';
import { AnyCommand } from '../forms/AnyCommand.tsx';
import { Tabs } from '../forms/Tabs.tsx';
import { PassageTab } from '../passage/PassageTab.tsx';
import { isPassageCommand } from '../passage/commands.ts';
import { OrderForm, type OrderDraft } from '../radio/OrderForm.tsx';
import { RadioPanel } from '../radio/RadioPanel.tsx';
import { isTunnelCommand, TunnelTab } from '../tunnels/TunnelTab.tsx';
import { Alarms } from './Alarms.tsx';
import { Controls } from './Controls.tsx';
import { SituationTab } from './SituationTab.tsx';
import { TrackWorkTab } from './TrackWorkTab.tsx';
import { TrainList } from './TrainList.tsx';
import { SignallerContext } from './context.ts';
import { messagesAt, positionOf } from './messages.ts';

const TABS = [
  'announcing',
  'trains',
  'passage',
  'controls',
  'tunnels',
  'inHand',
  'trackWork',
  'orders',
  'log',
  'more',
] as const;
const IN_HAND: readonly Command['do'][] = ['phone.forward', 'log.acknowledge', 'area.take-over', 'test.possess'];

const WORK_FIELDS = ['possession', 'restriction', 'segment', 'area'];
const TRACK_WORK = /^(possession|restriction|power|shunting-route|shunting-area)\.|^train\.allow-shunting$/;

export function SignallerDesk({ state }: { state: StateAt<'signaller'> }) {
  const { setting, give } = useDesk();
  const { map } = setting;
  const camera = useCamera(map, setting.focus);
  const [selected, setSelected] = useState<Subject>();
  const [tab, setTab] = useState<(typeof TABS)[number]>(
    state.announcing ? 'announcing' : state.testLine ? 'inHand' : 'trains',
  );
  const [order, setOrder] = useState<{ draft: OrderDraft; serial: number }>();

  // A report of trouble in a tunnel brings up the place, and the tab that it is dealt with from.
  const troubles = (state.tunnels?.incidents.length ?? 0) + (state.tunnels?.intrusion ? 1 : 0);
  const [seen, setSeen] = useState<{ troubles: number; at?: Xy | undefined }>({ troubles: 0 });
  if (troubles !== seen.troubles) {
    const id = troubles > seen.troubles ? state.tunnels?.incidents.at(-1)?.train : undefined;
    setSeen({ troubles, at: id === undefined ? undefined : locate({ kind: 'train', id }, map, state) });
    if (troubles > seen.troubles) setTab('tunnels');
  }
  useEffect(() => seen.at && camera.centreOn(seen.at), [camera, seen]);

  function select(subject: Subject | undefined): void {
    setSelected(subject);
    if (subject) setTab('controls');
  }
  function goTo(subject: Subject | undefined): void {
    if (!subject) return setTab('inHand');
    select(subject);
    const at = locate(subject, map, state);
    if (at) camera.centreOn(at);
  }
  const writeOrder = (draft: OrderDraft) => setOrder({ draft, serial: (order?.serial ?? 0) + 1 });
  function show(command: Command): void {
    if (isAnnouncing(command, state)) return setTab('announcing');
    if (isPassageCommand(command.do)) return setTab('passage');
    if (isTunnelCommand(command) || (tab === 'tunnels' && /^(radio|timetable)\./.test(command.do) && troubles > 0))
      return setTab('tunnels');
    const subject = subjectOf(command);
    if (subject) goTo(subject);
    if (command.do === 'order.dictate') {
      // A command may leave out where the train stands, which the form may not.
      const here = positionOf(state, command.train);
      writeOrder({ ...command, km: command.km ?? here.km, track: command.track ?? here.track });
    }
    if (command.do === 'log.write') setTab('log');
    const isForArea =
      command.do === 'section.block' &&
      state.areas.some(({ sections, keptFor }) => sections.includes(command.section) && keptFor === command.train);
    if (isForArea || IN_HAND.includes(command.do)) setTab('inHand');
    const isOfWork = 'message' in command && !command.train && WORK_FIELDS.some((field) => field in command.message);
    if (isOfWork || TRACK_WORK.test(command.do)) setTab('trackWork');
  }

  // With a marker or a train selected, a click on a place where its route can end sets that route.
  const start = selected?.kind === 'marker' ? map.markers.find(({ id }) => id === selected.id) : undefined;
  const train = selected?.kind === 'train' ? state.trains.find(({ number }) => number === selected.id) : undefined;
  const ends = start?.ends ?? (train && !train.automatic ? train.ends : []);
  async function routeTo(to: string): Promise<void> {
    if (train) await give({ do: 'train.route', train: train.number, to });
    else if (start && (await give({ do: 'route.set', from: start.id, to }))) {
      // The next route starts where this one ends, unless something else was chosen while the answer was on its way.
      const end: Subject | undefined = map.markers.some(({ id }) => id === to) ? { kind: 'marker', id: to } : undefined;
      setSelected((now) => (now === selected ? end : now));
    }
  }

  const composing = messagesAt(state, selected);
  const known = train && (train.reported ?? state.positions[train.number]);
  const calling = {
    options: { train: composing.trains },
    defaults: { train: train?.number, km: known?.km, track: known?.track },
  };

  return (
    <SignallerContext value={{ state, selected, select, goTo, writeOrder }}>
      <main className="signaller-desk">
        <Diagram
          map={map}
          camera={camera}
          panes={[{ picture: state }]}
          selected={selected}
          select={select}
          routing={{ ends, to: (end) => void routeTo(end) }}
        />
        <div className="guidance">
          <Alarms onTab={setTab} />
          {state.guided && <ChecklistPanel checklists={state.checklists} onShow={show} />}
        </div>
        <Tabs
          tabs={TABS.filter((each) =>
            each === 'orders'
              ? setting.rulebook !== 'SR'
              : (each !== 'announcing' && each !== 'passage' && each !== 'tunnels') || state[each],
          )}
          tab={tab}
          onTab={setTab}
        >
          {tab === 'announcing' && state.announcing && <Announcing runs={state.announcing} />}
          {tab === 'trains' && <TrainList />}
          {tab === 'passage' && state.passage && <PassageTab passage={state.passage} />}
          {tab === 'controls' && <Controls />}
          {tab === 'orders' && <OrderList orders={state.orders} />}
          {tab === 'log' && <Log />}
          {tab === 'tunnels' && state.tunnels && <TunnelTab tunnels={state.tunnels} />}
          {tab === 'inHand' && <SituationTab />}
          {tab === 'trackWork' && <TrackWorkTab />}
          {tab === 'more' && (
            <AnyCommand
              role="signaller"
              options={{ ...calling.options, desk: setting.desks.filter((desk) => roleOf(desk) === 'signaller') }}
              defaults={selected && { [selected.kind]: selected.id }}
            />
          )}
        </Tabs>
        <RadioPanel exchanges={state.exchanges} calling={calling} composing={composing}>
          {order && (
            <OrderForm
              key={order.serial}
              draft={order.draft}
              onClose={() => setOrder((now) => (now === order ? undefined : now))}
            />
          )}
        </RadioPanel>
      </main>
    </SignallerContext>
  );
}
