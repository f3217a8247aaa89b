import type { Held } from '../../exercise/views/track-work/manager.ts';
import { useDesk } from '../desk/context.ts';
import { limitsName } from '../desk/names.ts';
import { minuteAt } from '../desk/times.ts';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { useWords } from '../language/useWords.ts';
import { Keys } from './Keys.tsx';
import { Sketch } from './Sketch.tsx';
import { heldName } from './panes.ts';
import './device.css';

export type Screen = NonNullable<Held['terminal']>;

/** The device (ORS:Def.73). It shows only what the signalling sends it. */
export function Terminal({ held }: { held: Held | undefined }) {
  const words = useWords();
  const { t } = words;
  const { setting, state } = useDesk();
  if (held && !held.terminal) return <DeadTerminal held={held} />;
  return (
    <div className="device">
      <div className="screen">
        <header>
          <span>{t('handheld')}</span>
          <span>
            <span aria-hidden>▂▄▆ </span>
            {minuteAt(setting, state.now)}
          </span>
        </header>
        {held?.terminal?.isEntered ? (
          <>
            <Status held={held} screen={held.terminal} />
            <Sketch held={held} />
            <p className="limits">
              <strong>{limitsName(held.limits, words)}</strong> {words.spot(held)}
            </p>
            <Keys key={held.id} held={held} screen={held.terminal} />
          </>
        ) : (
          <p className="status">
            {held ? `${heldName(held, words)}: ${t(`possession.${held.state}`)}` : t('noPossessions')}
            {held && <small>{t('terminal.unknown')}</small>}
          </p>
        )}
      </div>
    </div>
  );
}

function Status({ held: { id, state }, screen: { request } }: { held: Held; screen: Screen }) {
  const { t } = useWords();
  const { setting } = useDesk();
  const what = request ? t(`purpose.${request.purpose}`, { marker: request.marker ?? '' }) : '';
  const progress = request && t(`terminal.${request.stage}`, { what, time: minuteAt(setting, request.at) });
  const isPending = request?.stage === 'waiting' || request?.stage === 'approved';
  return (
    <p className={`status ${isPending ? request.stage : state}`} role="status">
      {isPending ? progress : `${id}: ${t(`possession.${state}`)}`}
      <small className={request?.stage}>
        {isPending ? `${id}: ${what}` : (progress ?? (state === 'planned' && t('terminal.planned')))}
      </small>
    </p>
  );
}

/** Two managers can still hand over, by agreeing the time between them (ORS:PS.2482). */
function DeadTerminal({ held: { id, state } }: { held: Held }) {
  const { t } = useWords();
  const { hint } = useDesk();
  return (
    <>
      <div className="device dead">
        <div className="screen" />
        <p role="status">{t('handheldDead')}</p>
      </div>
      {state === 'established' && (
        <details className="by-hand" open={hint?.do === 'possession.hand-over'}>
          <summary>{t('screen.handover')}</summary>
          <SchemaForm does="possession.hand-over" fixed={{ id, marker: undefined }} />
        </details>
      )}
    </>
  );
}
