import { between, middleOf } from '../../network/drawing.ts';
import { sign } from '../../network/network.ts';
import { useWords } from '../language/useWords.ts';
import { At, inSight } from './At.tsx';
import { SignalHead } from './SignalHead.tsx';
import type { Scene } from './scene.ts';
import { inPixels } from './useCamera.ts';

/** The scales from which each kind of detail is drawn. */
const SHOWS = { names: 0.24, equipment: 0.4, ids: 0.6 };

export function Stations({ view, map }: Scene) {
  const named = view.scale >= SHOWS.names;
  return map.stations.map(({ name, code, at }, index) => (
    <At key={index} view={view} at={at} className="station">
      <text y={view.scale >= SHOWS.equipment ? -38 : named ? -16 : -9}>{named ? name : code}</text>
    </At>
  ));
}

export function Lineside({ view, map, picture, selected, select, routing }: Scene) {
  const { t } = useWords();
  if (view.scale < SHOWS.equipment) return null;
  const labelled = view.scale >= SHOWS.ids;
  const chosen = (kind: string, id: string) => (selected?.kind === kind && selected.id === id ? 'selected' : '');

  const ends = routing?.ends ?? [];
  const routeTo = (end: string) => routing?.to(end);

  return (
    <>
      {inSight(view, map.points).map(({ id, at, legs, opens }) => {
        const { position, lock, flaw } = picture.points[id] ?? {};
        const [toe, unused] = [inPixels(view, at), position === 'diverging' ? legs.straight : legs.diverging];
        const end = inPixels(view, unused.at(opens === 'east' ? -1 : 0) ?? at);
        const towards = (pixels: number) =>
          between([0, 0], [end[0] - toe[0], end[1] - toe[1]], pixels / Math.hypot(end[0] - toe[0], end[1] - toe[1]));
        const leadsDown = (legs.diverging.at(opens === 'east' ? -1 : 0)?.[1] ?? 0) > at[1];
        const isLost = position === 'moving' || position === 'no-detection';
        return (
          <At
            key={id}
            view={view}
            at={at}
            className={`point ${position ?? ''}  ${lock ?? ''} ${chosen('point', id)}`}
            data-id={id}
            onClick={() => select({ kind: 'point', id })}
          >
            {position && !isLost && <path className="gap" d={`M${towards(7).join()}L${towards(15).join()}`} />}
            <circle className="halo" r="11" />
            {lock === 'local' || lock === 'work' ? (
              <path className="padlock" d="M-5-2h10v8h-10zM-3-2v-2a3 3 0 0 1 6 0v2" />
            ) : (
              <circle r="3.5" />
            )}
            {(labelled || isLost || flaw) && (
              <text y={leadsDown ? -11 : 19}>
                {id}
                {isLost && ' ?'}
                {(flaw ?? lock === 'work') && (
                  <tspan x="0" dy={leadsDown ? -12 : 12}>
                    {t(flaw ? `flaw.${flaw}` : 'heldShort').toLowerCase()}
                  </tspan>
                )}
              </text>
            )}
          </At>
        );
      })}
      {inSight(view, map.markers).map(({ id, at, faces, isSignal }) => {
        const [way, isEnd] = [sign(faces), ends.includes(id)];
        const isMissing = picture.missingMarkers?.includes(id) === true;
        return (
          <At
            key={id}
            view={view}
            at={at}
            className={`marker ${isMissing ? 'missing' : ''} ${picture.routesFrom.includes(id) ? 'set' : ''} ${isEnd ? 'end' : ''} ${chosen('marker', id)}`}
            data-id={id}
            onClick={() => (isEnd ? routeTo(id) : select({ kind: 'marker', id }))}
          >
            <circle className="halo" cx={way * 3} cy={way * 14} r="11" />
            <path className="post" d={`M0 0V${way * 19}`} />
            {(picture.signalsInUse?.includes(id) ?? isSignal) ? (
              <SignalHead
                way={way}
                aspect={picture.signals?.[id] ?? 'stop'}
                byHand={picture.workedByHand?.includes(id)}
              />
            ) : (
              <path className="board" d={`M0 ${way * 9}v${way * 10}l${way * 9} ${way * -5}z`} />
            )}
            {(labelled || isEnd || isMissing) && (
              <text x={way * -4} y={way * 17 + 4} textAnchor={way > 0 ? 'end' : 'start'}>
                {id}
                {isMissing && ` ${t('missing')}`}
              </text>
            )}
          </At>
        );
      })}
      {inSight(view, map.bufferStops).map(({ id, at }) => (
        <At
          key={id}
          view={view}
          at={at}
          className={`buffer-stop ${ends.includes(id) ? 'end' : ''}`}
          data-id={id}
          onClick={() => ends.includes(id) && routeTo(id)}
        >
          <circle className="halo" r="11" />
          <path d="M0-7V7" />
          <title>{id}</title>
        </At>
      ))}
      {inSight(view, map.crossings).map(({ id, at }) => (
        <At
          key={id}
          view={view}
          at={at}
          className={`crossing ${picture.faultyCrossings.includes(id) ? 'faulty' : ''} ${chosen('crossing', id)}`}
          onClick={() => select({ kind: 'crossing', id })}
        >
          <circle className="halo" r="9" />
          <path d="M-2-7V7M2-7V7" />
          {picture.faultyCrossings.includes(id) && <text y="-24">{id} !</text>}
        </At>
      ))}
      {picture.restrictions.map(({ id, drawn, speed, fromKm, toKm }) => (
        <At key={id} view={view} at={middleOf(drawn)} className="speed-board">
          <circle cy="20" r="10" />
          <text y="24">{speed}</text>
          <title>{`${id}: km ${fromKm}–${toKm}`}</title>
        </At>
      ))}
    </>
  );
}
