import { useState } from 'react';
import { text } from '../../kernel/text.ts';
import type { NotAccepted, Previewed } from '../../server/routes/upload-preview.ts';
import type { ListedUpload, UploadList } from '../../server/routes/uploads.ts';
import { queryString } from '../address.ts';
import { call, Refused, useAction, useFetched } from '../api.ts';
import { Trouble } from '../forms/Trouble.tsx';
import { useWords } from '../language/useWords.ts';
import { usePageTitle } from '../start/usePageTitle.ts';
import { Draft } from './Draft.tsx';
import { Faults } from './Faults.tsx';
import { UploadForm, type Choices } from './UploadForm.tsx';
import { UploadTable } from './UploadTable.tsx';

const hasFaults = (answer: unknown): answer is NotAccepted =>
  typeof answer === 'object' && answer !== null && 'faults' in answer;

export function OwnUploads() {
  const { t } = useWords();
  const { data: list, problem, reload } = useFetched<UploadList>('uploads');
  const { run, busy, problem: refusal } = useAction();
  const [shown, setShown] = useState<{ draft?: Previewed; refused?: NotAccepted; saved?: ListedUpload }>({});
  usePageTitle(t('uploads'));
  if (!list) return <Trouble problem={problem} />;
  const { uploads, limits } = list;

  async function preview(file: File, choices: Choices, name?: string): Promise<void> {
    setShown({});
    // The server may cut the connection on a file that is too large, and the browser then loses its answer.
    const megabytes = limits.bytes / 1e6;
    if (file.size > limits.bytes)
      throw new Refused(text(`En fil må højst fylde ${megabytes} MB.`, `A file may be ${megabytes} MB at most.`));
    try {
      // A file that has been changed since it was chosen can no longer be read.
      await file.slice(0, 1).arrayBuffer();
    } catch {
      throw new Refused(
        text('Filen er ændret eller flyttet. Vælg den igen.', 'The file has been changed or moved. Choose it again.'),
      );
    }
    try {
      const draft = await call<Previewed>(
        'POST',
        `uploads/preview?${queryString({ file: file.name, ...choices })}`,
        file,
      );
      setShown({ draft: { ...draft, name: name ?? draft.name } });
    } catch (error) {
      if (!(error instanceof Refused && hasFaults(error.answer))) throw error;
      setShown({ refused: error.answer });
    }
  }

  async function readAgain({ id, kind, name, file, readWith }: ListedUpload): Promise<void> {
    const kept = await (await fetch(`api/uploads/${id}/file`)).blob();
    await preview(new File([kept], file), { kind, network: readWith?.network ?? '', date: readWith?.date ?? '' }, name);
  }

  return (
    <>
      <h2>{t('uploads')}</h2>
      <p>{t('uploads.about')}</p>
      <UploadForm list={list} busy={busy} onChosen={(file, choices) => run(() => preview(file, choices))} />
      <Trouble problem={refusal} />
      {shown.refused && <Faults refused={shown.refused} />}
      {shown.draft && (
        <Draft
          key={shown.draft.draft}
          draft={shown.draft}
          uploads={uploads}
          onDone={(saved) => {
            setShown({ ...(saved && { saved }) });
            reload();
          }}
        />
      )}
      {shown.saved && (
        <p className="notice good" role="status">
          {t('uploads.saved', { name: shown.saved.name })}
        </p>
      )}
      <UploadTable uploads={uploads} onDeleted={reload} onReadAgain={(upload) => run(() => readAgain(upload))} />
    </>
  );
}
