import type { Held } from '../../exercise/views/track-work/manager.ts';
import { useWords } from '../language/useWords.ts';

const [WIDTH, LEFT, RIGHT, ROW] = [330, 46, 30, 50];

/** The markers stand evenly spaced, as on a signalling plan, so that their names fit however long the sections are. */
function scaleFor({ surroundings: { tracks } }: Held): (km: number) => number {
  const stops = [...new Set(tracks.flatMap(({ posts }) => posts.map(({ km }) => km)))].sort((a, b) => a - b);
  return (km) => {
    const index = Math.max(
      0,
      Math.min(
        stops.length - 2,
        stops.findLastIndex((stop) => stop <= km),
      ),
    );
    const [from = km, to = km + 1] = stops.slice(index);
    const share = (index + (km - from) / (to - from)) / Math.max(1, stops.length - 1);
    return LEFT + Math.max(0, Math.min(1, share)) * (WIDTH - LEFT - RIGHT);
  };
}

/** The possession among the tracks around it. `onSite` adds what the manager has put out, which no terminal knows. */
export function Sketch({ held, onSite = false }: { held: Held; onSite?: boolean }) {
  const words = useWords();
  const { surroundings, track, km, toKm, state, worksite, gangOnTrack } = held;
  const x = scaleFor(held);
  const site = onSite ? worksite : undefined;
  return (
    <svg
      className="sketch"
      viewBox={`0 0 ${WIDTH} ${surroundings.tracks.length * ROW}`}
      role="img"
      aria-label={words.t('sketchOf', { place: words.spot(held) })}
    >
      {surroundings.tracks.map(({ id, posts, points }, row) => (
        <g key={id} transform={`translate(0 ${row * ROW + ROW / 2})`}>
          {id === track && <rect className={`extent ${state}`} x={x(km)} y="-7" width={x(toKm) - x(km)} height="14" />}
          <text className="track" x="2" y="4">
            {id}
          </text>
          <path className="rail" d={`M${x(posts[0]?.km ?? km) - 12} 0H${x(posts.at(-1)?.km ?? toKm) + 12}`} />
          {points.map(({ point, km: at }) => (
            <g key={point} transform={`translate(${x(at)})`}>
              <circle r="3" />
              <text y="-9" fontSize="8">
                {point}
              </text>
            </g>
          ))}
          {posts.map(({ km: at, tags }) => (
            <g
              key={at}
              className={id === track && (at === km || at === toKm) ? 'limit' : undefined}
              transform={`translate(${x(at)})`}
            >
              <path className={tags[0]?.kind} d="M0-8V8" />
              {tags.map(({ tag }, index) => (
                <text key={tag} y={index === 0 ? 19 : -12}>
                  {tag}
                </text>
              ))}
            </g>
          ))}
          {id === track && site && (
            <g>
              {gangOnTrack && <path className="gang" d={`M${x(site.km)} 0H${x(site.toKm)}`} />}
              {site.boardsUp && [site.km, site.toKm].map((at) => <circle key={at} className="stop" cx={x(at)} r="5" />)}
            </g>
          )}
        </g>
      ))}
    </svg>
  );
}
