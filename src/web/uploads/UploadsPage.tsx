import { useMe } from '../api.ts';
import { useWords } from '../language/useWords.ts';
import { Page } from '../start/Page.tsx';
import { OwnUploads } from './OwnUploads.tsx';
import { SavedUpload } from './SavedUpload.tsx';
import './uploads.css';

export default function UploadsPage({ id }: { id: string }) {
  const { t } = useWords();
  const { data: me } = useMe();
  return (
    <Page className="uploads" nav={id && <a href="#/uploads">{t('uploads')}</a>}>
      {me?.person?.instructor && (id ? <SavedUpload id={id} /> : <OwnUploads />)}
      {me && !me.person?.instructor && (
        <p>
          {t('uploads.forInstructors')} <a href="#/sign-in">{t('instructorSignIn')}</a>
        </p>
      )}
    </Page>
  );
}
