import { useMemo, useState } from 'react';
import type { Corridor } from '../../exercise/review/corridors.ts';
import type { Graph } from '../../exercise/review/graph.ts';
import type { NamedReview } from '../../server/routes/debriefs.ts';
import { clockAt } from '../desk/times.ts';
import { useWords } from '../language/useWords.ts';
import { linesOn, markInterval, stretchAround, type Spot, type Stretch } from './graph-lines.ts';

const [WIDTH, LEFT, RIGHT, TOP, BOTTOM] = [1100, 130, 25, 14, 34];
/** Station names closer than this would overlap. */
const NAME_HEIGHT = 11;

interface Props {
  readonly review: NamedReview;
  readonly graph: Graph;
  readonly time: number;
  readonly onTime: (time: number) => void;
}

/** Planned against actual running. It opens on the line of the train that the exercise was about. */
export function TimeDistance({ review, graph, time, onTime }: Props) {
  const { t } = useWords();
  const { corridors } = graph;
  const [{ corridor: chosen, ends }, setStretch] = useState(() =>
    stretchAround([...review.procedures, ...review.delay.trains][0]?.train, graph),
  );
  const corridor = corridors[chosen];
  const height = Math.max(360, (ends[1] - ends[0] + 1) * 24);
  const choose = (index: number) =>
    setStretch({ corridor: index, ends: [0, (corridors[index]?.stations.length ?? 1) - 1] });
  const x = (at: number) => LEFT + (at / review.duration) * (WIDTH - LEFT - RIGHT);
  const plot = useMemo(
    () => corridor && <Plot review={review} graph={graph} corridor={corridor} ends={ends} height={height} />,
    [review, graph, corridor, ends, height],
  );

  return (
    <section className="time-distance" aria-label={t('timeDistance')}>
      <h2>{t('timeDistance')}</h2>
      <div className="row">
        <select aria-label={t('line')} value={chosen} onChange={({ target }) => choose(Number(target.value))}>
          {corridors.map(({ name, stations }, index) => (
            <option key={index} value={index}>
              {name} {stations[0]?.name} – {stations.at(-1)?.name}
            </option>
          ))}
        </select>
        {(['firstStation', 'lastStation'] as const).map((word, end) => (
          <select
            key={word}
            className="screen-only"
            aria-label={t(word)}
            value={ends[end]}
            onChange={({ target: { value } }) =>
              setStretch({ corridor: chosen, ends: end === 0 ? [Number(value), ends[1]] : [ends[0], Number(value)] })
            }
          >
            {corridor?.stations.map(({ name }, index) => (
              <option key={index} value={index} disabled={end === 0 ? index >= ends[1] : index <= ends[0]}>
                {name}
              </option>
            ))}
          </select>
        ))}
        {(['planned', 'actual', 'delayed'] as const).map((style) => (
          <span key={style} className="quiet">
            <svg width="30" height="8" aria-hidden>
              <path className={style} d="M0 4H30" />
            </svg>{' '}
            {t(style)}
          </span>
        ))}
      </div>
      <svg
        className="plot"
        viewBox={`0 0 ${WIDTH} ${height}`}
        role="img"
        aria-label={t('timeDistance')}
        onClick={({ currentTarget, clientX }) => {
          const { left, width } = currentTarget.getBoundingClientRect();
          const share = (((clientX - left) / width) * WIDTH - LEFT) / (WIDTH - LEFT - RIGHT);
          onTime(Math.round(Math.min(1, Math.max(0, share)) * review.duration));
        }}
      >
        {plot}
        <path className="cursor screen-only" d={`M${x(time)} 0V${height - BOTTOM + 6}`} />
      </svg>
    </section>
  );
}

function Plot({
  review,
  graph,
  corridor,
  ends,
  height,
}: Pick<Props, 'review' | 'graph'> & { corridor: Corridor; ends: Stretch['ends']; height: number }) {
  const { duration, delay, start } = review;
  const stations = corridor.stations.slice(ends[0], ends[1] + 1);
  const [top, bottom] = [stations[0]?.km ?? 0, stations.at(-1)?.km ?? 1];
  const x = (at: number) => LEFT + (at / duration) * (WIDTH - LEFT - RIGHT);
  const y = (km: number) => TOP + ((km - top) / (bottom - top)) * (height - TOP - BOTTOM);
  const through = (spots: readonly Spot[]) =>
    `M${spots.map(([at, km]) => `${x(at).toFixed(1)} ${y(km).toFixed(1)}`).join('L')}`;
  const interval = markInterval(duration);
  const first = (interval - ((start / 1000) % interval)) % interval;
  const marks = Array.from(
    { length: Math.floor((duration - first) / interval) + 1 },
    (_, index) => first + index * interval,
  );
  const named = stations.reduce<typeof stations>(
    (kept, station) => (y(station.km) - y(kept.at(-1)?.km ?? -Infinity) < NAME_HEIGHT ? kept : [...kept, station]),
    [],
  );
  const late = new Set(delay.trains.map(({ train }) => train));
  const actual = linesOn(corridor, graph.actual);

  return (
    <>
      <clipPath id="plot-area">
        <rect x={LEFT} width={WIDTH - LEFT - RIGHT} height={height - BOTTOM + 10} />
      </clipPath>
      <path
        className="grid"
        d={[
          ...stations.map(({ km }) => `M${LEFT} ${y(km)}H${x(duration)}`),
          ...marks.map((at) => `M${x(at)} ${TOP}V${y(bottom)}`),
        ].join('')}
      />
      {named.map(({ name, km }) => (
        <text key={km} x={LEFT - 8} y={y(km) + 4} textAnchor="end">
          {name}
        </text>
      ))}
      {marks.map((at) => (
        <text key={at} x={x(at)} y={height - 8} textAnchor="middle">
          {clockAt(review, at).slice(0, interval < 60 ? 8 : 5)}
        </text>
      ))}
      <g clipPath="url(#plot-area)">
        <path
          className="planned"
          d={linesOn(corridor, graph.planned)
            .map(({ spots }) => through(spots))
            .join('')}
        />
        {actual.map(({ train, spots }, index) => (
          <path key={index} className={late.has(train) ? 'delayed' : 'actual'} d={through(spots)}>
            <title>{train}</title>
          </path>
        ))}
        {actual
          .map(({ train, spots }) => ({ train, spots: spots.filter(([, km]) => km >= top && km <= bottom) }))
          .filter(({ spots }) => spots.length > 0)
          .filter(({ train }, _, inView) => late.has(train) || inView.length <= 20)
          .map(({ train, spots }, index) => {
            const [at, km] = spots[Math.floor(spots.length * (0.25 + 0.125 * (index % 5)))] ?? [0, 0];
            return (
              <text key={index} className="train-number" x={x(at) + 3} y={y(km) - 4}>
                {train}
              </text>
            );
          })}
      </g>
    </>
  );
}
