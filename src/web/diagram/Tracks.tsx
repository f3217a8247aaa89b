import { memo, useMemo } from 'react';
import { Bands } from './Overlays.tsx';
import { pathOf, type Scene } from './scene.ts';

/** The track and its states, drawn once in the network's own coordinates and moved as a whole. */
export const Tracks = ({ view, map, picture, selected, select }: Scene) => (
  <g className="tracks" transform={`scale(${view.scale} ${view.scaleY})`}>
    <Paths map={map} picture={picture} selected={selected} select={select} />
  </g>
);

const Paths = memo(function Paths({ map, picture, selected, select }: Omit<Scene, 'view'>) {
  const whole = useMemo(
    () => ({ track: pathOf(map.sections.flatMap(({ lines }) => lines)), platforms: pathOf(map.platforms) }),
    [map],
  );
  const targets = useMemo(
    () =>
      map.sections.map(({ id, lines }) => (
        <path key={id} className="target" data-section={id} d={pathOf(lines)}>
          <title>{id}</title>
        </path>
      )),
    [map],
  );
  const sections = (which: (section: (typeof map.sections)[number]) => boolean) =>
    pathOf(map.sections.filter(which).flatMap(({ lines }) => lines));

  return (
    <>
      <Bands map={map} picture={picture} />
      <path className="platform" d={whole.platforms} />
      <path className="selection" d={sections(({ id }) => selected?.kind === 'section' && selected.id === id)} />
      <path className="restriction" d={pathOf(picture.restrictions.map(({ drawn }) => drawn))} />
      {/* A block on electric trains is a band of its own, except in a replay that is older than those. */}
      <path
        className="blocked"
        d={sections(
          ({ id, segment = '' }) =>
            picture.blocked.includes(id) || (!map.segments && picture.blockedForElectric.includes(segment)),
        )}
      />
      <path className="slippery" d={sections(({ id }) => picture.slippery?.includes(id) === true)} />
      <path className="free" d={whole.track} />
      <path className="locked" d={pathOf(picture.locked)} />
      <path className="authority" d={pathOf(picture.trains.map(({ authority }) => authority))} />
      <path className="occupied" d={sections(({ id }) => picture.occupied.includes(id))} />
      <path
        className="train-body"
        d={pathOf(picture.trains.filter(({ located }) => located).map(({ drawn }) => drawn))}
      />
      <g
        onClick={({ target }) => {
          const id = (target as SVGElement).dataset.section;
          if (id) select({ kind: 'section', id });
        }}
      >
        {targets}
      </g>
    </>
  );
});
