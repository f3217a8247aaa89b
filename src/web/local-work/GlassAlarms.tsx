import type { glassAlarmsOf } from '../../exercise/views/local-work.ts';
import { FIELD_NAMES } from '../../operations/commands/field-names.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { Facts } from '../desk/Work.tsx';
import { useDesk } from '../desk/context.ts';
import { minuteAt } from '../desk/times.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';

/** The footbridge's alarms at tunnel control. */
export function GlassAlarms({ alarms }: { alarms: ReturnType<typeof glassAlarmsOf> }) {
  const { t, say } = useWords();
  const { setting } = useDesk();
  return alarms.map(({ id, at, seen, isPassedOn }) => (
    <SheetEntry
      key={id}
      title={t('paneAlarm', { id })}
      tags={
        <>
          <span className={seen?.isSafe ? 'tag good' : 'tag caution'}>
            {seen?.isSafe ? t('paneIsSafe') : minuteAt(setting, at)}
          </span>
          {isPassedOn && <span className="tag">{t('panePassedOn')}</span>}
        </>
      }
    >
      {seen ? (
        <>
          <Facts
            facts={[
              [t('paneOver'), say(valueName('above', seen.over))],
              [say(FIELD_NAMES.track ?? ''), seen.over === 'main-line' && seen.track],
              [t('paneDamage'), say(valueName('damage', seen.damage))],
            ]}
          />
          <div className="row">
            <MessageButton
              message={{ kind: 'glass-broken', track: seen.track, damage: seen.damage }}
              label={t('alertStationMaster')}
            />
            <CommandButton command={{ do: 'glass.alert-s-bane', pane: id }} />
            {seen.isSafe && <MessageButton message={{ kind: 'glass-made-safe', track: seen.track }} />}
          </div>
        </>
      ) : (
        <CommandButton command={{ do: 'glass.inspect', pane: id }} />
      )}
    </SheetEntry>
  ));
}
