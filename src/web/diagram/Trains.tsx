import type { TrainIndication } from '../../exercise/views/indications.ts';
import { middleOf } from '../../network/drawing.ts';
import { sign } from '../../network/network.ts';
import { useDesk } from '../desk/context.ts';
import { At } from './Lineside.tsx';
import type { View } from './useCamera.ts';

const NUMBERS_FROM = 0.3;
const LETTER_WIDTH = 7;

const toneOf = ({
  reported,
  emergencyBrake,
  failed,
  stopOrder,
  late,
}: TrainIndication): 'trouble' | 'held' | 'usual' =>
  !reported || emergencyBrake ? 'trouble' : failed !== undefined || stopOrder || late >= 180 ? 'held' : 'usual';

/** Each train as a plate that points the way it runs. One that does not report is shown in the middle of its section. */
export function Trains({ view }: { view: View }) {
  const { state, selected, select } = useDesk();
  return state.trains.map((train) => {
    const { number, line, heading, drawn, reported, late } = train;
    const [way, tone] = [sign(heading), toneOf(train)];
    const numbered = view.scale >= NUMBERS_FROM;
    const mark = !reported
      ? '?'
      : tone === 'trouble' || train.failed !== undefined || train.stopOrder
        ? '!'
        : late >= 60
          ? `+${Math.floor(late / 60)}`
          : '';
    const label = numbered ? [line, number, mark].filter(Boolean).join(' ') : tone === 'usual' ? '' : '!';
    const [length, half] = numbered ? [label.length * LETTER_WIDTH + 10, 8] : label ? [14, 6] : [8, 3.5];
    const front = drawn.at(way > 0 ? -1 : 0) ?? middleOf(drawn);
    const nose = reported ? 0 : (way * length) / 2;
    const isSelected = selected?.kind === 'train' && selected.id === number;
    return (
      <At
        key={number}
        view={view}
        at={reported ? front : middleOf(drawn)}
        className={`train ${tone} ${isSelected ? 'selected' : ''}`}
        data-id={number}
        onClick={() => select({ kind: 'train', id: number })}
      >
        <path
          d={`M${nose} 0l${-way * half * 0.8} ${-half}H${nose - way * length}V${half}H${nose - way * half * 0.8}z`}
        />
        <text x={nose - way * (length / 2 + 2)} y="4">
          {label}
        </text>
        <title>{number}</title>
      </At>
    );
  });
}
