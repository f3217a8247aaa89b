import { useWords } from '../language/useWords.ts';
import { At } from './At.tsx';
import type { Scene } from './scene.ts';

/** The scales from which exits are drawn, and named. */
const SHOWN_FROM = 0.5;
const NAMED_FROM = 1.5;

/** The ways out of tunnels and off bridges. One that cannot be used is crossed out, and always named. */
export function Exits({ view, map, picture }: Scene) {
  const { t } = useWords();
  if (view.scale < SHOWN_FROM) return null;
  return map.structures?.flatMap(({ id: structure, exits }) => {
    const { closedExits = [], greenMan = false } = picture.exits?.[structure] ?? {};
    return exits.map(({ id, at }) => {
      const isClosed = closedExits.includes(id);
      return (
        <At
          key={`${structure} ${id}`}
          view={view}
          at={at}
          className={`exit ${isClosed ? 'closed' : greenMan ? 'green' : ''}`}
        >
          <title>{isClosed ? t('exitClosed', { exit: id }) : id}</title>
          <path
            d={isClosed ? 'M-5-5l10 10M5-5l-10 10' : greenMan ? 'M0-7V7M-3-4l3-3 3 3M-3 4l3 3 3-3' : 'M-2-5h4v10h-4z'}
          />
          {(isClosed || view.scale >= NAMED_FROM) && <text y="18">{id}</text>}
        </At>
      );
    });
  });
}
