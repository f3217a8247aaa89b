import type { Segment } from '../../exercise/views/track-work/controller.ts';
import { SheetEntry } from '../desk/SheetEntry.tsx';
import { Notice, Trail } from '../desk/Work.tsx';
import { CommandButton } from '../forms/CommandForm.tsx';
import { useWords } from '../language/useWords.ts';
import { MessageButton } from '../radio/MessageButton.tsx';

const TONES = { live: 'good', dead: '', tripped: 'bad', asked: 'caution', refused: 'bad', given: 'good' };

/** One segment's breaker, with the requests and reports that go with it. The breaker obeys with or without them. */
export function SegmentEntry({ segment: shown }: { segment: Segment }) {
  const { t, spot } = useWords();
  const { id: segment, state, stretches, stations, notice, permission, fault, said } = shown;
  const isLive = state === 'live';
  return (
    <SheetEntry
      title={`${t('segment')} ${segment}`}
      tags={
        <>
          <span className={`tag ${TONES[state]}`}>{t(`wire.${state}`)}</span>
          <Notice notice={notice} />
          {permission && <span className={`tag ${TONES[permission]}`}>{t(`permission.${permission}`)}</span>}
          {fault && <span className={fault === 'open' ? 'tag bad' : 'tag good'}>{t(`wireFault.${fault}`)}</span>}
        </>
      }
    >
      <p className="quiet">{[stations.join(', '), ...stretches.map(spot)].filter(Boolean).join(' · ')}</p>
      <div className="row">
        {isLive && permission !== 'given' && <CommandButton command={{ do: 'power.request', segment }} />}
        <CommandButton command={{ do: 'power.switch', segment, on: !isLive }} />
        {!isLive && <MessageButton message={{ kind: 'may-earth', segment }} />}
        {!isLive && <MessageButton message={{ kind: 'emergency-isolation', segment }} />}
        {isLive && said.length > 0 && <MessageButton message={{ kind: 'power-restored', segment }} />}
      </div>
      <Trail said={said} />
    </SheetEntry>
  );
}
