import type { Held } from '../../exercise/views/track-work/manager.ts';
import { POINT_POSITIONS } from '../../network/network.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { useWords } from '../language/useWords.ts';
import type { Screen } from './Terminal.tsx';

export const tagsIn = ({ tracks }: Held['surroundings']): string[] =>
  tracks.flatMap(({ posts }) => posts.flatMap(({ tags }) => tags.map(({ tag }) => tag)));

/** Choosing a tag stands for walking up to it, so those of the next track and the next section are there too. */
export function Tags({ held: { id, surroundings } }: { held: Held }) {
  const { t, figure } = useWords();
  return (
    <section className="tags" aria-label={t('tagsAround')}>
      <h3>{t('tagsAround')}</h3>
      {surroundings.tracks.map(({ id: track, posts }) => (
        <fieldset key={track}>
          <legend>{t('onTrack', { track })}</legend>
          {posts.map(({ km, tags }) => (
            <div key={km}>
              <small>km {figure(km)}</small>
              {tags.map(({ tag }) => (
                <CommandButton key={tag} command={{ do: 'possession.scan', id, marker: tag }}>
                  {tag}
                </CommandButton>
              ))}
            </div>
          ))}
        </fieldset>
      ))}
    </section>
  );
}

export function Points({ id, points }: { id: string; points: Screen['points'] }) {
  const { t } = useWords();
  if (points.length === 0) return <p>{t('noPointsInside')}</p>;
  return points.map(({ point, position: lies, held }) => (
    <div key={point} className="row" role="group" aria-label={`${t('point')} ${point}`}>
      <p className="wide">
        <strong>{point}</strong> {t(lies)} {held && <span className="tag">{t('heldForWork')}</span>}
      </p>
      {POINT_POSITIONS.filter((position) => position !== lies).map((position) => (
        <CommandButton key={position} command={{ do: 'possession.move-point', id, point, position }}>
          {t('moveTo', { position: t(position) })}
        </CommandButton>
      ))}
    </div>
  ));
}

export function Split({ held: { id, track, km: west, toKm: east, surroundings } }: { held: Held }) {
  const { t } = useWords();
  const inside = surroundings.tracks
    .flatMap(({ id: each, posts }) => (each === track ? posts : []))
    .flatMap(({ km, tags }) => (km > west && km < east ? tags : []));
  if (inside.length === 0) return <p>{t('noMarkersInside')}</p>;
  return inside.map(({ tag: marker }) => (
    <CommandButton key={marker} command={{ do: 'possession.request-split', id, marker }}>
      {t('splitAt', { marker })}
    </CommandButton>
  ));
}

export function Handover({ held: { id, surroundings }, onDone }: { held: Held; onDone: () => void }) {
  const { t } = useWords();
  const marker = tagsIn(surroundings);
  return (
    <>
      <p>{t('handoverHelp')}</p>
      <SchemaForm
        does="possession.hand-over"
        label={t('scanAndHandOver')}
        primary
        fixed={{ id }}
        options={{ marker }}
        onDone={onDone}
      />
    </>
  );
}
