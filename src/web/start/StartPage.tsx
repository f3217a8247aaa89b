import type { ScenarioOffer } from '../../server/routes/scenarios.ts';
import { call, useAction, useFetched, useMe } from '../api.ts';
import { CheckLinks } from '../checks/CheckLinks.tsx';
import { Confirm } from '../forms/Confirm.tsx';
import { Trouble } from '../forms/Trouble.tsx';
import { useWords } from '../language/useWords.ts';
import { ShelfLinks } from '../library/ShelfLinks.tsx';
import { WhatIfLink } from '../what-if/WhatIfLink.tsx';
import { Catalogue } from './Catalogue.tsx';
import { JoinForm } from './EntryPages.tsx';
import { OwnExercises } from './OwnExercises.tsx';
import { Page } from './Page.tsx';
import { ScenarioCard } from './ScenarioCard.tsx';

export function StartPage() {
  const { t } = useWords();
  const me = useMe();
  const { data: offers = [], problem, reload } = useFetched<ScenarioOffer[]>('scenarios');
  const leaving = useAction();
  const person = me.data?.person;
  const instructor = person?.instructor === true;
  const leave = (method: 'POST' | 'DELETE', path: string) =>
    leaving.run(() => call(method, path).then(() => location.reload()));
  const cards = (some: readonly ScenarioOffer[]) =>
    some.map((offer) => <ScenarioCard key={offer.name} offer={offer} instructor={instructor} onDeleted={reload} />);
  const [saved, builtIn] = [offers.filter((offer) => offer.saved), offers.filter((offer) => !offer.saved)];

  const nav = instructor ? (
    <>
      <span>{person.name}</span>
      <a href="#/class">{t('classOverview')}</a>
      <a href="#/uploads">{t('uploads')}</a>
      <button onClick={() => leave('POST', 'sign-out')}>{t('signOut')}</button>
    </>
  ) : (
    <>
      {person?.name && <span>{person.name}</span>}
      <a href="#/sign-in">{t('instructorSignIn')}</a>
    </>
  );

  return (
    <Page
      nav={
        <>
          <a href="#/rules">{t('shelf.rules')}</a>
          {nav}
        </>
      }
    >
      <p className="tagline">{t('tagline')}</p>
      <p>{t('intro')}</p>
      <p className="quiet">{t('disclaimer')}</p>
      <Trouble problem={problem ?? leaving.problem} />
      {person && <OwnExercises />}
      <h2>{t('startHere')}</h2>
      <div className="first">
        {cards(builtIn.slice(0, 1))}
        {!instructor && <JoinForm name={person?.name} />}
      </div>
      {saved.length > 0 && (
        <>
          <h2>{t('savedExercises')}</h2>
          <div className="cards">{cards(saved)}</div>
        </>
      )}
      <h2>{t('moreExercises')}</h2>
      <Catalogue offers={builtIn.slice(1)} cards={cards} />
      <ShelfLinks />
      <CheckLinks />
      <WhatIfLink />
      {person && !instructor && (
        <footer>
          <Confirm label={t('deleteMyData')} question={t('deleteMyData')} onConfirm={() => leave('DELETE', 'me')}>
            {t('deleteTrainee')}
          </Confirm>
        </footer>
      )}
    </Page>
  );
}
