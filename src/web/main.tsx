import { lazy, StrictMode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { present } from '../kernel/invariant.ts';
import { useAddress } from './address.ts';
import { CheckPage } from './checks/CheckPage.tsx';
import { ClassOverview } from './class/ClassOverview.tsx';
import { ExercisePage } from './desk/ExercisePage.tsx';
import { SHELF } from './library/ShelfLinks.tsx';
import { InvitationPage, JoinPage, SignInPage } from './start/EntryPages.tsx';
import { StartPage } from './start/StartPage.tsx';
import { WhatIfPage } from './what-if/WhatIfPage.tsx';
import './style/base.css';
import './style/parts.css';
import './style/page.css';
import './style/print.css';

// It loads when it is opened, so that the start page and the desks do not wait for the search's stemmers.
const LibraryPages = lazy(() => import('./library/LibraryPages.tsx'));

const UploadsPage = lazy(() => import('./uploads/UploadsPage.tsx'));

function App() {
  const { page, id } = useAddress();
  if (page === 'exercises') return <ExercisePage key={id} id={id} />;
  if (page === 'join') return <JoinPage key={id} code={id} />;
  if (page === 'invitation') return <InvitationPage key={id} token={id} />;
  if (page === 'checks') return <CheckPage key={id} name={id} />;
  if (page === 'what-if') return <WhatIfPage key={id} id={id} />;
  if (SHELF.some((each) => each === page)) return <LibraryPages page={page} id={id} />;
  if (page === 'uploads') return <UploadsPage key={id} id={id} />;
  if (page === 'sign-in') return <SignInPage />;
  return page === 'class' ? <ClassOverview /> : <StartPage />;
}

createRoot(present(document.getElementById('root') ?? undefined, 'root element')).render(
  <StrictMode>
    <Suspense>
      <App />
    </Suspense>
  </StrictMode>,
);
