import type { TunnelsAtDesk } from '../../exercise/views/tunnel-emergencies.ts';
import type { Command } from '../../operations/commands/command.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';
import { Incident } from './Incident.tsx';
import { Installations, LineBlock } from './LineBlock.tsx';
import { TunnelTags } from './TunnelTags.tsx';
import './tunnels.css';

export const isTunnelCommand = ({ do: does }: Command): boolean => /^(tunnel|line)\./.test(does);

/** The station master's tunnels and bridges, with the trains that are in trouble there on top. */
export function TunnelTab({ tunnels: { structures, incidents, intrusion, alarmSystems } }: { tunnels: TunnelsAtDesk }) {
  const { t, say } = useWords();
  return (
    <div className="sheet tunnels">
      {incidents.map((incident) => {
        const structure = structures.find(({ name }) => name === incident.structure);
        return (
          structure && (
            <Incident key={incident.train} incident={incident} structure={structure} alarmSystems={alarmSystems} />
          )
        );
      })}
      {structures
        .filter(({ name }) => !incidents.some(({ structure }) => structure === name))
        .map((structure) => {
          const { name, tracks, fromKm, toKm, trains, blocked } = structure;
          const isIntruded = intrusion?.tunnel === name;
          return (
            <SheetEntry
              key={name}
              title={name}
              at={{ track: tracks.join(', '), km: fromKm, toKm }}
              tags={
                <>
                  {isIntruded && <span className="tag bad">{say(valueName('intruder', intrusion.intruder))}</span>}
                  {structure.isTunnel && <TunnelTags tunnel={structure} />}
                </>
              }
            >
              <div className="row">
                <LineBlock structure={structure} />
                <Installations structure={structure} />
                {blocked !== 'none' && <MessageButton message={{ kind: 'police-request' }} label={t('ask.police')} />}
                {isIntruded &&
                  trains.map((train) => (
                    <MessageButton
                      key={train}
                      train={train}
                      message={{ kind: 'sharp-lookout' }}
                      label={t('ask.lookout', { train })}
                    />
                  ))}
                {blocked !== 'none' &&
                  trains.map((train) => (
                    <CommandButton key={train} command={{ do: 'line.admit', structure: name, train }}>
                      {t('ask.admit', { train })}
                    </CommandButton>
                  ))}
              </div>
            </SheetEntry>
          );
        })}
    </div>
  );
}
