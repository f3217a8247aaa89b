import type { NotAccepted } from '../../server/routes/upload-preview.ts';
import { Trouble } from '../forms/Trouble.tsx';
import { useWords } from '../language/useWords.ts';

export function Faults({ refused: { text, faults, hasMore } }: { refused: NotAccepted }) {
  const { t, language } = useWords();
  const files = new Set(faults.map(({ file }) => file));
  // A feed's table is a path within the file that was sent.
  const namesFiles = files.size > 1 || [...files].some((file) => /[/\\]/.test(file));
  return (
    <section>
      <Trouble problem={text} />
      <table className="faults" aria-label={t('uploads.faults')}>
        <thead>
          <tr>
            <th>{t('uploads.line')}</th>
            <th>{t('uploads.where')}</th>
            <th>{t('uploads.cause')}</th>
          </tr>
        </thead>
        <tbody>
          {faults.map(({ file, line, placeText, message, text: cause }) => (
            <tr key={message}>
              <td className="number">{line ?? '–'}</td>
              <td>
                <code>{[(namesFiles || !placeText) && file, placeText?.[language]].filter(Boolean).join(', ')}</code>
              </td>
              <td>{cause[language]}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {hasMore && <p className="quiet">{t('uploads.moreFaults')}</p>}
    </section>
  );
}
