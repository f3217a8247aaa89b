import { useEffect, useMemo, useRef, useState } from 'react';
import { MOMENT_NAMES } from '../../exercise/names.ts';
import type { Replay } from '../../exercise/review/review.ts';
import type { Moment } from '../../exercise/review/timeline.ts';
import type { Picture } from '../../exercise/views/picture.ts';
import type { Subject } from '../../exercise/views/subject.ts';
import type { NamedReview } from '../../server/routes/debriefs.ts';
import { clockAt } from '../desk/times.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { locate } from '../diagram/locate.ts';
import { useCamera } from '../diagram/useCamera.ts';
import { useWords } from '../language/useWords.ts';
import { MomentLine } from './MomentLine.tsx';
import { TimeDistance } from './TimeDistance.tsx';
import { withRestated } from './restated.ts';
import './replay.css';

/** The replay plays this many seconds at each tick. */
const [PLAY_STEP, PLAY_TICK_MS] = [1, 100];

/** The timeline, the diagram and the graph, all showing one moment. */
export function ReplayPanel({ review, replay }: { review: NamedReview; replay: Replay }) {
  const { t, say } = useWords();
  const { duration } = review;
  const timeline = useMemo(() => withRestated(review.timeline), [review]);
  const { map, frames, graph } = replay;
  const camera = useCamera(map, replay.focus);
  const [time, setTime] = useState(0);
  const [wantsToPlay, setPlaying] = useState(false);
  const [selected, setSelected] = useState<Subject>();
  const [hidden, setHidden] = useState<readonly Moment['kind'][]>([]);
  const list = useRef<HTMLOListElement>(null);
  const playing = wantsToPlay && time < duration;

  const pictures = useMemo(
    () => frames.reduce<Picture[]>((all, { changes }) => [...all, { ...all.at(-1), ...changes } as Picture], []),
    [frames],
  );
  /** The first picture that shows what happened at a second. */
  const pictureAt = (second: number) => pictures[frames.findIndex(({ at }) => at >= second)] ?? pictures.at(-1);
  const picture = pictureAt(time);
  const shown = timeline.filter(({ kind }) => !hidden.includes(kind));
  const current = shown.findLastIndex(({ at }) => at <= time);

  useEffect(() => {
    if (!playing) return undefined;
    const timer = setInterval(() => setTime((now) => Math.min(duration, now + PLAY_STEP)), PLAY_TICK_MS);
    return () => clearInterval(timer);
  }, [playing, duration]);
  useEffect(() => {
    const [box, line] = [list.current, list.current?.children[current]];
    if (
      box &&
      line instanceof HTMLElement &&
      (line.offsetTop < box.scrollTop || line.offsetTop + line.offsetHeight > box.scrollTop + box.clientHeight)
    )
      box.scrollTo({ top: line.offsetTop - box.clientHeight / 3 });
  }, [current]);

  function goTo({ at, subject }: Moment): void {
    const then = pictureAt(at);
    const place = subject && then && locate(subject, map, then);
    setTime(at);
    setSelected(subject);
    if (place) camera.centreOn(place);
  }

  return (
    <>
      <section className="replay" aria-label={t('replay')}>
        <h2>{t('replay')}</h2>
        <div className="stage screen-only">
          {picture && (
            <Diagram map={map} camera={camera} panes={[{ picture }]} selected={selected} select={setSelected} />
          )}
          <div className="row transport">
            <button
              onClick={() => {
                if (time >= duration) setTime(0);
                setPlaying(!playing);
              }}
            >
              {t(playing ? 'pause' : 'play')}
            </button>
            <time>{clockAt(review, time)}</time>
            <div className="wide">
              <svg className="ticks" aria-hidden>
                {timeline.map(({ at, kind }, index) => (
                  <rect key={index} className={kind} x={`${(100 * at) / (duration || 1)}%`} width="2" height="100%" />
                ))}
              </svg>
              <input
                className="scrubber"
                type="range"
                aria-label={t('time')}
                aria-valuetext={clockAt(review, time)}
                max={Math.ceil(duration)}
                value={time}
                onChange={({ target }) => setTime(target.valueAsNumber)}
              />
            </div>
          </div>
        </div>
        <div className="timeline">
          <div className="row screen-only" role="group" aria-label={t('show')}>
            {[...new Set(timeline.map(({ kind }) => kind))].map((kind) => (
              <label key={kind}>
                <input
                  type="checkbox"
                  checked={!hidden.includes(kind)}
                  onChange={({ target }) =>
                    setHidden(target.checked ? hidden.filter((other) => other !== kind) : [...hidden, kind])
                  }
                />{' '}
                {say(MOMENT_NAMES[kind])}
              </label>
            ))}
          </div>
          <ol ref={list} className="plain moments" aria-label={t('timeline')}>
            {shown.map((moment, index) => (
              <li key={index} aria-current={moment.at === shown[current]?.at ? 'time' : undefined}>
                <MomentLine setting={review} moment={moment} names={review.names} onClick={() => goTo(moment)} />
              </li>
            ))}
          </ol>
        </div>
      </section>
      {graph.corridors.length > 0 && duration > 0 && (
        <TimeDistance review={review} graph={graph} time={time} onTime={setTime} />
      )}
    </>
  );
}
