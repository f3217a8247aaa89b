import { useDesk } from '../desk/context.ts';
import { minuteAt } from '../desk/times.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';
import type { Shunted } from './ShunterDesk.tsx';

interface Props {
  readonly vehicle: Shunted;
  readonly line: NonNullable<Shunted['mainLine']>;
}

/** What shunting under ETCS adds: the handheld, the level crossings, and the words about SH. */
export function MainLine({ vehicle: { number: train, move }, line }: Props) {
  const { t } = useWords();
  const { setting } = useDesk();
  const { hasHandheld, needsRoute, route, area, crossings } = line;
  const shown = route?.askedBy === 'handheld' ? route : undefined;
  return (
    <>
      {hasHandheld && needsRoute && (
        <div className="row" role="group" aria-label={t('handheld')}>
          {t('handheld')}:
          <span role="status" className={shown?.state === 'set' ? 'tag good' : shown ? 'tag caution' : 'tag'}>
            {t(`shuntingRoute.${shown?.state ?? 'none'}`, { time: minuteAt(setting, shown?.from ?? 0) })}
          </span>
          {(!shown || shown.state === 'rejected') && <CommandButton command={{ do: 'shunt.request-route', train }} />}
        </div>
      )}
      {crossings.map(({ id: crossing, metres, isOn, isClosed }) => (
        <div key={crossing} className="row" role="group" aria-label={`${t('level-crossing')} ${crossing}`}>
          <strong>{crossing}</strong> {metres > 0 ? t('crossingAhead', { metres }) : t('crossingPassed')}
          <span className={isClosed ? 'tag good' : 'tag caution'}>
            {t(isClosed ? 'crossingProtected' : 'crossingUnprotected')}
          </span>
          <CommandButton command={{ do: 'shunt.crossing', train, crossing, on: !isOn }} />
          {move && metres > 0 && !isClosed && <CommandButton command={{ do: 'shunt.stop-road', train, crossing }} />}
        </div>
      ))}
      <div className="row">
        {move && area !== undefined && <MessageButton train={train} message={{ kind: 'conditions-request', area }} />}
        {move && <MessageButton train={train} message={{ kind: 'select-sh' }} />}
        <MessageButton train={train} message={{ kind: 'shunting-over' }} />
      </div>
    </>
  );
}
