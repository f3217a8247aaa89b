import { useState } from 'react';
import type { Held } from '../../exercise/views/track-work/manager.ts';
import type { Command } from '../../operations/commands/command.ts';
import { useDesk } from '../desk/context.ts';
import { locksName } from '../desk/names.ts';
import { useOnHint } from '../desk/useOnHint.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { useWords } from '../language/useWords.ts';
import { Handover, Points, Split, Tags, tagsIn } from './Screens.tsx';
import type { Screen } from './Terminal.tsx';

const MENUS = ['points', 'split', 'handover'] as const;
type Menu = (typeof MENUS)[number];

const MENU_FOR: Partial<Record<Command['do'], Menu>> = {
  'possession.move-point': 'points',
  'possession.request-split': 'split',
  'possession.hand-over': 'handover',
};

/** What the terminal offers at each stage. Whether the rules allow it is the manager's affair. */
export function Keys({ held, screen }: { held: Held; screen: Screen }) {
  const words = useWords();
  const { t } = words;
  const { id, state } = held;
  const { request, locks } = screen;
  const [menu, setMenu] = useState<Menu>();
  const { setting, hint } = useDesk();
  const marker = tagsIn(held.surroundings);
  useOnHint((hint) => hint.do.startsWith('possession.') && setMenu(MENU_FOR[hint.do]));
  const isPending = request?.stage === 'waiting' || request?.stage === 'approved';
  // A request that has been sent leads back to the first screen.
  if (isPending && menu === 'split') setMenu(undefined);

  if (state !== 'available' && state !== 'established') return null;
  if (menu && state === 'established')
    return (
      <div className="keys">
        <h3>{t(`screen.${menu}`)}</h3>
        {menu === 'points' && <Points id={id} points={screen.points} />}
        {menu === 'split' && <Split held={held} />}
        {menu === 'handover' && <Handover held={held} onDone={() => setMenu(undefined)} />}
        <button onClick={() => setMenu(undefined)}>{t('back')}</button>
      </div>
    );
  return (
    <div className="keys">
      {request?.stage === 'approved' && <Tags held={held} />}
      {locks && (
        <p>
          {t('extraProtection')}: <strong>{locksName(locks, words) || t('noLocks')}</strong>
        </p>
      )}
      {!isPending && <CommandButton command={{ do: 'possession.inspect', id }} />}
      {state === 'established' && request?.stage !== 'approved' && (
        <div className="menus">
          {MENUS.map((each) => (
            <button key={each} onClick={() => setMenu(each)}>
              {t(`screen.${each}`)}
            </button>
          ))}
        </div>
      )}
      {!isPending && (
        <CommandButton
          primary
          command={{ do: state === 'available' ? 'possession.request' : 'possession.request-end', id }}
        />
      )}
      {!isPending && state === 'established' && setting.rulebook === 'ORF' && (
        <details open={hint?.do === 'possession.request-end' && hint.marker !== undefined}>
          <summary>{t('scanAndEnd')}</summary>
          <SchemaForm does="possession.request-end" label={t('scanAndEnd')} fixed={{ id }} options={{ marker }} />
        </details>
      )}
    </div>
  );
}
