import type { Aboard } from '../../exercise/views/aboard.ts';
import { valueName } from '../../operations/commands/value-names.ts';
import type { Refuge } from '../../world/ways-out.ts';
import { CommandButton } from '../forms/CommandForm.tsx';
import { SchemaForm } from '../forms/SchemaForm.tsx';
import { useWords } from '../language/useWords.ts';
import { Part } from './Part.tsx';

export function TroubleTags({ aboard: { troubles, closed, passengers } }: { aboard: Aboard }) {
  const { t, say } = useWords();
  return (
    <>
      <span className="tag">{t('passengersAboard', { persons: passengers })}</span>
      {troubles.map(({ kind, end }, index) => (
        <span key={index} className="tag bad">
          {say(valueName('incident', kind))}
          {kind === 'fire' && `. ${t(`fireAt.${end}`)}`}
        </span>
      ))}
      {closed.map(({ exit, track = '' }, index) => (
        <span key={index} className="tag bad">
          {exit === undefined ? t('walkwayClosed', { track }) : t('exitClosed', { exit })}
        </span>
      ))}
    </>
  );
}

/** What the one who leads the passengers can see of them, and do. */
export function Passengers({
  aboard: { train, stands, signs, crowd },
  refuge,
}: {
  aboard: Aboard;
  refuge: Refuge | undefined;
}) {
  const { t, say } = useWords();
  if (crowd)
    return (
      <Part of="step.passengers">
        <span className={crowd.stage === 'safe' ? 'tag good' : 'tag caution'}>
          {t(`crowd.${crowd.stage}`, { toGo: crowd.toGo })}
        </span>
        {crowd.waitsToCross && <CommandButton command={{ do: 'crew.lead-across', train }} />}
        {crowd.doorsOpen && <CommandButton command={{ do: 'crew.close-doors', train }} />}
        {crowd.trains.map((other) => (
          <CommandButton key={other} command={{ do: 'crew.board', train, other }}>
            {t('boardTrain', { train: other })}
          </CommandButton>
        ))}
      </Part>
    );
  return (
    <Part of="step.passengers">
      {(['cause', 'leave'] as const).map((notice) => (
        <CommandButton key={notice} command={{ do: 'crew.announce', train, notice }}>
          {t('announcement')}: {say(valueName('notice', notice))}
        </CommandButton>
      ))}
      {signs.map(({ towards, exit, metres }) => (
        <span key={towards} className="tag">
          {t('exitSign', { towards: say(valueName('towards', towards)), metres, exit: exit ?? t('tunnelMouth') })}
        </span>
      ))}
      {stands && <SchemaForm does="crew.lead-out" fixed={{ train }} defaults={{ refuge }} />}
    </Part>
  );
}
