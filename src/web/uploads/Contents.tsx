import { useState } from 'react';
import type { Subject } from '../../exercise/views/subject.ts';
import type { Preview } from '../../formats/upload/preview.ts';
import type { UploadKind } from '../../formats/upload/upload.ts';
import { Diagram } from '../diagram/Diagram.tsx';
import { useCamera } from '../diagram/useCamera.ts';
import { RulebookContext } from '../language/main-line-terms.ts';
import { useWords } from '../language/useWords.ts';
import { Tables } from './Tables.tsx';

interface Props {
  readonly kind: UploadKind;
  readonly preview: Preview;
}

function Drawn({ preview: { map, picture, focus } }: Pick<Props, 'preview'>) {
  const camera = useCamera(map, focus);
  const [selected, setSelected] = useState<Subject>();
  return (
    <div className="drawn">
      <Diagram
        map={map}
        camera={camera}
        panes={[{ picture }]}
        legend={['free', 'authority', 'occupied']}
        selected={selected}
        select={setSelected}
      />
    </div>
  );
}

/** What an upload holds. */
export function Contents({ kind, preview }: Props) {
  const { t, say, language } = useWords();
  const { summary, start, rulebook, counts, notes, trips } = preview;
  const isTrial = kind === 'network' && trips.count === 0;
  return (
    <RulebookContext value={rulebook}>
      {kind === 'exercise' && (
        <>
          <h3>{say(summary.title)}</h3>
          {summary.briefing && <p className="briefing-text">{say(summary.briefing)}</p>}
        </>
      )}
      {kind !== 'exercise' && !isTrial && <p>{t('uploads.dayOf', { date: start.slice(0, 10) })}</p>}
      {kind === 'exercise' && (
        <p>{t('uploads.timing', { start: start.slice(0, 16).replace('T', ' '), minutes: summary.minutes })}</p>
      )}
      <p className="quiet">{t('uploads.counts', { ...counts, rulebook, network: summary.network })}</p>
      {notes.length > 0 && (
        <ul className="plain notice" aria-label={t('uploads.notes')}>
          {notes.map((note, index) => (
            <li key={index} lang={note.da === note.en ? 'en' : language}>
              {note[language]}
            </li>
          ))}
        </ul>
      )}
      <Drawn preview={preview} />
      {isTrial && <p className="quiet">{t('uploads.trial')}</p>}
      <Tables preview={preview} />
    </RulebookContext>
  );
}
