import type { ShownTunnel } from '../../exercise/views/tunnels.ts';
import type { WorkOf } from '../../exercise/views/work.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';
import { TunnelTags } from './TunnelTags.tsx';

const AIR = ['west', 'east', 'off'] as const;

/** Tunnel control's panel: each tunnel's lights, fans and cross-passage signals. */
export function TunnelControl({ work }: { work: WorkOf<'tunnel-control'> }) {
  const { t, say, figure } = useWords();
  if (work.tunnels.length === 0) return <p className="quiet">{t('noTunnels')}</p>;
  return (
    <>
      {work.intrusions.map(({ tunnel, intruder, km, isOver }, index) => (
        <SheetEntry
          key={index}
          title={t('intrusionIn', { tunnel })}
          tags={
            <span className={isOver ? 'tag good' : 'tag bad'}>
              {isOver ? t('intrusionOver') : `${say(valueName('intruder', intruder))}, km ${figure(km)}`}
            </span>
          }
        >
          <div className="row">
            <MessageButton message={{ kind: 'intrusion', tunnel, intruder }} />
            <MessageButton message={{ kind: 'tunnel-clear' }} />
          </div>
        </SheetEntry>
      ))}
      {work.trains.map(({ train, via, persons, refuge, at }) => (
        <SheetEntry
          key={train}
          title={`${t('train')} ${train}`}
          at={at}
          tags={
            <>
              {via && <span className="tag bad">{t('alarmRaised', { via: say(valueName('via', via)) })}</span>}
              {persons !== undefined && <span className="tag">{t('aboutPersons', { persons })}</span>}
              {refuge && <span className="tag caution">{say(valueName('refuge', refuge))}</span>}
            </>
          }
        />
      ))}
      <Panels tunnels={work.tunnels} />
    </>
  );
}

function Panels({ tunnels }: { tunnels: readonly ShownTunnel[] }) {
  const { t } = useWords();
  return tunnels.map((shown) => {
    const { name: tunnel, tracks, fromKm, toKm, lights, ventilation = 'off', greenMan } = shown;
    return (
      <SheetEntry
        key={tunnel}
        title={tunnel}
        at={{ track: tracks.join(', '), km: fromKm, toKm }}
        tags={<TunnelTags tunnel={shown} />}
      >
        <div className="row">
          <CommandButton command={{ do: 'tunnel.lights', tunnel, on: !lights }} />
          {shown.road && shown.road !== 'stopped' && (
            <CommandButton primary={shown.road === 'alarmed'} command={{ do: 'tunnel.stop-road', tunnel }} />
          )}
          {lights && <MessageButton message={{ kind: 'lights-on', tunnel }} />}
          {AIR.filter((air) => air !== ventilation).map((air) => (
            <CommandButton key={air} command={{ do: 'tunnel.ventilate', tunnel, air }}>
              {t(`air.${air}`)}
            </CommandButton>
          ))}
        </div>
        {shown.hasCrossPassages && (
          <div className="row">
            {tracks.map((track) => (
              <CommandButton
                key={track}
                command={{ do: 'tunnel.green-man', tunnel, track, on: !greenMan.includes(track) }}
              >
                {t(greenMan.includes(track) ? 'redMan' : 'greenMan', { track })}
              </CommandButton>
            ))}
          </div>
        )}
      </SheetEntry>
    );
  });
}
