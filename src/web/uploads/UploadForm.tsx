import { useState } from 'react';
import type { UploadKind } from '../../formats/upload/upload.ts';
import type { Text } from '../../kernel/text.ts';
import type { UploadList } from '../../server/routes/uploads.ts';
import { useFetched } from '../api.ts';
import { useWords } from '../language/useWords.ts';

export type Choices = Readonly<{ kind: UploadKind } & Record<string, string>>;

const DOCUMENTS = '.yaml,.yml,.json,.txt';
const ACCEPTED: Record<UploadKind, string> = {
  exercise: DOCUMENTS,
  network: `${DOCUMENTS},.csv,.tsv,.zip`,
  timetable: `${DOCUMENTS},.zip`,
};

interface Props {
  readonly list: UploadList;
  readonly busy: boolean;
  readonly onChosen: (file: File, choices: Choices) => void;
}

export function UploadForm({ list: { uploads, limits }, busy, onChosen }: Props) {
  const { t, say } = useWords();
  const [kind, setKind] = useState<UploadKind>('exercise');
  const [fileName, setFileName] = useState('');
  const isFeed = /\.zip$/i.test(fileName);
  const { data: builtIn = [] } = useFetched<{ name: string; title: Text }[]>('networks');
  const own = uploads.filter((each) => each.kind === 'network');
  return (
    <form
      className="card"
      aria-label={t('uploads.what')}
      onSubmit={(event) => {
        event.preventDefault();
        const { file, ...choices } = Object.fromEntries(new FormData(event.currentTarget));
        onChosen(file as File, choices as Choices);
      }}
    >
      <fieldset className="row">
        <legend>{t('uploads.what')}</legend>
        {(Object.keys(ACCEPTED) as UploadKind[]).map((each) => (
          <label key={each}>
            <input type="radio" name="kind" value={each} checked={each === kind} onChange={() => setKind(each)} />{' '}
            {t(`uploads.kind.${each}`)}
          </label>
        ))}
      </fieldset>
      <p className="quiet">{t(`uploads.takes.${kind}`, { text: limits.textBytes / 1e6, zip: limits.bytes / 1e6 })}</p>
      <div className="row fields">
        <label className="field">
          {t('uploads.file')}
          <input
            type="file"
            name="file"
            required
            accept={ACCEPTED[kind]}
            onChange={({ target }) => setFileName(target.value)}
          />
        </label>
        {kind === 'timetable' && (
          <>
            <label className="field">
              {t('uploads.runsOn')}
              <select name="network" required>
                {own.map(({ id, name }) => (
                  <option key={id}>{name}</option>
                ))}
                <optgroup label={t('uploads.builtIn')}>
                  {builtIn.map(({ name, title }) => (
                    <option key={name} value={name}>
                      {say(title)}
                    </option>
                  ))}
                </optgroup>
              </select>
            </label>
            <label className="field">
              {t(isFeed ? 'uploads.feedDay' : 'uploads.day')}
              <input type="date" name="date" max="9999-12-31" />
            </label>
          </>
        )}
        {kind === 'network' && /\.(zip|csv|tsv|txt)$/i.test(fileName) && (
          <label className="field">
            {t('uploads.rulebook')}
            <select name="rulebook">
              {(['ORS', 'ORF', 'SR'] as const).map((book) => (
                <option key={book} value={book}>
                  {t(`uploads.under.${book}`)}
                </option>
              ))}
            </select>
          </label>
        )}
        {kind === 'network' &&
          isFeed &&
          (['routes', 'agencies'] as const).map((name) => (
            <label key={name} className="field">
              {t(`uploads.${name}`)}
              <input name={name} maxLength={2000} placeholder={t('uploads.all')} />
            </label>
          ))}
        <button className="primary" disabled={busy}>
          {t('uploads.show')}
        </button>
        {busy && <span role="status">{t('uploads.reading')}</span>}
      </div>
    </form>
  );
}
