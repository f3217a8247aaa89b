import { stands } from '../../exercise/views/track-work/said.ts';
import type { TrackWork } from '../../exercise/views/track-work/signaller.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { Awaits, Notice, Trail } from '../desk/Work.tsx';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';

export function ElectricBlock({ segment, blocked }: { segment: string; blocked: boolean }) {
  const { t } = useWords();
  return (
    <CommandButton command={{ do: blocked ? 'power.unblock-electric' : 'power.block-electric', segment }}>
      {t(blocked ? 'unblockElectric' : 'blockElectric', { segment })}
    </CommandButton>
  );
}

/** An isolation from the signaller's side: the request, the block, the permission, and the words that go with them. */
export function SegmentEntry({ segment: known }: { segment: TrackWork['segments'][number] }) {
  const { t, spot } = useWords();
  const { id: segment, stretches, notice, request, forServices, blocked, off, said, awaits } = known;
  const offer = (kind: Parameters<typeof MessageButton>[0]['message']['kind'], label?: string) => (
    <MessageButton message={{ kind, segment }} label={label} />
  );
  return (
    <SheetEntry
      title={`${t('segment')} ${segment}`}
      tags={
        <>
          <Notice notice={notice} />
          {off && <span className="tag bad">{t(`off.${off}`)}</span>}
          {blocked && <span className="tag caution">{t('electricBlocked')}</span>}
          <Awaits awaits={awaits} />
        </>
      }
    >
      <p className="quiet">{stretches.map(spot).join(' · ')}</p>
      {request && (
        <div className="row request">
          <strong>{t(`request.${request}`)}</strong>
          {request !== 'accepted' && (
            <CommandButton command={{ do: 'power.assess', segment, accept: true }}>{t('accept')}</CommandButton>
          )}
          {request === 'refused' ? (
            offer('isolation-refused', t('tellRefusal'))
          ) : (
            <CommandButton command={{ do: 'power.assess', segment, accept: false }}>{t('reject')}</CommandButton>
          )}
        </div>
      )}
      <div className="row">
        <ElectricBlock segment={segment} blocked={blocked} />
        {request === 'accepted' && offer('stable-trains')}
        {request === 'accepted' && <CommandButton command={{ do: 'power.permit', segment }} />}
        {forServices && offer('isolate-now')}
        {forServices && offer('stopped-and-isolated')}
        {off === 'emergency' && offer('lower-pantographs')}
        {stands(said, 'power-restored', 'may-raise', 'stable-trains', 'emergency-isolation') && offer('may-raise')}
      </div>
      <Trail said={said} />
    </SheetEntry>
  );
}
