import { chooseLanguage, useWords } from './useWords.ts';

const NAMES = [
  ['da', 'Dansk'],
  ['en', 'English'],
] as const;

export function LanguageSwitch() {
  const { t, language } = useWords();
  return (
    <div className="segmented screen-only" role="group" aria-label={t('language')}>
      {NAMES.map(([code, name]) => (
        <button key={code} lang={code} aria-pressed={code === language} onClick={() => chooseLanguage(code)}>
          {name}
        </button>
      ))}
    </div>
  );
}
