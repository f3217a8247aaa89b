import type { ReactNode } from 'react';
import { toSeconds } from '../../kernel/units.ts';
import { POINT_POSITIONS } from '../../network/network.ts';
import { clockAt } from '../desk/context.ts';
import { useSignaller } from './context.ts';
import { useWords } from '../language/useWords.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { TrainControls } from './TrainControls.tsx';
import './controls.css';

/** The commands for whatever is selected. */
export function Controls() {
  const { t } = useWords();
  const { selected, state } = useSignaller();
  if (!selected) return <p className="quiet">{t('nothingSelected')}</p>;
  const { kind, id } = selected;
  const train = kind === 'train' ? state.trains.find(({ number }) => number === id) : undefined;
  return (
    <div className="controls" key={kind + id}>
      {kind === 'train' && (train ? <TrainControls train={train} /> : <p className="quiet">{t('leftService')}</p>)}
      {kind === 'marker' && <MarkerControls id={id} />}
      {kind === 'point' && <PointControls id={id} />}
      {kind === 'section' && <SectionControls id={id} />}
      {kind === 'crossing' && <CrossingFacts id={id} />}
    </div>
  );
}

function Heading({
  title,
  at,
  more,
  children,
}: {
  title: string;
  at?: { track: string; km: number } | undefined;
  more?: string | undefined;
  children?: ReactNode;
}) {
  const { t, figure } = useWords();
  return (
    <>
      <h3 className="row">
        {title} {children}
      </h3>
      <p className="quiet">
        {[at && t('trackAndKm', { track: at.track, km: figure(at.km) }), more].filter(Boolean).join(' · ')}
      </p>
    </>
  );
}

function MarkerControls({ id }: { id: string }) {
  const { t } = useWords();
  const { setting, state } = useSignaller();
  const marker = setting.map.markers.find((each) => each.id === id);
  return (
    <>
      <Heading title={`${t('marker')} ${id}`} at={marker} more={marker && t('faces', { direction: t(marker.faces) })} />
      <p>{t('pickEnd')}</p>
      <div className="row">
        {marker?.ends.map((to) => (
          <CommandButton key={to} command={{ do: 'route.set', from: id, to }}>
            {t('routeTo', { end: to })}
          </CommandButton>
        ))}
        {state.routesFrom.includes(id) && (
          <CommandButton command={{ do: 'route.release', from: id }}>{t('releaseRoute')}</CommandButton>
        )}
      </div>
    </>
  );
}

function PointControls({ id }: { id: string }) {
  const { t } = useWords();
  const { setting, state } = useSignaller();
  const point = setting.map.points.find((each) => each.id === id);
  const { position = 'no-detection', lock } = state.points[id] ?? {};
  const others = POINT_POSITIONS.filter((other) => other !== position);
  return (
    <>
      <Heading
        title={`${t('point')} ${id}`}
        at={point}
        more={point?.coupledWith && t('coupledWith', { point: point.coupledWith })}
      >
        <span className={position === 'no-detection' ? 'tag bad' : 'tag'}>{t(position)}</span>
        <span className={lock === 'local' ? 'tag caution' : 'tag'}>
          {t(lock === 'local' ? 'lockedLocally' : lock ? 'lockedByRoute' : 'unlocked')}
        </span>
        {state.clamped.includes(id) && <span className="tag caution">{t('clamped')}</span>}
      </Heading>
      <div className="row">
        <CommandButton command={{ do: lock === 'local' ? 'point.unlock' : 'point.lock', point: id }}>
          {t(lock === 'local' ? 'unlock' : 'lock')}
        </CommandButton>
        {others.map((other) => (
          <CommandButton key={other} command={{ do: 'point.move', point: id, position: other }}>
            {t('moveTo', { position: t(other) })}
          </CommandButton>
        ))}
      </div>
      {point?.sections.some((section) => state.occupied.includes(section)) && (
        <p className="row">
          {others.map((other) => (
            <CommandButton key={other} command={{ do: 'point.move-occupied', point: id, position: other }}>
              {t('moveOccupied', { position: t(other) })}
            </CommandButton>
          ))}
        </p>
      )}
    </>
  );
}

function SectionControls({ id }: { id: string }) {
  const { t, say } = useWords();
  const { setting, state, log } = useSignaller();
  const examination = log.findLast(({ section }) => section === id);
  const segment = setting.map.sections.find((each) => each.id === id)?.segment;
  const blocked = state.blocked.includes(id);
  const noElectric = segment !== undefined && state.blockedForElectric.includes(segment);
  return (
    <>
      <Heading title={`${t('section')} ${id}`}>
        {(state.occupied.includes(id) || state.trains.some(({ section }) => section === id)) && (
          <span className="tag bad">{t('occupied')}</span>
        )}
        <span className={blocked ? 'tag caution' : 'tag'}>{t(blocked ? 'blocked' : 'notBlocked')}</span>
        {noElectric && <span className="tag caution">{t('electricBlocked')}</span>}
      </Heading>
      <div className="row">
        <CommandButton command={{ do: blocked ? 'section.unblock' : 'section.block', section: id }}>
          {t(blocked ? 'unblock' : 'block')}
        </CommandButton>
        <CommandButton command={{ do: 'section.examine', section: id }}>{t('examineSection')}</CommandButton>
        {state.occupied.includes(id) && (
          <CommandButton command={{ do: 'section.reset', section: id }}>{t('resetSection')}</CommandButton>
        )}
        {segment !== undefined && (
          <CommandButton command={{ do: noElectric ? 'power.unblock-electric' : 'power.block-electric', segment }}>
            {t(noElectric ? 'unblockElectric' : 'blockElectric', { segment })}
          </CommandButton>
        )}
      </div>
      {examination && (
        <p role="status">
          {clockAt(setting, toSeconds(examination.at))} {say(examination.words)}
        </p>
      )}
    </>
  );
}

function CrossingFacts({ id }: { id: string }) {
  const { t } = useWords();
  const { setting, state } = useSignaller();
  const faulty = state.faultyCrossings.includes(id);
  return (
    <Heading title={`${t('crossing')} ${id}`} at={setting.map.crossings.find((each) => each.id === id)}>
      <span className={faulty ? 'tag bad' : 'tag'}>{t(faulty ? 'faulty' : 'inOrder')}</span>
    </Heading>
  );
}
