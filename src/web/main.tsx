import { StrictMode, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { present } from '../kernel/invariant.ts';
import { ExercisePage } from './desk/ExercisePage.tsx';
import { StartPage } from './start/StartPage.tsx';
import './base.css';

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

function App() {
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  const id = /^#\/exercises\/([\w-]+)$/.exec(hash)?.[1];
  return id ? <ExercisePage key={id} id={id} /> : <StartPage />;
}

createRoot(present(document.getElementById('root') ?? undefined, 'root element')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
