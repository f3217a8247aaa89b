import type { TunnelsAtDesk } from '../../exercise/views/tunnel-emergencies.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { useDesk } from '../desk/context.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';
import { Installations, LineBlock, type StructureAtDesk } from './LineBlock.tsx';
import { Part } from './Part.tsx';
import { TunnelTags } from './TunnelTags.tsx';

interface Props {
  readonly incident: TunnelsAtDesk['incidents'][number];
  readonly structure: StructureAtDesk;
}

/** A train in trouble. It offers all that can be done, and leaves what must be done, and when, to the station master. */
export function Incident({ incident, structure, alarmSystems }: Props & { alarmSystems: readonly string[] }) {
  const { t, say } = useWords();
  const { train, trouble, runsOn, at, persons, noticed, closed, isPermitted, refuge, towards, isCleared, fetcher } =
    incident;
  const others = structure.trains.filter((each) => each !== train && each !== fetcher?.train);
  const how = trouble === 'fire' ? 'evacuation' : 'emptying';
  return (
    <SheetEntry
      title={`${t('train')} ${train}: ${say(valueName('incident', trouble))}`}
      at={at}
      tags={
        <>
          <span className="quiet">{structure.name}</span>
          {runsOn && <span className="tag caution">{t('runsOn')}</span>}
          {persons !== undefined && <span className="tag">{t('aboutPersons', { persons })}</span>}
          {isCleared && <span className="tag good">{t('allAreSafe')}</span>}
        </>
      }
    >
      <dl>
        <Part of="step.line">
          <LineBlock structure={structure} />
          {others.map((other) => (
            <MessageButton
              key={other}
              train={other}
              message={{ kind: 'stay' }}
              label={t('ask.stay', { train: other })}
            />
          ))}
          {runsOn && structure.blocked !== 'none' && (
            <CommandButton command={{ do: 'line.admit', structure: structure.name, train }}>
              {t('ask.admit', { train })}
            </CommandButton>
          )}
        </Part>
        <Part of="step.alarm">
          <Alarm incident={incident} alarmSystems={alarmSystems} />
        </Part>
        <Part of="step.control">
          {!runsOn && how === 'emptying' && (
            <MessageButton train={train} message={{ kind: 'train-stranded', ...at }} label={t('ask.stranded')} />
          )}
          {!runsOn && structure.isTunnel && (
            <MessageButton train={train} message={{ kind: 'leaving-notice', ...at }} label={t('ask.notice')} />
          )}
          <Installations
            structure={structure}
            train={train}
            track={structure.tracks.find((track) => track !== at.track)}
          />
          {noticed && <span className="tag good">{t('noticeGiven')}</span>}
          {structure.isTunnel && <TunnelTags tunnel={structure} />}
        </Part>
        <Part of="step.driver">
          {runsOn && (
            <MessageButton
              train={train}
              message={{ kind: 'stop-at', to: incident.nextStation }}
              label={t('ask.stopAt')}
            />
          )}
          {!runsOn &&
            !isCleared &&
            closed.map((message) => (
              <MessageButton
                key={message.exit ?? message.track}
                train={train}
                desk="driver"
                message={message}
                label={
                  message.exit === undefined
                    ? t('walkwayClosed', { track: message.track ?? '' })
                    : t('exitClosed', { exit: message.exit })
                }
              />
            ))}
          {!runsOn && !isPermitted && (
            <MessageButton
              train={train}
              message={{ kind: 'may-leave', how, refuge: noticed }}
              label={t('ask.permit')}
            />
          )}
          {isPermitted && <span className="tag good">{t('permissionGiven')}</span>}
          {refuge && <span className="tag">{say(valueName('refuge', refuge))}</span>}
          {towards && <span className="tag caution">{say(valueName('towards', towards))}</span>}
        </Part>
        {!runsOn && (
          <Part of="step.onward">
            <Onward incident={incident} structure={structure} />
          </Part>
        )}
      </dl>
    </SheetEntry>
  );
}

/** Once it is raised, the form stays at hand for a second alarm by another system. */
function Alarm({
  incident: { train, persons, alarm, isFreight },
  alarmSystems,
}: Pick<Props, 'incident'> & { alarmSystems: readonly string[] }) {
  const { t, say } = useWords();
  const { hint } = useDesk();
  // Only the Øresund line's alarm says whether the train is in a tunnel.
  const fixed = {
    train,
    ...(!isFreight && { wagonList: undefined }),
    ...(!alarmSystems.includes('combas') && { inside: undefined }),
  };
  const form = <SchemaForm does="tunnel.alarm" fixed={fixed} options={{ via: alarmSystems }} defaults={{ persons }} />;
  if (!alarm || hint?.do === 'tunnel.alarm') return form;
  return (
    <details>
      <summary>
        <span className="tag good">{t('alarmRaised', { via: say(valueName('via', alarm)) })}</span>
      </summary>
      {form}
    </details>
  );
}

function Onward({ incident: { train, at, fetcher, isCleared }, structure }: Props) {
  const { t } = useWords();
  if (!fetcher)
    return (
      <>
        <MessageButton train={train} message={{ kind: 'fetch-request' }} label={t('ask.fetch')} />
        <MessageButton train={train} message={{ kind: 'traffic-stopped' }} label={t('ask.stopped')} />
        <MessageButton train={train} message={{ kind: 'police-request' }} label={t('ask.police')} />
      </>
    );
  const named = { train: fetcher.train };
  const { lacksTimetableTo: to } = fetcher;
  if (!fetcher.isSent)
    return (
      <MessageButton
        {...named}
        message={{ kind: 'fetch-passengers', other: train, km: at.km, track: fetcher.track }}
        label={t('ask.send', named)}
      />
    );
  return (
    <>
      <span className={fetcher.progress ? 'tag good' : 'tag caution'}>
        {t(`fetcher.${fetcher.progress ?? 'sent'}`, named)}
      </span>
      {to !== undefined && (
        <CommandButton command={{ do: 'timetable.amend', ...named, to }}>{t('ask.amend', { to })}</CommandButton>
      )}
      {isCleared ? (
        <MessageButton {...named} message={{ kind: 'resume' }} label={t('ask.resume', named)} />
      ) : (
        <CommandButton command={{ do: 'line.admit', structure: structure.name, ...named }}>
          {t('ask.admit', named)}
        </CommandButton>
      )}
    </>
  );
}
