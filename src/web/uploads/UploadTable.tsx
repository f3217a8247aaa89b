import type { ListedUpload } from '../../server/routes/uploads.ts';
import { call, useAction } from '../api.ts';
import { Confirm } from '../forms/Confirm.tsx';
import { Trouble } from '../forms/Trouble.tsx';
import { useWords } from '../language/useWords.ts';
import { StartButtons } from './StartButtons.tsx';

interface Props {
  readonly uploads: readonly ListedUpload[];
  readonly onDeleted: () => void;
  readonly onReadAgain: (upload: ListedUpload) => void;
}

export function UploadTable({ uploads, onDeleted, onReadAgain }: Props) {
  const { t, date } = useWords();
  const { run, problem } = useAction();
  return (
    <section aria-label={t('uploads.kept')}>
      <h2>{t('uploads.kept')}</h2>
      {uploads.length === 0 && <p className="quiet">{t('uploads.none')}</p>}
      <Trouble problem={problem} />
      {uploads.map((upload) => {
        const { id, kind, name, file, added, network, start, isDay, outdated, readWith } = upload;
        const about = [
          file,
          kind !== 'network' && network,
          isDay && t('uploads.runs', { date: start.slice(0, 10) }),
          t('uploads.savedAt', { date: date(added) }),
        ];
        return (
          <article key={id} className="kept" aria-label={name}>
            <div>
              <span className="tag">{t(`uploads.kind.${kind}`)}</span> <a href={`#/uploads/${id}`}>{name}</a>
              <p className="quiet">{about.filter(Boolean).join(' · ')}</p>
              {outdated && (
                <p className="row">
                  <span className="tag caution">{t('uploads.outdated')}</span>
                  {readWith && <button onClick={() => onReadAgain(upload)}>{t('uploads.readAgain')}</button>}
                </p>
              )}
            </div>
            <div className="row fields">
              <StartButtons upload={upload} />
              <a href={`api/uploads/${id}/file`}>{t('uploads.download')}</a>
              <Confirm
                label={t('delete')}
                question={t('deleteQuestion', { name })}
                onConfirm={() => run(() => call('DELETE', `uploads/${id}`).then(onDeleted))}
              >
                {t('uploads.deleting')}
              </Confirm>
            </div>
          </article>
        );
      })}
    </section>
  );
}
