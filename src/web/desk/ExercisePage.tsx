import { DebriefPage } from '../debrief/DebriefPage.tsx';
import { useWords } from '../language/useWords.ts';
import { SignallerDesk } from './SignallerDesk.tsx';
import { useConnection } from './useConnection.ts';

export function ExercisePage({ id }: { id: string }) {
  const { t } = useWords();
  const connection = useConnection(id);
  const { link, setting, state, debrief, radio } = connection;

  if (setting && debrief) return <DebriefPage id={id} setting={setting} debrief={debrief} radio={radio} />;
  if (link !== 'gone' && setting && state)
    return <SignallerDesk connection={connection} setting={setting} state={state} />;
  return (
    <main className="page">
      <p role="status">{t(link === 'gone' ? 'gone' : 'connecting')}</p>
      <a href="#/">{t('allExercises')}</a>
    </main>
  );
}
