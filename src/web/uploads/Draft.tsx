import { useState } from 'react';
import type { Previewed } from '../../server/routes/upload-preview.ts';
import type { ListedUpload } from '../../server/routes/uploads.ts';
import { call, useAction } from '../api.ts';
import { Trouble } from '../forms/Trouble.tsx';
import { useWords } from '../language/useWords.ts';
import { Contents } from './Contents.tsx';

interface Props {
  readonly draft: Previewed;
  readonly uploads: readonly ListedUpload[];
  /** With nothing, if it is given up. */
  readonly onDone: (saved?: ListedUpload) => void;
}

/** A file that has been read, with the choice of keeping it. */
export function Draft({ draft: { draft, kind, preview, name: proposed }, uploads, onDone }: Props) {
  const { t } = useWords();
  const { run, busy, problem } = useAction();
  const [name, setName] = useState(proposed);
  const replaces = uploads.some((each) => each.kind === kind && each.name.toLowerCase() === name.trim().toLowerCase());
  return (
    <section className="card draft" aria-label={t('uploads.notSaved')}>
      <h2>{t('uploads.notSaved')}</h2>
      <form
        className="row fields"
        onSubmit={(event) => {
          event.preventDefault();
          run(async () => onDone(await call<ListedUpload>('POST', 'uploads', { draft, name })));
        }}
      >
        <label className="field">
          {t('uploads.name')}
          <input autoFocus required maxLength={60} value={name} onChange={({ target }) => setName(target.value)} />
        </label>
        <button className="primary" disabled={busy}>
          {t(replaces ? 'uploads.replace' : 'save')}
        </button>
        <button type="button" onClick={() => onDone()}>
          {t('cancel')}
        </button>
        {replaces && <span className="quiet">{t('uploads.replaces')}</span>}
      </form>
      <Trouble problem={problem} />
      <Contents kind={kind} preview={preview} />
    </section>
  );
}
