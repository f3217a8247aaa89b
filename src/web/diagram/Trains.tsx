import { middleOf } from '../../network/drawing.ts';
import { sign } from '../../network/network.ts';
import { At } from './At.tsx';
import type { Scene } from './scene.ts';

const NUMBERS_FROM = 0.3;
const LETTER_WIDTH = 7;

/** Each train as a plate that points the way it runs. One that is not located is shown in the middle of its section. */
export function Trains({ view, picture, selected, select }: Scene) {
  return picture.trains.map(({ number, line, heading, drawn, located, tone, mark, label: shownAs }) => {
    const way = sign(heading);
    const numbered = view.scale >= NUMBERS_FROM;
    const label = numbered ? [line, shownAs ?? number, mark].filter(Boolean).join(' ') : tone === 'usual' ? '' : '!';
    const [length, half] = numbered ? [label.length * LETTER_WIDTH + 10, 8] : label ? [14, 6] : [8, 3.5];
    const front = drawn.at(way > 0 ? -1 : 0) ?? middleOf(drawn);
    const nose = located ? 0 : (way * length) / 2;
    const isSelected = selected?.kind === 'train' && selected.id === number;
    return (
      <At
        key={number}
        view={view}
        at={located ? front : middleOf(drawn)}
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
