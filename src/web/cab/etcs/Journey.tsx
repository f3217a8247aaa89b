import { lateBy } from '../../../exercise/lateness.ts';
import { useDesk } from '../../desk/context.ts';
import { clockAt } from '../../desk/times.ts';
import { useWords } from '../../language/useWords.ts';
import type { Cab } from '../DriverDesk.tsx';
import { PowerTag } from '../PowerTag.tsx';
import type { Etcs } from './EtcsDmi.tsx';

/** Under the planning area: the timetable, where the train is, and the line voltage. */
export function Journey({ cab, etcs: { nextStop, toStop, dueAway, late } }: { cab: Cab; etcs: Etcs }) {
  const { t, spot } = useWords();
  const { setting } = useDesk();
  const { readings, emergency, equipment } = cab;
  const when =
    dueAway === undefined ? toStop !== undefined && `${toStop} m` : `${t('departure')} ${clockAt(setting, dueAway)}`;
  return (
    <div className="journey">
      <p>{[nextStop, when, lateBy(late)].filter(Boolean).join(' · ')}</p>
      <p>{spot(readings)}</p>
      <p className="row">
        <PowerTag power={equipment.power} />
        {emergency && <span className="tag bad">{t('emergencyInArea')}</span>}
      </p>
    </div>
  );
}
