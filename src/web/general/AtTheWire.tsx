import { stands } from '../../exercise/views/track-work/said.ts';
import type { WorkOf } from '../../exercise/views/work.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { Notice, Trail } from '../desk/Work.tsx';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';

/** The team leader's earthing and work permits. */
export function Earthing({ work: { wire } }: { work: WorkOf<'team-leader'> }) {
  const { t } = useWords();
  if (wire.length === 0) return <p className="quiet">{t('noWireWork')}</p>;
  return wire.map(({ segment, notice, from, earthed, said }, index) => {
    const isPermitOut = stands(said, 'work-permit', 'permit-returned');
    return (
      <SheetEntry
        key={index}
        title={`${t('segment')} ${segment}`}
        tags={
          <>
            <Notice notice={notice === undefined ? undefined : { number: notice, from }} />
            <span className={earthed ? 'tag good' : 'tag'}>{t(earthed ? 'earthed' : 'notEarthed')}</span>
            <span className={isPermitOut ? 'tag caution' : 'tag'}>{t(isPermitOut ? 'permitOut' : 'noPermit')}</span>
          </>
        }
      >
        <div className="row">
          <MessageButton message={{ kind: 'isolation-wanted', segment }} />
          <CommandButton command={{ do: 'power.earth', segment, on: !earthed }} />
          <MessageButton message={{ kind: 'work-permit', segment }} label={t('givePermit')} />
          <MessageButton message={{ kind: 'earthing-removed', segment }} />
          {stands(said, 'inspect-earthing', 'earthing-inspected') && (
            <>
              <CommandButton command={{ do: 'power.inspect-earthing', segment }} />
              <MessageButton message={{ kind: 'earthing-inspected', segment }} />
            </>
          )}
        </div>
        <Trail said={said} />
      </SheetEntry>
    );
  });
}

/** The undertaking's trains in each segment that the signaller has spoken of. */
export function Stabling({ work: { segments } }: { work: WorkOf<'railway-undertaking'> }) {
  const { t, spot } = useWords();
  if (segments.length === 0) return <p className="quiet">{t('nothingAskedOfTrains')}</p>;
  return segments.map(({ segment, trains, said }) => (
    <SheetEntry key={segment} title={`${t('segment')} ${segment}`}>
      <Trail said={said} />
      {trains.length === 0 && <p className="quiet">{t('noTrainsUnder')}</p>}
      {trains.map(({ number: train, stands: isStanding, pantographsUp, ...at }) => (
        <p key={train} className="row">
          <strong>{train}</strong> {spot(at)}
          <span className={pantographsUp ? 'tag' : 'tag caution'}>
            {t(pantographsUp ? 'pantographsUp' : 'pantographsDown')}
          </span>
          {isStanding ? (
            <CommandButton command={{ do: 'train.pantographs', train, on: !pantographsUp }} />
          ) : (
            <span className="tag">{t('isMoving')}</span>
          )}
        </p>
      ))}
      {stands(said, 'stable-trains', 'pantographs-down', 'may-raise') && (
        <p>
          <MessageButton message={{ kind: 'pantographs-down', segment }} />
        </p>
      )}
    </SheetEntry>
  ));
}

/** The coordination group speaks for the emergency services. */
export function ServicesAtWire({ wire }: Pick<WorkOf<'coordination-group'>, 'wire'>) {
  const { t } = useWords();
  return wire.map(({ segment, stage, said }, index) => (
    <SheetEntry
      key={index}
      title={t('servicesAtWire', { segment })}
      tags={
        <span className={stage === 'finished' ? 'tag' : 'tag caution'}>
          {t(stage === 'working' ? 'atTheWire' : `callout.${stage}`)}
        </span>
      }
    >
      <div className="row">
        <MessageButton message={{ kind: 'services-need-isolation', segment }} />
        <MessageButton message={{ kind: 'services-clear', segment }} />
      </div>
      <Trail said={said} />
    </SheetEntry>
  ));
}
