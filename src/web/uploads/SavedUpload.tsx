import type { Preview } from '../../formats/upload/preview.ts';
import type { ListedUpload } from '../../server/routes/uploads.ts';
import { useFetched } from '../api.ts';
import { Trouble } from '../forms/Trouble.tsx';
import { useWords } from '../language/useWords.ts';
import { Contents } from './Contents.tsx';
import { StartButtons } from './StartButtons.tsx';

export function SavedUpload({ id }: { id: string }) {
  const { t } = useWords();
  const path = `uploads/${encodeURIComponent(id)}`;
  const { data: upload, problem } = useFetched<ListedUpload & { preview: Preview }>(path);
  if (!upload) return <Trouble problem={problem} />;
  return (
    <>
      <h2>
        {upload.name} <span className="tag">{t(`uploads.kind.${upload.kind}`)}</span>
      </h2>
      <div className="row fields">
        <StartButtons upload={upload} />
        <a href={`api/${path}/file`}>{t('uploads.download')}</a>
        <a href={`api/${path}/file?as=scenario`}>{t('uploads.asScenario')}</a>
      </div>
      <Contents kind={upload.kind} preview={upload.preview} />
    </>
  );
}
