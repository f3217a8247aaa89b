import { useState, type ReactNode } from 'react';
import { CHAPTERS } from '../../exercise/lesson/chapters.ts';
import { ROLE_NAMES, ROLES } from '../../operations/seats.ts';
import type { ScenarioOffer } from '../../server/routes/scenarios.ts';
import { RulebookContext } from '../language/main-line-terms.ts';
import { useWords } from '../language/useWords.ts';
import { bookOfChapter } from './chapter-books.ts';

/** The built-in exercises by the rulebook's chapters, narrowed by a role or by words. */
export function Catalogue({
  offers,
  cards,
}: {
  offers: readonly ScenarioOffer[];
  cards: (some: readonly ScenarioOffer[]) => ReactNode;
}) {
  const { t, say } = useWords();
  const [sought, setSought] = useState('');
  const [role, setRole] = useState('');
  const roles = ROLES.filter((each) => offers.some(({ seats }) => seats.includes(each)));
  const words = sought.toLowerCase().split(/\s+/);
  const found = offers.filter(({ title, briefing, covers, seats }) => {
    const written = [say(title), briefing && say(briefing), ...covers].join(' ').toLowerCase();
    return (role === '' || seats.some((seat) => seat === role)) && words.every((word) => written.includes(word));
  });
  const isNarrowed = found.length < offers.length;
  return (
    <>
      <p className="row" role="search">
        <input
          type="search"
          aria-label={t('findExercise')}
          placeholder={t('findExercise')}
          size={32}
          value={sought}
          onChange={({ target }) => setSought(target.value)}
        />
        <select aria-label={t('role')} value={role} onChange={({ target }) => setRole(target.value)}>
          <option value="">{t('anyRole')}</option>
          {roles.map((each) => (
            <option key={each} value={each}>
              {say(ROLE_NAMES[each])}
            </option>
          ))}
        </select>
        <span className="quiet" role="status">
          {t('exerciseCount', { shown: found.length, all: offers.length })}
        </span>
      </p>
      {CHAPTERS.map((chapter) => {
        const listed = found.filter((offer) => offer.chapter === chapter);
        return (
          listed.length > 0 && (
            <details key={chapter} className="chapter" open={isNarrowed}>
              <summary>
                {t(`chapter.${chapter}`)} <span className="quiet">({listed.length})</span>
              </summary>
              <RulebookContext value={bookOfChapter(chapter)}>
                <div className="cards">{cards(listed)}</div>
              </RulebookContext>
            </details>
          )
        );
      })}
    </>
  );
}
